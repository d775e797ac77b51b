@5.3.34
Feature: 5.3.34 Group affiliation status change
  The client joins or leaves a group and takes the two notifications that follow. Restates TS 36.579-1
  Table 5.3.34.3-1; the UE sends first, so it makes a service request, and the subscription is made beforehand.

  Scenario Outline: <service> client <change> a group
    Given a registered <service> client, idle on Cell 1
    And the client is <state>
    When the user <action> group A
    And step 1a1: the UE connects to the cell if it is idle
    Then step 2: the UE sends a SIP PUBLISH
    When step 3: the server answers 200 OK
    And step 4: the server sends a SIP NOTIFY that the change is under way
    Then step 5: the UE answers 200 OK
    When step 6: the server sends a SIP NOTIFY
    Then step 7: the UE answers 200 OK
    And step 8: the cell releases the connection after 2 seconds

    Examples: joining
      | service | change | state                                | action        |
      | MCPTT   | joins  | subscribed to its affiliation status | affiliates to |
      | MCVideo | joins  | subscribed to its affiliation status | affiliates to |
      | MCData  | joins  | subscribed to its affiliation status | affiliates to |

    Examples: leaving
      | service | change | state                 | action             |
      | MCPTT   | leaves | affiliated to group A | de-affiliates from |
      | MCVideo | leaves | affiliated to group A | de-affiliates from |
      | MCData  | leaves | affiliated to group A | de-affiliates from |
