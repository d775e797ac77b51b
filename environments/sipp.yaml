# yaml-language-server: $schema=environment.schema.json
#
# SIPp plays the client. Write the client's side of one procedure as ue.xml, beside your copy of this file
# (for the shipped one: in the current directory), and run that procedure alone:
#
#   mcx-bdd run --env sipp --tags @5.3.36
client:
  name: SIPp
  services: [mcptt]
  address: 127.0.0.1
  contact: sip:userA@127.0.0.1:5080   # SIPp does not register, so say where it listens
  driver:
    type: command
    actions:
      switch-on:
        run: [sipp, "{server}", -sf, ue.xml, -m, 1, -t, u1, -nostdin,
              -i, 127.0.0.1, -p, 5080, -bind_local, -ci, 127.0.0.1, -mi, 127.0.0.1]
        background: true              # until the scenario ends
      other: []                       # the script does everything else by itself
server:
  address: 127.0.0.1
  sip-port: 5060
preamble: none
