@5.3.31
Feature: 5.3.31 SIP MESSAGE request and accept, client terminated
  The client gets a request in a MESSAGE and accepts it in a MESSAGE of its own. Here the request is to change its
  selected group. Restates TS 36.579-1 Table 5.3.31.3-1; the server sends first, so the UE is paged.

  Scenario Outline: <service> client accepts a request
    Given a registered <service> client, idle on Cell 1
    When step 1a1: the cell pages the UE if it is idle
    And step 2: the server sends a SIP MESSAGE that asks to select group A
    Then step 3: the UE answers 200 OK
    And step 4: the UE sends a SIP MESSAGE with:
      | element                            | value   | severity |
      | info/selected-group-change-outcome | success | warning  |
    When step 5: the server answers 200 OK
    And step 6: the cell releases the connection after 2 seconds

    Examples:
      | service |
      | MCPTT   |
      | MCVideo |
