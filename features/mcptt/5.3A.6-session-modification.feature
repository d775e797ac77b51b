@5.3A.6 @from-suite
Feature: 5.3A.6 MCPTT originating session modification
  The client changes a call by re-INVITE, here to an emergency call. Restated from the official test suite
  (TS 36.579-5), not from the prose; the suite gives the order of the steps but no numbers.

  Scenario Outline: <service> client upgrades a call <variant>
    Given a registered <service> client, idle on Cell 1
    And the client is in a group call
    When the user upgrades the call to an emergency call, <variant>
    Then step (a): the UE sends a SIP re-INVITE
    When step (b): the server answers 100 Trying
    And step (c): the server answers 200 OK
    Then step (d): the UE sends a SIP ACK
    When step (e): if the answer only noted an implicit request, the server sends a Floor Granted with:
      | element              | value |
      | control/ack-required | true  |
    Then step (f): if the answer only noted an implicit request, the UE sends a Floor Ack

    Examples: implicit request
      | service | variant                  |
      | MCPTT   | with an implicit request |

    Examples: no implicit request
      | service | variant                     |
      | MCPTT   | without an implicit request |
