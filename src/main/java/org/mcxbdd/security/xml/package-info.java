/**
 * Confidentiality and integrity of message bodies (TS 24.379 6.6, TS 33.180 8.5 and 9.3): encrypted XML content and
 * URI attributes, the signature part, and protected MCData messages.
 */
@NullMarked
package org.mcxbdd.security.xml;

import org.jspecify.annotations.NullMarked;
