@5.3.36
Feature: 5.3.36 Functional alias status determination and subscription
  The client subscribes to the status of its functional aliases and takes the first notification.
  Restates TS 36.579-1 Table 5.3.36.3-1, which has no MCVideo rows: those are by analogy, so they are warnings.

  Scenario Outline: <service> client subscribes to its functional alias status
    Given a registered <service> client, idle on Cell 1
    When step 1: the user asks for the functional alias status
    And step 2a1: the UE connects to the cell if it is idle
    Then step 3: the UE sends a SIP SUBSCRIBE with:
      | element           | value                                          | only for | table      | severity |
      | Expires           | 4294967295                                     |          | 5.3.36.4-1 |          |
      | body              | contains application/vnd.3gpp.mcptt-info+xml   | MCPTT    | 5.3.36.4-1 |          |
      | info/request-uri  | px_MCPTT_ID_User_A                             | MCPTT    | 5.3.36.4-2 |          |
      | info/request-type | functional-alias-status-determination          | MCPTT    | 5.3.36.4-2 |          |
      | body              | contains application/vnd.3gpp.mcdata-info+xml  | MCData   | 5.3.36.4-1 |          |
      | info/request-uri  | px_MCData_ID_User_A                            | MCData   | 5.3.36.4-3 |          |
      | info/request-type | functional-alias-status-determination          | MCData   | 5.3.36.4-3 |          |
      | body              | contains application/vnd.3gpp.mcvideo-info+xml | MCVideo  | 5.3.36.4-1 | warning  |
      | info/request-uri  | px_MCVideo_ID_User_A                           | MCVideo  | 5.3.36.4-2 | warning  |
      | info/request-type | functional-alias-status-determination          | MCVideo  | 5.3.36.4-2 | warning  |
    When step 4: the server answers 200 OK
    And step 5: the server sends a SIP NOTIFY with:
      | element              | value       | table      |
      | pidf/functionalAlias | not present | 5.3.36.4-5 |
      | pidf/p-id-fa         | not present | 5.3.36.4-5 |
    Then step 6: the UE answers 200 OK
    And step 7: the cell releases the connection after 2 seconds

    Examples:
      | service |
      | MCPTT   |
      | MCVideo |
      | MCData  |
