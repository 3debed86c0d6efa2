# The blocks between "# generated" and "# end" are made from src/io/interface.ts by "npm run bundle".
name: db-matrix

on:
  workflow_call:
    inputs:
      test-command:
        description: The shell command that runs the tests, once for each profile.
        type: string
        required: true
      build-command:
        description: A shell command that runs in each job while the database starts.
        type: string
      unit-command:
        description: A shell command that runs once, with no database.
        type: string
      working-directory:
        description: Where the three commands run.
        type: string
        default: .
      java-version:
        description: The Temurin JDK to install. If empty, the runner's own Java is used.
        type: string
      runs-on:
        description: A runner label, or a JSON array of labels.
        type: string
        default: ubuntu-latest
      max-parallel:
        description: The most test jobs that run at once.
        type: number
        default: 256
      fail-fast:
        description: Cancel the other profiles when one fails.
        type: boolean
        default: false
      # generated: inputs
      project-dir:
        description: The project whose profiles are used. It also sees the profiles of its parent directories.
        type: string
        default: .
      profiles-dir:
        description: More directories of profiles, or globs of them, from the repository root.
        type: string
      only:
        description: Run only these profiles. Names or globs, in any letter case; one that matches nothing is an error.
        type: string
      ignore:
        description: Skip these profiles, or `all`. Wins over `only`.
        type: string
      changed-since:
        description: A git ref. If only profiles' own files have changed since, only those profiles run. Needs the full history.
        type: string
      properties:
        description: "`key=value` lines that override the profile's properties."
        type: string
      containers:
        description: "`always` runs a container for an external profile too; `never` starts none."
        type: string
        default: auto
      native:
        description: "Run PostgreSQL, MariaDB or MySQL with no container: `auto` where no container runtime can, `always` or `never`. A profile's own `native` wins."
        type: string
        default: auto
      accept-license:
        description: The engines or profiles whose image licence you accept, or `all`.
        type: string
      registry-mirror:
        description: A registry to pull Docker Hub's images from.
        type: string
      timeout:
        description: "Seconds to wait for the database once it is started, or for the allocator. Default: the engine's own."
        type: string
      wait:
        description: "`false` returns once the outputs are known. Set the same profile up again to wait for the database."
        type: boolean
        default: true
      tune:
        description: Keep the server's data in memory, with durability off.
        type: boolean
        default: true
      reuse-init:
        description: Keep the image's first-run initialisation as a local image, for a faster start on a machine that is used again.
        type: boolean
        default: false
      modify-external:
        description: Let `init` and `reset` change an external database.
        type: boolean
        default: false
      allocate:
        description: The profiles that get their database from the allocator, or `all`.
        type: string
      allocator-url:
        description: The allocator's address.
        type: string
      allocator-requestee:
        description: The name to give the allocator.
        type: string
        default: hibernate
      allocator-url-postfix:
        description: "`name=postfix` lines: text to append to a profile's allocated URL."
        type: string
      repositories:
        description: Maven repositories for the drivers and native servers. If given, only these and the profile's own are asked.
        type: string
      cache:
        description: Keep the drivers and native servers in GitHub's cache.
        type: boolean
        default: true
      augment:
        description: Properties files to write the profile into.
        type: string
      filter-copy:
        description: "`from=to` lines: copy a file or tree, replacing `@key@` and `${key}`."
        type: string
      resources-to:
        description: A directory to copy the profile's resources into.
        type: string
      extend:
        description: A shell command to run with the resolved profile.
        type: string
      integrate:
        description: Hand the profile to Gradle and Maven.
        type: boolean
        default: true
      export-env:
        description: Set the `DB_` variables, `DATABASE_URL` and the profile's `env`.
        type: boolean
        default: true
      reports:
        description: "Globs for the test reports, from the working directory; no match is red. Default: each report that the command writes."
        type: string
      proof:
        description: "`auto` is red if tests ran and left the database unused; `strict` unless it alone was seen in use; `off` never. A profile's own `proof` wins."
        type: string
        default: auto
      test-timeout:
        description: Seconds after which the test command is stopped, and is red. What it has written is kept.
        type: string
      # end
    secrets:
      env:
        description: "`KEY=value` lines for `${env.KEY}` in profiles, and for the commands. The values are masked."
        required: false
    outputs:
      result:
        description: "`success` or `failure`."
        value: ${{ jobs.result.outputs.result }}

