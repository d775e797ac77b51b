package org.mcxbdd.environment;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An accepted deviation. In {@code rule}, {@code *} matches any text. */
public record Waiver(String rule, String reason) {
    public boolean covers(String ruleId) {
        return ruleId.matches(
                Stream.of(rule.split("\\*", -1)).map(Pattern::quote).collect(Collectors.joining(".*")));
    }
}
