@5.3A.5 @from-suite
Feature: 5.3A.5 MCPTT call release by the server, keeping the pre-established session
  The client acknowledges a Disconnect; the session and its bearer stay. Restated from the official test suite
  (TS 36.579-5), not from the prose; the suite gives the order of the steps but no numbers.

  Scenario: MCPTT client accepts the end of a call and keeps its session
    Given a registered MCPTT client, idle on Cell 1
    And the client is in a group call over a pre-established session
    When step (a): the server sends a Disconnect
    Then step (b): the UE sends an Acknowledge
    And step (c): the cell releases the connection after 2 seconds
