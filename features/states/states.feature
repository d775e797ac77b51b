@state
Feature: States
  Each scenario's name is a Given step, and its steps bring the client into that state.

  Scenario: the client is subscribed to its affiliation status
    Given the user asks for the affiliation status of user A
    And the UE sends a SIP SUBSCRIBE
    And the server answers 200 OK
    And the server sends a SIP NOTIFY
    And the UE answers 200 OK
    And the client has fallen idle

  Scenario: the client is affiliated to group A
    Given the client is subscribed to its affiliation status
    And procedure 5.3.34 takes place

  Scenario: the client is subscribed to its functional alias status
    Given procedure 5.3.36 takes place

  Scenario: the client has an active functional alias
    Given the client is subscribed to its functional alias status
    And procedure 5.3.37 takes place

  Scenario: the client has a pre-established session
    Given procedure 5.3.3 takes place

  @mcdata
  Scenario: the client is in an SDS session
    Given the client has a pre-established session
    And the user starts an SDS session with user B
    And the UE sends a SIP REFER
    And the server answers 200 OK
    And the server sends a SIP re-INVITE without SDP with:
      | element                  | value             |
      | info/communication-state | establish-success |
    And the UE may answer 100 Trying
    And the UE answers 200 OK
    And the server sends a SIP ACK
    And the UE sends an MSRP SEND that binds its connection
    And the server answers MSRP 200

  @mcptt
  Scenario: the client is in a group call
    Given procedure 5.3A.1 (no implicit request) takes place
    And the server sends a Floor Idle

  @mcvideo
  Scenario: the client is in a group call
    Given procedure 5.3B.1 (no implicit request) takes place

  @mcptt
  Scenario: the client is in a group call in which user B has the floor
    Given the client is in a group call
    And the server sends a Floor Taken

  @mcptt
  Scenario: the client has the floor in a group call
    Given procedure 5.3A.1 (implicit request) takes place

  @mcptt
  Scenario: the client is in a group call over a pre-established session
    Given the client has a pre-established session
    And procedure 5.3A.3 takes place
