/**
 * Header fields and MIME bodies, as SIP, MSRP and HTTP share them. Bodies are bytes, never text.
 */
@NullMarked
package org.mcxbdd.codec.mime;

import org.jspecify.annotations.NullMarked;
