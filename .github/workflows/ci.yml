name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    # Debian, for its Redis and Chromium packages.
    container: node:20-bookworm
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
        with:
          # The checks clone the checkout, and run the first release beside this code.
          fetch-depth: 0
      - run: git config --global --add safe.directory '*'
      - run: .ci/run
