/**
 * What arrives on a media port: floor, transmission and pre-established session control in RTCP APP packets (TS 24.380
 * clause 8, TS 24.581 clause 9), and beside them RTP, RTCP reports and ICE connectivity checks.
 */
@NullMarked
package org.mcxbdd.codec.rtcp;

import org.jspecify.annotations.NullMarked;
