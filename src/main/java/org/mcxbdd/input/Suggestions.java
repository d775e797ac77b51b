package org.mcxbdd.input;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a person probably meant to type. */
public final class Suggestions {
    private Suggestions() {}

    /** The candidates that are nearest to {@code typed}, the nearest first. Case does not count. */
    public static List<String> nearest(String typed, Collection<String> candidates, int count) {
        String wanted = typed.toLowerCase(Locale.ROOT);
        LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
        return candidates.stream()
                .distinct()
                .map(candidate -> Map.entry(distance.apply(wanted, candidate.toLowerCase(Locale.ROOT)), candidate))
                .sorted(Map.Entry.<Integer, String>comparingByKey().thenComparing(Map.Entry.comparingByValue()))
                .limit(count)
                .map(Map.Entry::getValue)
                .toList();
    }

    /** A sentence to append to an error, with a space in front; empty when there is no candidate. */
    public static String didYouMean(String typed, Collection<String> candidates) {
        return nearest(typed, candidates, 1).stream()
                .map(best -> " Did you mean \"" + best + "\"?")
                .collect(Collectors.joining());
    }
}
