/**
 * SRTCP with AEAD_AES_128_GCM, which protects media control under the CSK.
 */
@NullMarked
package org.mcxbdd.security.srtcp;

import org.jspecify.annotations.NullMarked;
