@5.3.30
Feature: 5.3.30 SIP MESSAGE request and accept, client originated
  The client makes a request in a MESSAGE and takes the acceptance, which comes in a MESSAGE of its own.
  Here the request is to change another user's selected group. Restates TS 36.579-1 Table 5.3.30.3-1.

  Scenario Outline: <service> client makes a request that is accepted
    Given a registered <service> client, idle on Cell 1
    When the user asks to change the selected group of user B to group A
    And step 1a1: the UE connects to the cell if it is idle
    Then step 2: the UE sends a SIP MESSAGE
    When step 3: the server answers 200 OK
    And step 4: the server sends a SIP MESSAGE that accepts the request
    Then step 5: the UE answers 200 OK
    And step 6: the cell releases the connection after 2 seconds

    Examples:
      | service |
      | MCPTT   |
      | MCVideo |
