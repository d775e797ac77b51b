@5.3.2.6 @procedure @from-suite
Feature: 5.3.2.6 Configuration subscription
  The client may fetch the three documents in any order. Restates Table 5.3.2.6.1-1 from the official test suite (TS 36.579-5).

  Scenario: The client reads its configuration
    Then step 1: the UE sends a SIP SUBSCRIBE to its configuration
    When step 2: the server answers 200 OK
    And step 3: the server sends a SIP NOTIFY of the configuration documents
    Then step 4: the UE answers 200 OK
    And step 5: the UE sends an HTTP request for the UE configuration
    When step 6: the server answers HTTP 200
    Then step 7: the UE sends an HTTP request for the user profile
    When step 8: the server answers HTTP 200
    Then step 9: the UE sends an HTTP request for the service configuration
    When step 10: the server answers HTTP 200
