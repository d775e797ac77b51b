package org.mcxbdd.environment;

import static org.mcxbdd.environment.Key.UNSET;
import static org.mcxbdd.environment.Types.ANY_URI;
import static org.mcxbdd.environment.Types.HOST;
import static org.mcxbdd.environment.Types.IDENTITY;
import static org.mcxbdd.environment.Types.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mcxbdd.environment.Type.Shape;

/** The IXIT values, with the names and defaults of 3GPP's test suite (TS 36.579-5 v18.1.0) unless a row says otherwise. */
final class IxitTable {
    private static final String DOMAIN = "{px_MCX_DomainName_Organization_A}";
    private static final String ORGANISATION = "mcptt-op.gov";
    private static final Type<String> OCTET = Types.integer(0, 255).map(String::valueOf);

    static final List<Key<String>> KEYS = new IxitTable().build();

    private final List<Key<String>> keys = new ArrayList<>();

    private IxitTable() {}

    static Optional<Key<String>> named(String name) {
        return KEYS.stream().filter(key -> key.name().equals(name)).findFirst();
    }

    private List<Key<String>> build() {
        subscriber();
        for (Service service : Service.values()) {
            identities(service);
        }
        others();
        servers();
        logIn();
        priorities();
        radio();
        unused();
        return List.copyOf(keys);
    }

    private void subscriber() {
        add("px_MCX_DomainName_Organization_A", HOST, ORGANISATION, "The domain of the servers");
        add("px_MCX_SIP_HomeDomain_A", HOST, UNSET, "The domain that the client registers with");
        add("px_MCX_SIP_PrivateUserId_A", TEXT, UNSET, "The private identity that it authenticates with");
        add("px_MCX_SIP_PublicUserId_A_1", IDENTITY, UNSET, "The public identity that it registers");
        add("px_MCX_SIP_PublicUserId_B", IDENTITY, "sip:userB@" + DOMAIN, "User B's public identity (our default)");
    }

    private void identities(Service service) {
        String px = "px_" + service.title();
        String tsc = "tsc_" + service.title();
        String id = service.id();
        for (String user : List.of("A", "B", "C")) {
            String name = id + (service == Service.MCPTT ? "-user" : "-user-") + user + "-id";
            add(px + "_ID_User_" + user, IDENTITY, at(name), user.equals("A") ? "The user under test" : "User " + user);
        }
        add(px + "_User_A_Alias", TEXT, id + "-user-A-alias", "User A's display name");
        add(px + "_Group_A_ID", IDENTITY, at(id + "-group-A"), "Group A");
        add(px + "_Group_A_Name", TEXT, id + "-group-A-name", "Group A's display name");
        String note = service == Service.MCVIDEO ? " (our name, by analogy)" : "";
        add(px + "_ID_FA_A", IDENTITY, at(id + "-FA-A-id"), "Functional alias A" + note);
        add(tsc + "_PublicServiceId_A", IDENTITY, "sip:" + id + "-server-A@" + DOMAIN, "The server");
        add(
                tsc + "_PublicServiceId_PF_A",
                IDENTITY,
                "sip:participating-" + id + "-function-A@" + DOMAIN,
                "The participating function");
        add(tsc + "_SessionId", IDENTITY, "sip:" + id + "-session-A@cf." + DOMAIN, "The identity of a call");
        add(
                "tsc_MCX_ProfileId_" + service.title(),
                OCTET,
                service == Service.MCVIDEO ? "42" : "49",
                "The user profile");
    }

    private void others() {
        add("tsc_MCX_SessionID_B", IDENTITY, "sip:sessionB@cf." + DOMAIN, "The identity of a pre-established session");
        add("px_MCPTT_Group_B_ID", IDENTITY, at("mcptt-group-B"), "Group B");
        add("px_MCPTT_Group_T_ID", IDENTITY, at("mcptt-group-T"), "The temporary group");
        add("px_MCPTT_Group_A_preferred_VCodec", TEXT, "AMR-WB", "Group A's voice codec");
        add("px_MCX_Group_A_Owner_Organization", TEXT, ORGANISATION, "Group A's owner");
        add("px_MCX_GroupCreationXUI", IDENTITY, at("mcx-gms"), "The XCAP user under which groups are created");
        add("px_MCX_Client_B_ID", ANY_URI, "urn:uuid:cdcd34fb-c2f1-4488-a03a-6b5a5d360c47", "User B's client");
        for (String user : List.of("A", "B", "C")) {
            add("px_MCX_User_" + user + "_ParticipantType", TEXT, "first responder", "User " + user + "'s role");
            add(
                    "tsc_MCX_User_" + user + "_Priority",
                    OCTET,
                    String.valueOf(3 - "ABC".indexOf(user)),
                    "User " + user + "'s priority");
        }
    }

