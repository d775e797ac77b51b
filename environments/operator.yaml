# yaml-language-server: $schema=environment.schema.json
#
# A template for a person at a handset. mcx-bdd prints what to do and what to check, and waits for the
# keyboard. Copy it, replace the addresses and identities, and use "mcx-bdd run" in a terminal.
client:
  name: Example MCX 4.2
  services: [mcptt]
  address: 192.0.2.20                 # the handset
  restart: once                       # the person switches it on a single time
  driver:
    type: operator
    timeout: 5m                       # for each prompt
server:
  address: 192.0.2.10                 # this computer, as the handset reaches it
  sip-port: 5060
preamble: authorise
# security:
#   sip: digest
#   password: ${SIP_PASSWORD}
timers:
  message: 30s
ixit:                                 # as the handset is provisioned
  px_MCPTT_ID_User_A: sip:mcptt-userA-id@mcptt-op.gov
  px_MCPTT_Group_A_ID: sip:mcptt-group-A@mcptt-op.gov
  tsc_MCPTT_PublicServiceId_A: sip:mcptt-server-A@mcptt-op.gov
report:
  laboratory: Your laboratory
  operator: Your name
