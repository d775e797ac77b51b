package org.mcxbdd.offline;

import org.mcxbdd.journal.Verdict;

/** Where results go, each as soon as it is known. */
interface Output {
    void message(Result result);

    void file(FileResult result);

    void end(Verdict verdict);
}
