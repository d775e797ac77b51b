<?xml version="1.0" encoding="UTF-8"?>
<!--
  An MCPTT client registers, is authorised, and subscribes to its functional alias status (TS 36.579-1 5.3.36).
  SIPp sees one call in all the Call-IDs that end in ///[call_id].
-->
<scenario name="5.3.36 MCPTT">
  <!-- Table 5.5.2.13-1 -->
  <send retrans="500"><![CDATA[
    REGISTER sip:ims.mcptt-op.gov SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]
    Max-Forwards: 70
    From: <sip:userA@ims.mcptt-op.gov>;tag=[pid]r
    To: <sip:userA@ims.mcptt-op.gov>
    Call-ID: register///[call_id]
    CSeq: 1 REGISTER
    Contact: <sip:userA@[local_ip]:[local_port];transport=[transport]>;+g.3gpp.mcptt;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";audio
    Expires: 600000
    Supported: path, timer
    Authorization: Digest username="userA@ims.mcptt-op.gov", realm="ims.mcptt-op.gov", uri="sip:ims.mcptt-op.gov", nonce="", response=""
    P-Access-Network-Info: 3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=0010100010000001
    Content-Length: 0

  ]]></send>
  <recv response="200">
    <action><ereg search_in="hdr" header="Service-Route:" regexp="[^ ].*" check_it="true" assign_to="scscf"/></action>
  </recv>

  <!-- Table 5.5.2.11-1: authorisation and service settings -->
  <send retrans="500"><![CDATA[
    PUBLISH sip:mcptt-server-A@mcptt-op.gov SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]
    Route: <sip:[remote_ip]:[remote_port];transport=[transport];lr>, [$scscf]
    Max-Forwards: 70
    From: <sip:userA@ims.mcptt-op.gov>;tag=[pid]p
    To: <sip:mcptt-server-A@mcptt-op.gov>
    Call-ID: settings///[call_id]
    CSeq: 1 PUBLISH
    Event: poc-settings
    Expires: 4294967295
    P-Preferred-Service: urn:urn-7:3gpp-service.ims.icsi.mcptt
    P-Access-Network-Info: 3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=0010100010000001
    Content-Type: multipart/mixed;boundary=part
    Content-Length: [len]

    --part
    Content-Type: application/vnd.3gpp.mcptt-info+xml

    <?xml version="1.0" encoding="UTF-8"?>
    <mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0">
      <mcptt-Params>
        <mcptt-access-token type="Normal"><mcpttString>example.access.token</mcpttString></mcptt-access-token>
        <mcptt-client-id type="Normal"><mcpttString>urn:uuid:7b1c5e52-3f0a-4d6e-9a41-0c2d8e6f5b17</mcpttString></mcptt-client-id>
      </mcptt-Params>
    </mcpttinfo>
    --part
    Content-Type: application/poc-settings+xml

    <?xml version="1.0" encoding="UTF-8"?>
    <poc-settings xmlns="urn:oma:params:xml:ns:poc:poc-settings" xmlns:mcs="urn:3gpp:mcsSettings:1.0">
      <entity id="urn:uuid:7b1c5e52-3f0a-4d6e-9a41-0c2d8e6f5b17">
        <am-settings><answer-mode>automatic</answer-mode></am-settings>
        <mcs:selected-user-profile-index><mcs:user-profile-index>49</mcs:user-profile-index></mcs:selected-user-profile-index>
      </entity>
    </poc-settings>
    --part--
  ]]></send>
  <recv response="200"/>

  <!-- Step 3, Table 5.3.36.4-1 -->
  <send retrans="500"><![CDATA[
    SUBSCRIBE sip:mcptt-server-A@mcptt-op.gov SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]
    Route: <sip:[remote_ip]:[remote_port];transport=[transport];lr>, [$scscf]
    Max-Forwards: 70
    From: <sip:userA@ims.mcptt-op.gov>;tag=[pid]s
    To: <sip:mcptt-server-A@mcptt-op.gov>
    Call-ID: alias///[call_id]
    CSeq: 1 SUBSCRIBE
    Contact: <sip:userA@[local_ip]:[local_port];transport=[transport]>
    Event: presence
    Expires: 4294967295
    Accept: application/pidf+xml
    P-Preferred-Service: urn:urn-7:3gpp-service.ims.icsi.mcptt
    P-Access-Network-Info: 3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=0010100010000001
    Content-Type: multipart/mixed;boundary=part
    Content-Length: [len]

    --part
    Content-Type: application/vnd.3gpp.mcptt-info+xml

    <?xml version="1.0" encoding="UTF-8"?>
    <mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0">
      <mcptt-Params>
        <mcptt-request-uri type="Normal"><mcpttURI>sip:mcptt-userA-id@mcptt-op.gov</mcpttURI></mcptt-request-uri>
        <anyExt><request-type>functional-alias-status-determination</request-type></anyExt>
      </mcptt-Params>
    </mcpttinfo>
    --part--
  ]]></send>
  <recv response="200"/>

  <!-- Steps 5 and 6 -->
  <recv request="NOTIFY"/>
  <send><![CDATA[
    SIP/2.0 200 OK
    [last_Via:]
    [last_From:]
    [last_To:]
    [last_Call-ID:]
    [last_CSeq:]
    Content-Length: 0

  ]]></send>
</scenario>
