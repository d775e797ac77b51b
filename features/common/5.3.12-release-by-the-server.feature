@5.3.12 @from-suite
Feature: 5.3.12 Call release by the server
  The client accepts the end of a call. Restated from the official test suite (TS 36.579-5), not from the prose;
  the suite gives the order of the steps but no numbers.

  Scenario Outline: <service> client accepts the end of a call
    Given a registered <service> client, idle on Cell 1
    And the client is in a group call
    When step (a): the server sends a SIP BYE
    Then step (b): the UE answers 200 OK
    And step (c): the cell releases the connection after 2 seconds

    Examples:
      | service |
      | MCPTT   |
      | MCVideo |
