# Tests and builds a tag, and leaves a draft release. pages.yml takes over once it is published.
# This workflow has not been run on GitHub.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  test-and-build:
    runs-on: ubuntu-latest
    # .ci/run installs Debian's packages.
    container: rust:1-bookworm
    env:
      SOFTY2C_FOR_RELEASE: "1"
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: rustup component add clippy rustfmt
      - run: bash .ci/run
      - uses: actions/upload-artifact@v4
        with:
          name: packages
          path: dist

  draft:
    needs: test-and-build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: packages
          path: dist
      - run: gh release create "$GITHUB_REF_NAME" dist/* --draft --generate-notes
        env:
          GH_REPO: ${{ github.repository }}
          GH_TOKEN: ${{ github.token }}
