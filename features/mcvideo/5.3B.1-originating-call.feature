@5.3B.1 @from-suite
Feature: 5.3B.1 MCVideo originating session establishment with no provisional response but 100 Trying
  The client starts a group call. An implicit transmission request that the answer only notes is granted afterwards.
  Restated from the official test suite (TS 36.579-5) and the opening of the clause, not from the whole prose:
  step 6a2, a check on the UE whose content no source gives, is left out.

  Scenario Outline: <service> client starts a group call <variant>
    Given a registered <service> client, idle on Cell 1
    When the user calls group A, <variant>
    And step 1a1: the UE connects to the cell if it is idle
    Then step 2: the UE sends a SIP INVITE
    When step 3: the server answers 100 Trying
    And step 4: the server answers 200 OK
    Then step 5: the UE sends a SIP ACK
    When step 6a1: if the answer only noted an implicit request, the server sends a Transmission Granted

    Examples: implicit request
      | service | variant                  |
      | MCVideo | with an implicit request |

    Examples: no implicit request
      | service | variant                     |
      | MCVideo | without an implicit request |
