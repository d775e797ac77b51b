package org.mcxbdd.api;

/** A user action or question could not be carried out, which makes the scenario inconclusive. */
public final class DriverException extends Exception {
    private static final long serialVersionUID = 1L;

    public DriverException(String message) {
        super(message);
    }

    public DriverException(String message, Throwable cause) {
        super(message, cause);
    }
}
