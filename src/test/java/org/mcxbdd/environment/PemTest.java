package org.mcxbdd.environment;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.Signature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcxbdd.input.InputException;
import org.mcxbdd.testing.Programs;

class PemTest {
    @TempDir
    Path directory;

    private Path openssl(String arguments) throws Exception {
        return Files.writeString(directory.resolve("key.pem"), Programs.output("openssl", arguments.split(" ")));
    }

    @ParameterizedTest
    @CsvSource({
        "genrsa -traditional 1024, SHA256withRSA",
        "genrsa 1024, SHA256withRSA",
        "ecparam -name prime256v1 -genkey, SHA256withECDSA",
        "genpkey -algorithm ed25519, Ed25519"
    })
    void aKeyFromOpensslSignsForItsCertificateInTheSameFile(String generate, String algorithm) throws Exception {
        Path key = openssl(generate);
        String certificate = Programs.output("openssl", "req", "-x509", "-subj", "/CN=lab", "-key", key.toString());
        Path both = Files.writeString(
                directory.resolve("both.pem"),
                (certificate + Files.readString(key)).replace("\n", "\r\n"),
                StandardCharsets.UTF_16);

        Signature signature = Signature.getInstance(algorithm);
        signature.initSign(Pem.privateKey(both));
        signature.update((byte) 1);
        byte[] signed = signature.sign();
        signature.initVerify(Pem.certificates(both).get(0).getPublicKey());
        signature.update((byte) 1);
        assertTrue(signature.verify(signed));
    }

    @Test
    void aFileThatCannotBeUsedIsNamedWithTheCause() throws Exception {
        Path file = openssl("genpkey -algorithm ed25519 -aes128 -pass pass:tiger42");
        assertThat(
                assertThrows(InputException.class, () -> Pem.privateKey(file)).getMessage(),
                startsWith(file + ": the private key is encrypted."));
        assertEquals(
                file + ": holds no certificate in PEM form",
                assertThrows(InputException.class, () -> Pem.certificates(file)).getMessage());

        Files.writeString(file, "-----BEGIN PRIVATE KEY-----\nAAAA\n");
        assertThat(
                assertThrows(InputException.class, () -> Pem.privateKey(file)).getMessage(),
                containsString("is not valid PEM"));
    }
}
