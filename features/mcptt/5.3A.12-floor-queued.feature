@5.3A.12 @from-suite @pc_MCPTT_FloorRequestQueueing
Feature: 5.3A.12 MCPTT Floor Request and Floor Queue Position Info
  The client asks for the floor and is put in the queue. Restated from the official test suite (TS 36.579-5),
  not from the prose; the suite gives the order of the steps but no numbers.

  Scenario: MCPTT client's floor request is queued
    Given a registered MCPTT client, idle on Cell 1
    And the client is in a group call in which user B has the floor
    When the user requests the floor
    Then step (a): the UE sends a Floor Request
    When step (b): the server sends a Floor Queue Position Info
