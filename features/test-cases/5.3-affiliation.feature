@5.3 @test-case @from-suite
Feature: 5.3 Test case: Group affiliation, remote change and de-affiliation
  Test case 5.3 of TS 36.579-2: the user joins and leaves a group, changes another user's affiliation in both modes,
  and accepts an affiliation that another user asks for, all on one RRC connection.
  Restated from the official test suite (TS 36.579-5), not from the prose; a range is a label that it gives to several steps.

  Scenario Outline: <service> client manages affiliations
    Given a registered <service> client, idle on Cell 1
    When step 1: the user asks for the affiliation status of user A
    Then step 2: the UE sends a SIP SUBSCRIBE
    When step 2-4A: the server answers 200 OK
    And step 2-4A: the server sends a SIP NOTIFY with:
      | element                 | value      |
      | pidf/affiliation/group  | group A    |
      | pidf/affiliation/status | affiliated |
    Then step 2-4A: the UE answers 200 OK
    And step 4B: the user is told that user A is affiliated to group A

    When step 4C: the user de-affiliates from group A
    Then step 4D-4I: steps 2 to 7 of procedure 5.3.34 take place
    And step 4J: the user is told that user A is no longer affiliated to group A
    When step 5: the user affiliates to group A
    Then step 6-9A: steps 2 to 7 of procedure 5.3.34 take place
    And step 10: the user is told that user A is affiliated to group A

    When step 11: the user asks for the affiliation status of user B
    Then step 12: the UE sends a SIP SUBSCRIBE
    When step 12-13B: the server answers 200 OK
    And step 12-13B: the server sends a SIP NOTIFY with:
      | element                | value   |
      | pidf/affiliation/group | group A |
    Then step 12-13B: the UE answers 200 OK
    When step 14: the user affiliates user B to group A in mandatory mode
    Then step 15-18A: steps 2 to 7 of procedure 5.3.34 take place
    And step 19: the user is told that user B is affiliated to group A
    When step 20: the user de-affiliates user B from group A
    Then step 21-23C: steps 2 to 7 of procedure 5.3.34 take place
    And step 24: the user is told that user B is no longer affiliated to group A

    When step 25: the user affiliates user B to group A in negotiated mode
    Then step 26-27: steps 2 to 3 of procedure 5.3.32 take place
    And step 28-29A: steps 4 to 7 of procedure 5.3.34 take place
    And step 30: the user is told that user B is affiliated to group A
    When step 31: the user stops following the affiliation status of user B
    Then step 32: the UE sends a SIP SUBSCRIBE
    When step 33: the server answers 200 OK

    When step 34: the user de-affiliates from group A
    Then step 35-37C: steps 2 to 7 of procedure 5.3.34 take place
    And step 38: the user is told that user A is no longer affiliated to group A
    When step 39: the server sends a SIP MESSAGE that asks to affiliate to group A
    Then step 40: the UE answers 200 OK
    And step 41: the user is told that another user wants them affiliated to group A
    When step 42: the user accepts the affiliation to group A
    Then step 43-46A: steps 2 to 7 of procedure 5.3.34 take place
    And step 47: the user is told that user A is affiliated to group A

    Examples:
      | service |
      | MCPTT   |
      | MCVideo |
      | MCData  |
