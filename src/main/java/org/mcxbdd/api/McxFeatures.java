package org.mcxbdd.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.platform.commons.annotation.Testable;

/**
 * Makes a class stand for a run of features on the JUnit Platform, with one test a scenario and the same evidence pack
 * as {@code mcx-bdd run}. The properties {@code mcx.env}, {@code mcx.out}, {@code mcx.shard}, {@code mcx.set.KEY} and
 * {@code cucumber.filter.tags} take the place of that command's options.
 */
@Testable
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface McxFeatures {
    /** Feature files and directories, relative to the project. Without any, the shipped features run. */
    String[] value() default {};

    /** The packages of the team's own steps. */
    String[] glue() default {};

    /** The environment, unless {@code mcx.env} names another. */
    String environment() default "reference";
}
