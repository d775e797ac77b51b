package org.mcxbdd.security.services;

import java.util.Optional;
import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.security.Problem;

/**
 * The answer to one request.
 *
 * @param resource the document that an XCAP request names
 * @param refusal why the response is not the one that the procedure goes on with
 */
public record Reply(Endpoint endpoint, Optional<Resource> resource, HttpMessage response, Optional<Problem> refusal) {}
