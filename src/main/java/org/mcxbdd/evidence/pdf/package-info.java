/**
 * The run as a PDF in the shape of an ISO/IEC 9646 protocol conformance test report. It uses the journal's records and
 * nothing else of the evidence pack.
 */
@NullMarked
package org.mcxbdd.evidence.pdf;

import org.jspecify.annotations.NullMarked;
