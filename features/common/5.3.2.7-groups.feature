@5.3.2.7 @procedure @from-suite
Feature: 5.3.2.7 Group subscription
  The client subscribes to the group's document, and to its key together with it, apart from it or not at all.
  Restates Tables 5.3.2.7.1-1 and -2 from the official test suite (TS 36.579-5); steps (a) to (c) have no number there.

  Scenario: The client reads its group
    Then step 1a1/1b1/1c1: the UE sends a SIP SUBSCRIBE to its group
    When step (a): the server answers 200 OK
    And step 3: the server sends a SIP NOTIFY of the group document
    Then step 4: the UE answers 200 OK
    And step 5: the UE sends an HTTP request for the group document
    When step 6: the server answers HTTP 200
    Then step (b): unless the group key is subscribed to, the UE may send a SIP SUBSCRIBE to the group key within 5 seconds
    When step (c): if the UE has sent that, the server answers 200 OK
    And step 7a1: if the group key is subscribed to, the server sends a SIP NOTIFY of the group key
    Then step 7a2: if the group key is subscribed to, the UE answers 200 OK
