package org.mcxbdd.server;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.environment.Service;
import org.mcxbdd.input.InputException;
import org.mcxbdd.rules.Inspection;
import org.mcxbdd.security.services.HttpServices;
import org.mcxbdd.security.services.Resource;
import org.mcxbdd.security.services.Scope;

/**
 * The xcap-diff subscriptions of the configuration and group servers. A new one is notified at once, since a client may
 * wait for its documents before it does anything else; the step that stands for that NOTIFY takes it up afterwards.
 */
final class DocumentSubscriptions {
    private final SipStack sip;
    private final HttpServices services;
    private final DocumentRequests requests;
    private final Map<Subscription, Set<Resource>> subscriptions = new LinkedHashMap<>();
    private final Map<Subject, ClientTransaction> notYetAnnounced = new HashMap<>();

    private record Subject(Service service, DocumentSet set) {}

    DocumentSubscriptions(SipStack sip, HttpServices services) {
        this.sip = sip;
        this.services = services;
        this.requests = new DocumentRequests(sip.environment().ixit());
    }

    /** No key and no document without a token that has been checked, whatever a step has answered. */
    int statusFor(ServerTransaction transaction) {
        if (transaction.request().tag("To").isPresent()) {
            return holding(transaction.request()).isPresent() ? 200 : 481;
        }
        Inspection inspection = transaction.inspection();
        if (!inspection.isClean() || !inspection.problems().containsKey(Inspection.Subject.TOKEN)) {
            return 403;
        }
        return resourcesOf(transaction).isEmpty() ? 404 : 200;
    }

    /** A subscription to a group and its key together counts as one to the group. */
    DocumentSet setOf(ServerTransaction transaction) {
        return resourcesOf(transaction).stream()
                .map(DocumentSet::of)
                .min(Comparator.naturalOrder())
                .orElse(
                        requests.scopeOf(transaction.request()) == Scope.GROUPS
                                ? DocumentSet.GROUP
                                : DocumentSet.CONFIGURATION);
    }

    private List<Resource> resourcesOf(ServerTransaction transaction) {
        SipMessage request = transaction.request();
        Optional<Subscription> known = holding(request);
        Scope checked = requests.scopeOf(known.map(Subscription::request).orElse(request));
        return requests.resources(request, known.map(Subscription::service).orElse(transaction.service())).stream()
                .filter(resource -> resource.kind().scope() == checked)
                .toList();
    }

    private Optional<Subscription> holding(SipMessage request) {
        return subscriptions.keySet().stream()
                .filter(known -> known.holds(request))
                .findFirst();
    }

    void subscribed(ServerTransaction transaction, SipMessage response) {
        if (statusFor(transaction) != 200) {
            return;
        }
        List<Resource> asked = resourcesOf(transaction);
        Subscription subscription =
                holding(transaction.request()).orElseGet(() -> new Subscription(sip, transaction, response));
        subscription.refresh(transaction, response);
        Set<Resource> known = subscriptions.computeIfAbsent(subscription, unused -> new LinkedHashSet<>());
        List<Resource> added = asked.stream().filter(known::add).toList();
        if (added.isEmpty()) {
            subscription.notifyUe(services.notification(List.copyOf(known)), Edit.NONE, true, answer -> {});
        } else {
            notifyInTurn(
                    subscription,
                    added.stream().map(DocumentSet::of).distinct().sorted().toList());
        }
    }

    /** The key follows once the UE has answered the NOTIFY of the document. */
    private void notifyInTurn(Subscription subscription, List<DocumentSet> sets) {
        if (!sets.isEmpty()) {
            ClientTransaction sent = send(subscription, sets.get(0), Edit.NONE, answer -> {
                if (answer.status() >= 200) {
                    notifyInTurn(subscription, sets.subList(1, sets.size()));
                }
            });
            sent.setAnnounced(false);
            notYetAnnounced.put(new Subject(subscription.service(), sets.get(0)), sent);
        }
    }

    private ClientTransaction send(
            Subscription subscription, DocumentSet set, Edit edit, Consumer<SipMessage> onResponse) {
        return subscription.notifyUe(services.notification(within(subscription, set)), edit, false, onResponse);
    }

    private List<Resource> within(Subscription subscription, DocumentSet set) {
        return requireNonNull(subscriptions.get(subscription)).stream()
                .filter(resource -> DocumentSet.of(resource) == set)
                .toList();
    }

    private Optional<Subscription> watching(Service service, DocumentSet set) {
        return subscriptions.keySet().stream()
                .filter(known -> known.service() == service
                        && known.isActive()
                        && !within(known, set).isEmpty())
                .reduce((older, newer) -> newer);
    }

    boolean isWatched(Service service, DocumentSet set) {
        return watching(service, set).isPresent();
    }

    /** The NOTIFY of a step: the one that went out by itself, or else a new one. */
    void notifyUe(Service service, DocumentSet set, Edit edit) {
        ClientTransaction sent = notYetAnnounced.remove(new Subject(service, set));
        if (sent != null && edit.rows().isEmpty()) {
            sip.transactions().announce(sent);
            return;
        }
        Subscription subscription = watching(service, set)
                .orElseThrow(() -> new InputException("the UE has not subscribed to those documents."));
        send(subscription, set, edit, answer -> {});
    }

    /** Clause 5.3.22: changes the document and the keys of group A, so that the next NOTIFY must be a new one. */
    void regroup(boolean formed) {
        services.temporaryGroup(formed);
        notYetAnnounced.clear();
    }
}
