package org.mcxbdd.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Optional;
import org.mcxbdd.evidence.output.PackFiles;

/** The list of checksums and its signature. The list comes last, so a pack that has one was finished. */
record Seal(Optional<SigningKey> signer) {
    void write(PackFiles files) throws IOException {
        if (signer.isPresent()) {
            files.write(Layout.SIGNER, signer.get().publicKey().pem().getBytes(UTF_8));
        }
        StringBuilder lines = new StringBuilder();
        files.checksums()
                .forEach((name, sum) ->
                        lines.append(sum).append("  ").append(name).append('\n'));
        byte[] list = lines.toString().getBytes(UTF_8);
        if (signer.isPresent()) {
            files.write(Layout.SIGNATURE, signer.get().sign(list));
        }
        files.write(Layout.SUMS, list);
    }

    void remove(PackFiles files) throws IOException {
        files.remove(Layout.SUMS);
        files.remove(Layout.SIGNATURE);
    }
}
