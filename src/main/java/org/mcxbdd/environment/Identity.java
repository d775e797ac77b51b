package org.mcxbdd.environment;

/** The IXIT values that name someone or something. Most have one value a service. */
public enum Identity {
    USER_A("px_%s_ID_User_A"),
    USER_B("px_%s_ID_User_B"),
    GROUP_A("px_%s_Group_A_ID"),
    ALIAS_A("px_%s_ID_FA_A"),
    /** The public service identity of the server. */
    PSI("tsc_%s_PublicServiceId_A"),
    PARTICIPATING_FUNCTION("tsc_%s_PublicServiceId_PF_A"),
    /** The identity of a call. */
    SESSION("tsc_%s_SessionId"),
    PRE_ESTABLISHED_SESSION("tsc_MCX_SessionID_B"),
    CLIENT_B("px_MCX_Client_B_ID"),
    PUBLIC_USER_B("px_MCX_SIP_PublicUserId_B"),
    MEDIA_STORAGE("tsc_MCData_MSF_URI"),
    /** Has no default. */
    PUBLIC_USER_A("px_MCX_SIP_PublicUserId_A_1"),
    /** Has no default. */
    PRIVATE_USER_A("px_MCX_SIP_PrivateUserId_A"),
    /** Has no default. */
    HOME_DOMAIN("px_MCX_SIP_HomeDomain_A");

    private final String pattern;

    Identity(String pattern) {
        this.pattern = pattern;
    }

    /** The official name for a service. */
    public String ixitName(Service service) {
        return pattern.replace("%s", service.title());
    }
}
