<?xml version="1.0" encoding="UTF-8"?>
<!-- After TS 36.579-1 Table 5.5.8.11-1. -->
<mcdata-user-profile xmlns="urn:3gpp:ns:mcdata:user-profile:1.0" xmlns:cp="urn:ietf:params:xml:ns:common-policy"
    XUI-URI="${px_MCData_ID_User_A}" user-profile-index="${tsc_MCX_ProfileId_MCData}">
  <Status>true</Status>
  <ProfileName>mcdata-user-profile-${tsc_MCX_ProfileId_MCData}.xml</ProfileName>
  <Common index="0">
    <MCDataUserID><uri-entry>${px_MCData_ID_User_A}</uri-entry></MCDataUserID>
    <UserAlias><alias-entry>${px_MCData_User_A_Alias}</alias-entry></UserAlias>
    <ParticipantType>${px_MCX_User_A_ParticipantType}</ParticipantType>
    <MissionCriticalOrganization>${px_MCX_DomainName_Organization_A}</MissionCriticalOrganization>
    <FileDistribution>
      <FD-Cancel-List-Entry index="0">
        <MCData-ID><uri-entry>${px_MCData_ID_User_A}</uri-entry></MCData-ID>
        <MCData-ID-KMSURI><uri-entry>${tsc_MCX_KMS_Hostname}</uri-entry></MCData-ID-KMSURI>
      </FD-Cancel-List-Entry>
    </FileDistribution>
    <TxRxControl>
      <MaxData1To1>65535</MaxData1To1>
      <MaxTime1To1>PT18H12M15S</MaxTime1To1>
      <TxReleaseList>
        <entry><uri-entry>${px_MCData_ID_User_A}</uri-entry></entry>
      </TxReleaseList>
    </TxRxControl>
    <GroupEmergencyAlert>
      <entry><uri-entry>${px_MCData_ID_User_A}</uri-entry></entry>
    </GroupEmergencyAlert>
    <One-to-One-Communication>
      <One-to-One-CommunicationListEntry>
        <MCData-ID><uri-entry>${px_MCData_ID_User_B}</uri-entry></MCData-ID>
        <MCData-ID-KMSURI><uri-entry>${tsc_MCX_KMS_Hostname}</uri-entry></MCData-ID-KMSURI>
      </One-to-One-CommunicationListEntry>
    </One-to-One-Communication>
  </Common>
  <OnNetwork index="0">
    <MCDataGroupInfo>
      <MCData-Group-ID><uri-entry>${px_MCData_Group_A_ID}</uri-entry></MCData-Group-ID>
      <GMS-App-Serv-Id><uri-entry>${tsc_MCX_GMS_Hostname}</uri-entry></GMS-App-Serv-Id>
      <IdMS-Token-Endpoint><uri-entry>${origin}/idms/token</uri-entry></IdMS-Token-Endpoint>
      <GroupKMSURI><uri-entry>${tsc_MCX_KMS_Hostname}</uri-entry></GroupKMSURI>
      <RelativePresentationPriority>7</RelativePresentationPriority>
    </MCDataGroupInfo>
    <MaxAffiliationsN2>10</MaxAffiliationsN2>
    <One-To-One-EmergencyAlert>
      <entry><uri-entry>${px_MCData_ID_User_A}</uri-entry></entry>
    </One-To-One-EmergencyAlert>
    <anyExt>
      <MCDataContentServerURI>${tsc_MCData_MSF_URI}</MCDataContentServerURI>
      <FunctionalAliasList>
        <entry><uri-entry>${px_MCData_ID_FA_A}</uri-entry></entry>
      </FunctionalAliasList>
      <MessageStoreHostname>${tsc_MCData_MSF_Hostname}</MessageStoreHostname>
      <IncomingOne-to-OneCommunicationList>
        <One-to-One-CommunicationListEntry>
          <MCData-ID><uri-entry>${px_MCData_ID_User_B}</uri-entry></MCData-ID>
          <MCData-ID-KMSURI><uri-entry>${tsc_MCX_KMS_Hostname}</uri-entry></MCData-ID-KMSURI>
        </One-to-One-CommunicationListEntry>
      </IncomingOne-to-OneCommunicationList>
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
        <allow-query-functional-alias-other-user>true</allow-query-functional-alias-other-user>
        <allow-takeover-functional-alias-other-user>true</allow-takeover-functional-alias-other-user>
        <allow-create-delete-user-alias>true</allow-create-delete-user-alias>
        <allow-transmit-data>true</allow-transmit-data>
        <allow-cancel-emergency-alert-any-user>true</allow-cancel-emergency-alert-any-user>
        <allow-enable-disable-user>true</allow-enable-disable-user>
        <allow-enable-disable-UE>true</allow-enable-disable-UE>
        <allow-one-to-one-communication-from-any-user>true</allow-one-to-one-communication-from-any-user>
        <allow-off-network>false</allow-off-network>
      </cp:actions>
    </cp:rule>
  </cp:ruleset>
</mcdata-user-profile>
