<?xml version="1.0" encoding="UTF-8"?>
<!-- After TS 36.579-1 Table 5.5.8.8-1. -->
<service-configuration-info xmlns="urn:3gpp:ns:mcvideoServiceConfig:1.0">
  <service-configuration-params domain="${px_MCX_DomainName_Organization_A}">
    <common>
      <min-length-alias>2</min-length-alias>
      <broadcast-group>
        <num-levels-group-hierarchy>1</num-levels-group-hierarchy>
        <num-levels-user-hierarchy>1</num-levels-user-hierarchy>
      </broadcast-group>
    </common>
    <on-network>
      <signalling-protection>
        <confidentiality-protection>${security.xml}</confidentiality-protection>
        <integrity-protection>${security.xml}</integrity-protection>
      </signalling-protection>
      <protection-between-mcvideo-servers>
        <allow-signalling-protection>true</allow-signalling-protection>
        <allow-transmission-control-protection>true</allow-transmission-control-protection>
      </protection-between-mcvideo-servers>
      <emergency-resource-priority>
        <resource-priority-namespace>${tsc_MCVideo_EmergencyResourcePriorityNamespace}</resource-priority-namespace>
        <resource-priority-priority>${tsc_MCVideo_EmergencyResourcePriorityValue}</resource-priority-priority>
      </emergency-resource-priority>
      <imminent-peril-resource-priority>
        <resource-priority-namespace>${tsc_MCVideo_ImminentPerilResourcePriorityNamespace}</resource-priority-namespace>
        <resource-priority-priority>${tsc_MCVideo_ImminentPerilResourcePriorityValue}</resource-priority-priority>
      </imminent-peril-resource-priority>
      <normal-resource-priority>
        <resource-priority-namespace>${tsc_MCVideo_NormalResourcePriorityNamespace}</resource-priority-namespace>
        <resource-priority-priority>${tsc_MCVideo_NormalResourcePriorityValue}</resource-priority-priority>
      </normal-resource-priority>
      <anyExt>
        <functional-alias-list>
          <functional-alias-entry>
            <functional-alias>${px_MCVideo_ID_FA_A}</functional-alias>
            <max-simultaneous-activations>1</max-simultaneous-activations>
            <allow-takeover>true</allow-takeover>
            <mcvideo-user-list>
              <entry><uri-entry>${px_MCVideo_ID_User_A}</uri-entry></entry>
            </mcvideo-user-list>
          </functional-alias-entry>
        </functional-alias-list>
      </anyExt>
    </on-network>
  </service-configuration-params>
</service-configuration-info>
