# yaml-language-server: $schema=environment.schema.json
#
# The default environment: the built-in reference client, on loopback and free ports.
# A run with it is a self-test of mcx-bdd, and says nothing about any other client.
client:
  name: mcx-bdd reference client
  services: [mcptt, mcvideo, mcdata]
  driver:
    type: reference
server:
  sip-port: 0
  https-port: 0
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
