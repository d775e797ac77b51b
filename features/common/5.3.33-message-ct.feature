@5.3.33
Feature: 5.3.33 SIP MESSAGE, client terminated
  The client takes one MESSAGE, here a location reporting configuration. Restates TS 36.579-1 Table 5.3.33.3-1.

  Scenario Outline: <service> client takes a MESSAGE
    Given a registered <service> client, idle on Cell 1
    When step 1a1: the cell pages the UE if it is idle
    And step 2: the server sends a SIP MESSAGE that configures location reporting
    Then step 3: the UE answers 200 OK
    And step 4: the cell releases the connection after 2 seconds

    Examples:
      | service |
      | MCPTT   |
      | MCVideo |
      | MCData  |
