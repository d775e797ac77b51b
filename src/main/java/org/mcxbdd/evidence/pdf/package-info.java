/**
 * The run as a PDF in the shape of an ISO/IEC 9646 protocol conformance test report. It is drawn from the
 * journal's records and knows nothing of the pack's files.
 */
@NullMarked
package org.mcxbdd.evidence.pdf;

import org.jspecify.annotations.NullMarked;
