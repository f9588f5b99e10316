# Builds and tests each change. For a tag vX.Y.Z, it also makes a release with the native binaries.
# actionlint accepts this file, but it has never run on GitHub, and the Arm binary has never been built.
name: CI

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    # .ci/run wants root on Debian. Its Slurm cluster starts only if the host's name is a loopback address.
    container:
      image: debian:12
      options: --init --hostname localhost
    steps:
      - name: Install what the checkout and the SDK need
        run: |
          apt-get update -q
          apt-get install -q -y --no-install-recommends bzip2 ca-certificates curl git libicu72
          git config --system --add safe.directory '*'
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      # For Z3, ruff and mypy.
      - uses: mamba-org/setup-micromamba@v2
        with:
          micromamba-binary-path: /usr/local/bin/micromamba
          init-shell: none
      - run: .ci/run

  binaries:
    if: github.ref_type == 'tag'
    strategy:
      matrix:
        include:
          - { system: linux-x64, runner: ubuntu-24.04 }
          - { system: linux-arm64, runner: ubuntu-24.04-arm }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 20
    env:
      SYSTEM: ${{ matrix.system }}
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - name: Build a static binary
        run: packaging/starexec/build
      - name: Check that it has the tag's version, and solves the examples
        run: |
          version=$(artifacts/static/crprove --version)
          [ "v${version%%+*}" = "$GITHUB_REF_NAME" ] || { echo "$GITHUB_REF_NAME builds version $version"; exit 1; }
          artifacts/static/crprove batch problems --check --out artifacts/run > artifacts/run.log
          grep -E '^Solved ([0-9]+) of \1:' artifacts/run.log
      - name: Pack it
        run: |
          mkdir artifacts/release
          tar -czf "artifacts/release/crprove-$SYSTEM.tgz" LICENSE -C artifacts/static crprove
          [ "$SYSTEM" != linux-x64 ] || cp artifacts/crprove-starexec.tgz artifacts/release
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.system }}
          path: artifacts/release
          if-no-files-found: error

  release:
    needs: [test, binaries]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    env:
      GH_TOKEN: ${{ github.token }}
      GH_REPO: ${{ github.repository }}
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      # A tag that was made on GitHub's release page has its release already.
      - name: Attach the binaries to the tag's release
        run: |
          sha256sum ./*.tgz > SHA256SUMS
          gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
          gh release upload "$GITHUB_REF_NAME" --clobber ./*.tgz SHA256SUMS
