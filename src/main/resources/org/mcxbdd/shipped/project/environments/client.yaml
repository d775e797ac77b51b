# yaml-language-server: $schema=environment.schema.json
#
# As it stands this is the built-in reference client, so that the project passes at once.
client:
  name: mcx-bdd reference client
  services: [mcptt]
  driver:
    type: reference
    # For your own client, give its name above and say how its user is made to act, for instance:
    # type: http
    # url: http://127.0.0.1:8090/
server:
  sip-port: 0   # a free port; your own client needs a fixed one, such as 5060
ixit:
  px_MCX_SIP_HomeDomain_A: ims.mcptt-op.gov
  px_MCX_SIP_PrivateUserId_A: userA@ims.mcptt-op.gov
  px_MCX_SIP_PublicUserId_A_1: sip:userA@ims.mcptt-op.gov
