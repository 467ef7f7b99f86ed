# Publishes the playground of the latest published release.
# This workflow has not been run on GitHub.
name: Playground

on:
  release:
    types: [released]
  workflow_dispatch:

env:
  GH_REPO: ${{ github.repository }}
  GH_TOKEN: ${{ github.token }}

jobs:
  # A release's run belongs to its tag, and the github-pages environment refuses tags.
  restart-on-default-branch:
    if: github.event_name == 'release'
    runs-on: ubuntu-latest
    permissions:
      actions: write
      contents: read
    steps:
      - run: gh workflow run pages.yml

  deploy:
    if: github.event_name == 'workflow_dispatch'
    runs-on: ubuntu-latest
    environment: github-pages
    permissions:
      contents: read
      id-token: write
      pages: write
    steps:
      - run: mkdir site && gh release download --pattern softy2c-playground.html --output site/index.html
      - uses: actions/upload-pages-artifact@v3
        with:
          path: site
      - uses: actions/deploy-pages@v4
