@5.8 @test-case @from-suite
Feature: 5.8 Test case: Functional alias status determination, activation and deactivation
  Test case 5.8 of TS 36.579-2, which is 5.7 for MCData. Each of its four parts has an RRC connection of its own.
  Restated from the official test suite (TS 36.579-5), not from the prose; a range is a label that it gives to several steps.

  Scenario Outline: <service> client activates and deactivates a functional alias
    Given a registered <service> client, idle on Cell 1
    When step 1: procedure 5.3.36 takes place
    And step 2: procedure 5.3.37 takes place
    And step 3-3E: the user deactivates the functional alias
    Then step 3-3E: steps 2a1 to 7 of procedure 5.3.37 take place with:
      | step | element                                | value       |
      | 3    | Expires                                | 0           |
      | 3    | pidf/functionalAlias/functionalAliasID | default     |
      | 5    | pidf/functionalAlias/status            | not present |
    When step 4-7: the user stops following the functional alias status
    And step 4-7: the UE connects to the cell if it is idle
    Then step 4-7: the UE sends a SIP SUBSCRIBE with:
      | element | value |
      | Expires | 0     |
    When step 4-7: the server answers 200 OK
    And step 4-7: the cell releases the connection after 2 seconds

    Examples:
      | service |
      | MCPTT   |
      | MCData  |