    private void servers() {
        add("tsc_MCX_CMS_Hostname", HOST, "cms." + DOMAIN, "The configuration server");
        add("tsc_MCX_GMS_Hostname", HOST, "gms." + DOMAIN, "The group server");
        add("tsc_MCX_KMS_Hostname", HOST, "kms." + DOMAIN, "The key server");
        add("tsc_MCX_KMS_CertUri", TEXT, "certificate1.{tsc_MCX_KMS_Hostname}", "The key server's certificate");
        add("tsc_MCX_GMSURI", HOST, "subscription-proxy.{tsc_MCX_GMS_Hostname}", "Where group subscriptions go");
        add(
                "tsc_MCX_CMSXCAPRootURI",
                ANY_URI,
                "http://xcap.{tsc_MCX_CMS_Hostname}",
                "The root of configuration documents");
        add("tsc_MCX_GMSXCAPRootURI", ANY_URI, "http://xcap.{tsc_MCX_GMS_Hostname}", "The root of group documents");
        add("tsc_MCData_MSF_Hostname", HOST, "msf." + DOMAIN, "The media storage function");
        add("tsc_MCData_MSF_URI", ANY_URI, "http://{tsc_MCData_MSF_Hostname}/userA/files", "Where user A's files go");
        add(
                "px_MCX_InitialConfigServer_UriPath",
                Types.pattern("a path that starts with /", "/[!-~]*"),
                "/cms/initial-ue-config",
                "Where the initial configuration is served");
    }

    private void logIn() {
        add("px_MCX_User_A_username", TEXT, "MCPTT#U01", "The name that user A logs in with");
        add("px_MCX_User_A_password", Types.PASSWORD, "psw@MCPTT&7", "The password for that log-in");
        add("px_MCX_OAuth_ClientId_A", TEXT, UNSET, "The client's OAuth client id");
        add("px_MCX_OAuth_RedirectURI_A", ANY_URI, UNSET, "The client's OAuth redirect URI");
        add("px_MCX_InK", Types.hex(Shape.SECRET, 16, 32), UNSET, "The key that signs key server messages");
        add("px_MCX_InK_ID", Types.hex(Shape.SCALAR, 4), UNSET, "The id of that key");
        add("px_MCX_TrK", Types.hex(Shape.SECRET, 16, 32), UNSET, "The key that wraps the keys from the key server");
        add("px_MCX_TrK_ID", Types.hex(Shape.SCALAR, 4), UNSET, "The id of that key");
        add(
                "px_MCX_TokenRsaPrivateKey",
                Types.FILE.map(String::valueOf),
                UNSET,
                "The RSA key that signs tokens (here a PEM file); generated without it");
    }

    private void priorities() {
        priority("tsc_MCPTT_Normal", 1, "a normal");
        priority("tsc_MCPTT_Emergency", 8, "an emergency");
        priority("tsc_MCPTT_ImminentPeril", 5, "an imminent peril");
        priority("tsc_MCVideo_Normal", 0, "a normal");
        priority("tsc_MCVideo_Emergency", 7, "an emergency");
        priority("tsc_MCVideo_ImminentPeril", 4, "an imminent peril");
    }

    private void priority(String prefix, int value, String call) {
        Type<String> token = Types.pattern("a token without a dot", "[\\w!%*+`'~-]+");
        add(prefix + "ResourcePriorityNamespace", token, "mcpttp", "Resource-Priority of " + call + " call: namespace");
        add(
                prefix + "ResourcePriorityValue",
                token,
                String.valueOf(value),
                "Resource-Priority of " + call + " call: value");
    }

    private void radio() {
        // A trace can encode no higher id.
        Type<String> bearer = Types.integer(5, 12).map(String::valueOf);
        add("px_IMSI_Def", Types.pattern("6 to 15 digits", "\\d{6,15}"), "001010123456063", "The IMSI, for the report");
        add("tsc_MCX_PLMN", Types.pattern("5 or 6 digits", "\\d{5,6}"), "00101", "The network: MCC and MNC");
        add("px_MCX_APN", TEXT, "mcx-apn", "The access point name");
        add("px_MCX_IPCAN_EpsBearerId_MCX", bearer, "7", "The default bearer");
        add("px_MCX_IPCAN_DedicatedEpsBearerId_MCPTT", bearer, "8", "The bearer of an MCPTT call");
        add("px_MCX_IPCAN_DedicatedEpsBearerId_MCVideo", bearer, "9", "The bearer of an MCVideo call");
        add("px_MCX_IPCAN_DedicatedEpsBearerId_MCData", bearer, "10", "The bearer of an MCData session");
    }

    /** Accepted, so that a laboratory's IXIT can be pasted whole. Without defaults, which would mislead in a report. */
    private void unused() {
        List<String> names = new ArrayList<>(List.of(
                "SIP_RegistrationWithTemporaryIdentities",
                "IPSecAlgorithm",
                "CiphAlgo_Def",
                "TLS_CipherSuite",
                "InitialRegistration_TypeOfPDN1",
                "InitialRegistration_TypeOfPDN2",
                "InitialRegistration_TypeOfPDN3",
                "IPCAN_EpsBearerId_IMS",
                "IPCAN_EpsBearerId_INTERNET",
                "CoordinateLatitude_Client_B",
                "CoordinateLongitude_Client_B",
                "InitialConfigServer_IPAddress",
                "InitialConfigServer_Port"));
        for (String server : List.of("IdMS_auth", "IdMS_token", "HTTP_Proxy")) {
            names.addAll(List.of(server + "_IPAddress", server + "_Port", server + "_Certificate"));
        }
        names.forEach(name -> add("px_MCX_" + name, TEXT, UNSET, "Only reported"));
        add("px_MCData_IPConnectivityEndpointAddress_B", TEXT, UNSET, "Only reported");
    }

    private static String at(String user) {
        return "sip:" + user + "@" + ORGANISATION;
    }

    private void add(String name, Type<String> type, String fallback, String meaning) {
        keys.add(Key.of("ixit." + name, type, fallback, meaning));
    }
}
