@5.3.37
Feature: 5.3.37 Functional alias status change
  The client activates a functional alias and takes the notification, which repeats the request's p-id-fa.
  Restates TS 36.579-1 Table 5.3.37.3-1, which has no MCVideo rows: those are by analogy, so they are warnings.

  Scenario Outline: <service> client activates a functional alias
    Given a registered <service> client, idle on Cell 1
    And the client is subscribed to its functional alias status
    When step 1: the user activates the functional alias
    And step 2a1: the UE connects to the cell if it is idle
    Then step 3: the UE sends a SIP PUBLISH with:
      | element                                | value                | only for | table      | severity |
      | Event                                  | presence             |          | 5.3.37.4-1 |          |
      | info/request-uri                       | px_MCPTT_ID_User_A   | MCPTT    | 5.3.37.4-2 |          |
      | pidf/functionalAlias/functionalAliasID | px_MCPTT_ID_FA_A     | MCPTT    | 5.3.37.4-4 |          |
      | info/request-uri                       | px_MCData_ID_User_A  | MCData   | 5.3.37.4-3 |          |
      | pidf/functionalAlias/functionalAliasID | px_MCData_ID_FA_A    | MCData   | 5.3.37.4-5 |          |
      | info/request-uri                       | px_MCVideo_ID_User_A | MCVideo  | 5.3.37.4-2 | warning  |
    When step 4: the server answers 200 OK
    And step 5: the server sends a SIP NOTIFY with:
      | element                     | value     | only for       | table      |
      | pidf/functionalAlias/status | activated | MCPTT, MCVideo | 5.3.37.4-8 |
      | pidf/functionalAlias/status | activated | MCData         | 5.3.37.4-9 |
    Then step 6: the UE answers 200 OK
    And step 7: the cell releases the connection after 2 seconds

    Examples:
      | service |
      | MCPTT   |
      | MCVideo |
      | MCData  |
