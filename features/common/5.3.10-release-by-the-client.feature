@5.3.10 @from-suite
Feature: 5.3.10 Call release by the client
  The client ends a call with BYE. Restated from the official test suite (TS 36.579-5), not from the prose;
  the suite gives the order of the steps but no numbers.

  Scenario Outline: <service> client ends a call
    Given a registered <service> client, idle on Cell 1
    And the client is in a group call
    When the user hangs up
    Then step (a): the UE sends a SIP BYE
    When step (b): the server answers 200 OK
    And step (c): the cell releases the connection after 2 seconds

    Examples:
      | service |
      | MCPTT   |
      | MCVideo |
