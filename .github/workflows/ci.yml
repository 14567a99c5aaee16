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
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # `cargo xtask api` reads the released commit.
      - run: .ci/run

  # On its own too, so that the counts are kept for a dashboard even when they fail the check.
  instructions:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - run: cargo xtask perf
      - if: always()
        uses: actions/upload-artifact@v4
        with:
          name: instruction-counts
          path: target/perf.json
