@example
Feature: Unhappy paths
  Short examples to copy: a server that refuses, is slow or says nothing, and a cell without coverage.
  They are not official test cases.

  Scenario: A refused affiliation is not retried
    Given a registered MCPTT client, idle on Cell 1
    And the client is subscribed to its affiliation status
    When the user affiliates to group A
    Then the UE sends a SIP PUBLISH within 5 seconds
    When the server answers 403 Forbidden
    Then the UE sends nothing for 1 second
    And the user is not told that user A is affiliated to group A

  Scenario: A late answer is still taken
    Given a registered MCPTT client, idle on Cell 1
    When the user asks for the functional alias status
    Then the UE sends a SIP SUBSCRIBE
    When the server answers 200 OK after 1.5 seconds
    And the server sends a SIP NOTIFY
    Then the UE answers 200 OK within 5 seconds

  Scenario: An unanswered request does not block the client
    Given a registered MCPTT client, idle on Cell 1
    When the user raises an emergency alert in group A
    Then the UE sends a SIP MESSAGE
    When the server never answers
    Then procedure 5.3.33 takes place

  Scenario: A request outlasts a gap in coverage
    Given a registered MCPTT client, idle on Cell 1
    When the cell loses coverage for 1 second
    Then procedure 5.3.36 takes place

  Scenario: Each change of an alias has a p-id-fa of its own
    Given a registered MCPTT client, idle on Cell 1
    And the client is subscribed to its functional alias status
    When the user activates the functional alias
    Then the UE sends a SIP PUBLISH
    And its pidf/p-id-fa is remembered as "first"
    When the server answers 200 OK
    And the server sends a SIP NOTIFY
    Then the UE answers 200 OK within 5 seconds with:
      | element | value       |
      | body    | not present |
    And the user is told that the functional alias is active
    When the user deactivates the functional alias
    Then the UE sends a SIP PUBLISH within 5 seconds with:
      | element      | value                   |
      | pidf/p-id-fa | is not remembered first |
    When the server answers 200 OK

  @pc_MCData_SDS
  Scenario: A client with an active alias reports the delivery of an SDS
    Given a registered MCData client, idle on Cell 1
    And the client has an active functional alias
    When the server sends a SIP MESSAGE that holds an SDS
    Then the UE answers 200 OK
    And the UE sends a SIP MESSAGE with:
      | element                      | value     |
      | signalling/notification-type | DELIVERED |
    When the server answers 202 Accepted

  Scenario: A refused registration is not followed by a request for service
    Given an MCPTT client that is switched off
    When the user switches the UE on
    Then the UE sends a SIP REGISTER
    When the server answers 403 Forbidden
    Then the UE sends nothing for 1 second
