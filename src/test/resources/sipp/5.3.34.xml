<?xml version="1.0" encoding="UTF-8"?>
<!-- An MCPTT client subscribes to its affiliation status, and joins group A. -->
<scenario name="5.3.34">
  <!-- The preamble, Table 5.5.2.14-1 -->
  <send><![CDATA[
    SUBSCRIBE sip:mcptt-server-A@mcptt-op.gov SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]
    Route: <sip:[remote_ip]:[remote_port];transport=[transport];lr>, <sip:scscf.3gpp.org;lr>
    Max-Forwards: 70
    From: <sip:userA@ims.mcptt-op.gov>;tag=[pid]
    To: <sip:mcptt-server-A@mcptt-op.gov>
    Call-ID: watch///[call_id]
    CSeq: 1 SUBSCRIBE
    P-Preferred-Service: urn:urn-7:3gpp-service.ims.icsi.mcptt
    P-Access-Network-Info: 3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=0010100010000001
    Contact: <sip:userA@[local_ip]:[local_port];transport=[transport]>
    Event: presence
    Expires: 4294967295
    Accept: application/pidf+xml
    Content-Type: multipart/mixed;boundary=part
    Content-Length: [len]

    --part
    Content-Type: application/vnd.3gpp.mcptt-info+xml

    <mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0">
      <mcptt-Params>
        <mcptt-request-uri type="Normal"><mcpttURI>sip:mcptt-userA-id@mcptt-op.gov</mcpttURI></mcptt-request-uri>
      </mcptt-Params>
    </mcpttinfo>
    --part--
  ]]></send>
  <recv response="200"/>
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

  <!-- Step 2, Tables 5.5.2.11-1 and 5.5.3.5.1-1 -->
  <send><![CDATA[
    PUBLISH sip:mcptt-server-A@mcptt-op.gov SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]
    Route: <sip:[remote_ip]:[remote_port];transport=[transport];lr>, <sip:scscf.3gpp.org;lr>
    Max-Forwards: 70
    From: <sip:userA@ims.mcptt-op.gov>;tag=[pid]
    To: <sip:mcptt-server-A@mcptt-op.gov>
    Call-ID: join///[call_id]
    CSeq: 1 PUBLISH
    P-Preferred-Service: urn:urn-7:3gpp-service.ims.icsi.mcptt
    P-Access-Network-Info: 3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=0010100010000001
    Event: presence
    Expires: 4294967295
    Accept: application/pidf+xml
    Content-Type: multipart/mixed;boundary=part
    Content-Length: [len]

    --part
    Content-Type: application/vnd.3gpp.mcptt-info+xml

    <mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0">
      <mcptt-Params>
        <mcptt-request-uri type="Normal"><mcpttURI>sip:mcptt-userA-id@mcptt-op.gov</mcpttURI></mcptt-request-uri>
      </mcptt-Params>
    </mcpttinfo>
    --part
    Content-Type: application/pidf+xml

    <presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:pi="urn:3gpp:ns:mcpttPresInfo:1.0" entity="sip:mcptt-userA-id@mcptt-op.gov">
      <tuple id="urn:uuid:7b1c5e52-3f0a-4d6e-9a41-0c2d8e6f5b17">
        <status><pi:affiliation group="sip:mcptt-group-A@mcptt-op.gov"/></status>
      </tuple>
      <pi:p-id>first-change</pi:p-id>
    </presence>
    --part--
  ]]></send>
  <recv response="200"/>

  <!-- Steps 4 to 7 -->
  <recv request="NOTIFY">
    <action><ereg search_in="body" regexp="status=.affiliating.*first-change" check_it="true" assign_to="progress"/></action>
  </recv>
  <send><![CDATA[
    SIP/2.0 200 OK
    [last_Via:]
    [last_From:]
    [last_To:]
    [last_Call-ID:]
    [last_CSeq:]
    Content-Length: 0

  ]]></send>
  <recv request="NOTIFY">
    <action><ereg search_in="body" regexp="status=.affiliated" check_it="true" assign_to="outcome"/></action>
  </recv>
  <send><![CDATA[
    SIP/2.0 200 OK
    [last_Via:]
    [last_From:]
    [last_To:]
    [last_Call-ID:]
    [last_CSeq:]
    Content-Length: 0

  ]]></send>
  <Reference variables="progress,outcome"/>
</scenario>
