@state
Feature: Preambles
  What "a registered client, idle on Cell 1" stands for, by the environment's preamble. The server answers these
  requests as they come, in whatever order, and the steps judge them.

  Scenario: preamble none
    Given unless the UE is already on, the user switches the UE on
    And the cell releases the connection

  Scenario: preamble register
    Given unless the UE is already on, the user switches the UE on
    And unless the UE has already registered, the client has registered
    And the client has fallen idle

  Scenario: preamble authorise
    Given unless the UE is already on, the user switches the UE on
    And unless the UE has already registered, the client has registered
    And unless the service is already authorised, the client has published its service settings
    And the client has fallen idle

  Scenario: the client has registered
    Given the UE sends a SIP REGISTER
    And if registration is authenticated, the server answers 401 Unauthorized
    And if registration is authenticated, the UE sends a SIP REGISTER
    And the server answers 200 OK

  Scenario: the client has published its service settings
    Given the UE sends a SIP PUBLISH of its service settings
    And the server answers 200 OK

  # A client that acts by itself goes straight on, and would be kept waiting for its first answer.
  @repeats
  Scenario: the client has fallen idle
    Given unless the client acts by itself, the server waits 2 seconds
    And the cell releases the connection
