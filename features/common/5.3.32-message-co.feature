@5.3.32
Feature: 5.3.32 SIP MESSAGE, client originated
  The client sends one MESSAGE, here an emergency alert with its location. Restates TS 36.579-1 Table 5.3.32.3-1.

  Scenario Outline: <service> client sends a MESSAGE
    Given a registered <service> client, idle on Cell 1
    When the user raises an emergency alert in group A
    And step 1a1: the UE connects to the cell if it is idle
    Then step 2: the UE sends a SIP MESSAGE
    When step 3: the server answers 200 OK
    And step 4: the cell releases the connection after 2 seconds

    Examples:
      | service |
      | MCPTT   |
      | MCVideo |
      | MCData  |
