<?xml version="1.0" encoding="UTF-8"?>
<!-- An MCPTT client takes a group call automatically. -->
<scenario name="5.3.4">
  <recv request="INVITE">
    <action>
      <ereg search_in="body" regexp="RTP/S?AVP" check_it="true" assign_to="profile"/>
      <ereg search_in="hdr" header="Session-Expires:" regexp="[0-9]+" check_it="true" assign_to="interval"/>
    </action>
  </recv>
  <send><![CDATA[
    SIP/2.0 100 Trying
    [last_Via:]
    [last_From:]
    [last_To:]
    [last_Call-ID:]
    [last_CSeq:]
    Content-Length: 0

  ]]></send>

  <!-- Table 5.5.2.17.1.1-1 -->
  <send><![CDATA[
    SIP/2.0 200 OK
    [last_Via:]
    [last_From:]
    [last_To:];tag=[pid]
    [last_Call-ID:]
    [last_CSeq:]
    [last_Record-Route:]
    Contact: <sip:userA@[local_ip]:[local_port];transport=[transport]>;+g.3gpp.mcptt;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";audio
    Require: timer
    Session-Expires: [$interval];refresher=uas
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
    m=audio 49170 [$profile] 99
    i=speech
    b=AS:38
    a=rtpmap:99 AMR-WB/16000
    a=fmtp:99 mode-change-capability=2;max-red=0
    a=ptime:20
    a=maxptime:240
    m=application [control_port] udp MCPTT
    a=fmtp:MCPTT mc_priority=3

    --part
    Content-Type: application/vnd.3gpp.mcptt-info+xml

    <mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0">
      <mcptt-Params>
        <mcptt-called-party-id type="Normal"><mcpttURI>sip:mcptt-userA-id@mcptt-op.gov</mcpttURI></mcptt-called-party-id>
      </mcptt-Params>
    </mcpttinfo>
    --part--
  ]]></send>
  <recv request="ACK"/>
</scenario>
