<?xml version="1.0" encoding="UTF-8"?>
<!-- An MCPTT client accepts the request to select group A. -->
<scenario name="5.3.31">
  <recv request="MESSAGE">
    <action>
      <ereg search_in="hdr" header="Via:" regexp="[0-9.]+:[0-9]+" check_it="true" assign_to="pcscf"/>
      <ereg search_in="body" regexp="group-selection-change-request" check_it="true" assign_to="asked"/>
    </action>
  </recv>
  <Reference variables="asked"/>

  <!-- Step 3 -->
  <send><![CDATA[
    SIP/2.0 200 OK
    [last_Via:]
    [last_From:]
    [last_To:];tag=[pid]
    [last_Call-ID:]
    [last_CSeq:]
    Content-Length: 0

  ]]></send>

  <!-- Step 4, Table 5.5.2.7.1-1 and TS 24.379 10.1.4 -->
  <send><![CDATA[
    MESSAGE sip:mcptt-server-A@mcptt-op.gov SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]
    Route: <sip:[$pcscf];transport=[transport];lr>, <sip:scscf.3gpp.org;lr>
    Max-Forwards: 70
    From: <sip:userA@ims.mcptt-op.gov>;tag=[pid]
    To: <sip:mcptt-server-A@mcptt-op.gov>
    Call-ID: accept///[call_id]
    CSeq: 1 MESSAGE
    P-Preferred-Service: urn:urn-7:3gpp-service.ims.icsi.mcptt
    P-Access-Network-Info: 3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=0010100010000001
    Accept-Contact: *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit
    Content-Type: multipart/mixed;boundary=part
    Content-Length: [len]

    --part
    Content-Type: application/vnd.3gpp.mcptt-info+xml

    <mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0">
      <mcptt-Params>
        <mcptt-request-uri type="Normal"><mcpttURI>sip:mcptt-group-A@mcptt-op.gov</mcpttURI></mcptt-request-uri>
        <anyExt>
          <response-type>group-selection-change-response</response-type>
          <selected-group-change-outcome>success</selected-group-change-outcome>
        </anyExt>
      </mcptt-Params>
    </mcpttinfo>
    --part
    Content-Type: application/resource-lists+xml

    <resource-lists xmlns="urn:ietf:params:xml:ns:resource-lists">
      <list><entry uri="sip:mcptt-userB-id@mcptt-op.gov"/></list>
    </resource-lists>
    --part--
  ]]></send>
  <recv response="200"/>
</scenario>
