name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions: {}

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  all:
    name: Lint, types, dist and tests
    runs-on: ubuntu-latest
    permissions:
      contents: read
    # .ci/run is written for Debian 12, and starts a container engine of its own, whose data needs a real file system.
    container: # zizmor: ignore[unpinned-images] Debian's security updates are wanted here.
      image: node:24-bookworm
      options: --privileged
      volumes: [/test-cache]
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: actions/setup-go@b7ad1dad31e06c5925ef5d2fc7ad053ef454303e # v7.0.0
        with:
          go-version: stable
          cache: false
      - uses: mamba-org/setup-micromamba@d7c9bd84e824b79d2af72a2d4196c7f4300d3476 # v3.0.0
        with:
          init-shell: none
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: bash .ci/run
        env:
          DB_MATRIX_TEST_CACHE: /test-cache

  # With no Docker on macOS and Windows, the servers there are native ones.
  examples:
    name: ${{ matrix.example }} (${{ matrix.os }})
    permissions:
      contents: read
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        example: [hibernate, gradle, node]
        include:
          - example: hibernate
            build: mvn -B test-compile
            test: mvn -B test
          - example: gradle
            build: gradle testClasses
            test: gradle test
          - example: node
            build: npm install
            test: npm test
            axes: "node: [22, 24]"
          - os: macos-latest
            setup: brew install openssl@3 pcre2
    uses: $/.github/workflows/db-matrix.yml
    with:
      runs-on: ${{ matrix.os }}
      project-dir: examples/${{ matrix.example }}
      working-directory: examples/${{ matrix.example }}
      java-version: "21"
      axes: ${{ matrix.axes || '' }}
      setup-command: ${{ matrix.setup || '' }}
      build-command: ${{ matrix.build }}
      test-command: ${{ matrix.test }}
      proof: strict
      timeout-minutes: 30

  official:
    name: Contract (${{ matrix.engine }})
    runs-on: ubuntu-latest
    permissions:
      contents: read
    strategy:
      fail-fast: false
      matrix:
        engine: [postgresql, postgresql-17, mysql, mariadb, sqlserver, oracle, db2, cockroachdb, tidb, firebird, hana]
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: actions/setup-java@b6effb05e454b25005698d916606bdc6ffcbf961 # v5.7.0
        with:
          distribution: temurin
          java-version: "17"
      - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: 24
      - run: npm test -- test/servers/contract.test.ts --testTimeout 3600000
        env:
          DB_MATRIX_TEST_IMAGES: official
          DB_MATRIX_TEST_ENGINES: ${{ matrix.engine }}
