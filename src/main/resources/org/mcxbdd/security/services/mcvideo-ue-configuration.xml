<?xml version="1.0" encoding="UTF-8"?>
<!-- After TS 36.579-1 Table 5.5.8.6-1. -->
<mcvideo-UE-configuration xmlns="urn:3gpp:mcvideo:mcvideoUEConfig:1.0"
    domain="${px_MCX_DomainName_Organization_A}">
  <common>
    <MCVIDEO-Private-Call><Max-Simul-Call-Nc10>2</Max-Simul-Call-Nc10></MCVIDEO-Private-Call>
    <MCVIDEO-Group-Call>
      <Max-Simul-Call-Nc4>3</Max-Simul-Call-Nc4>
      <Max-Simul-Trans-Nc5>5</Max-Simul-Trans-Nc5>
      <Prioritized-MCVIDEO-Group>
        <MCVIDEO-Group-Priority>
          <MCVIDEO-Group-ID>${px_MCVideo_Group_A_ID}</MCVIDEO-Group-ID>
          <group-priority-hierarchy>7</group-priority-hierarchy>
        </MCVIDEO-Group-Priority>
      </Prioritized-MCVIDEO-Group>
    </MCVIDEO-Group-Call>
  </common>
  <on-network>
    <IPv6Preferred>false</IPv6Preferred>
    <Relay-Service>true</Relay-Service>
    <Relayed-MCVIDEO-Group>
      <MCVIDEO-Group-ID>${px_MCVideo_Group_A_ID}</MCVIDEO-Group-ID>
      <Relay-Service-Code>123456</Relay-Service-Code>
    </Relayed-MCVIDEO-Group>
  </on-network>
  <anyExt/>
</mcvideo-UE-configuration>
