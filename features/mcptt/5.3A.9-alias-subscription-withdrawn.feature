@5.3A.9 @withdrawn
Feature: 5.3A.9 MCPTT functional alias status determination and subscription
  The earlier form of 5.3.36, now void, kept for clients of earlier releases: it asks for no request type.
  Restates TS 36.579-1 Table 5.3A.9.3-1.

  Scenario: MCPTT client subscribes to its functional alias status
    Given a registered MCPTT client, idle on Cell 1
    When step 1: the user asks for the functional alias status
    And step 2a1: the UE connects to the cell if it is idle
    Then step 3: the UE sends a SIP SUBSCRIBE with:
      | element           | value                                        | table      |
      | Expires           | 4294967295                                   | 5.3A.9.4-1 |
      | body              | contains application/vnd.3gpp.mcptt-info+xml | 5.3A.9.4-1 |
      | info/request-uri  | px_MCPTT_ID_User_A                           | 5.3A.9.4-2 |
      | info/request-type | any                                          | 5.3A.9.4-2 |
    When step 4: the server answers 200 OK
    And step 5: the server sends a SIP NOTIFY with:
      | element              | value       | table      |
      | pidf/functionalAlias | not present | 5.3A.9.4-5 |
      | pidf/p-id-fa         | not present | 5.3A.9.4-5 |
    Then step 6: the UE answers 200 OK
    And step 7: the cell releases the connection after 2 seconds
