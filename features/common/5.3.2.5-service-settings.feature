@5.3.2.5 @procedure @from-suite
Feature: 5.3.2.5 Service authorisation and settings
  The PUBLISH carries the access token and the CSK unless the REGISTER did.
  Restates Table 5.3.2.5.1-1 from the official test suite (TS 36.579-5).

  Scenario: The client publishes its settings
    Then step 1a1/1b1: the UE sends a SIP PUBLISH of its service settings
    When step 2: the server answers 200 OK
