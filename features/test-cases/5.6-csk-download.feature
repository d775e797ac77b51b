@5.6 @test-case @from-suite @preamble:full
Feature: 5.6 Test case: CSK download
  Test case 5.6 of TS 36.579-2: the server sends a new CSK, and the client protects a call and its floor control with it.
  Only security.xml and security.media show which key it uses. Restated from the official test suite (TS 36.579-5), not from the prose.

  Scenario: MCPTT client uses a CSK that the server has sent
    Given a registered MCPTT client, idle on Cell 1
    When step 1: the server sends a SIP MESSAGE that brings a new CSK
    Then step 1: steps 3 to 4 of procedure 5.3.33 take place
    When step 3: the user calls group A, with an implicit request
    Then step 4: procedure 5.3A.1 takes place with:
      | step | element                     | value   |
      | 4    | sdp/control/fmtp;mc_granted | present |
    And step 5: the user is told that the floor is granted
    When step 6: the user releases the floor
    Then step 7: procedure 5.3A.15 takes place
    And step 8-9: procedure 5.3.10 takes place
