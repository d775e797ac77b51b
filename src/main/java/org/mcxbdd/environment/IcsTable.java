package org.mcxbdd.environment;

import java.util.List;

/** The ICS statements, with the names and defaults of 3GPP's test suite (TS 36.579-5 v18.1.0). */
final class IcsTable {
    static final List<Key<Boolean>> KEYS = List.of(
            statement("pc_MCPTTClient", true, "It is an MCPTT client"),
            statement("pc_MCVideoClient", true, "It is an MCVideo client"),
            statement("pc_MCDataClient", true, "It is an MCData client"),
            statement("pc_MCData_SDS", false, "It sends and receives short data"),
            statement("pc_MCData_FD", false, "It distributes files"),
            statement("pc_MCData_IPCONN", true, "It has MCData IP connectivity"),
            statement("pc_MCData_MSFDiscoverySignalling", false, "It asks the server where files are stored"),
            statement("pc_MCPTT_FloorRequestQueueing", false, "Its floor requests may be queued"),
            statement("pc_MCPTT_OnDemanSeFirstToAnswerCall", false, "It makes first-to-answer calls on demand"),
            statement("pc_MCPTT_OnDemanSeRemotePrivCall", false, "It makes remotely initiated private calls on demand"),
            statement(
                    "pc_MCPTT_PreEstablishedSeFirstToAnswerCall",
                    false,
                    "It makes first-to-answer calls in a pre-established session"),
            statement(
                    "pc_MCPTT_PreEstablishedSeRemotePrivCall",
                    false,
                    "It makes remotely initiated private calls in a pre-established session"),
            statement("pc_MCVideo_TransmissionRequestQueueing", false, "Its transmission requests may be queued"),
            statement("pc_MCX_AmbientListeningCall", true, "It has ambient listening"),
            statement("pc_MCX_DisplayInfoEmergencyAlert", true, "It tells the user of an emergency alert"),
            statement("pc_MCX_DisplayInfoEmergencyCall", false, "It tells the user that a call is an emergency call"),
            statement("pc_MCX_EmergencyIndWithAlertInd", false, "Its emergency calls also raise an alert"),
            statement("pc_MCX_KMS_RequestSecurity", true, "It signs its requests to the key server"),
            statement("pc_MCX_Rejoin", true, "Its user can rejoin a call"),
            statement(
                    "pc_MCX_UserInitiatedPreestablishedSessionModification",
                    false,
                    "Its user can modify a pre-established session"));

    private IcsTable() {}

    /** The statement that the implementation is a client of this service. */
    static Key<Boolean> client(Service service) {
        return KEYS.stream()
                .filter(key -> key.name().equals("pc_" + service.title() + "Client"))
                .findFirst()
                .orElseThrow();
    }

    private static Key<Boolean> statement(String name, boolean fallback, String meaning) {
        return Key.of("ics." + name, Types.FLAG, String.valueOf(fallback), meaning);
    }
}
