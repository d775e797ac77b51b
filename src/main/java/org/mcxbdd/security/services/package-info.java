/**
 * The HTTP servers of TS 36.579-1 5.3.2 as functions from a request to a response: identity, key management,
 * configuration and group documents, and media storage. Also what a client needs to talk to them.
 */
@NullMarked
package org.mcxbdd.security.services;

import org.jspecify.annotations.NullMarked;
