/**
 * Finds the SIP, MSRP and media control messages in a pcap or pcapng file, in one pass and in bounded memory.
 *
 * <p>No library does this job. Pcap4J and jNetPcap need the native libpcap, pkts.io reads no pcapng, and Silicon Labs'
 * java-pcap reads the two file formats but none of the protocols inside them.
 */
@NullMarked
package org.mcxbdd.codec.capture;

import org.jspecify.annotations.NullMarked;
