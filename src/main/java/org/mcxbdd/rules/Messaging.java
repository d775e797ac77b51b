package org.mcxbdd.rules;

import java.util.List;
import java.util.Optional;
import org.mcxbdd.codec.mcdata.McdataType;
import org.mcxbdd.elements.Element;
import org.mcxbdd.elements.View;

/**
 * What earlier messages ask of the UE's later ones.
 *
 * @param groupChange a request to change the selected group that the UE has yet to answer
 * @param received the short data messages that the server sent, latest first
 * @param listed the groups and aliases that a presence document has named, which the UE may list again
 * @param stored the URLs that the server gave to the files that the UE uploaded
 */
record Messaging(Optional<Sender> groupChange, List<Sds> received, List<String> listed, List<String> stored) {
    static final Messaging NONE = new Messaging(Optional.empty(), List.of(), List.of(), List.of());

    private static final Element MESSAGE_TYPE = Element.named("signalling/message-type");
    private static final Element MESSAGE_ID = Element.named("signalling/message-id");
    private static final Element CONVERSATION_ID = Element.named("signalling/conversation-id");
    private static final Element DISPOSITION = Element.named("signalling/disposition-request");
    private static final List<Element> ENTRIES =
            List.of(Element.named("pidf/affiliation/group"), Element.named("pidf/functionalAlias/functionalAliasID"));

    /** Who a message came from, and the group that it concerns. Either may be empty. */
    record Sender(String user, String group) {}

    /** A short data message. The disposition that it asks for may be empty. */
    record Sds(Sender sender, String conversationId, String messageId, String disposition) {}

    /** Whether the signalling part is a message of this type. */
    static boolean signals(View view, McdataType type) {
        return first(view, MESSAGE_TYPE).equals(type.title());
    }

    /** The message that a notification is about: the one that it names, or else, if none can have been missed, the latest. */
    Optional<Sds> notifiedBy(View view, boolean live) {
        String id = first(view, MESSAGE_ID);
        return received.stream()
                .filter(sds -> sds.messageId().equals(id))
                .findFirst()
                .or(() -> received.stream().findFirst().filter(latest -> live));
    }

    Messaging afterServerSent(View view) {
        Sender sender = new Sender(Info.CALLING_USER_ID.text(view), Info.CALLING_GROUP_ID.text(view));
        if (Info.REQUEST_TYPE.text(view).equals(InfoTable.GROUP_CHANGE_REQUEST)) {
            String group = sender.group().isEmpty() ? Info.REQUEST_URI.text(view) : sender.group();
            return new Messaging(Optional.of(new Sender(sender.user(), group)), received, listed, stored);
        }
        if (!signals(view, McdataType.SDS_SIGNALLING_PAYLOAD)) {
            return withoutGroupChange();
        }
        Sds sds = new Sds(sender, first(view, CONVERSATION_ID), first(view, MESSAGE_ID), first(view, DISPOSITION));
        return new Messaging(Optional.empty(), Remembered.prepend(sds, received), listed, stored);
    }

    Messaging withoutGroupChange() {
        return groupChange.isEmpty() ? this : new Messaging(Optional.empty(), received, listed, stored);
    }

    Messaging afterPresence(View view) {
        List<String> more = listed;
        for (Element entry : ENTRIES) {
            for (String uri : view.read(entry)) {
                more = Remembered.prepend(uri, more);
            }
        }
        return new Messaging(groupChange, received, more, stored);
    }

    Messaging afterUpload(String url) {
        return new Messaging(groupChange, received, listed, Remembered.prepend(url, stored));
    }

    private static String first(View view, Element element) {
        return view.first(element).orElse("");
    }
}
