/**
 * Runs a script's steps on Cucumber: its step definitions, expressions and hooks, with a PicoContainer for each scenario.
 */
@NullMarked
package org.mcxbdd.run.cucumber;

import org.jspecify.annotations.NullMarked;
