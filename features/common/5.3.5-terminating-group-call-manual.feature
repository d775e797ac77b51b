@5.3.5 @from-suite
Feature: 5.3.5 Terminating group call establishment, manual commencement
  The client tells its user of a group call and takes it when the user answers. Restated from the official test suite
  (TS 36.579-5), not from the prose; the suite numbers the provisional responses only as a range.

  Scenario Outline: <service> user answers a group call<variant>
    Given a registered <service> client, idle on Cell 1
    When step 1a1: the cell pages the UE if it is idle
    And step 2: the server sends a SIP INVITE to a group call with:
      | element     | value  |
      | Answer-Mode | Manual |
    Then step 3a1-5c1(a): the UE may answer 100 Trying within 5 seconds
    And step 3a1-5c1(b): the UE may answer 183 Session Progress within 5 seconds
    When step 3a1-5c1(c): if the UE's provisional response is reliable, the server sends a SIP PRACK
    Then step 3a1-5c1(d): if the UE's provisional response is reliable, the UE answers 200 OK
    And step 5A: the user is told that a call is coming in
    When step 6: the user answers the call
    Then step 7: the UE answers 200 OK
    When step 8: the server sends a SIP ACK

    Examples:
      | service | variant |
      | MCPTT   |         |
      | MCVideo |         |

    @reference:reliable=yes
    Examples: with PRACK
      | service | variant      |
      | MCPTT   | , with PRACK |
