@5.3C.1
Feature: 5.3C.1 SDS or FD message transfer on the signalling plane, client originated
  The client sends a short data message, or the address of a file, in one MESSAGE. The binary parts are checked
  field by field, and so is the file's upload where the client makes one. Restates TS 36.579-1 Table 5.3C.1.3-1.

  Scenario Outline: <service> client sends <kind>
    Given a registered <service> client, idle on Cell 1
    When the user sends <what>
    And step 1a1: the UE connects to the cell if it is idle
    Then step 2: the UE sends a SIP MESSAGE
    When step 3: the server answers 202 Accepted
    And step 4: the cell releases the connection after 2 seconds

    @pc_MCData_SDS
    Examples: SDS one-to-one
      | service | kind             | what                                                    |
      | MCData  | a one-to-one SDS | the text "Test" to user B, asking for a delivery report |

    @pc_MCData_SDS
    Examples: SDS group
      | service | kind        | what                                                     |
      | MCData  | a group SDS | the text "Test" to group A, asking for a delivery report |

    @pc_MCData_FD
    Examples: FD one-to-one
      | service | kind            | what             |
      | MCData  | a one-to-one FD | a file to user B |

    @pc_MCData_FD
    Examples: FD group
      | service | kind       | what              |
      | MCData  | a group FD | a file to group A |
