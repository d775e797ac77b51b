# yaml-language-server: $schema=environment.schema.json
#
# SIPp plays the client, from the script sipp/5.3.36.xml beside this file. In the checkout (from anywhere else,
# give --env the path of this file):
#
#   mcx-bdd run --env sipp --tags @5.3.36
#
# A script is one procedure, so run that procedure alone. For one that the server begins, such as 5.3.31, SIPp must
# listen and cannot register: add `-p, 5080` below, and set `preamble: none` and `client.contact: sip:127.0.0.1:5080`.
client:
  name: SIPp
  services: [mcptt]
  address: 127.0.0.1
  driver:
    type: command
    actions:
      switch-on:
        run: [sipp, "{server}", -sf, sipp/5.3.36.xml, -t, u1, -m, 1, -nostdin,   # -t t1 for TCP
              -i, 127.0.0.1, -bind_local, -ci, 127.0.0.1, -mi, 127.0.0.1]
        background: true              # until the scenario ends
      other: []                       # the script does everything else by itself
server:
  address: 127.0.0.1
  sip-port: 5060
preamble: authorise
ixit:
  px_MCX_SIP_HomeDomain_A: ims.mcptt-op.gov
  px_MCX_SIP_PrivateUserId_A: userA@ims.mcptt-op.gov
  px_MCX_SIP_PublicUserId_A_1: sip:userA@ims.mcptt-op.gov
