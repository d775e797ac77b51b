<?xml version="1.0" encoding="UTF-8"?>
<!-- An MCPTT client starts a group call with an implicit floor request. -->
<scenario name="5.3A.1">
  <!-- Step 2, Table 5.5.2.5.1-1 -->
  <send><![CDATA[
    INVITE sip:mcptt-server-A@mcptt-op.gov SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]
    Route: <sip:[remote_ip]:[remote_port];transport=[transport];lr>, <sip:scscf.3gpp.org;lr>
    Max-Forwards: 70
    From: <sip:userA@ims.mcptt-op.gov>;tag=[pid]
    To: <sip:mcptt-server-A@mcptt-op.gov>
    Call-ID: [call_id]
    CSeq: 1 INVITE
    P-Preferred-Service: urn:urn-7:3gpp-service.ims.icsi.mcptt
    P-Access-Network-Info: 3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=0010100010000001
    Contact: <sip:userA@[local_ip]:[local_port];transport=[transport]>;+g.3gpp.mcptt;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";audio
    Accept-Contact: *;+g.3gpp.mcptt;require;explicit
    Accept-Contact: *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit
    Supported: timer
    Session-Expires: 1800
    Accept: application/sdp, application/vnd.3gpp.mcptt-info+xml
    Answer-Mode: Auto
    Content-Type: multipart/mixed;boundary=part
    Content-Length: [len]

    --part
    Content-Type: application/sdp

    v=0
    o=- 1 1 IN IP4 [local_ip]
    s=-
    c=IN IP4 [media_ip]
    b=AS:38
    t=0 0
    m=audio 49170 RTP/SAVP 104
    i=speech
    b=AS:38
    a=rtpmap:104 AMR-WB/16000
    a=fmtp:104 mode-change-capability=2;max-red=0
    a=ptime:20
    a=maxptime:240
    m=application [control_port] udp MCPTT
    a=fmtp:MCPTT mc_priority=5;mc_granted;mc_implicit_request

    --part
    Content-Type: application/vnd.3gpp.mcptt-info+xml

    <mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0">
      <mcptt-Params>
        <session-type>prearranged</session-type>
        <mcptt-request-uri type="Normal"><mcpttURI>sip:mcptt-group-A@mcptt-op.gov</mcpttURI></mcptt-request-uri>
        <mcptt-client-id type="Normal"><mcpttString>urn:uuid:7b1c5e52-3f0a-4d6e-9a41-0c2d8e6f5b17</mcpttString></mcptt-client-id>
      </mcptt-Params>
    </mcpttinfo>
    --part--
  ]]></send>
  <recv response="100"/>
  <recv response="200" rrs="true"/>

  <!-- Step 5, Table 5.5.2.1.1-1 -->
  <send><![CDATA[
    ACK [next_url] SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]
    [routes]
    Max-Forwards: 70
    [last_From:]
    [last_To:]
    [last_Call-ID:]
    CSeq: 1 ACK
    Content-Length: 0

  ]]></send>
</scenario>
