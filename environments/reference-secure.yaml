# yaml-language-server: $schema=environment.schema.json
#
# The reference client with all protection on: log-in, keys and configuration (5.3.2), AKA, XML and media control.
# A run with it is a self-test of mcx-bdd. The keys below are public, so they protect nothing.
client:
  name: mcx-bdd reference client
  services: [mcptt, mcvideo, mcdata]
  driver:
    type: reference
server:
  sip-port: 0
  https-port: 0
preamble: full
security:
  sip: aka
  xml: true
  media: true
ics:
  pc_MCData_SDS: true
  pc_MCData_FD: true
  pc_MCPTT_FloorRequestQueueing: true
  pc_MCX_UserInitiatedPreestablishedSessionModification: true
ixit:
  px_MCX_SIP_HomeDomain_A: ims.mcptt-op.gov
  px_MCX_SIP_PrivateUserId_A: userA@ims.mcptt-op.gov
  px_MCX_SIP_PublicUserId_A_1: sip:userA@ims.mcptt-op.gov
  px_MCX_SIP_PublicUserId_B: sip:userB@ims.mcptt-op.gov
  px_MCX_OAuth_ClientId_A: mcx-bdd-reference
  px_MCX_OAuth_RedirectURI_A: org.mcxbdd.client:/callback
  px_MCX_InK: "b4c80f1c7c91f56e929e7ad0b08cf6b2fb801c5f56a4f2c8b89120890becf9dc"
  px_MCX_InK_ID: "0a1b2c3d"
  px_MCX_TrK: "9bbfae347efa4e70f9f7bec0b9c3169a82d14b063b8b636d951f5eb3b9cdf63f"
  px_MCX_TrK_ID: "4e5f6a7b"
