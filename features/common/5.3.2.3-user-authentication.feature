@5.3.2.3 @procedure @from-suite
Feature: 5.3.2.3 User authentication and key provisioning
  OpenID Connect with PKCE, then the key server. Step 8, the TLS set-up, shows in the requests that follow it.
  Restates Table 5.3.2.3.1-1 from the official test suite (TS 36.579-5).

  Scenario: The user logs in
    Then step 1a1: the UE may send an HTTP request for the initial configuration
    When step 1a2: if the UE has sent that, the server answers HTTP 200
    Then step 3: the UE sends an HTTP request for authentication
    When step 4: the server answers HTTP 200
    And step 5: the user logs in
    Then step 6: the UE sends an HTTP request with the user's credentials
    When step 7: the server answers HTTP 302
    Then step 9: the UE sends an HTTP request for tokens
    When step 10: the server answers HTTP 200
    Then step 11: the UE sends an HTTP request for the KMS certificate
    When step 12: the server answers HTTP 200
    Then step 13: the UE sends an HTTP request for its keys
    When step 14: the server answers HTTP 200
