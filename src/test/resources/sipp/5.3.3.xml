<?xml version="1.0" encoding="UTF-8"?>
<!-- An MCPTT client opens a pre-established session. -->
<scenario name="5.3.3">
  <!-- Step 8, Tables 5.3.3.4-1 and 5.5.3.1.1-1 -->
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
    Contact: <sip:userA@[local_ip]:[local_port];transport=[transport]>;+g.3gpp.mcptt;audio
    Accept-Contact: *;+g.3gpp.mcptt;require;explicit
    Accept-Contact: *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit
    Supported: timer
    Session-Expires: 1800
    Accept: application/sdp
    Content-Type: application/sdp
    Content-Length: [len]

    v=0
    o=- 1 1 IN IP4 [local_ip]
    s=-
    c=IN IP4 [media_ip]
    b=AS:38
    t=0 0
    a=ice-lite
    a=ice-ufrag:sipp
    a=ice-pwd:sippsippsippsippsippsipp
    m=audio 49170 RTP/SAVP 104
    i=speech
    b=AS:38
    a=rtpmap:104 AMR-WB/16000
    a=fmtp:104 mode-change-capability=2;max-red=0
    a=ptime:20
    a=maxptime:240
    a=candidate:1 1 UDP 2130706431 [media_ip] 49170 typ host
    a=candidate:1 2 UDP 2130706430 [media_ip] 49171 typ host
    m=application [control_port] udp MCPTT
    a=fmtp:MCPTT mc_priority=5;mc_granted
    a=candidate:2 1 UDP 2130706431 [media_ip] [control_port] typ host
  ]]></send>
  <recv response="100"/>
  <recv response="200" rrs="true"/>

  <!-- Step 10A, Table 5.5.2.1.1-1 -->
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
