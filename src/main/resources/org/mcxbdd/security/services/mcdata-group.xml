<?xml version="1.0" encoding="UTF-8"?>
<!-- After TS 36.579-1 Table 5.5.7.3-1. -->
<group xmlns="urn:oma:xml:poc:list-service" xmlns:cp="urn:ietf:params:xml:ns:common-policy"
    xmlns:oxe="urn:oma:xml:xdm:extensions" xmlns:gi="urn:3gpp:ns:mcpttGroupInfo:1.0">
  <list-service uri="${px_MCData_Group_A_ID}">
    <display-name>${px_MCData_Group_A_Name}</display-name>
    <list>
      <entry uri="${px_MCData_ID_User_A}">
        <gi:user-priority>${tsc_MCX_User_A_Priority}</gi:user-priority>
        <gi:participant-type>${px_MCX_User_A_ParticipantType}</gi:participant-type>
        <gi:mcdata-mcdata-id uri="${px_MCData_ID_User_A}"/>
      </entry>
      <entry uri="${px_MCData_ID_User_B}">
        <gi:user-priority>${tsc_MCX_User_B_Priority}</gi:user-priority>
        <gi:participant-type>${px_MCX_User_B_ParticipantType}</gi:participant-type>
        <gi:mcdata-mcdata-id uri="${px_MCData_ID_User_B}"/>
      </entry>
      <entry uri="${px_MCData_ID_User_C}">
        <gi:user-priority>${tsc_MCX_User_C_Priority}</gi:user-priority>
        <gi:participant-type>${px_MCX_User_C_ParticipantType}</gi:participant-type>
        <gi:mcdata-mcdata-id uri="${px_MCData_ID_User_C}"/>
      </entry>
    </list>
    <cp:ruleset>
      <cp:rule id="rule1">
        <cp:actions>
          <gi:on-network-allow-getting-member-list>true</gi:on-network-allow-getting-member-list>
          <gi:mcdata-on-network-allow-getting-affiliation-list>true</gi:mcdata-on-network-allow-getting-affiliation-list>
          <gi:mcdata-allow-transmit-data-in-this-group>true</gi:mcdata-allow-transmit-data-in-this-group>
        </cp:actions>
      </cp:rule>
    </cp:ruleset>
    <oxe:supported-services><oxe:service enabler="urn:urn-7:3gpp-service.ims.icsi.mcdata"/></oxe:supported-services>
    <gi:owner>${px_MCX_Group_A_Owner_Organization}</gi:owner>
    <gi:level-within-group-hierarchy>0</gi:level-within-group-hierarchy>
    <gi:level-within-user-hierarchy>0</gi:level-within-user-hierarchy>
    <gi:mcdata-protect-media>${security.xml}</gi:mcdata-protect-media>
    <gi:mcdata-protect-transmission-control>${security.xml}</gi:mcdata-protect-transmission-control>
    <gi:mcdata-allow-short-data-service>true</gi:mcdata-allow-short-data-service>
    <gi:mcdata-allow-file-distribution>true</gi:mcdata-allow-file-distribution>
    <gi:mcdata-on-network-group-priority>1</gi:mcdata-on-network-group-priority>
    <gi:mcdata-on-network-max-data-size-for-SDS>10000</gi:mcdata-on-network-max-data-size-for-SDS>
    <gi:mcdata-on-network-max-data-size-for-FD>10000</gi:mcdata-on-network-max-data-size-for-FD>
    <gi:mcdata-on-network-max-data-size-auto-recv>2000</gi:mcdata-on-network-max-data-size-auto-recv>
  </list-service>
</group>
