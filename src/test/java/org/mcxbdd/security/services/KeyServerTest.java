package org.mcxbdd.security.services;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.containsStringIgnoringCase;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mcxbdd.environment.Service.MCDATA;
import static org.mcxbdd.environment.Service.MCPTT;
import static org.mcxbdd.security.Fixtures.NOW;
import static org.mcxbdd.security.Fixtures.found;
import static org.mcxbdd.security.services.Endpoint.KMS_INIT;
import static org.mcxbdd.security.services.Endpoint.KMS_KEY_PROVISION;
import static org.mcxbdd.security.services.Visit.AUTHORITY;
import static org.mcxbdd.security.services.Visit.SECURE;
import static org.mcxbdd.security.services.Visit.outcome;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.environment.Environments;
import org.mcxbdd.security.keys.Key;
import org.mcxbdd.security.keys.KeyMessages;
import org.mcxbdd.security.keys.KeyRing;
import org.mcxbdd.security.keys.KeySet;
import org.mcxbdd.security.keys.KmsCertificate;
import org.mcxbdd.security.keys.UserKeys;

class KeyServerTest {
    private static final String USER = "sip:mcptt-userA-id@mcptt-op.gov";
    private static final String DATA_USER = "sip:mcdata-user-A-id@mcptt-op.gov";

    private final Visit visit = new Visit();
    private final String token = visit.accessToken(MCPTT);
    private final KmsClient client = new KmsClient(SECURE, USER);
    private final HttpMessage request = client.request(KMS_KEY_PROVISION, token, NOW);

    private static KmsClient clientWith(String assignment) {
        return new KmsClient(Environments.load("reference-secure", List.of(assignment)), USER);
    }

    private static HttpMessage edited(HttpMessage message, UnaryOperator<String> edit) {
        return message.withBody(Body.of(Part.of(
                "application/xml", Bytes.ofUtf8(edit.apply(message.content().utf8())))));
    }

    @Test
    void withTheKeysFromTheServerAClientUploadsACskThatTheServerOpens() {
        KmsCertificate certificate = client.certificate(
                        visit.send(client.request(KMS_INIT, token, NOW)).response())
                .trusted()
                .orElseThrow();
        KeySet keys = client.keySet(visit.send(request).response()).trusted().orElseThrow();
        UserKeys own = new KeyRing().accept(certificate, keys).orElseThrow();
        Key csk = Key.generate(Key.Purpose.CSK);

        assertEquals(
                Optional.of(csk),
                KeyMessages.open(
                                KeyMessages.seal(csk, own, "sip:server@x", NOW),
                                Key.Purpose.CSK,
                                USER,
                                AUTHORITY.keyDomain().keysOf("sip:server@x"))
                        .trusted());
    }

    @Test
    void keysLeaveOnlyWrapped() {
        String response = visit.send(request).response().content().utf8();

        assertThat(response, containsString("xsi:type=\"EncKeyContentType\""));
        assertThat(response, containsString("xmlenc#kw-aes256"));
        assertThat(
                response,
                not(containsStringIgnoringCase(
                        AUTHORITY.keyDomain().keysOf(USER).keySet().ssk().hex())));
    }

    @Test
    void withoutAValidTokenThereIsNoKeyAndNoCertificate() {
        for (Endpoint endpoint : List.of(KMS_INIT, KMS_KEY_PROVISION)) {
            HttpMessage foreign = client.request(endpoint, new Visit().accessToken(MCPTT), NOW);
            Reply anonymous = visit.send(foreign.withHeaders(foreign.headers().without("Authorization")));

            assertEquals("401 foreign-token access token", outcome(visit.send(foreign)));
            assertEquals("401 missing-token access token", outcome(anonymous));
            assertThat(anonymous.response().content().utf8(), not(containsString("Kms")));
        }
    }

    @Test
    void eachUnfitRequestIsRefusedWithItsReason() {
        assertEquals("403 malformed body", outcome(visit.send(request.withBody(Body.NONE))));
        assertEquals(
                "403 bad-signature SignedKmsRequest/Signature",
                outcome(visit.send(edited(request, xml -> xml.replace("2026-", "2027-")))));
        assertEquals(
                "403 bad-signature SignedKmsRequest/Signature",
                outcome(visit.send(clientWith("px_MCX_InK=" + "ab".repeat(32)).request(KMS_INIT, token, NOW))));
        assertEquals(
                "403 missing-signature SignedKmsRequest/Signature",
                outcome(visit.send(edited(request, xml -> xml.replaceAll("<Signature .*</Signature>", "")))));
        assertEquals(
                "403 wrong-identity KmsRequest/UserUri",
                outcome(visit.send(new KmsClient(SECURE, DATA_USER).request(KMS_INIT, token, NOW))));
        assertEquals(
                "403 wrong-identity KmsRequest/KmsUri",
                outcome(visit.send(
                        clientWith("tsc_MCX_KMS_Hostname=kms.example").request(KMS_INIT, token, NOW))));
        assertEquals(
                "403 bad-parameter KmsRequest/ClientReqUrl",
                outcome(visit.send(client.request(KMS_INIT, token, NOW).withBody(request.body()))));
        assertEquals(
                "403 wrong-identity path",
                outcome(visit.send(HttpMessage.request("POST", request.target() + "/" + DATA_USER)
                        .withHeaders(request.headers())
                        .withBody(request.body()))));
    }

    @Test
    void aTokenForTwoServicesGetsAKeySetForEach() {
        KmsClient dataClient = new KmsClient(SECURE, DATA_USER);
        HttpMessage response = visit.send(dataClient.request(KMS_KEY_PROVISION, visit.accessToken(MCPTT, MCDATA), NOW))
                .response();

        assertEquals(
                Optional.of(AUTHORITY.keyDomain().keysOf(DATA_USER).keySet()),
                dataClient.keySet(response).trusted());
        assertThat(response.content().utf8(), containsString("<UserUri>" + USER + "</UserUri><UserID>"));
    }

    @Test
    void aClientTakesNothingFromAResponseThatWasChangedOrThatItsTrkDoesNotOpen() {
        HttpMessage response = visit.send(request).response();

        assertEquals(
                List.of("bad-signature SignedKmsResponse/Signature"),
                found(client.keySet(edited(response, xml -> xml.replace("<KeyPeriodNo>", "<KeyPeriodNo>1")))
                        .problems()));
        assertEquals(
                "cannot-decrypt UserDecryptKey",
                found(clientWith("px_MCX_TrK=" + "ab".repeat(32))
                                .keySet(response)
                                .problems())
                        .get(0));
        assertEquals(Optional.empty(), client.certificate(response).value());
    }
}
