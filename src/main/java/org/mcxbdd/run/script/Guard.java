package org.mcxbdd.run.script;

/**
 * The condition in front of a step.
 *
 * @param subject the phrase of a {@link Condition}, or the name of an ICS statement
 */
public record Guard(boolean unless, String subject) {
    /** Why the step was left out, for the report. */
    public String whySkipped() {
        return unless
                ? "Skipped, because " + subject + (isIcs() ? " holds." : ".")
                : "Skipped: it runs only if " + subject + ".";
    }

    public boolean isIcs() {
        return subject.startsWith("pc_");
    }

    @Override
    public String toString() {
        return (unless ? "unless " : "if ") + subject + ", ";
    }
}