permissions: {}

jobs:
  scan:
    name: scan
    runs-on: ${{ startsWith(inputs.runs-on, '[') && fromJson(inputs.runs-on) || inputs.runs-on }}
    permissions:
      contents: read
    outputs:
      matrix: ${{ steps.scan.outputs.matrix }}
      has-profiles: ${{ steps.scan.outputs.has-profiles }}
      call: ${{ steps.call.outputs.id }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
          fetch-depth: ${{ inputs.changed-since != '' && '0' || '1' }}
      - id: scan
        uses: org/db-matrix@v1
        with:
          # generated: scan
          project-dir: ${{ inputs.project-dir }}
          profiles-dir: ${{ inputs.profiles-dir }}
          only: ${{ inputs.only }}
          ignore: ${{ inputs.ignore }}
          changed-since: ${{ inputs.changed-since }}
          # end
      # Keeps apart the artifacts of two calls in one run. A re-run of only the failed jobs keeps it.
      - id: call
        name: Name this call
        shell: bash
        run: echo "id=$RANDOM$RANDOM$RANDOM" >> "$GITHUB_OUTPUT"

  unit:
    name: unit
    if: inputs.unit-command != ''
    runs-on: ${{ startsWith(inputs.runs-on, '[') && fromJson(inputs.runs-on) || inputs.runs-on }}
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - if: inputs.java-version != ''
        uses: actions/setup-java@b6effb05e454b25005698d916606bdc6ffcbf961 # v5.7.0
        with:
          distribution: temurin
          java-version: ${{ inputs.java-version }}
      - name: Test with no database
        uses: org/db-matrix/run@v1
        with:
          command: ${{ inputs.unit-command }}
          working-directory: ${{ inputs.working-directory }}
          env: ${{ secrets.env }}

  test:
    name: test (${{ matrix.profile }})
    needs: scan
    if: needs.scan.outputs.has-profiles == 'true' && needs.scan.outputs.matrix != ''
    runs-on: ${{ startsWith(inputs.runs-on, '[') && fromJson(inputs.runs-on) || inputs.runs-on }}
    permissions:
      contents: read
    strategy:
      fail-fast: ${{ inputs.fail-fast }}
      max-parallel: ${{ inputs.max-parallel }}
      matrix: ${{ fromJson(needs.scan.outputs.matrix || '{"include":[]}') }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - if: inputs.java-version != ''
        uses: actions/setup-java@b6effb05e454b25005698d916606bdc6ffcbf961 # v5.7.0
        with:
          distribution: temurin
          java-version: ${{ inputs.java-version }}
      # The build's files are written by the second set-up, so that the build cannot undo them.
      - id: start
        name: Start the database
        if: inputs.build-command != ''
        continue-on-error: ${{ matrix.allow-failure }}
        uses: org/db-matrix/setup@v1
        with:
          profile: ${{ matrix.profile }}
          wait: false
          # generated: setup-before-build
          project-dir: ${{ inputs.project-dir }}
          profiles-dir: ${{ inputs.profiles-dir }}
          properties: ${{ inputs.properties }}
          containers: ${{ inputs.containers }}
          native: ${{ inputs.native }}
          accept-license: ${{ inputs.accept-license }}
          registry-mirror: ${{ inputs.registry-mirror }}
          timeout: ${{ inputs.timeout }}
          tune: ${{ inputs.tune }}
          reuse-init: ${{ inputs.reuse-init }}
          modify-external: ${{ inputs.modify-external }}
          allocate: ${{ inputs.allocate }}
          allocator-url: ${{ inputs.allocator-url }}
          allocator-requestee: ${{ inputs.allocator-requestee }}
          allocator-url-postfix: ${{ inputs.allocator-url-postfix }}
          repositories: ${{ inputs.repositories }}
          cache: ${{ inputs.cache }}
          integrate: ${{ inputs.integrate }}
          export-env: ${{ inputs.export-env }}
          proof: ${{ inputs.proof }}
          # end
          env: ${{ secrets.env }}
      - id: build
        name: Build
        if: steps.start.outcome == 'success'
        continue-on-error: ${{ matrix.allow-failure }}
        uses: org/db-matrix/run@v1
        with:
          command: ${{ inputs.build-command }}
          working-directory: ${{ inputs.working-directory }}
      - id: setup
        name: Set up
        if: steps.start.outcome != 'failure' && steps.build.outcome != 'failure'
        continue-on-error: ${{ matrix.allow-failure }}
        uses: org/db-matrix/setup@v1
        with:
          profile: ${{ matrix.profile }}
          # generated: setup
          project-dir: ${{ inputs.project-dir }}
          profiles-dir: ${{ inputs.profiles-dir }}
          properties: ${{ inputs.properties }}
          containers: ${{ inputs.containers }}
          native: ${{ inputs.native }}
          accept-license: ${{ inputs.accept-license }}
          registry-mirror: ${{ inputs.registry-mirror }}
          timeout: ${{ inputs.timeout }}
          wait: ${{ inputs.wait }}
          tune: ${{ inputs.tune }}
          reuse-init: ${{ inputs.reuse-init }}
          modify-external: ${{ inputs.modify-external }}
          allocate: ${{ inputs.allocate }}
          allocator-url: ${{ inputs.allocator-url }}
          allocator-requestee: ${{ inputs.allocator-requestee }}
          allocator-url-postfix: ${{ inputs.allocator-url-postfix }}
          repositories: ${{ inputs.repositories }}
          cache: ${{ inputs.cache }}
          augment: ${{ inputs.augment }}
          filter-copy: ${{ inputs.filter-copy }}
          resources-to: ${{ inputs.resources-to }}
          extend: ${{ inputs.extend }}
          integrate: ${{ inputs.integrate }}
          export-env: ${{ inputs.export-env }}
          proof: ${{ inputs.proof }}
          # end
          env: ${{ secrets.env }}
      - name: Test
        if: ${{ !cancelled() }}
        continue-on-error: ${{ matrix.allow-failure }}
        uses: org/db-matrix/run@v1
        with:
          profile: ${{ matrix.profile }}
          command: ${{ inputs.test-command }}
          expect-tests: true
          working-directory: ${{ inputs.working-directory }}
          # generated: run
          reports: ${{ inputs.reports }}
          proof: ${{ inputs.proof }}
          test-timeout: ${{ inputs.test-timeout }}
          # end
          results: ${{ runner.temp }}/db-matrix-results
          env: ${{ secrets.env }}
          error: >-
            ${{ steps.build.outcome == 'failure' && 'build-command failed'
            || steps.setup.outcome != 'success'
            && format('set-up failed: {0}', steps.setup.outputs.error || steps.start.outputs.error || 'see the log')
            || '' }}
      # A job that was cancelled may have results that still hold secrets, so it uploads none.
      - name: Keep the results
        if: ${{ !cancelled() }}
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: db-matrix-${{ needs.scan.outputs.call }}-${{ matrix.profile }}
          path: ${{ runner.temp }}/db-matrix-results
          overwrite: true

  result:
    name: result
    needs: [scan, unit, test]
    if: always()
    runs-on: ${{ startsWith(inputs.runs-on, '[') && fromJson(inputs.runs-on) || inputs.runs-on }}
    outputs:
      result: ${{ steps.report.outputs.result }}
    steps:
      - if: needs.scan.outputs.has-profiles == 'true'
        uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          pattern: db-matrix-${{ needs.scan.outputs.call }}-*
          merge-multiple: true
          path: ${{ runner.temp }}/db-matrix-results
      - id: report
        if: always()
        uses: org/db-matrix/report@v1
        with:
          results: ${{ runner.temp }}/db-matrix-results
          matrix: ${{ needs.scan.outputs.matrix }}
          needs: ${{ toJSON(needs) }}
