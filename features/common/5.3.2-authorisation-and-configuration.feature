@5.3.2 @from-suite @preamble:full
Feature: 5.3.2 Authorisation, configuration and key generation
  A production client logs in, fetches its keys, registers, and reads its configuration and its group. The client may
  do these in any order, since the servers answer at once; the steps judge them in the order of the table.
  Restated from the official test suite (TS 36.579-5), not from the prose.

  Scenario Outline: <service> client comes into service
    Given an <service> client that is switched off
    And the server answers by itself what brings the client into service
    When the user switches the UE on
    Then step 1: procedure 5.3.2.3 takes place
    And step 2: procedure 5.3.2.4 takes place
    And step 3: procedure 5.3.2.5 takes place
    And step 4: procedure 5.3.2.6 takes place
    And step 5: procedure 5.3.2.7 takes place
    And step 6-7: steps 2 to 3 of procedure 5.3.33 take place
    And step (a): the client has fallen idle

    Examples:
      | service |
      | MCPTT   |
      | MCVideo |
      | MCData  |
