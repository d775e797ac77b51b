<?xml version="1.0" encoding="UTF-8"?>
<!-- After TS 36.579-1 Table 5.5.7.2-1. -->
<group xmlns="urn:oma:xml:poc:list-service" xmlns:cp="urn:ietf:params:xml:ns:common-policy"
    xmlns:oxe="urn:oma:xml:xdm:extensions" xmlns:gi="urn:3gpp:ns:mcpttGroupInfo:1.0">
  <list-service uri="${px_MCVideo_Group_A_ID}">
    <display-name>${px_MCVideo_Group_A_Name}</display-name>
    <list>
      <entry uri="${px_MCVideo_ID_User_A}">
        <gi:user-priority>${tsc_MCX_User_A_Priority}</gi:user-priority>
        <gi:participant-type>${px_MCX_User_A_ParticipantType}</gi:participant-type>
        <gi:mcvideo-mcvideo-id uri="${px_MCVideo_ID_User_A}"/>
      </entry>
      <entry uri="${px_MCVideo_ID_User_B}">
        <gi:user-priority>${tsc_MCX_User_B_Priority}</gi:user-priority>
        <gi:participant-type>${px_MCX_User_B_ParticipantType}</gi:participant-type>
        <gi:mcvideo-mcvideo-id uri="${px_MCVideo_ID_User_B}"/>
      </entry>
      <entry uri="${px_MCVideo_ID_User_C}">
        <gi:user-priority>${tsc_MCX_User_C_Priority}</gi:user-priority>
        <gi:participant-type>${px_MCX_User_C_ParticipantType}</gi:participant-type>
        <gi:mcvideo-mcvideo-id uri="${px_MCVideo_ID_User_C}"/>
      </entry>
    </list>
    <cp:ruleset>
      <cp:rule id="rule1">
        <cp:actions>
          <gi:on-network-allow-getting-member-list>true</gi:on-network-allow-getting-member-list>
          <gi:mcvideo-allow-emergency-call>true</gi:mcvideo-allow-emergency-call>
          <gi:mcvideo-allow-emergency-alert>true</gi:mcvideo-allow-emergency-alert>
          <gi:mcvideo-allow-imminent-peril-call>true</gi:mcvideo-allow-imminent-peril-call>
          <gi:mcvideo-on-network-allow-conference-state>true</gi:mcvideo-on-network-allow-conference-state>
          <gi:mcvideo-on-network-allow-getting-affiliation-list>true</gi:mcvideo-on-network-allow-getting-affiliation-list>
        </cp:actions>
      </cp:rule>
    </cp:ruleset>
    <oxe:supported-services>
      <oxe:service enabler="urn:urn-7:3gpp-service.ims.icsi.mcvideo">
        <oxe:group-media><gi:mcvideo-video-media/></oxe:group-media>
      </oxe:service>
    </oxe:supported-services>
    <gi:owner>${px_MCX_Group_A_Owner_Organization}</gi:owner>
    <gi:level-within-group-hierarchy>0</gi:level-within-group-hierarchy>
    <gi:level-within-user-hierarchy>0</gi:level-within-user-hierarchy>
    <gi:mcvideo-protect-media>${security.media}</gi:mcvideo-protect-media>
    <gi:mcvideo-protect-transmission-control>${security.media}</gi:mcvideo-protect-transmission-control>
    <gi:mcvideo-on-network-invite-members>true</gi:mcvideo-on-network-invite-members>
    <gi:mcvideo-on-network-maximum-duration>PT30M</gi:mcvideo-on-network-maximum-duration>
    <gi:mcvideo-urgent-real-time-video-mode>true</gi:mcvideo-urgent-real-time-video-mode>
    <gi:mcvideo-non-urgent-real-time-video-mode>true</gi:mcvideo-non-urgent-real-time-video-mode>
    <gi:mcvideo-non-real-time-video-mode>true</gi:mcvideo-non-real-time-video-mode>
    <gi:mcvideo-active-real-time-video-mode>non-urgent-real-time</gi:mcvideo-active-real-time-video-mode>
    <gi:mcvideo-maximum-simultaneous-mcvideo-transmitting-group-members>1</gi:mcvideo-maximum-simultaneous-mcvideo-transmitting-group-members>
    <gi:mcvideo-on-network-minimum-number-to-start>1</gi:mcvideo-on-network-minimum-number-to-start>
    <gi:mcvideo-on-network-group-priority>1</gi:mcvideo-on-network-group-priority>
  </list-service>
</group>
