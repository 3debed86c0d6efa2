name: Release

on:
  push:
    tags: ["v[0-9]+.[0-9]+.[0-9]+"]

permissions: {}

jobs:
  ci:
    name: CI
    permissions:
      contents: read
    uses: $/.github/workflows/ci.yml

  release:
    name: Publish
    needs: ci
    runs-on: ubuntu-latest
    permissions:
      contents: write # to move the tag and make the release
    # One at a time, so that none moves the major tag between another's look at it and its move.
    concurrency: publish
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
          fetch-depth: 0
      - name: Check that this commit names this release
        run: |
          node scripts/set-release.mjs "$GITHUB_REPOSITORY" "${GITHUB_REF_NAME#v}"
          git diff --exit-code
      - name: Publish
        env:
          GH_TOKEN: ${{ github.token }}
        run: node scripts/publish-release.mjs "$GITHUB_REPOSITORY" "${GITHUB_REF_NAME#v}"
