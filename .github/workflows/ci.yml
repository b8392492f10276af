name: Tests

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    container: node:20-bookworm
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/cache@v4
        with:
          path: build/cache
          key: build-${{ github.sha }}
          restore-keys: build-
      # The checkout belongs to the runner's user, and Firefox wants a home of its own user's.
      - run: |
          export HOME=/root CCACHE_DIR="$PWD/build/cache/ccache"
          git config --global --add safe.directory "$PWD"
          .ci/run
