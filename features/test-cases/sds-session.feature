@test-case @pc_MCData_SDS
Feature: SDS session over MSRP
  Short data in both directions inside an SDS session, each message with its disposition notification.
  Not an official test case: it is built from the default MSRP and MCData messages of TS 36.579-1 clause 5.5.

  Scenario: Messages both ways
    Given a registered MCData client, idle on Cell 1
    And the client is in an SDS session
    When the user sends the text "Test" in the session, asking for a delivery report
    Then the UE sends an MSRP SEND
    When the server answers MSRP 200
    And the server sends an MSRP SEND that reports the delivery
    Then the UE answers MSRP 200
    And the user is told that the message was delivered

    When the server sends an MSRP SEND that holds an SDS with:
      | element      | value |
      | payload/text | Reply |
    Then the UE answers MSRP 200
    And the UE sends an MSRP SEND with:
      | element                 | value            |
      | signalling/message-type | SDS NOTIFICATION |
    When the server answers MSRP 200
    Then the user is told that the text "Reply" has come

    And procedure 5.3C.13 takes place
