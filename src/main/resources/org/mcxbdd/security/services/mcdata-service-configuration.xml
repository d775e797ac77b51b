<?xml version="1.0" encoding="UTF-8"?>
<!-- After TS 36.579-1 Table 5.5.8.12-1. -->
<service-configuration-info xmlns="urn:3gpp:ns:mcdataServiceConfig:1.0">
  <service-configuration-params domain="${px_MCX_DomainName_Organization_A}">
    <on-network>
      <tx-and-rx-control>
        <max-data-size-sds-bytes>10000000</max-data-size-sds-bytes>
        <max-payload-size-sds-cplane-bytes>1000</max-payload-size-sds-cplane-bytes>
        <max-data-size-fd-bytes>100000000</max-data-size-fd-bytes>
        <max-data-size-auto-recv-bytes>100000000</max-data-size-auto-recv-bytes>
      </tx-and-rx-control>
      <signalling-protection>
        <confidentiality-protection>${security.xml}</confidentiality-protection>
        <integrity-protection>${security.xml}</integrity-protection>
      </signalling-protection>
      <protection-between-mcdata-servers>
        <allow-signalling-protection>true</allow-signalling-protection>
      </protection-between-mcdata-servers>
      <file-availability>
        <default-file-availability>10000000</default-file-availability>
        <max-file-availability>10000000</max-file-availability>
      </file-availability>
      <anyExt>
        <functional-alias-list>
          <functional-alias-entry>
            <functional-alias>${px_MCData_ID_FA_A}</functional-alias>
            <max-simultaneous-activations>1</max-simultaneous-activations>
            <allow-takeover>true</allow-takeover>
            <mcdata-user-list>
              <entry><uri-entry>${px_MCData_ID_User_A}</uri-entry></entry>
            </mcdata-user-list>
            <functional-alias-priority>1</functional-alias-priority>
          </functional-alias-entry>
        </functional-alias-list>
      </anyExt>
    </on-network>
  </service-configuration-params>
</service-configuration-info>
