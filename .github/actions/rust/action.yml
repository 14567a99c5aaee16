name: The pinned Rust
description: Selects the Rust in .ci/rust-version, and caches the builds of dependencies.

inputs:
  workspaces:
    description: The cargo workspaces that the job builds, one a line
    default: .
  folders:
    description: More folders to cache, one a line
    default: ""

runs:
  using: composite
  steps:
    - shell: bash
      run: |
        pinned=$(cat .ci/rust-version)
        rustup toolchain install "$pinned" --profile minimal
        echo "RUSTUP_TOOLCHAIN=$pinned" >> "$GITHUB_ENV"
    - uses: Swatinem/rust-cache@v2
      with:
        workspaces: ${{ inputs.workspaces }}
        cache-directories: ${{ inputs.folders }}
