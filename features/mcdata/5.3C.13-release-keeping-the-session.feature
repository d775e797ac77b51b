@5.3C.13 @pc_MCData_SDS
Feature: 5.3C.13 MCData call release keeping the pre-established session, client originated
  The client leaves an SDS session by REFER and confirms the server's re-INVITE; the pre-established session stays.
  Restates TS 36.579-1 Table 5.3C.13.3-1, which has two steps 7.

  Scenario Outline: <service> client leaves an SDS session<variant>
    Given a registered <service> client, idle on Cell 1
    And the client is in an SDS session
    When the user leaves the call
    Then step 1: the UE sends a SIP REFER with:
      | element             | value | table       |
      | Refer-To/uri;method | BYE   | 5.3C.13.4-1 |
    When step 2: the server answers 200 OK
    And step 3: the server sends a SIP re-INVITE without SDP with:
      | element                  | value               | table       |
      | Request-URI              | tsc_MCX_SessionID_B | 5.3C.13.4-3 |
      | info/request-uri         | not present         | 5.3C.13.4-4 |
      | info/calling-user-id     | not present         | 5.3C.13.4-4 |
      | info/communication-state | terminated          | 5.3C.13.4-4 |
    Then step 4a1: the UE may answer 100 Trying
    And step 5: the UE answers 200 OK with:
      | element      | value       | table       |
      | Content-Type | not present | 5.3C.13.4-5 |
      | body         | not present | 5.3C.13.4-5 |
    When step 6: the server sends a SIP ACK
    And step 7: the server waits up to 3 seconds for the UE to close its MSRP connection
    And step 7: the cell releases the connection after 2 seconds

    Examples:
      | service | variant |
      | MCData  |         |

    @reference:trying=no
    Examples: without 100 Trying
      | service | variant              |
      | MCData  | , without 100 Trying |
