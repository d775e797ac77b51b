name: MCX acceptance
on: [push]
jobs:
  acceptance:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17, cache: maven}
      # Set the variable MCX_BDD_GIT to where you keep mcx-bdd, or drop this step if your Maven repository holds it.
      - name: Install mcx-bdd
        env:
          MCX_BDD_GIT: ${{ vars.MCX_BDD_GIT }}
        run: |
          git clone --depth 1 "$MCX_BDD_GIT" "$RUNNER_TEMP/mcx-bdd"
          cd "$RUNNER_TEMP/mcx-bdd" && mvn --batch-mode install -Dquick -DskipTests
      # Start your client here, unless its driver does.
      - run: mvn --batch-mode test -Dmcx.env=environments/client.yaml
      - uses: actions/upload-artifact@v4
        if: always()
        with: {name: evidence, path: evidence/}
