/**
 * The JUnit Platform engine, by which Maven and IDEs run features: one test a scenario, and one pack.
 */
@NullMarked
package org.mcxbdd.run.junit;

import org.jspecify.annotations.NullMarked;
