@6.1.1.1 @test-case @from-suite
Feature: 6.1.1.1 Test case: Pre-arranged group call with floor control, emergency and imminent peril, client originated
  Test case 6.1.1.1 of TS 36.579-2: every floor exchange in a first call, then both upgrades and their cancellation
  in a second. Restated from the official test suite (TS 36.579-5), not from the prose.

  Scenario: MCPTT client runs a group call
    Given a registered MCPTT client, idle on Cell 1
    When step 1: the user calls group A, with an implicit request
    Then step 2: procedure 5.3A.1 takes place with:
      | step | element                     | value   |
      | 4    | sdp/control/fmtp;mc_granted | present |
    And step 7: the user is told that the floor is granted
    When step 8: the user releases the floor
    Then step 9: procedure 5.3A.15 takes place
    When step 12: the user requests the floor
    Then step 13: procedure 5.3A.11 takes place

    When step 18: the server sends a Floor Revoke
    Then step 19: steps (a) to (c) of procedure 5.3A.16 take place
    And the user is told that the floor is revoked
    When step 21: the user requests the floor
    Then step 22: procedure 5.3A.14 takes place with:
      | step | element               | value        |
      | 2    | control/reject-cause  | 255          |
      | 2    | control/reject-phrase | other reason |

    When step 25a1: if pc_MCPTT_FloorRequestQueueing, the user requests the floor
    Then step 25a2: if pc_MCPTT_FloorRequestQueueing, procedure 5.3A.12 takes place
    And step 25a3: if pc_MCPTT_FloorRequestQueueing, the user is told that the floor request is queued
    When step 25a4: if pc_MCPTT_FloorRequestQueueing, the user asks for the queue position
    Then step 25a5: if pc_MCPTT_FloorRequestQueueing, procedure 5.3A.13 takes place
    And step 25a6: if pc_MCPTT_FloorRequestQueueing, the user is told that the queue position is known
    When step 25a7: if pc_MCPTT_FloorRequestQueueing, the user releases the floor
    Then step 25a8: if pc_MCPTT_FloorRequestQueueing, procedure 5.3A.16 takes place
    When step 25a9: if pc_MCPTT_FloorRequestQueueing, the user requests the floor
    Then step 25a10: if pc_MCPTT_FloorRequestQueueing, procedure 5.3A.12 takes place
    And step 25a11: if pc_MCPTT_FloorRequestQueueing, the user is told that the floor request is queued
    When step 25a12: if pc_MCPTT_FloorRequestQueueing, the server sends a Floor Granted
    Then step 25a13: if pc_MCPTT_FloorRequestQueueing, the user is told that the floor is granted
    When step 25b1: unless pc_MCPTT_FloorRequestQueueing, the user requests the floor
    Then step 25b2: unless pc_MCPTT_FloorRequestQueueing, procedure 5.3A.11 takes place

    When step 41: the user releases the floor
    Then step 42: procedure 5.3A.15 takes place
    And step 45: procedure 5.3.12 takes place

    When step 47: the user calls group A, with an implicit request
    Then step 48: procedure 5.3A.1 takes place with:
      | step | element                     | value   |
      | 4    | sdp/control/fmtp;mc_granted | present |
    And step 53: the user is told that the floor is granted
    When step 54: the user releases the floor
    Then step 55: procedure 5.3A.15 takes place

    When step 59: the user upgrades the call to an emergency call, with an implicit request
    Then step 60: procedure 5.3A.6 takes place
    And step 61D: the user is told that the floor is granted
    When step 62: the user releases the floor
    Then step 63: procedure 5.3A.15 takes place
    When step 66: the user requests the floor
    Then step 67: procedure 5.3A.11 takes place
    When step 71: the user releases the floor
    Then step 72: procedure 5.3A.15 takes place
    When step 75: the user downgrades the call from an emergency call
    Then step 76: procedure 5.3A.6 takes place
    When step 77: the user requests the floor
    Then step 77A: procedure 5.3A.11 takes place
    When step 78: the user releases the floor
    Then step 79: procedure 5.3A.15 takes place

    When step 82: the user upgrades the call to an imminent peril call, with an implicit request
    Then step 83: procedure 5.3A.6 takes place
    And step 84D: the user is told that the floor is granted
    When step 85: the user releases the floor
    Then step 86: procedure 5.3A.15 takes place
    When step 89: the user requests the floor
    Then step 90: procedure 5.3A.11 takes place
    When step 94: the user releases the floor
    Then step 95: procedure 5.3A.15 takes place
    When step 98: the user downgrades the call from an imminent peril call
    Then step 99: procedure 5.3A.6 takes place
    When step 100: the user requests the floor
    Then step 100A: procedure 5.3A.11 takes place
    When step 101: the user releases the floor
    Then step 102: procedure 5.3A.15 takes place

    And step 105-106: procedure 5.3.10 takes place
