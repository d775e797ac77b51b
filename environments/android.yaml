# yaml-language-server: $schema=environment.schema.json
#
# A template for an Android client on the laboratory's Wi-Fi, driven through adb. Copy it, and replace the
# addresses and com.example.mcx. It assumes a test build with an exported BroadcastReceiver that reads the
# upper tester's JSON (docs/upper-tester.md) from the extra "request".
#
# adb joins the arguments after "shell" into one line, which a shell on the device reads again. So every
# placeholder there needs a filter: {name:shell} quotes the value, {name:url} and {name:base64} encode it.
client:
  name: Example MCX 4.2 for Android
  services: [mcptt, mcdata]
  address: 192.0.2.20                 # the handset
  driver:
    type: command
    timeout: 30s
    actions:
      switch-on: [adb, shell, am, start, -W, -n, com.example.mcx/.MainActivity, --es, server, "{server:shell}"]
      switch-off: [adb, shell, am, force-stop, com.example.mcx]
      other: [adb, shell, am, broadcast, -n, com.example.mcx/.UpperTester, --es, request, "{json:shell}"]
    questions:
      # The receiver calls setResultCode(1) for yes and setResultCode(2) for no. Exit code 2 says that there
      # was no answer, so that an unplugged handset does not count as "no".
      other:
        - sh
        - -c
        - |
          reply=$(adb shell am broadcast -n com.example.mcx/.UpperTester --es request "$1")
          case $reply in *result=1*) exit 0 ;; *result=2*) exit 1 ;; *) echo "$reply"; exit 2 ;; esac
        - sh
        - "{json:shell}"
server:
  address: 192.0.2.10                 # this computer, as the handset reaches it
  sip-port: 5060
preamble: authorise
timers:
  preamble: 60s                       # the app's start
ics:
  pc_MCData_SDS: true
