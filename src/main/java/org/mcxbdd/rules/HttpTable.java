package org.mcxbdd.rules;

import static org.mcxbdd.rules.Condition.ALWAYS;
import static org.mcxbdd.rules.Conditions.OF_A_SERVICE;
import static org.mcxbdd.rules.Conditions.ics;
import static org.mcxbdd.rules.Expectations.hasValue;
import static org.mcxbdd.rules.Expectations.ifPresent;
import static org.mcxbdd.rules.Expectations.is;
import static org.mcxbdd.rules.Expectations.isAbsent;
import static org.mcxbdd.rules.Expectations.isExactly;
import static org.mcxbdd.rules.Expectations.lists;
import static org.mcxbdd.rules.Inspection.Subject.HTTP;
import static org.mcxbdd.rules.Source.IMPLEMENTATION;
import static org.mcxbdd.rules.Source.LIMIT;
import static org.mcxbdd.rules.Source.STRICTER;
import static org.mcxbdd.rules.Source.SUITE;
import static org.mcxbdd.security.Problem.Kind.BAD_PARAMETER;
import static org.mcxbdd.security.Problem.Kind.BAD_SIGNATURE;
import static org.mcxbdd.security.Problem.Kind.MALFORMED;
import static org.mcxbdd.security.Problem.Kind.MISSING_SIGNATURE;
import static org.mcxbdd.security.Problem.Kind.NOT_FOUND;
import static org.mcxbdd.security.Problem.Kind.NO_LOGIN_IN_PROGRESS;
import static org.mcxbdd.security.Problem.Kind.REUSED_CODE;
import static org.mcxbdd.security.Problem.Kind.STORAGE_FULL;
import static org.mcxbdd.security.Problem.Kind.UNKNOWN_CODE;
import static org.mcxbdd.security.Problem.Kind.WRONG_CLIENT_ID;
import static org.mcxbdd.security.Problem.Kind.WRONG_CREDENTIALS;
import static org.mcxbdd.security.Problem.Kind.WRONG_IDENTITY;
import static org.mcxbdd.security.Problem.Kind.WRONG_KEY_ID;
import static org.mcxbdd.security.Problem.Kind.WRONG_METHOD;
import static org.mcxbdd.security.Problem.Kind.WRONG_PKCE_VERIFIER;
import static org.mcxbdd.security.Problem.Kind.WRONG_REDIRECT_URI;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.elements.Document;
import org.mcxbdd.elements.Element;
import org.mcxbdd.security.Problem;
import org.mcxbdd.security.services.Endpoint;
import org.mcxbdd.security.services.Scope;

/** Clause 5.5.4: HTTP requests. What a server must check before it can answer is taken from its refusal. */
final class HttpTable {
    static final Condition ANY = new Condition("", facts -> facts.message() instanceof HttpMessage);

    private static final String KMS_REQUEST_SECURITY = "pc_MCX_KMS_RequestSecurity";
    private static final Condition GET = method("GET");
    private static final Condition POST = method("POST");
    private static final Condition AUTHENTICATION = to("authentication request", Endpoint.AUTHENTICATION);
    private static final Condition CREDENTIALS = to("credentials", Endpoint.CREDENTIALS);
    private static final Condition TOKENS = to("token request", Endpoint.TOKEN);
    private static final Condition KMS = to("KMS request", Endpoint.KMS_INIT, Endpoint.KMS_KEY_PROVISION);
    private static final Condition SIGNED = KMS.and(ics(KMS_REQUEST_SECURITY));
    private static final Condition UPLOAD = to("file upload", Endpoint.FILE_UPLOAD);
    private static final Condition STORED = to("document or file", Endpoint.XCAP, Endpoint.FILE_DOWNLOAD);
    private static final Condition BEFORE_TOKEN = to(
            "before there is a token",
            Endpoint.INITIAL_CONFIGURATION,
            Endpoint.AUTHENTICATION,
            Endpoint.CREDENTIALS,
            Endpoint.TOKEN);

    private static final Element GRANT_TYPE = Element.named("http/form;grant_type");
    private static final Condition REDEEMS_CODE = new Condition(
            "authorization_code", facts -> facts.view().read(GRANT_TYPE).contains("authorization_code"));

    /** The scheme alone, since the rest is a secret. */
    private static final Probe AUTHORISATION_SCHEME = Probe.of(
            "Authorization",
            facts -> ((HttpMessage) facts.message())
                    .headers().all("Authorization").stream()
                            .map(value -> value.contains(" ") ? StringUtils.substringBefore(value, ' ') : "present")
                            .toList());

    private static final Expectation SCOPES =
            new Expectation("contains openid and the service's four", (facts, element) -> {
                List<String> due = Scope.allOf(facts.service());
                return Expectation.Due.that("contains " + String.join(", ", due), values -> values.containsAll(due));
            });

