@5.3A.11 @from-suite
Feature: 5.3A.11 MCPTT Floor Request and Floor Granted
  The client asks for the floor, acknowledges the grant and tells its user.
  Restated from the official test suite (TS 36.579-5), not from the prose.

  Scenario: MCPTT client gets the floor
    Given a registered MCPTT client, idle on Cell 1
    And the client is in a group call
    When the user requests the floor
    Then step 1: the UE sends a Floor Request
    When step 2: the server sends a Floor Granted with:
      | element              | value |
      | control/ack-required | true  |
    Then step 3: the UE sends a Floor Ack
    And step 4: the user is told that the floor is granted
