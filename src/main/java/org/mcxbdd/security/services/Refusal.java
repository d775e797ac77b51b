package org.mcxbdd.security.services;

import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.security.Problem;

/** Ends the handling of a request, with the reason for the rules and the response for the client. */
final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Problem problem;
    private final transient HttpMessage response;

    Refusal(Problem problem, HttpMessage response) {
        super(problem.toString(), null, false, false);
        this.problem = problem;
        this.response = response;
    }

    /** With a body in the form of RFC 6749 5.2, whose {@code error} is the given code. */
    Refusal(int status, String error, Problem problem) {
        this(problem, Responses.error(status, error, problem));
    }

    static Refusal badRequest(Problem problem) {
        return new Refusal(400, "invalid_request", problem);
    }

    static Refusal forbidden(Problem problem) {
        return new Refusal(403, "access_denied", problem);
    }

    static Refusal notFound(String expected, HttpMessage request) {
        return new Refusal(404, "not_found", Problem.Kind.NOT_FOUND.at("path", expected, request.path()));
    }

    Problem problem() {
        return problem;
    }

    HttpMessage response() {
        return response;
    }
}
