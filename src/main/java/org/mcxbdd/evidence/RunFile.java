package org.mcxbdd.evidence;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.io.IOException;
import java.nio.file.Path;
import org.mcxbdd.evidence.output.Json;
import org.mcxbdd.evidence.output.PackFiles;
import org.mcxbdd.journal.RunRecord;

/** run.json, which is the first file of a pack and is written again at its end. */
record RunFile(int format, @JsonSetter(nulls = Nulls.FAIL) RunRecord run) {
    static void write(PackFiles files, RunRecord run) throws IOException {
        files.write(Layout.RUN, out -> Json.write(out, new RunFile(Layout.FORMAT, run)));
    }

    static RunRecord read(Path path) throws IOException {
        RunFile file = Json.read(path, RunFile.class);
        if (file.format != Layout.FORMAT) {
            throw new IOException("it has format " + file.format + ", and this mcx-bdd reads " + Layout.FORMAT);
        }
        return file.run;
    }
}
