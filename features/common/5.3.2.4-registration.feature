@5.3.2.4 @procedure @from-suite
Feature: 5.3.2.4 SIP registration
  The authenticated REGISTER may carry the access token and the CSK (3a1) or leave them to the settings (3b1).
  Restates Table 5.3.2.4.1-1 from the official test suite (TS 36.579-5), which always authenticates.

  Scenario: The client registers
    Then step 1: the UE sends a SIP REGISTER
    When step 2: if registration is authenticated, the server answers 401 Unauthorized
    Then step 3a1/3b1: if registration is authenticated, the UE sends a SIP REGISTER
    When step 4: the server answers 200 OK
