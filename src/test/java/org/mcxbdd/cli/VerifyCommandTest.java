package org.mcxbdd.cli;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcxbdd.evidence.output.Sha256;
import org.mcxbdd.testing.Mcx;
import org.mcxbdd.testing.Packs;
import org.mcxbdd.testing.Programs;
import org.mcxbdd.testing.Records;

class VerifyCommandTest {
    @TempDir
    static Path original;

    @TempDir
    Path directory;

    private Path pack;

    @BeforeAll
    static void writeAFailedPack() {
        Packs.write(original, List.of(Records.failed()));
    }

    @BeforeEach
    void copyIt() throws IOException {
        pack = Packs.copy(original, directory.resolve("pack"));
    }

    @Test
    void aCopiedPackIsWholeWhateverItsVerdict() {
        assertThat(verify(0, pack), containsString("is whole and unchanged"));
        assertThat(verify(0, pack), containsString("It is not signed"));
        assertThat(verify(0, pack), containsString("verdict FAIL"));
    }

    @Test
    void eachChangedMissingAndAddedFileIsNamed() throws IOException {
        Files.writeString(pack.resolve("results.json"), " ", APPEND);
        Files.delete(pack.resolve("scenarios/5.3.36-mcptt/trace.pcapng"));
        Files.writeString(pack.resolve("inputs/.extra\u001b[2J"), "");

        assertEquals("""
                changed     results.json
                missing     scenarios/5.3.36-mcptt/trace.pcapng
                added       inputs/.extra\\u001b[2J
                NOT OK  %s does not verify.
                """.formatted(pack), verify(1, pack));
    }

    @Test
    void noPathInTheListAndNoLinkLeadsOutOfThePack() throws IOException {
        Path outside = Files.move(pack.resolve("junit.xml"), directory.resolve("junit.xml"));
        Files.createSymbolicLink(pack.resolve("junit.xml"), outside);
        Files.createSymbolicLink(pack.resolve("up"), directory);
        String sum = Sha256.of(outside);
        Files.write(
                pack.resolve("SHA256SUMS"),
                List.of(sum + "  ../junit.xml", sum + "  " + outside, sum + "  up/junit.xml", sum + "  \0", "junk"),
                APPEND);

        String text = verify(1, pack);

        for (String line : List.of(
                "missing     ../junit.xml",
                "missing     " + outside,
                "missing     up/junit.xml",
                "missing     \\u0000",
                "added       up\n",
                "junit.xml is not a regular file",
                ": junk")) {
            assertThat(text, containsString(line));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "SHA256SUMS, ''",
        "run.json, ''",
        "run.json, null",
        "run.json, {}",
        "run.json, '{\"format\":1,\"run\":null}'"
    })
    void anEmptiedListOrRecordIsNoWholePack(String name, String content) throws IOException {
        Files.writeString(pack.resolve(name), content);

        assertThat(verify(1, pack), containsString("does not verify"));
    }

    @Test
    void whatIsNoPackExitsWithTwo() {
        assertThat(verify(2, directory.resolve("none")), containsString("no such directory"));
        assertThat(verify(2, pack.resolve("junit.xml")), containsString("is not a directory"));
        assertThat(verify(2, directory), containsString("Did you mean " + pack + "?"));
    }

    @ParameterizedTest
    @CsvSource({
        "RSA, rsa_keygen_bits:2048",
        "EC, ec_paramgen_curve:P-256",
        "EC, ec_paramgen_curve:brainpoolP384r1",
        "ED25519,"
    })
    void opensslChecksTheSignatureAndDerivesTheSameKey(String algorithm, String option) throws Exception {
        Path key = key("lab", algorithm, option);
        Path signed = directory.resolve("signed");
        Packs.write(signed, List.of(Records.failed()), "report.signing-key=" + key);
        String list = signed.resolve("SHA256SUMS").toString();
        String signer = signed.resolve("signer.pem").toString();

        String answer = option == null
                ? Programs.output(
                        "openssl",
                        "pkeyutl",
                        "-verify",
                        "-rawin",
                        "-pubin",
                        "-inkey",
                        signer,
                        "-sigfile",
                        list + ".sig",
                        "-in",
                        list)
                : Programs.output("openssl", "dgst", "-sha256", "-verify", signer, "-signature", list + ".sig", list);

        assertThat(answer, containsString("Verified"));
        assertEquals(Files.readAllLines(publicHalf(key)), Files.readAllLines(Path.of(signer)));
        assertThat(verify(0, signed), containsString("signed by the key that it carries"));
        assertThat(verify(0, signed, "--key", publicHalf(key)), containsString("signed by the given key"));
    }

    @Test
    void aSignedPackCannotBeRewrittenStrippedOrPassedOffAsAnothers() throws Exception {
        Path key = key("lab", "EC", "ec_paramgen_curve:P-256");
        Path other = key("other", "ED25519", null);
        Path certificate = directory.resolve("lab.crt");
        Programs.output(
                "openssl", "req", "-x509", "-subj", "/CN=Lab", "-key", key.toString(), "-out", certificate.toString());
        Path signed = directory.resolve("signed");
        Packs.write(signed, List.of(Records.failed()), "report.signing-key=" + key);

        verify(0, signed, "--key", certificate);
        assertThat(verify(1, signed, "--key", publicHalf(other)), containsString("not signed by the given key"));
        assertThat(verify(1, pack, "--key", certificate), containsString("the pack is not signed"));
        assertThat(verify(2, signed, "--key", key), containsString("openssl pkey -in KEY -pubout"));

        Path results = signed.resolve("results.json");
        String before = Sha256.of(results);
        Files.writeString(results, Files.readString(results).replace("FAIL", "PASS"));
        Path list = signed.resolve("SHA256SUMS");
        Files.writeString(list, Files.readString(list).replace(before, Sha256.of(results)));
        assertThat(verify(1, signed), containsString("signature   SHA256SUMS was changed"));
        assertThat(verify(1, signed), not(containsString("results.json")));

        Files.writeString(signed.resolve("SHA256SUMS.sig"), "junk");
        assertThat(verify(1, signed), containsString("signature   "));
        Files.delete(signed.resolve("SHA256SUMS.sig"));
        assertThat(verify(1, signed), containsString("missing     SHA256SUMS.sig"));
    }

    private Path key(String name, String algorithm, String option) throws Exception {
        String pem = option == null
                ? Programs.output("openssl", "genpkey", "-algorithm", algorithm)
                : Programs.output("openssl", "genpkey", "-algorithm", algorithm, "-pkeyopt", option);
        return Files.writeString(directory.resolve(name + ".key"), pem);
    }

    private static Path publicHalf(Path key) throws Exception {
        return Files.writeString(
                Path.of(key + ".pub"), Programs.output("openssl", "pkey", "-in", key.toString(), "-pubout"));
    }

    private static String verify(int code, Path target, Object... key) {
        Mcx result = key.length == 0 ? Mcx.run("verify", target) : Mcx.run("verify", target, key[0], key[1]);
        assertEquals(code, result.code(), result.text());
        return result.text();
    }
}
