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
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0 # `cargo xtask api` reads the released commits.
      - uses: ./.github/actions/rust
        with:
          workspaces: |
            .
            benches
            crates/numparse-datafusion
            fuzz
          folders: ~/.cache/lexkit/cargo-semver-checks-*
      - name: Get Nigel Tao's float vectors
        run: |
          mkdir -p "$RUNNER_TEMP/data/float-bits"
          cd "$RUNNER_TEMP/data/float-bits"
          for name in exhaustive-float16 freetype-2-7 google-wuffs more-test-cases; do
            curl --fail --silent --show-error --retry 3 --remote-name \
              "https://raw.githubusercontent.com/nigeltao/parse-number-fxx-test-data/HEAD/data/$name.txt"
          done
      - run: .ci/run --data "$RUNNER_TEMP/data"
      - &failing-input
        name: Keep the input on which a fuzz target failed
        if: failure()
        uses: actions/upload-artifact@v7
        with:
          name: failing-input-${{ github.job }}
          path: fuzz/artifacts
          if-no-files-found: ignore

  # `.ci/run` has time to run each target only for a few seconds.
  fuzzing:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v7
      - uses: ./.github/actions/rust
        with:
          workspaces: |
            .
            fuzz
      # A cache cannot be changed, so each run saves a new one, and starts from the latest.
      - uses: actions/cache@v5
        with:
          path: fuzz/corpus
          key: fuzz-corpus-${{ github.run_id }}
          restore-keys: fuzz-corpus-
      - run: cargo xtask fuzz --stable --seconds 30
      - *failing-input

  # `.ci/run` only lints numparse-datafusion, since building DataFusion twice takes long.
  engines:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: ./.github/actions/rust
        with:
          workspaces: |
            .
            crates/numparse-datafusion
      - run: cargo xtask engines

  platforms:
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-latest, ubuntu-24.04-arm]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v7
      - uses: ./.github/actions/rust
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
