package org.mcxbdd.client.io;

/** The client cannot do what it was asked. The message is a reason for a person. */
public final class ClientException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ClientException(String reason) {
        super(reason);
    }

    public ClientException(String reason, Throwable cause) {
        super(reason + ": " + cause.getMessage(), cause);
    }
}
