/**
 * Allure results and the single-file report. The results are written from the records, not by a Cucumber adapter.
 * Allure's own plugins aggregate them; the page around them is ours, so that it streams and loads nothing from outside.
 */
@NullMarked
package org.mcxbdd.evidence.allure;

import org.jspecify.annotations.NullMarked;
