package org.mcxbdd.rules;

import static org.mcxbdd.environment.Service.MCDATA;
import static org.mcxbdd.rules.Conditions.IN_A_RUN;
import static org.mcxbdd.rules.Conditions.NOT_WITHDRAWING;
import static org.mcxbdd.rules.Conditions.has;
import static org.mcxbdd.rules.Conditions.ics;
import static org.mcxbdd.rules.Conditions.request;
import static org.mcxbdd.rules.Conditions.security;
import static org.mcxbdd.rules.Conditions.when;
import static org.mcxbdd.rules.Expectations.hasValue;
import static org.mcxbdd.rules.Expectations.is;
import static org.mcxbdd.rules.Expectations.isAbsent;
import static org.mcxbdd.rules.Expectations.isPresent;
import static org.mcxbdd.rules.Expectations.lists;
import static org.mcxbdd.rules.Source.STRICTER;
import static org.mcxbdd.rules.Source.SUITE;
import static org.mcxbdd.rules.Values.FROM;
import static org.mcxbdd.rules.Values.NOT_GIVEN;
import static org.mcxbdd.rules.Values.REQUEST_URI;

import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Identity;
import org.mcxbdd.environment.Service;

/** Table 5.5.2.13-1: SIP REGISTER. */
final class RegisterTable {
    private static final Value HOME_DOMAIN = Value.of(
            "the home domain",
            NOT_GIVEN,
            facts -> Values.given(Identity.HOME_DOMAIN, facts)
                    .map(domain -> domain.startsWith("sip:") ? domain : "sip:" + domain));
    private static final Value REALM = Value.of(
            "the home domain",
            NOT_GIVEN,
            facts -> Values.given(Identity.HOME_DOMAIN, facts).map(domain -> domain.replaceFirst("^sip:", "")));
    private static final Value PUBLIC_USER =
            Value.of("the public user identity", NOT_GIVEN, facts -> Values.given(Identity.PUBLIC_USER_A, facts));
    private static final Value PRIVATE_USER =
            Value.of("the private user identity", NOT_GIVEN, facts -> Values.given(Identity.PRIVATE_USER_A, facts));
    private static final Value SERVICE_ICSI =
            Value.known("the ICSI of the service", facts -> facts.service().icsi());

    private static final Condition UNCHALLENGED = DigestTable.CHALLENGED.negated("before a challenge");

    /** Even the first REGISTER names the private user identity, which selects the key. */
    private static final Condition UNDER_AKA = security(
                    "security.sip: aka", on -> on.sip() == Environment.SipSecurity.AKA)
            .and(UNCHALLENGED);

    /** A Contact's parameter outranks the header. */
    private static final Probe EXPIRY = Probe.of(
            "Expires",
            facts -> facts.sip().expires().map(Object::toString).stream().toList());

    private static final Table CONTACT = Table.ROWS
            .with(SharedRows.CALL_CONTACT)
            .expect("Contact;text", isPresent(), when(MCDATA))
            .expect("Contact;+g.3gpp.icsi-ref", lists(SERVICE_ICSI))
            .with(subService("sds", SUITE), when(MCDATA).and(ics("pc_MCData_SDS")))
            .with(subService("fd", SUITE), when(MCDATA).and(ics("pc_MCData_FD")))
            .with(subService("ipconn", STRICTER), when(MCDATA).and(IN_A_RUN).and(ics("pc_MCData_IPCONN")));

    static final Table TABLE = Table.of("5.5.2.13-1", "REGISTER", SUITE, request("REGISTER"))
            .expect("Request-URI/base", is(HOME_DOMAIN))
            .expect("From", is(PUBLIC_USER))
            .expect("To", is(FROM))
            .expect("Route", isAbsent())
            .expect("Supported", lists("path"))
            .expect("Supported", lists("timer"), STRICTER)
            .expect("P-Access-Network-Info", hasValue())
            .expect("Authorization", is("Digest"), UNDER_AKA)
            .expect("Authorization;realm", is(REALM), UNDER_AKA.and(has("Authorization")))
            .expect("Authorization;username", is(PRIVATE_USER), has("Authorization"))
            .expect("Authorization;uri", is(REQUEST_URI), STRICTER, has("Authorization"))
            .expect(EXPIRY, is("600000"), NOT_WITHDRAWING)
            .with(CONTACT, NOT_WITHDRAWING)
            .with(SharedRows.KEY_UPLOAD, NOT_WITHDRAWING);

    private RegisterTable() {}

    private static Table subService(String name, Source source) {
        return Table.ROWS
                .expect("Contact;" + Service.MCDATA.featureTag() + "." + name, isPresent(), source)
                .expect("Contact;+g.3gpp.icsi-ref", lists(Service.MCDATA.icsi() + "." + name), source);
    }
}
