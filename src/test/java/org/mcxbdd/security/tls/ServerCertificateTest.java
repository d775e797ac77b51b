package org.mcxbdd.security.tls;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcxbdd.environment.Environments;
import org.mcxbdd.environment.Pem;
import org.mcxbdd.input.InputException;
import org.mcxbdd.testing.Programs;

class ServerCertificateTest {
    @TempDir
    Path directory;

    private static ServerCertificate certificate(String... assignments) {
        return ServerCertificate.of(Environments.defaults(List.of(assignments)));
    }

    @Test
    void aGeneratedCertificateNamesTheAddressAndTheHostsOfTheIxit() throws Exception {
        List<String> names = certificate("tsc_MCX_GMSXCAPRootURI=https://groups.example:8443/xcap")
                .chain()
                .get(0)
                .getSubjectAlternativeNames()
                .stream()
                .map(name -> name.get(1).toString())
                .toList();

        assertThat(
                names,
                hasItems(
                        "127.0.0.1",
                        "kms.mcptt-op.gov",
                        "xcap.cms.mcptt-op.gov",
                        "msf.mcptt-op.gov",
                        "groups.example"));
    }

    @Test
    void opensslTrustsTheExportedCertificateForTheServersAddress() throws Exception {
        Path file = directory.resolve("new/server.pem");
        ServerCertificate generated = certificate("server.tls.export=" + file);

        String pem = file.toString();
        assertThat(
                Programs.output(
                        "openssl", "verify", "-CAfile", pem, "-purpose", "sslserver", "-verify_ip", "127.0.0.1", pem),
                containsString("OK"));
        assertEquals(generated.chain(), Pem.certificates(file));
        assertThat(Files.readString(file), not(containsString("PRIVATE")));
    }

    @Test
    void aConfiguredCertificateIsUsedOnlyWithItsOwnKey() throws Exception {
        issue("a");
        issue("b");
        String certificate = "server.tls.certificate=" + directory.resolve("a.pem");

        assertEquals(
                Pem.certificates(directory.resolve("a.pem")),
                certificate(certificate, "server.tls.key=" + directory.resolve("a.key"))
                        .chain());
        InputException refusal = assertThrows(
                InputException.class, () -> certificate(certificate, "server.tls.key=" + directory.resolve("b.key")));
        assertThat(refusal.getMessage(), containsString("b.key: this is not the key of the first certificate in"));
    }

    @Test
    void anExportNeverOverwritesTheKey() throws Exception {
        issue("a");
        Path key = directory.resolve("a.key");
        String before = Files.readString(key);

        assertThrows(
                InputException.class,
                () -> certificate(
                        "server.tls.certificate=" + directory.resolve("a.pem"),
                        "server.tls.key=" + key,
                        "server.tls.export=" + key));
        assertEquals(before, Files.readString(key));
    }

    private void issue(String name) throws IOException, InterruptedException {
        String path = directory.resolve(name).toString();
        Programs.output(
                "openssl",
                "req",
                "-x509",
                "-newkey",
                "ec",
                "-pkeyopt",
                "ec_paramgen_curve:P-256",
                "-nodes",
                "-subj",
                "/CN=" + name,
                "-keyout",
                path + ".key",
                "-out",
                path + ".pem");
    }
}
