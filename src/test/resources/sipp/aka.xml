<?xml version="1.0" encoding="UTF-8"?>
<!-- Registers with AKAv1-MD5. SIPp's own MILENAGE verifies the challenge and works out the response. -->
<scenario name="aka">
  <send retrans="500"><![CDATA[
    REGISTER sip:ims.mcptt-op.gov SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]
    Max-Forwards: 70
    From: <sip:userA@ims.mcptt-op.gov>;tag=[pid]
    To: <sip:userA@ims.mcptt-op.gov>
    Call-ID: [call_id]
    CSeq: 1 REGISTER
    Contact: <sip:userA@[local_ip]:[local_port]>
    Expires: 600000
    Content-Length: 0

  ]]></send>
  <recv response="401" auth="true"/>
  <send retrans="500"><![CDATA[
    REGISTER sip:ims.mcptt-op.gov SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]
    Max-Forwards: 70
    From: <sip:userA@ims.mcptt-op.gov>;tag=[pid]
    To: <sip:userA@ims.mcptt-op.gov>
    Call-ID: [call_id]
    CSeq: 2 REGISTER
    Contact: <sip:userA@[local_ip]:[local_port]>
    [authentication username=userA@ims.mcptt-op.gov aka_K=subscriber-key-1 aka_OP=operator-value-1 aka_AMF=AB]
    Expires: 600000
    Content-Length: 0

  ]]></send>
  <recv response="200"/>
</scenario>
