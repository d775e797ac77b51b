package org.mcxbdd.environment;

import java.util.Optional;
import java.util.Set;

/**
 * One key of the environment.
 *
 * @param path its dotted name
 * @param fallback its default as a person would write it, in which <code>{px_Name}</code> is that IXIT value
 * @param drivers the driver types that it belongs to; empty when it does not depend on the driver
 */
record Key<T>(String path, Type<T> type, Optional<String> fallback, String meaning, Set<DriverType> drivers) {
    /** The {@code fallback} of a key without a default. */
    static final String UNSET = "";

    static <T> Key<T> of(String path, Type<T> type, String fallback, String meaning, DriverType... drivers) {
        return new Key<>(path, type, Optional.of(fallback).filter(text -> !text.isEmpty()), meaning, Set.of(drivers));
    }

    /** The last part of the path, which for ICS and IXIT is the official name. */
    String name() {
        return path.substring(path.lastIndexOf('.') + 1);
    }

    boolean isSecret() {
        return type.shape() == Type.Shape.SECRET;
    }

    boolean appliesTo(DriverType driver) {
        return drivers.isEmpty() || drivers.contains(driver);
    }
}
