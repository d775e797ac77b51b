@state
Feature: Preambles
  What "a registered client, idle on Cell 1" stands for, by the environment's preamble. The server answers these
  requests as they come, in whatever order, and the steps judge them.

  Scenario: preamble none
    Given unless the UE is already on, the user switches the UE on
    And the cell releases the connection

  Scenario: preamble register
    Given unless the UE is already on, the user switches the UE on
    And unless the UE has already registered, procedure 5.3.2.4 takes place
    And the client has fallen idle

  Scenario: preamble authorise
    Given unless the UE is already on, the user switches the UE on
    And unless the UE has already registered, procedure 5.3.2.4 takes place
    And unless the service is already authorised, procedure 5.3.2.5 takes place
    And the client has fallen idle

  Scenario: preamble full
    Given unless the UE is already on, the user switches the UE on
    And unless the UE has already registered, steps 1 to 6-7 of procedure 5.3.2 take place
    And unless the service is already authorised, procedure 5.3.2.5 takes place
    And the client has fallen idle

  # A client that acts by itself goes straight on, and would be kept waiting for its first answer.
  @repeats
  Scenario: the client has fallen idle
    Given unless the client acts by itself, the server waits 2 seconds
    And the cell releases the connection
