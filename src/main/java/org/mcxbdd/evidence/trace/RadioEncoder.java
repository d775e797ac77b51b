package org.mcxbdd.evidence.trace;

import java.net.InetAddress;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.radio.EpsBearer;
import org.mcxbdd.codec.radio.Nas;
import org.mcxbdd.codec.radio.Rrc;
import org.mcxbdd.codec.radio.RrcPdu;
import org.mcxbdd.journal.Entry;

/** Encodes the radio entries of one scenario, in order, with the counters and bearers that link them. */
final class RadioEncoder {

    private final InetAddress ue;
    private final Map<Integer, EpsBearer> dedicated = new TreeMap<>();
    /** A client that stays switched on got this bearer before the scenario began. */
    private EpsBearer defaultBearer = new EpsBearer(7, 69);

    private int transaction = Rrc.TRANSACTIONS - 1;
    private int uplinkCount;
    private int downlinkCount;

    RadioEncoder(InetAddress ue) {
        this.ue = ue;
    }

    RrcPdu encode(Entry.Radio entry) {
        return switch (entry.message()) {
            case PAGING -> Rrc.paging();
            case CONNECTION_REQUEST_MO -> Rrc.connectionRequest(Rrc.Cause.MO_DATA);
            case CONNECTION_REQUEST_MT -> Rrc.connectionRequest(Rrc.Cause.MT_ACCESS);
            case CONNECTION_SETUP -> Rrc.connectionSetup(nextTransaction());
            case SERVICE_REQUEST -> Rrc.connectionSetupComplete(transaction, Nas.serviceRequest(uplinkCount++));
            case SECURITY_MODE_COMMAND -> Rrc.securityModeCommand(nextTransaction());
            case SECURITY_MODE_COMPLETE -> Rrc.securityModeComplete(transaction);
            case RECONFIGURATION -> Rrc.restoreBearers(nextTransaction(), activeBearers());
            case RECONFIGURATION_COMPLETE -> Rrc.reconfigurationComplete(transaction);
            case ACTIVATE_DEFAULT_BEARER -> activateDefault(bearer(entry), accessPoint(entry));
            case DEFAULT_BEARER_ACCEPT -> uplink(Nas.defaultBearerAccept(bearer(entry)));
            case ACTIVATE_DEDICATED_BEARER -> activateDedicated(bearer(entry));
            case DEDICATED_BEARER_ACCEPT -> uplink(Nas.dedicatedBearerAccept(bearer(entry)));
            case DEACTIVATE_BEARER -> deactivate(bearer(entry));
            case DEACTIVATE_BEARER_ACCEPT -> uplink(Nas.deactivateBearerAccept(bearer(entry)));
            case CONNECTION_RELEASE -> Rrc.connectionRelease(nextTransaction());
        };
    }

    private RrcPdu activateDefault(EpsBearer bearer, String accessPoint) {
        defaultBearer = bearer;
        return Rrc.addBearer(nextTransaction(), bearer, downlink(Nas.activateDefaultBearer(bearer, accessPoint, ue)));
    }

    private RrcPdu activateDedicated(EpsBearer bearer) {
        dedicated.put(bearer.id(), bearer);
        return Rrc.addBearer(nextTransaction(), bearer, downlink(Nas.activateDedicatedBearer(bearer, defaultBearer)));
    }

    private RrcPdu deactivate(EpsBearer bearer) {
        dedicated.remove(bearer.id());
        return Rrc.releaseBearer(nextTransaction(), bearer, downlink(Nas.deactivateBearer(bearer)));
    }

    private List<EpsBearer> activeBearers() {
        return Stream.concat(Stream.of(defaultBearer), dedicated.values().stream())
                .toList();
    }

    private RrcPdu uplink(Bytes nas) {
        return Rrc.uplinkInformationTransfer(Nas.secured(uplinkCount++, nas));
    }

    private Bytes downlink(Bytes nas) {
        return Nas.secured(downlinkCount++, nas);
    }

    private int nextTransaction() {
        transaction = (transaction + 1) % Rrc.TRANSACTIONS;
        return transaction;
    }

    private static String accessPoint(Entry.Radio entry) {
        return Objects.requireNonNull(
                Objects.requireNonNull(entry.bearer()).accessPoint(), "A default bearer names no APN");
    }

    private static EpsBearer bearer(Entry.Radio entry) {
        Entry.Bearer bearer = Objects.requireNonNull(entry.bearer(), () -> entry.message() + " names no bearer");
        return new EpsBearer(bearer.id(), bearer.qci());
    }
}
