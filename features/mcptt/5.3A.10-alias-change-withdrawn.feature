@5.3A.10 @withdrawn
Feature: 5.3A.10 MCPTT functional alias status change
  The earlier form of 5.3.37, now void, kept for clients of earlier releases. Restates TS 36.579-1 Table 5.3A.10.3-1.

  Scenario: MCPTT client activates a functional alias
    Given a registered MCPTT client, idle on Cell 1
    And procedure 5.3A.9 takes place
    When step 1: the user activates the functional alias
    And step 2a1: the UE connects to the cell if it is idle
    Then step 3: the UE sends a SIP PUBLISH with:
      | element                                | value              | table       |
      | Event                                  | presence           | 5.3A.10.4-1 |
      | info/request-uri                       | px_MCPTT_ID_User_A | 5.3A.10.4-2 |
      | pidf/functionalAlias/functionalAliasID | px_MCPTT_ID_FA_A   | 5.3A.10.4-3 |
    When step 4: the server answers 200 OK
    And step 5: the server sends a SIP NOTIFY with:
      | element                     | value     | table       |
      | pidf/functionalAlias/status | activated | 5.3A.10.4-6 |
    Then step 6: the UE answers 200 OK
    And step 7: the cell releases the connection after 2 seconds
