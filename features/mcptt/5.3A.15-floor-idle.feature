@5.3A.15 @from-suite
Feature: 5.3A.15 MCPTT Floor Release and Floor Idle
  The client gives up the floor, and nobody else takes it. Restated from the official test suite (TS 36.579-5),
  not from the prose; the suite gives the order of the steps but no numbers.

  Scenario: MCPTT client releases the floor, which falls idle
    Given a registered MCPTT client, idle on Cell 1
    And the client has the floor in a group call
    When the user releases the floor
    Then step (a): the UE sends a Floor Release
    When step (b): if the UE asked for an acknowledgement, the server sends a Floor Ack
    And step (c): the server sends a Floor Idle
