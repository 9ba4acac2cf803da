name: CI

on:
  pull_request:
  # The release workflow calls this one on every push to main.
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        node: ["20.19", "22", "24", "26"]
    # Debian, as .ci/run expects: Ubuntu has Chromium only as a snap.
    container: node:${{ matrix.node }}-bookworm
    steps:
      - uses: actions/checkout@v5
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: .ci/run
