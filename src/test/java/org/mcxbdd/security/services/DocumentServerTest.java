package org.mcxbdd.security.services;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.mcxbdd.environment.Service.MCDATA;
import static org.mcxbdd.environment.Service.MCPTT;
import static org.mcxbdd.security.services.Resource.Kind.GROUP;
import static org.mcxbdd.security.services.Resource.Kind.GROUP_KEY;
import static org.mcxbdd.security.services.Resource.Kind.SERVICE_CONFIGURATION;
import static org.mcxbdd.security.services.Resource.Kind.UE_CONFIGURATION;
import static org.mcxbdd.security.services.Resource.Kind.USER_PROFILE;
import static org.mcxbdd.security.services.Visit.AUTHORITY;
import static org.mcxbdd.security.services.Visit.SECURE;
import static org.mcxbdd.security.services.Visit.outcome;

import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.environment.Identity;
import org.mcxbdd.environment.Service;
import org.mcxbdd.security.keys.Key;
import org.mcxbdd.security.keys.KeyMessages;

class DocumentServerTest {
    private static final XcapPaths PATHS = new XcapPaths(SECURE.ixit());
    private static final String USER = "sip:mcptt-userA-id@mcptt-op.gov";
    private static final String GROUP_A = "sip:mcptt-group-A@mcptt-op.gov";
    private static final String PROFILES = "http://xcap.cms.mcptt-op.gov/org.3gpp.mcptt.user-profile/users/";
    private static final String STORAGE = "http://msf.mcptt-op.gov/userA/files";

    private final Visit visit = new Visit();

    private XcapDiff notification(Resource... resources) {
        return XcapDiff.read(visit.services.notification(List.of(resources))).orElseThrow();
    }

    private String notificationText(Resource resource) {
        return visit.services
                .notification(List.of(resource))
                .parts()
                .get(0)
                .content()
                .utf8();
    }

    @ParameterizedTest
    @EnumSource(Service.class)
    void whatAClientSubscribesToIsAnnouncedAndThenServedToItsTokenOnly(Service service) {
        String token = visit.accessToken(service);
        String otherService = visit.accessToken(service == MCPTT ? MCDATA : MCPTT);
        for (Resource.Kind kind : List.of(UE_CONFIGURATION, USER_PROFILE, SERVICE_CONFIGURATION, GROUP)) {
            Resource resource = new Resource(kind, service);
            String url = notification(resource).documents().get(0);
            Reply reply = visit.get(url, token);
            String tag = reply.response().headers().first("ETag").orElseThrow();
            Identity named = kind == UE_CONFIGURATION ? Identity.GROUP_A : Identity.USER_A;

            assertEquals(Optional.of(resource), PATHS.find(PATHS.subscription(resource), service));
            assertEquals(Optional.of(resource), reply.resource());
            assertThat(
                    reply.response().content().utf8(),
                    containsString(SECURE.ixit().get(named, service)));
            assertThat(notificationText(resource), containsString("new-etag=" + tag));
            assertEquals("401 missing-token access token", outcome(visit.send(HttpMessage.request("GET", url))));
            assertEquals("401 foreign-token access token", outcome(visit.get(url, token + "x")));
            assertEquals("403 insufficient-scope access token", outcome(visit.get(url, otherService)));
        }
    }

    @Test
    void documentsLieWhereTheOfficialSuiteHasThem() {
        String root = "http://xcap.cms.mcptt-op.gov/org.3gpp.mcptt.";

        assertEquals(
                List.of(
                        root + "ue-config/users/" + USER + "/urn:gsma:imei:1/mcpttue-configuration.xml",
                        root + "user-profile/users/" + USER + "/mcpttuser-profile-49.xml",
                        root + "service-config/global/service-config.xml"),
                notification(
                                new Resource(UE_CONFIGURATION, MCPTT, Optional.of("urn:gsma:imei:1")),
                                new Resource(USER_PROFILE, MCPTT),
                                new Resource(SERVICE_CONFIGURATION, MCPTT))
                        .documents());
    }

    @Test
    void aPathMayBeEscapedButMustNameADocumentOfUserA() {
        String token = visit.accessToken(MCPTT);
        Reply profile = visit.get(PROFILES + "sip%3Amcptt-userA-id%40mcptt-op.gov/mcptt-user-profile-49.xml", token);

        assertEquals(
                "application/vnd.3gpp.mcptt-user-profile+xml",
                profile.response().body().parts().get(0).type());
        for (String path : List.of("sip:b@x/mcpttuser-profile-49.xml", USER + "/mcpttuser-profile-1.xml", USER + "/")) {
            assertEquals("404 not-found path", outcome(visit.get(PROFILES + path, token)));
        }
    }

