package org.mcxbdd.journal;

import static org.mcxbdd.journal.Direction.FROM_UE;
import static org.mcxbdd.journal.Direction.TO_UE;

/** The RRC messages of the simulated cell, each with the NAS message that it carries. */
public enum RadioMessage {
    PAGING(TO_UE, "Paging"),
    CONNECTION_REQUEST_MO(FROM_UE, "RRCConnectionRequest (mo-Data)"),
    CONNECTION_REQUEST_MT(FROM_UE, "RRCConnectionRequest (mt-Access)"),
    CONNECTION_SETUP(TO_UE, "RRCConnectionSetup"),
    SERVICE_REQUEST(FROM_UE, "RRCConnectionSetupComplete + SERVICE REQUEST"),
    SECURITY_MODE_COMMAND(TO_UE, "SecurityModeCommand"),
    SECURITY_MODE_COMPLETE(FROM_UE, "SecurityModeComplete"),
    RECONFIGURATION(TO_UE, "RRCConnectionReconfiguration"),
    RECONFIGURATION_COMPLETE(FROM_UE, "RRCConnectionReconfigurationComplete"),
    ACTIVATE_DEFAULT_BEARER(TO_UE, "RRCConnectionReconfiguration + ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST"),
    DEFAULT_BEARER_ACCEPT(FROM_UE, "ULInformationTransfer + ACTIVATE DEFAULT EPS BEARER CONTEXT ACCEPT"),
    ACTIVATE_DEDICATED_BEARER(TO_UE, "RRCConnectionReconfiguration + ACTIVATE DEDICATED EPS BEARER CONTEXT REQUEST"),
    DEDICATED_BEARER_ACCEPT(FROM_UE, "ULInformationTransfer + ACTIVATE DEDICATED EPS BEARER CONTEXT ACCEPT"),
    DEACTIVATE_BEARER(TO_UE, "RRCConnectionReconfiguration + DEACTIVATE EPS BEARER CONTEXT REQUEST"),
    DEACTIVATE_BEARER_ACCEPT(FROM_UE, "ULInformationTransfer + DEACTIVATE EPS BEARER CONTEXT ACCEPT"),
    CONNECTION_RELEASE(TO_UE, "RRCConnectionRelease");

    private final Direction direction;
    private final String title;

    RadioMessage(Direction direction, String title) {
        this.direction = direction;
        this.title = title;
    }

    public Direction direction() {
        return direction;
    }

    public String title() {
        return title;
    }
}
