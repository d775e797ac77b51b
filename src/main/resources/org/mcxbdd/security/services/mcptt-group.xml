<?xml version="1.0" encoding="UTF-8"?>
<!-- After TS 36.579-1 Table 5.5.7.1-1. -->
<group xmlns="urn:oma:xml:poc:list-service" xmlns:cp="urn:ietf:params:xml:ns:common-policy"
    xmlns:oxe="urn:oma:xml:xdm:extensions" xmlns:gi="urn:3gpp:ns:mcpttGroupInfo:1.0">
  <list-service uri="${px_MCPTT_Group_A_ID}">
    <display-name>${px_MCPTT_Group_A_Name}</display-name>
    <list>
      <entry uri="${px_MCPTT_ID_User_A}">
        <gi:user-priority>${tsc_MCX_User_A_Priority}</gi:user-priority>
        <gi:participant-type>${px_MCX_User_A_ParticipantType}</gi:participant-type>
        <gi:multi-talker-allowed/>
      </entry>
      <entry uri="${px_MCPTT_ID_User_B}">
        <gi:user-priority>${tsc_MCX_User_B_Priority}</gi:user-priority>
        <gi:participant-type>${px_MCX_User_B_ParticipantType}</gi:participant-type>
        <gi:multi-talker-allowed/>
      </entry>
      <entry uri="${px_MCPTT_ID_User_C}">
        <gi:user-priority>${tsc_MCX_User_C_Priority}</gi:user-priority>
        <gi:participant-type>${px_MCX_User_C_ParticipantType}</gi:participant-type>
        <gi:multi-talker-allowed/>
      </entry>
    </list>
    <cp:ruleset>
      <cp:rule id="rule1">
        <cp:actions>
          <gi:on-network-allow-getting-member-list>true</gi:on-network-allow-getting-member-list>
          <allow-initiate-conference>true</allow-initiate-conference>
          <join-handling>true</join-handling>
          <gi:allow-MCPTT-emergency-call>true</gi:allow-MCPTT-emergency-call>
          <gi:allow-imminent-peril-call>true</gi:allow-imminent-peril-call>
          <gi:allow-MCPTT-emergency-alert>true</gi:allow-MCPTT-emergency-alert>
          <gi:on-network-allow-getting-affiliation-list>true</gi:on-network-allow-getting-affiliation-list>
          <gi:on-network-allow-conference-state>true</gi:on-network-allow-conference-state>
        </cp:actions>
      </cp:rule>
    </cp:ruleset>
    <oxe:supported-services>
      <oxe:service enabler="urn:urn-7:3gpp-service.ims.icsi.mcptt">
        <oxe:group-media><gi:mcptt-speech/></oxe:group-media>
      </oxe:service>
    </oxe:supported-services>
    <gi:owner>${px_MCX_Group_A_Owner_Organization}</gi:owner>
    <gi:level-within-group-hierarchy>0</gi:level-within-group-hierarchy>
    <gi:level-within-user-hierarchy>0</gi:level-within-user-hierarchy>
    <gi:preferred-voice-encodings>
      <gi:encoding name="${px_MCPTT_Group_A_preferred_VCodec}"/>
    </gi:preferred-voice-encodings>
    <gi:protect-media>${security.media}</gi:protect-media>
    <gi:protect-floor-control-signalling>${security.media}</gi:protect-floor-control-signalling>
    <gi:multi-talker-control>false</gi:multi-talker-control>
    <gi:max-number-simultaneous-talkers>1</gi:max-number-simultaneous-talkers>
  </list-service>
</group>
