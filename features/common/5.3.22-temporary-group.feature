@5.3.22 @from-suite @preamble:full
Feature: 5.3.22 Temporary group creation by the network
  The client learns that its group has become part of a temporary group, reads the group's document again and takes
  the new key; then the same when it is torn down. Restated from the official test suite (TS 36.579-5), not from the prose.

  Scenario Outline: <service> client learns that a temporary group is <change>
    Given a registered <service> client, idle on Cell 1
    And <before>
    When the network <action> a temporary group
    And step 1: the server sends a SIP NOTIFY of the group document
    Then step 2: the UE answers 200 OK
    And step 3: the UE sends an HTTP request for the group document
    When step 4: the server answers HTTP 200
    And step 5: the server sends a SIP NOTIFY of the group key
    Then step 6: the UE answers 200 OK

    Examples: creation
      | service | change | action | before                           |
      | MCPTT   | formed | forms  | the cell releases the connection |

    Examples: tear-down
      | service | change    | action     | before                       |
      | MCPTT   | torn down | tears down | procedure 5.3.22 takes place |
