@5.3.6 @from-suite
Feature: 5.3.6 Terminating private call establishment, manual commencement
  The client rings for a private call and takes it when the user answers. Restated from the official test suite
  (TS 36.579-5), not from the prose; the suite numbers the provisional responses only as a range.

  Scenario Outline: <service> user answers a private call<variant>
    Given a registered <service> client, idle on Cell 1
    When step 1a1: the cell pages the UE if it is idle
    And step 2: the server sends a SIP INVITE to a private call with:
      | element     | value  |
      | Answer-Mode | Manual |
    Then step 3a1-4b3(a): the UE may answer 100 Trying
    And step 3a1-4b3(b): the UE answers 180 Ringing
    When step 3a1-4b3(c): if the UE's provisional response is reliable, the server sends a SIP PRACK
    Then step 3a1-4b3(d): if the UE's provisional response is reliable, the UE answers 200 OK
    And step 4A: the user is told that a call is coming in
    When step 5: the user answers the call
    Then step 6: the UE answers 200 OK
    When step 7: the server sends a SIP ACK

    Examples:
      | service | variant |
      | MCPTT   |         |
      | MCVideo |         |

    @reference:reliable=yes
    Examples: with PRACK
      | service | variant      |
      | MCPTT   | , with PRACK |
