@5.3A.13 @from-suite @pc_MCPTT_FloorRequestQueueing
Feature: 5.3A.13 MCPTT queue position request
  The client asks where it stands in the queue. Restated from the official test suite (TS 36.579-5),
  not from the prose; the suite gives the order of the steps but no numbers.

  Scenario: MCPTT client asks for its queue position
    Given a registered MCPTT client, idle on Cell 1
    And the client is in a group call in which user B has the floor
    And procedure 5.3A.12 takes place
    When the user asks for the queue position
    Then step (a): the UE sends a Floor Queue Position Request
    When step (b): the server sends a Floor Queue Position Info
