package org.mcxbdd.server;

/** A status code with the reason phrase that a step gives it. Only the code is ever compared. */
public record Status(int code, String reason) {
    @Override
    public String toString() {
        return (code + " " + reason).strip();
    }
}
