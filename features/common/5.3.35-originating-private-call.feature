@5.3.35 @from-suite
Feature: 5.3.35 Originating private call establishment, manual commencement
  The client calls one user, without floor control, and waits while the other side rings. Restated from the official
  test suite (TS 36.579-5), not from the prose; the suite gives the order of the steps but no numbers.

  Scenario Outline: <service> client makes a private call
    Given a registered <service> client, idle on Cell 1
    When the user calls user B, with manual commencement, without floor control
    Then step (a): the UE sends a SIP INVITE
    When step (b): the server answers 100 Trying
    And step (c): the server answers 180 Ringing
    And step (d): the server answers 200 OK
    Then step (e): the UE sends a SIP ACK

    Examples:
      | service |
      | MCPTT   |
      | MCVideo |
