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
      - run: cargo xtask perf --since HEAD^
      - run: cat target/perf.md >> "$GITHUB_STEP_SUMMARY"
      # A fork's token cannot comment, so it has only the summary.
      - if: github.event.pull_request.head.repo.full_name == github.repository
        run: gh pr comment "$NUMBER" --body-file target/perf.md --edit-last --create-if-none
        env:
          GH_TOKEN: ${{ github.token }}
          NUMBER: ${{ github.event.pull_request.number }}

  # One point for each push. The action files it under the push's last commit, whatever it is told.
  history:
    if: github.event_name == 'push'
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: write
    concurrency: history # Two runs must not push to the branch at once.
    steps:
      - uses: actions/checkout@v7
      - run: cargo xtask perf --since HEAD
      - name: Start the branch that holds the history, unless it is there
        run: |
          if ! git ls-remote --exit-code --heads origin gh-pages; then
            first=$(git -c user.name=lexkit -c user.email=lexkit@localhost \
              commit-tree -m "Start the history of instruction counts" "$(git mktree < /dev/null)")
            git push origin "$first:refs/heads/gh-pages"
          fi
      - uses: benchmark-action/github-action-benchmark@v1.22.2
        with:
          name: Instructions per item
          tool: customSmallerIsBetter
          output-file-path: target/perf.json
          github-token: ${{ github.token }}
          auto-push: true