    @Test
    void theInitialConfigurationNeedsNoTokenAndLeadsToThisServer() {
        String document = visit.send(HttpMessage.request("GET", Visit.ORIGIN + "/cms/initial-ue-config"))
                .response()
                .content()
                .utf8();

        assertThat(document, containsString("<idms-auth-endpoint>https://127.0.0.1:8443/idms/auth<"));
        assertThat(document, containsString("<http-proxy>https://127.0.0.1:8443<"));
    }

    @Test
    void theGroupKeyInANotificationOpensWithTheUsersKeys() {
        Resource resource = new Resource(GROUP_KEY, MCPTT);
        XcapDiff.GroupKey sent = notification(resource).groupKeys().get(0);
        String url = "http://xcap.gms.mcptt-op.gov/" + PATHS.subscription(resource);

        assertEquals(Optional.of(resource), PATHS.find(PATHS.subscription(resource), MCPTT));
        assertEquals(GROUP_A, sent.group());
        assertEquals(
                Optional.of(AUTHORITY.groupKey(GROUP_A)),
                KeyMessages.open(
                                sent.message(),
                                Key.Purpose.GMK,
                                "gms.mcptt-op.gov",
                                AUTHORITY.keyDomain().keysOf(USER))
                        .trusted());
        assertEquals("401 foreign-token access token", outcome(visit.get(url, "x")));
        assertThat(
                visit.get(url, visit.accessToken(MCPTT)).response().content().utf8(),
                containsString(KmsFormat.hex(sent.message().bytes())));
    }

    @Test
    void aTemporaryGroupChangesTheDocumentItsTagAndTheKeysUntilItIsDissolved() {
        Resource group = new Resource(GROUP, MCPTT);
        String token = visit.accessToken(MCPTT);
        String url = notification(group).documents().get(0);
        String before = StringUtils.substringBetween(notificationText(group), "new-etag=\"", "\"");

        visit.services.temporaryGroup(true);
        String change = notificationText(group);

        assertThat(change, containsString("previous-etag=\"" + before));
        assertThat(change, not(containsString("new-etag=\"" + before)));
        assertThat(
                visit.get(url, token).response().content().utf8(),
                containsString("temporary-MCPTT-group-ID=\"sip:mcptt-group-T@mcptt-op.gov\""));
        assertEquals(
                List.of(GROUP_A, "sip:mcptt-group-T@mcptt-op.gov"),
                notification(new Resource(GROUP_KEY, MCPTT)).groupKeys().stream()
                        .map(XcapDiff.GroupKey::group)
                        .toList());
        visit.services.temporaryGroup(false);
        assertThat(notificationText(group), containsString("new-etag=\"" + before));
    }

    @Test
    void anotherVisitHasOtherTagsSoThatNoClientKeepsItsDocuments() {
        Resource group = new Resource(GROUP, MCPTT);

        assertNotEquals(visit.services.notification(List.of(group)), new Visit().services.notification(List.of(group)));
    }

    private Reply upload(String token, Body body) {
        return visit.send(HttpMessage.request("POST", STORAGE)
                .withHeader("Authorization", "Bearer " + token)
                .withBody(body));
    }

    @Test
    void anUploadedFileComesBackFromItsLocationByteForByte() {
        String token = visit.accessToken(MCDATA);
        Part info = Part.of(MCDATA.infoType(), Bytes.ofUtf8("<mcdatainfo/>"));
        Part file = Part.of("application/octet-stream", Bytes.ofHex("00ff0d0a2d2d80"));
        for (Body body : List.of(Body.mixed(List.of(info, file)), Body.of(file))) {
            Reply created = upload(token, body);
            String location = created.response().headers().first("Location").orElseThrow();

            assertEquals("201", outcome(created));
            assertEquals(file.content(), visit.get(location, token).response().content());
            assertEquals("401 foreign-token access token", outcome(visit.get(location, "x")));
        }
        assertEquals("400 malformed body", outcome(upload(token, Body.mixed(List.of(info)))));
        assertEquals("404 not-found path", outcome(visit.get(STORAGE + "/other", token)));
        assertEquals("403 insufficient-scope access token", outcome(upload(visit.accessToken(MCPTT), Body.of(file))));
    }

    @Test
    void theStorageTakesSixteenFiles() {
        String token = visit.accessToken(MCDATA);
        Body file = Body.of(Part.of("application/octet-stream", Bytes.ofUtf8("x")));
        for (int i = 0; i < 16; i++) {
            assertEquals("201", outcome(upload(token, file)));
        }

        assertEquals("507 storage-full body", outcome(upload(token, file)));
    }
}
