name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    # The firmware steps use Debian 12's cross compilers and emulators.
    container: rust:1.95-bookworm
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory '*'
      - run: rustup component add clippy rustfmt
      - run: bash .ci/run

  # The checks above pair the oldest compiler with a new Cargo. This has the Cargo of its time too.
  oldest-compiler:
    runs-on: ubuntu-latest
    container: rust:1.85-bookworm
    steps:
      - uses: actions/checkout@v4
      - run: bash .ci/run msrv
