<?xml version="1.0" encoding="UTF-8"?>
<!-- After TS 36.579-1 Table 5.5.8.7-1. -->
<mcvideo-user-profile xmlns="urn:3gpp:ns:mcvideo:user-profile:1.0" xmlns:cp="urn:ietf:params:xml:ns:common-policy"
    XUI-URI="${px_MCVideo_ID_User_A}" user-profile-index="${tsc_MCX_ProfileId_MCVideo}">
  <Status>true</Status>
  <ProfileName>mcvideo-user-profile-${tsc_MCX_ProfileId_MCVideo}.xml</ProfileName>
  <Common index="0">
    <MCVideoUserID><uri-entry>${px_MCVideo_ID_User_A}</uri-entry></MCVideoUserID>
    <UserAlias><alias-entry>${px_MCVideo_User_A_Alias}</alias-entry></UserAlias>
    <ParticipantType>${px_MCX_User_A_ParticipantType}</ParticipantType>
    <MissionCriticalOrganization>${px_MCX_DomainName_Organization_A}</MissionCriticalOrganization>
    <PrivateCall>
      <PrivateCallList>
        <PrivateCallOnNetwork>
          <PrivateCallURI index="0">
            <uri-entry>${px_MCVideo_ID_User_B}</uri-entry>
            <display-name>User B</display-name>
          </PrivateCallURI>
          <PrivateCallKMSURI>
            <PrivateCallKMSURI><uri-entry>${tsc_MCX_KMS_Hostname}</uri-entry></PrivateCallKMSURI>
          </PrivateCallKMSURI>
        </PrivateCallOnNetwork>
        <PrivateCallOnNetwork>
          <PrivateCallURI index="1">
            <uri-entry>${px_MCVideo_ID_User_C}</uri-entry>
            <display-name>User C</display-name>
          </PrivateCallURI>
          <PrivateCallKMSURI>
            <PrivateCallKMSURI><uri-entry>${tsc_MCX_KMS_Hostname}</uri-entry></PrivateCallKMSURI>
          </PrivateCallKMSURI>
        </PrivateCallOnNetwork>
      </PrivateCallList>
      <EmergencyCall>
        <MCVideoPrivateRecipient>
          <entry entry-info="UsePreConfigured" index="0">
            <uri-entry>${px_MCVideo_ID_User_B}</uri-entry>
            <display-name>User B</display-name>
          </entry>
          <ProSeUserID-entry index="0">
            <DiscoveryGroupID>123456</DiscoveryGroupID>
            <User-Info-ID>555555555555</User-Info-ID>
          </ProSeUserID-entry>
        </MCVideoPrivateRecipient>
      </EmergencyCall>
    </PrivateCall>
    <MCVideo-group-call>
      <MaxSimultaneousCallsN6>3</MaxSimultaneousCallsN6>
      <EmergencyCall>
        <MCVideoGroupInitiation>
          <entry entry-info="UseCurrentlySelectedGroup" index="0">
            <uri-entry>${px_MCVideo_Group_A_ID}</uri-entry>
            <display-name>${px_MCVideo_Group_A_Name}</display-name>
          </entry>
        </MCVideoGroupInitiation>
      </EmergencyCall>
      <ImminentPerilCall>
        <MCVideoGroupInitiation>
          <entry entry-info="UseCurrentlySelectedGroup" index="0">
            <uri-entry>${px_MCVideo_Group_A_ID}</uri-entry>
            <display-name>${px_MCVideo_Group_A_Name}</display-name>
          </entry>
        </MCVideoGroupInitiation>
      </ImminentPerilCall>
      <EmergencyAlert>
        <entry entry-info="UseCurrentlySelectedGroup" index="0">
          <uri-entry>${px_MCVideo_Group_A_ID}</uri-entry>
          <display-name>${px_MCVideo_Group_A_Name}</display-name>
        </entry>
      </EmergencyAlert>
      <Priority>10</Priority>
    </MCVideo-group-call>
  </Common>
  <OnNetwork index="0">
    <MCVideoGroupInfo>
      <MCVideo-Group-ID><uri-entry>${px_MCVideo_Group_A_ID}</uri-entry></MCVideo-Group-ID>
      <GMS-Serv-Id><uri-entry>${tsc_MCX_GMS_Hostname}</uri-entry></GMS-Serv-Id>
      <IdMS-Token-Endpoint><uri-entry>${origin}/idms/token</uri-entry></IdMS-Token-Endpoint>
      <RelativePresentationPriority>7</RelativePresentationPriority>
      <GroupKMSURI><uri-entry>${tsc_MCX_KMS_Hostname}</uri-entry></GroupKMSURI>
    </MCVideoGroupInfo>
    <MaxAffiliationsN2>10</MaxAffiliationsN2>
    <PrivateEmergencyAlert>
      <entry entry-info="UsePreConfigured" index="0">
        <uri-entry>${px_MCVideo_ID_User_B}</uri-entry>
        <display-name>User B</display-name>
      </entry>
    </PrivateEmergencyAlert>
    <RemoteGroupSelectionURIList>
      <entry><uri-entry>${px_MCVideo_ID_User_A}</uri-entry></entry>
      <entry><uri-entry>${px_MCVideo_ID_User_B}</uri-entry></entry>
      <entry><uri-entry>${px_MCVideo_ID_User_C}</uri-entry></entry>
    </RemoteGroupSelectionURIList>
    <anyExt>
      <FunctionalAliasList>
        <entry><uri-entry>${px_MCVideo_ID_FA_A}</uri-entry></entry>
      </FunctionalAliasList>
    </anyExt>
  </OnNetwork>
  <cp:ruleset>
    <cp:rule id="rule1">
      <cp:actions>
        <allow-request-affiliated-groups>true</allow-request-affiliated-groups>
        <allow-request-to-affiliate-other-users>true</allow-request-to-affiliate-other-users>
        <allow-recommend-to-affiliate-other-users>true</allow-recommend-to-affiliate-other-users>
        <allow-regroup>true</allow-regroup>
        <allow-presence-status>true</allow-presence-status>
        <allow-request-presence>true</allow-request-presence>
        <allow-activate-emergency-alert>true</allow-activate-emergency-alert>
        <allow-cancel-emergency-alert>true</allow-cancel-emergency-alert>
        <allow-create-group-broadcast-group>true</allow-create-group-broadcast-group>
        <allow-create-user-broadcast-group>true</allow-create-user-broadcast-group>
        <allow-private-call>true</allow-private-call>
        <allow-private-call-to-any-user>true</allow-private-call-to-any-user>
        <allow-private-call-participation>true</allow-private-call-participation>
        <allow-manual-commencement>true</allow-manual-commencement>
        <allow-automatic-commencement>true</allow-automatic-commencement>
        <allow-force-auto-answer>true</allow-force-auto-answer>
        <allow-emergency-private-call>true</allow-emergency-private-call>
        <allow-cancel-private-emergency-call>true</allow-cancel-private-emergency-call>
        <allow-emergency-group-call>true</allow-emergency-group-call>
        <allow-cancel-group-emergency>true</allow-cancel-group-emergency>
        <allow-imminent-peril-call>true</allow-imminent-peril-call>
        <allow-cancel-imminent-peril>true</allow-cancel-imminent-peril>
        <allow-imminent-peril-change>true</allow-imminent-peril-change>
        <allow-query-availability-for-private-calls>true</allow-query-availability-for-private-calls>
        <allow-enable-disable-user>true</allow-enable-disable-user>
        <allow-enable-disable-UE>true</allow-enable-disable-UE>
        <allow-failure-restriction>true</allow-failure-restriction>
        <allow-revoke-transmit>true</allow-revoke-transmit>
        <allow-offnetwork>false</allow-offnetwork>
        <allow-private-call-media-protection>${security.media}</allow-private-call-media-protection>
        <anyExt>
          <allow-query-functional-alias-other-user>true</allow-query-functional-alias-other-user>
          <allow-takeover-functional-alias-other-user>true</allow-takeover-functional-alias-other-user>
          <allow-request-remote-initiated-ambient-viewing>true</allow-request-remote-initiated-ambient-viewing>
          <allow-request-locally-initiated-ambient-viewing>true</allow-request-locally-initiated-ambient-viewing>
        </anyExt>
      </cp:actions>
    </cp:rule>
  </cp:ruleset>
</mcvideo-user-profile>
