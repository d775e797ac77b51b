@5.3.4 @from-suite
Feature: 5.3.4 Terminating session establishment with no provisional response but 100 Trying
  The client takes a call by itself. Restated from the official test suite (TS 36.579-5), not from the prose;
  the suite numbers the last three steps only as a range.

  Scenario Outline: <service> client takes a <kind> call automatically
    Given a registered <service> client, idle on Cell 1
    When step 1a1: the cell pages the UE if it is idle
    And step 2: the server sends a SIP INVITE to a <kind> call
    Then step 3a1-5(a): the UE may answer 100 Trying
    And step 3a1-5(b): the UE answers 200 OK
    When step 3a1-5(c): the server sends a SIP ACK

    Examples: group
      | service | kind  |
      | MCPTT   | group |
      | MCVideo | group |

    Examples: private
      | service | kind    |
      | MCPTT   | private |
      | MCVideo | private |
