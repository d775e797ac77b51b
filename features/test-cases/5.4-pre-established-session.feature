@5.4 @test-case @from-suite
Feature: 5.4 Test case: Pre-established session establishment, modification and release
  Test case 5.4 of TS 36.579-2: both sides modify the session, and each releases it once.
  Restated from the official test suite (TS 36.579-5), not from the prose; a range is a label that it gives to several steps.

  Scenario Outline: <service> client keeps a pre-established session<variant>
    Given a registered <service> client, idle on Cell 1
    When step 1-2: procedure 5.3.3 takes place

    And step 4a1: if pc_MCX_UserInitiatedPreestablishedSessionModification, the user modifies the pre-established session
    Then step 5a/5b: if pc_MCX_UserInitiatedPreestablishedSessionModification, the UE sends a SIP UPDATE or re-INVITE
    When step 5a/5b: if pc_MCX_UserInitiatedPreestablishedSessionModification, the server answers 200 OK
    Then step 5a/5b: if the server's last answer calls for an ACK, the UE sends a SIP ACK

    When step 6Aa1: the cell pages the UE if it is idle
    And step 7: the server sends a SIP UPDATE with:
      | element                      | value |
      | sdp/control/fmtp;mc_priority | 2     |
    Then step 8: the UE answers 200 OK
    When step 9: the server sends a SIP re-INVITE
    Then step 9: steps 3a1-5(a) to 3a1-5(c) of procedure 5.3.4 take place

    When step 11-12: the user closes the pre-established session
    Then step 11-12: procedure 5.3.10 takes place
    And step 14-15: procedure 5.3.3 takes place
    And step 17: procedure 5.3.12 takes place

    Examples:
      | service | variant |
      | MCPTT   |         |

    @reference:reinvite=yes
    Examples: by re-INVITE
      | service | variant                     |
      | MCPTT   | , modifying it by re-INVITE |
