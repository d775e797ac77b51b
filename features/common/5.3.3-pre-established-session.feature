@5.3.3
Feature: 5.3.3 Pre-established session establishment
  The client sets up a session ahead of any call, so that later calls start without an SDP exchange.
  The session's dedicated bearer outlives the RRC release. Restates TS 36.579-1 Table 5.3.3.3-1.

  Scenario Outline: <service> client opens a pre-established session
    Given a registered <service> client, idle on Cell 1
    When the user opens a pre-established session
    And step 1A: the UE connects to the cell if it is idle
    Then step 8: the UE sends a SIP INVITE with:
      | element                    | value                                         | only for       | table     |
      | Contact;+g.3gpp.mcptt      | present                                       | MCPTT          | 5.3.3.4-1 |
      | Contact;+g.3gpp.mcvideo    | present                                       | MCVideo        | 5.3.3.4-1 |
      | Contact;+g.3gpp.mcdata.sds | present                                       | MCData         | 5.3.3.4-1 |
      | Contact;audio              | present                                       | MCPTT, MCVideo | 5.3.3.4-1 |
      | Contact;video              | present                                       | MCVideo        | 5.3.3.4-1 |
      | Contact;text               | present                                       | MCData         | 5.3.3.4-1 |
      | Accept                     | contains application/sdp                      |                | 5.3.3.4-1 |
      | Answer-Mode                | not present                                   |                | 5.3.3.4-1 |
      | Content-Type               | application/sdp                               | MCPTT, MCVideo | 5.3.3.4-1 |
      | Content-Type               | multipart/mixed                               | MCData         | 5.3.3.4-1 |
      | body                       | contains application/sdp                      |                | 5.3.3.4-1 |
      | body                       | contains application/vnd.3gpp.mcdata-info+xml | MCData         | 5.3.3.4-1 |
    When step 8A: the server answers 100 Trying
    And step 10: the server answers 200 OK with:
      | element | value               | table     |
      | Contact | tsc_MCX_SessionID_B | 5.3.3.4-2 |
    Then step 10A: the UE sends a SIP ACK
    When step 11A: the server waits 2 seconds
    And step 12: the cell releases the connection

    Examples:
      | service |
      | MCPTT   |
      | MCVideo |
      | MCData  |
