@5.3A.4 @from-suite
Feature: 5.3A.4 Call release by the client, keeping the pre-established session
  The client leaves a call by REFER; the session and its bearer stay. Restated from the official test suite
  (TS 36.579-5), not from the prose; the suite gives the order of the steps but no numbers.

  Scenario: MCPTT client leaves a call and keeps its session
    Given a registered MCPTT client, idle on Cell 1
    And the client is in a group call over a pre-established session
    When the user leaves the call
    Then step (a): the UE sends a SIP REFER
    When step (b): the server answers 200 OK
    And step (c): the cell releases the connection after 2 seconds
