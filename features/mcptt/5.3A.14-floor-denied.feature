@5.3A.14 @from-suite
Feature: 5.3A.14 MCPTT Floor Request and Floor Deny
  The client asks for the floor, is refused and tells its user.
  Restated from the official test suite (TS 36.579-5), not from the prose.

  Scenario: MCPTT client is denied the floor
    Given a registered MCPTT client, idle on Cell 1
    And the client is in a group call in which user B has the floor
    When the user requests the floor
    Then step 1: the UE sends a Floor Request
    When step 2: the server sends a Floor Deny
    Then step 3: the user is told that the floor is denied