    private static final Value TOKEN_PARAMETERS = new Value(
            "grant_type, code, client_id, redirect_uri and code_verifier",
            "",
            facts -> Optional.of(List.of("grant_type", "code", "client_id", "redirect_uri", "code_verifier")));

    private static final Table HEADERS = Table.ROWS
            .expect("Cache-Control", ifPresent(lists("no-cache")), STRICTER)
            .expect(AUTHORISATION_SCHEME, isAbsent(), STRICTER, BEFORE_TOKEN);

    private static final Table REFUSALS = Table.of(
                    "5.5.4", "An HTTP request, as its server takes it", SUITE, Examination.due(HTTP, ANY))
            .expect(Examination.of(HTTP, MALFORMED, "a request and a body that can be read"))
            .expect(Examination.of(HTTP, WRONG_METHOD, "the method that the path calls for"))
            .with(refusal(NOT_FOUND, "the path of one of user A's documents or files", STORED))
            .with(refusal(
                    BAD_PARAMETER,
                    "each parameter once, with a value that can be served",
                    AUTHENTICATION.or(CREDENTIALS).or(TOKENS)))
            .with(refusal(WRONG_CLIENT_ID, "the client id of the IXIT and of the log-in", AUTHENTICATION.or(TOKENS)))
            .with(refusal(
                    WRONG_REDIRECT_URI, "the redirect URI of the IXIT and of the log-in", AUTHENTICATION.or(TOKENS)))
            .with(refusal(NO_LOGIN_IN_PROGRESS, "an authentication request first", CREDENTIALS))
            .with(refusal(WRONG_CREDENTIALS, "the user name and password of the IXIT", CREDENTIALS))
            .with(refusal(UNKNOWN_CODE, "the code from the redirect", TOKENS))
            .with(refusal(REUSED_CODE, "a code that has not been used", TOKENS))
            .with(refusal(WRONG_PKCE_VERIFIER, "the verifier of the code challenge", TOKENS))
            .with(refusals(ProtectionTable.token(HTTP), KMS.or(STORED).or(UPLOAD)))
            .with(refusal(WRONG_IDENTITY, "user A and the KMS", KMS))
            .with(refusal(MISSING_SIGNATURE, "a signature", SIGNED))
            .with(refusal(WRONG_KEY_ID, "the id of the InK", SIGNED))
            .with(refusal(BAD_SIGNATURE, "a signature that verifies", SIGNED))
            .with(refusals(
                    Table.ROWS.expect(Examination.of(HTTP, STORAGE_FULL, "room for the file"), LIMIT, ALWAYS), UPLOAD));

    static final List<Table> ALL = List.of(
            Table.of("5.5.4.2-1", "HTTP GET", SUITE, GET).with(HEADERS).expect("body", isAbsent()),
            Table.of("5.5.4.3-1", "HTTP POST", SUITE, POST)
                    .with(HEADERS)
                    .expect("Content-Type", is("application/xml"), SIGNED)
                    .expect(BodyPart.of(Document.INFO), IMPLEMENTATION, UPLOAD)
                    .expect(BodyPart.FILE, IMPLEMENTATION, UPLOAD),
            Table.of("5.5.4.10.1-1", "Authentication request", SUITE, ANY.and(AUTHENTICATION))
                    .with(authentication("http/query"), GET)
                    .with(authentication("http/form"), POST),
            Table.of("5.5.4.10.3-1", "Token request", SUITE, POST.and(TOKENS))
                    .expect("http/form", isExactly(TOKEN_PARAMETERS), STRICTER, REDEEMS_CODE),
            Examination.withTheRest(HTTP, REFUSALS));

    private HttpTable() {}

    private static Table authentication(String parameters) {
        return Table.ROWS
                .expect(parameters + ";scope", SCOPES, OF_A_SERVICE)
                .expect(parameters + ";state", hasValue())
                .expect(parameters + ";acr_values", lists("3gpp:acr:password"));
    }

    private static Table refusal(Problem.Kind kind, String expected, Condition where) {
        return refusals(Table.ROWS.expect(Examination.of(HTTP, kind, expected)), where);
    }

    /** These hold only where a server looks, but are broken wherever it has refused for that reason. */
    private static Table refusals(Table rows, Condition where) {
        return Table.ROWS.with(
                rows,
                new Condition(
                        where.text(),
                        facts -> where.holds(facts)
                                || (facts.inspection().covers(HTTP)
                                        && !facts.inspection().passed(HTTP))));
    }

    private static Condition method(String name) {
        return new Condition(
                name,
                facts -> facts.message() instanceof HttpMessage request
                        && request.method().equals(name));
    }

    private static Condition to(String words, Endpoint... endpoints) {
        Set<Endpoint> all = Set.of(endpoints);
        return new Condition(
                words,
                facts -> facts.inspection().endpoint().filter(all::contains).isPresent());
    }
}
