name: Release

on:
  push:
    tags: ["v[0-9]+.[0-9]+.[0-9]+"]

permissions: {}

jobs:
  release:
    name: Move the major tag
    runs-on: ubuntu-latest
    permissions:
      contents: write # to move the tag and make the release
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - name: Check that this commit names this release, and that dist/ is current
        run: |
          npm ci --include=dev
          node scripts/set-release.mjs "$GITHUB_REPOSITORY" "${GITHUB_REF_NAME#v}"
          git diff --exit-code
          npm run bundle -- --check
      - name: Publish
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          major=${GITHUB_REF_NAME%%.*}
          commit=$(git rev-parse HEAD)
          gh api "repos/$GITHUB_REPOSITORY/git/refs/tags/$major" --method PATCH --raw-field "sha=$commit" --field force=true ||
            gh api "repos/$GITHUB_REPOSITORY/git/refs" --raw-field "sha=$commit" --raw-field "ref=refs/tags/$major"
          gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
