name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0 # `cargo xtask api` reads the released commit.
      - run: .ci/run

  # `.ci/run` has time to run each target only for a few seconds.
  fuzzing:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v7
      - &pinned-rust
        name: Use the pinned Rust
        run: |
          pinned=$(cat .ci/rust-version)
          rustup toolchain install "$pinned" --profile minimal
          echo "RUSTUP_TOOLCHAIN=$pinned" >> "$GITHUB_ENV"
      - run: cargo xtask fuzz --stable --seconds 30

  platforms:
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-latest, ubuntu-24.04-arm]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v7
      - *pinned-rust
      - run: cargo test --workspace

  # This only advises: a finding is a warning on the run, and the job still passes.
  newest-rust:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v7
      - id: newest
        continue-on-error: true
        run: |
          rustup update stable
          cargo xtask lint
          cargo test --workspace
      - if: steps.newest.outcome == 'failure'
        run: echo "::warning::The newest stable Rust has findings. Mend them before raising .ci/rust-version."
