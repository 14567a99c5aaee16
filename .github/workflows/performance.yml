# Shows and keeps the instruction counts. The gate on them is in `.ci/run`.
name: Performance

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  what-moved:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
      pull-requests: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 2 # The merge commit, and the main that it merges into.
      - &rust
        uses: ./.github/actions/rust
        with:
          workspaces: |
            .
            benches
      - run: cargo xtask perf --since HEAD^
      - run: cat target/perf.md >> "$GITHUB_STEP_SUMMARY"
      # A fork's token cannot comment, so it has only the summary.
      - if: github.event.pull_request.head.repo.full_name == github.repository
        run: gh pr comment "$NUMBER" --body-file target/perf.md --edit-last --create-if-none
        env:
          GH_TOKEN: ${{ github.token }}
          NUMBER: ${{ github.event.pull_request.number }}

  # One point for each push. The action files it under the push's last commit, whatever it is told.
  # There is no concurrency group, which would drop all but one waiting run. If two push at once, the
  # action tries again.
  history:
    if: github.event_name == 'push'
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
      - *rust
      - run: cargo xtask perf --since HEAD
      - name: Start the branch that holds the history, unless it is there
        run: |
          if ! git ls-remote --exit-code --heads origin gh-pages; then
            first=$(git -c user.name=lexkit -c user.email=lexkit@localhost \
              commit-tree -m "Start the history of instruction counts" "$(git mktree < /dev/null)")
            # Another run may have been quicker.
            git push origin "$first:refs/heads/gh-pages" || git ls-remote --exit-code --heads origin gh-pages
          fi
      - uses: benchmark-action/github-action-benchmark@v1.22.2
        with:
          name: Instructions per item
          tool: customSmallerIsBetter
          output-file-path: target/perf.json
          github-token: ${{ github.token }}
          auto-push: true
          # This sees the loss of a gain that nobody committed to the baseline.
          alert-threshold: 103%
          comment-on-alert: true
