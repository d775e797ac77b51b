package org.mcxbdd.rules;

/** What a message is for. These are the conditions under which the rows of a table differ. */
enum Purpose {
    AUTHORISATION("service authorisation"),
    SETTINGS("service settings"),
    DOCUMENTS("xcap-diff"),
    AFFILIATION("affiliation"),
    ALIAS("functional alias"),
    CONFERENCE("conference event"),
    AFFILIATION_COMMAND("negotiated affiliation"),
    GROUP_CHANGE("group selection change"),
    GROUP_CHANGE_ANSWER("answer to a group selection change"),
    ALERT("emergency alert"),
    SDS("SDS"),
    FD("FD"),
    SDS_NOTIFICATION("SDS notification"),
    SESSION("pre-established session"),
    CALL("new call"),
    CALL_CHANGE("change of a call's priority"),
    ANSWER("answer to a call"),
    SDS_SESSION("SDS session"),
    LEAVE("leaving a call"),
    BINDING("empty SEND"),
    OTHER("any other purpose");

    private final String words;

    Purpose(String words) {
        this.words = words;
    }

    String words() {
        return words;
    }
}
