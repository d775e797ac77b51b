@5.3A.3 @from-suite
Feature: 5.3A.3 MCPTT originating call establishment using a pre-established session
  The client starts a group call by REFER and acknowledges the Connect. Restated from the official test suite
  (TS 36.579-5), not from the prose; the suite gives the radio set-up no number.

  Scenario: MCPTT client starts a group call over its session
    Given a registered MCPTT client, idle on Cell 1
    And the client has a pre-established session
    When the user calls group A, over the pre-established session
    And step (a): the UE connects to the cell if it is idle
    Then step 2: the UE sends a SIP REFER
    When step 3: the server answers 200 OK
    And step 4: the server sends a Connect
    Then step 5: the UE sends an Acknowledge
