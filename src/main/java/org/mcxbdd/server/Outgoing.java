package org.mcxbdd.server;

/** The SIP and MSRP requests that a step can have the server send, by the words that follow "the server sends". */
public enum Outgoing {
    NOTIFY("a SIP NOTIFY"),
    NOTIFY_PROGRESS("a SIP NOTIFY that the change is under way"),
    NOTIFY_CONFIGURATION("a SIP NOTIFY of the configuration documents"),
    NOTIFY_GROUP("a SIP NOTIFY of the group document"),
    NOTIFY_GROUP_KEY("a SIP NOTIFY of the group key"),
    MESSAGE_CSK("a SIP MESSAGE that brings a new CSK"),
    MESSAGE_ACCEPTING("a SIP MESSAGE that accepts the request"),
    MESSAGE_SELECT_GROUP("a SIP MESSAGE that asks to select group A"),
    MESSAGE_AFFILIATE("a SIP MESSAGE that asks to affiliate to group A"),
    MESSAGE_LOCATION("a SIP MESSAGE that configures location reporting"),
    MESSAGE_SDS("a SIP MESSAGE that holds an SDS"),
    INVITE_GROUP("a SIP INVITE to a group call"),
    INVITE_PRIVATE("a SIP INVITE to a private call"),
    REINVITE("a SIP re-INVITE"),
    REINVITE_WITHOUT_SDP("a SIP re-INVITE without SDP"),
    UPDATE("a SIP UPDATE"),
    PRACK("a SIP PRACK"),
    ACK("a SIP ACK"),
    BYE("a SIP BYE"),
    MSRP_SDS("an MSRP SEND that holds an SDS"),
    MSRP_DELIVERED("an MSRP SEND that reports the delivery");

    private final String phrase;

    Outgoing(String phrase) {
        this.phrase = phrase;
    }

    public String phrase() {
        return phrase;
    }
}
