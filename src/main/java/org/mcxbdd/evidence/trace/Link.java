package org.mcxbdd.evidence.trace;

/** The interfaces of every trace, in the order in which the file describes them. */
enum Link {
    WIRE(101, "wire", "Messages between the UE and the simulator. The IP, UDP and TCP headers are rebuilt."),
    WIRE_PDU(252, "wire-pdu", "The same, for flows on a port that Wireshark gives to another protocol."),
    RADIO(252, "simulated-radio", "Simulated RRC and NAS messages. The UE neither sent nor received them.");

    final int type;
    final String title;
    final String description;

    /** The type is 101 for raw IP and 252 for Wireshark's exported PDUs. */
    Link(int type, String title, String description) {
        this.type = type;
        this.title = title;
        this.description = description;
    }
}
