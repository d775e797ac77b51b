<?xml version="1.0" encoding="UTF-8"?>
<!-- An MCData client sends the text "Test" to user B, and asks for a delivery report. -->
<scenario name="5.3C.1">
  <!--
    Step 2, Table 5.5.2.7.1-1. The signalling part is the type, the time (5 octets), the conversation and message
    ids (16 each) and the disposition request; the payload is the type, a count, and one TEXT element.
  -->
  <send><![CDATA[
    MESSAGE sip:mcdata-server-A@mcptt-op.gov SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]
    Route: <sip:[remote_ip]:[remote_port];transport=[transport];lr>, <sip:scscf.3gpp.org;lr>
    Max-Forwards: 70
    From: <sip:userA@ims.mcptt-op.gov>;tag=[pid]
    To: <sip:mcdata-server-A@mcptt-op.gov>
    Call-ID: [call_id]
    CSeq: 1 MESSAGE
    P-Preferred-Service: urn:urn-7:3gpp-service.ims.icsi.mcdata.sds
    P-Access-Network-Info: 3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=0010100010000001
    Accept-Contact: *;+g.3gpp.mcdata.sds;require;explicit
    Accept-Contact: *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcdata.sds";require;explicit
    Content-Type: multipart/mixed;boundary=part
    Content-Length: [len]

    --part
    Content-Type: application/vnd.3gpp.mcdata-info+xml

    <mcdatainfo xmlns="urn:3gpp:ns:mcdataInfo:1.0">
      <mcdata-Params><request-type>one-to-one-sds</request-type></mcdata-Params>
    </mcdatainfo>
    --part
    Content-Type: application/resource-lists+xml

    <resource-lists xmlns="urn:ietf:params:xml:ns:resource-lists">
      <list><entry uri="sip:mcdata-user-B-id@mcptt-op.gov"/></list>
    </resource-lists>
    --part
    Content-Type: application/vnd.3gpp.mcdata-signalling

    \x01\x00\x6b\x49\xd2\x00\x9f\x3c\xe1\xa4\xb7\x00\x4c\x0e\x8d\x61\xf2\xc5\xa8\xe9\x03\x11\xc4\xe8\x02\x7b\xd1\x96\x4f\x3a\xa5\xb0\xe7\x19\x3c\x6d\xf8\x22\x81
    --part
    Content-Type: application/vnd.3gpp.mcdata-payload

    \x03\x01\x78\x00\x05\x01Test
    --part--
  ]]></send>
  <recv response="202"/>
</scenario>
