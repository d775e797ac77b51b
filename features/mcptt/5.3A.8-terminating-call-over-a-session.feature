@5.3A.8 @from-suite
Feature: 5.3A.8 MCPTT terminating call establishment using a pre-established session, automatic commencement
  The client takes a group call that comes as a Connect. Restated from the official test suite (TS 36.579-5),
  not from the prose; the suite gives the order of the steps but no numbers.

  Scenario: MCPTT client takes a group call over its session
    Given a registered MCPTT client, idle on Cell 1
    And the client has a pre-established session
    When step (a): the cell pages the UE if it is idle
    And step (b): the server sends a Connect
    Then step (c): the UE sends an Acknowledge
