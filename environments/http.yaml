# yaml-language-server: $schema=environment.schema.json
#
# A client that takes its user's actions as JSON over HTTP (docs/upper-tester.md).
# As it stands, it fits the reference client in a process of its own:
#
#   mcx-bdd client              # in one terminal
#   mcx-bdd run --env http      # in another
#
# For your client, copy this file and change the name, the URL, the ICS and the identities.
client:
  name: mcx-bdd reference client over HTTP
  services: [mcptt, mcvideo, mcdata]
  address: 127.0.0.1
  driver:
    type: http
    url: http://127.0.0.1:8090/
    timeout: 30s
    # headers:
    #   Authorization: Bearer ${UPPER_TESTER_TOKEN}
server:
  address: 127.0.0.1
  sip-port: 5060
preamble: authorise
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
