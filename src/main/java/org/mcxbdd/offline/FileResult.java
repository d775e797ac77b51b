package org.mcxbdd.offline;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.journal.Verdict;

/**
 * What came of one file.
 *
 * @param problem why it could not be read, or not to its end
 */
record FileResult(
        String file,
        long passed,
        long failed,
        long notJudged,
        @Nullable String problem,
        List<String> remarks) {
    /** A file in which nothing was judged has proved nothing. */
    Verdict verdict() {
        if (problem != null) {
            return Verdict.ERROR;
        }
        if (failed > 0) {
            return Verdict.FAIL;
        }
        return passed > 0 ? Verdict.PASS : Verdict.INCONC;
    }
}
