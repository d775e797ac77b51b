/**
 * Session descriptions (RFC 4566). Every line is kept in its place, because JAIN-SIP's parser drops, reorders and
 * shortens what a judge must see.
 */
@NullMarked
package org.mcxbdd.codec.sdp;

import org.jspecify.annotations.NullMarked;
