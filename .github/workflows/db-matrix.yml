# "npm run bundle" makes the blocks between "# generated" and "# end", from src/io/interface.ts and
# scripts/build/prepare-steps.yml.
# "$/" is this repository, at the commit that this file came from.
name: db-matrix

on:
  workflow_call:
    inputs:
      test-command:
        description: The shell command that runs the tests, once for each job.
        type: string
        required: true
      build-command:
        description: A shell command that runs in each job while the database starts, such as an install or a compile.
        type: string
      unit-command:
        description: A shell command for the tests that need no database. It runs once, in a job of its own.
        type: string
      setup-command:
        description: A shell command that runs in each job before anything is pulled, such as a registry's log-in.
        type: string
      variables:
        description: "`KEY=value` lines for the commands and for `${env.KEY}` in profiles. They are not secret, so they are not masked."
        type: string
      working-directory:
        description: Where the commands run.
        type: string
        default: .
      java-version:
        description: The Temurin JDK to install. If empty, the one in the project's version file, or else the runner's own.
        type: string
      runs-on:
        description: 'A runner label, or JSON: an array of labels, or a group, as in `{"group": "large", "labels": ["linux"]}`.'
        type: string
        default: ubuntu-latest
      max-parallel:
        description: The most test jobs that run at once.
        type: number
        default: 256
      fail-fast:
        description: Cancel the other test jobs when one fails.
        type: boolean
        default: false
      timeout-minutes:
        description: The limit of each job. Tests that hang are stopped up to two minutes before it, so that their results are kept.
        type: number
        default: 360
      submodules:
        description: "`true` checks out the submodules, and `recursive` theirs too."
        type: string
        default: "false"
      lfs:
        description: Check out the files in Git LFS.
        type: boolean
        default: false
      annotations:
        description: Mark failing tests on their lines in the pull request.
        type: boolean
        default: true
      # generated: inputs
      project-dir:
        description: The project's directory, if it is not the repository's root. The profiles of its parent directories are used too.
        type: string
        default: .
      profiles-dir:
        description: Where else to look for profiles, besides `databases/`. Directories or globs, from the repository's root.
        type: string
      only:
        description: Run only these profiles, by name or glob. Letter case does not matter. A name that matches nothing is an error.
        type: string
      ignore:
        description: Skip these profiles, or `all` of them, even if `only` names them.
        type: string
      changed-since:
        description: "Saves time on a change that touches only profiles: if nothing else has changed since this git ref, only the changed profiles run. Needs the full history."
        type: string
      axes:
        description: "What else to vary besides the database, as a YAML map of lists: `node: [22, 24]`. The tests find the value in `DB_AXIS_NODE`. The workflow installs `java`, `node`, `python` and `go`, and takes `os` as the runner."
        type: string
      exclude:
        description: "The combinations to leave out, as a YAML list of maps: `- { profile: mysql, node: 22 }`. Globs work."
        type: string
      shards:
        description: Split the tests of each database into this many jobs. Your test runner picks its share from `DB_SHARD` (from 1) and `DB_SHARDS`. A profile's own `shards` wins.
        type: string
      properties:
        description: Properties that override the profile's own, as `key=value` lines.
        type: string
      containers:
        description: "When to start a server. `auto`: if the profile has no URL, or one on localhost. `always`: also in place of a server on another host. `never`: connect to one that is already running."
        type: string
        default: auto
      native:
        description: "When to run PostgreSQL, MariaDB or MySQL without a container. `auto`: where Docker and Podman cannot run it. Or `always`, or `never`. A profile's own `native` wins."
        type: string
        default: auto
      accept-license:
        description: Some images, such as SQL Server's, start only if you accept their licence. Name those engines or profiles here, or `all`.
        type: string
      registry-mirror:
        description: A registry to pull images from in place of Docker Hub.
        type: string
      timeout:
        description: How many seconds to wait for the database to be ready, or for the allocator to answer. Each engine has its own default.
        type: string
      migrate:
        description: A shell command that makes the schema, once, after `init` and the build. Each copy of the database has what it leaves. A profile's own `migrate` wins.
        type: string
      workers:
        description: Make this many copies of the database, so that each test process has its own. A profile's own `workers` wins.
        type: string
      wait:
        description: Whether to wait until the database is ready. With `false` you can build meanwhile; then set the same profile up again, to wait for it.
        type: boolean
        default: true
      tune:
        description: Make the server faster by keeping its data in memory and not syncing to disk.
        type: boolean
        default: true
      reuse-init:
        description: Make later starts on this machine faster, by saving the freshly initialised server as a local image.
        type: boolean
        default: false
      modify-external:
        description: Allow `init`, `migrate`, `reset`, `workers` and `fresh` to change a database that db-matrix did not start.
        type: boolean
        default: false
      allocate:
        description: The profiles that lease their database from an allocator (a service with a pool of databases), or `all`.
        type: string
      allocator-url:
        description: The allocator's address.
        type: string
      allocator-requestee:
        description: The name under which the database is leased.
        type: string
        default: hibernate
      allocator-url-postfix:
        description: Text to append to a leased database's URL, as `profile=text` lines.
        type: string
      repositories:
        description: The Maven repositories to download drivers and native servers from, in place of those that your build uses. A profile's own are still asked first.
        type: string
      cache:
        description: "Keep downloads in GitHub's cache: drivers, native servers and, in the workflow, your project's dependencies."
        type: boolean
        default: true
      augment:
        description: Properties files to write the profile's properties into. They are restored afterwards.
        type: string
      filter-copy:
        description: Files or directories to copy, as `from=to` lines. In the copies, `@key@` and `${key}` become the profile's properties.
        type: string
      resources-to:
        description: A directory to copy the profile's resources into.
        type: string
      extend:
        description: A shell command to run during set-up, with the connection in its variables.
        type: string
      integrate:
        description: Make the tests of Maven and Gradle use the profile's database, with no change to the build.
        type: boolean
        default: true
      export-env:
        description: Set `DATABASE_URL`, the `DB_` variables and the profile's `env` for the commands that follow.
        type: boolean
        default: true
      reports:
        description: Where your test reports are, as globs from the working directory. If none matches, the run fails. By default, every report that the command writes is found.
        type: string
      keep:
        description: More files to keep with the results, such as coverage, as globs from the working directory. Only those that the job has written.
        type: string
      proof:
        description: "How strictly to check that the tests used the database. `auto`: fail if they clearly did not. `strict`: fail unless they clearly used it, and no other. `off`: no check. A profile's own `proof` wins."
        type: string
        default: auto
      min-tests:
        description: Fail if the reports of a database show fewer tests than this, skipped ones aside. A profile's own `min-tests` wins.
        type: string
      test-timeout:
        description: Stop the test command after this many seconds, and fail. The reports that it has written are kept.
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
      summary:
        description: The report as Markdown, short enough for a comment.
        value: ${{ jobs.result.outputs.summary }}
      artifact-pattern:
        description: The glob that matches the artifacts of this call, and of no other.
        value: db-matrix-${{ jobs.scan.outputs.call }}-*

# The unit and test jobs name no permissions, so they have those that the caller grants.
# A runs-on that is YAML, as in "group: large", fails in fromJson. As a label, it would wait for a runner for a day.
jobs:
  scan:
    name: scan
    runs-on: ${{ (startsWith(inputs.runs-on, '[') || startsWith(inputs.runs-on, '{') || startsWith(inputs.runs-on, 'group:')) && fromJson(inputs.runs-on) || inputs.runs-on }}
    permissions:
      contents: read
    outputs:
      matrix: ${{ steps.scan.outputs.matrix }}
      has-profiles: ${{ steps.scan.outputs.has-profiles }}
      call: ${{ steps.call.outputs.id }}
      java-axis: ${{ steps.scan.outputs.java-axis }}
      node-axis: ${{ steps.scan.outputs.node-axis }}
      python-axis: ${{ steps.scan.outputs.python-axis }}
      go-axis: ${{ steps.scan.outputs.go-axis }}
      java-version-file: ${{ steps.scan.outputs.java-version-file }}
      node-version-file: ${{ steps.scan.outputs.node-version-file }}
      python-version-file: ${{ steps.scan.outputs.python-version-file }}
      go-version-file: ${{ steps.scan.outputs.go-version-file }}
      java-version: ${{ steps.scan.outputs.java-version }}
      node-version: ${{ steps.scan.outputs.node-version }}
      python-version: ${{ steps.scan.outputs.python-version }}
      go-version: ${{ steps.scan.outputs.go-version }}
      cache-paths: ${{ steps.scan.outputs.cache-paths }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
          fetch-depth: ${{ inputs.changed-since != '' && '0' || '1' }}
          submodules: ${{ inputs.submodules }}
          lfs: ${{ inputs.lfs }}
      - id: scan
        uses: $/scan
        with:
          working-directory: ${{ inputs.working-directory }}
          # generated: scan
          project-dir: ${{ inputs.project-dir }}
          profiles-dir: ${{ inputs.profiles-dir }}
          only: ${{ inputs.only }}
          ignore: ${{ inputs.ignore }}
          changed-since: ${{ inputs.changed-since }}
          axes: ${{ inputs.axes }}
          exclude: ${{ inputs.exclude }}
          shards: ${{ inputs.shards }}
          # end
      # Keeps apart the artifacts of two calls in one run. A re-run of only the failed jobs keeps it.
      - id: call
        name: Name this call
        shell: bash
        run: echo "id=$RANDOM$RANDOM$RANDOM" >> "$GITHUB_OUTPUT"

  unit:
    name: unit
    needs: scan
    if: inputs.unit-command != ''
    runs-on: ${{ (startsWith(inputs.runs-on, '[') || startsWith(inputs.runs-on, '{') || startsWith(inputs.runs-on, 'group:')) && fromJson(inputs.runs-on) || inputs.runs-on }}
    timeout-minutes: ${{ inputs.timeout-minutes }}
    steps:
      # generated: prepare-unit
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
          submodules: ${{ inputs.submodules }}
          lfs: ${{ inputs.lfs }}
      - name: Install Java
        if: fromJson(needs.scan.outputs.matrix || '{}').include[0][needs.scan.outputs.java-axis] || inputs.java-version || needs.scan.outputs.java-version-file
        uses: actions/setup-java@b6effb05e454b25005698d916606bdc6ffcbf961 # v5.7.0
        with:
          # It gets the other version files themselves, since it takes the vendor from them too.
          java-version: ${{ fromJson(needs.scan.outputs.matrix || '{}').include[0][needs.scan.outputs.java-axis] || inputs.java-version || endsWith(needs.scan.outputs.java-version-file, '.java-version') && needs.scan.outputs.java-version || '' }}
          java-version-file: ${{ !fromJson(needs.scan.outputs.matrix || '{}').include[0][needs.scan.outputs.java-axis] && !inputs.java-version && !endsWith(needs.scan.outputs.java-version-file, '.java-version') && needs.scan.outputs.java-version-file || '' }}
          distribution: temurin
          overwrite-settings: false
      - name: Install Node
        if: fromJson(needs.scan.outputs.matrix || '{}').include[0][needs.scan.outputs.node-axis] || needs.scan.outputs.node-version
        uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: ${{ fromJson(needs.scan.outputs.matrix || '{}').include[0][needs.scan.outputs.node-axis] || needs.scan.outputs.node-version }}
          package-manager-cache: false
      - name: Install Python
        if: fromJson(needs.scan.outputs.matrix || '{}').include[0][needs.scan.outputs.python-axis] || needs.scan.outputs.python-version
        uses: actions/setup-python@5fda3b95a4ea91299a34e894583c3862153e4b97 # v7.0.0
        with:
          python-version: ${{ fromJson(needs.scan.outputs.matrix || '{}').include[0][needs.scan.outputs.python-axis] || needs.scan.outputs.python-version }}
      - name: Install Go
        if: fromJson(needs.scan.outputs.matrix || '{}').include[0][needs.scan.outputs.go-axis] || needs.scan.outputs.go-version
        uses: actions/setup-go@b7ad1dad31e06c5925ef5d2fc7ad053ef454303e # v7.0.0
        with:
          go-version: ${{ fromJson(needs.scan.outputs.matrix || '{}').include[0][needs.scan.outputs.go-axis] || needs.scan.outputs.go-version }}
          cache: false
      # go.mod names the oldest Go that will do, and a tool that the tests run may need a newer one.
      - name: Let Go fetch a newer toolchain
        if: ${{ !fromJson(needs.scan.outputs.matrix || '{}').include[0][needs.scan.outputs.go-axis] && endsWith(needs.scan.outputs.go-version-file, 'go.mod') }}
        shell: bash
        run: echo GOTOOLCHAIN=auto >> "$GITHUB_ENV"
      # The cache's inputs are evaluated again after the tests, when hashFiles could fail on what they have left.
      - id: dependencies
        name: Hash the lists of dependencies
        if: inputs.cache && needs.scan.outputs.cache-paths && runner.environment != 'self-hosted'
        shell: bash
        env:
          HASH: >-
            ${{ hashFiles('**/pom.xml', '**/*.gradle', '**/*.gradle.kts', '**/*.versions.toml', '**/*-wrapper.properties',
            '**/package.json', '**/package-lock.json', '**/pnpm-lock.yaml', '**/yarn.lock',
            '**/requirements*.txt', '**/pyproject.toml', '**/uv.lock', '**/poetry.lock', '**/Pipfile.lock', '**/go.sum') }}
        run: echo "hash=$HASH" >> "$GITHUB_OUTPUT"
      # One cache for all, since those of the actions above fail a job that has no lock file. A self-hosted runner keeps its own.
      - name: Cache the dependencies
        if: steps.dependencies.outcome == 'success'
        uses: actions/cache@27d5ce7f107fe9357f9df03efb73ab90386fccae # v5.0.5
        with:
          path: ${{ needs.scan.outputs.cache-paths }}
          key: db-matrix-dependencies-${{ github.job }}-${{ runner.os }}-${{ runner.arch }}-${{ fromJson(needs.scan.outputs.matrix || '{}').include[0][needs.scan.outputs.python-axis] }}-${{ steps.dependencies.outputs.hash }}
          restore-keys: db-matrix-dependencies-${{ github.job }}-${{ runner.os }}-${{ runner.arch }}-${{ fromJson(needs.scan.outputs.matrix || '{}').include[0][needs.scan.outputs.python-axis] }}-
      - name: Set the variables
        uses: $/run
        with:
          command: "true"
          variables: ${{ inputs.variables }}
          env: ${{ secrets.env }}
          export-secrets: true
      - name: Run the project's own action
        if: hashFiles('.github/db-matrix/action.yml', '.github/db-matrix/action.yaml') != ''
        uses: ./.github/db-matrix # zizmor: ignore[self-repository] The caller's action is meant, not one of this repository.
      - id: setup-command
        name: Run setup-command
        if: inputs.setup-command != ''
        uses: $/run
        with:
          command: ${{ inputs.setup-command }}
          working-directory: ${{ inputs.working-directory }}
      # end
      - name: Test with no database
        uses: $/run
        with:
          command: ${{ inputs.unit-command }}
          working-directory: ${{ inputs.working-directory }}
          env: ${{ secrets.env }}

  test:
    name: test (${{ matrix.name || matrix.profile }})
    needs: scan
    if: needs.scan.outputs.has-profiles == 'true' && needs.scan.outputs.matrix != ''
    runs-on: ${{ matrix.runs-on || matrix.os || (startsWith(inputs.runs-on, '[') || startsWith(inputs.runs-on, '{') || startsWith(inputs.runs-on, 'group:')) && fromJson(inputs.runs-on) || inputs.runs-on }}
    timeout-minutes: ${{ inputs.timeout-minutes }}
    # For the steps that have no setting of their own, such as an install or setup-command.
    continue-on-error: ${{ matrix.allow-failure }}
    strategy:
      fail-fast: ${{ inputs.fail-fast }}
      max-parallel: ${{ inputs.max-parallel }}
      matrix: ${{ fromJson(needs.scan.outputs.matrix || '{"include":[]}') }}
    steps:
      - name: Note the start
        shell: bash
        run: echo "DB_MATRIX_JOB_START=$(date +%s)" >> "$GITHUB_ENV"
      # generated: prepare-test
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
          submodules: ${{ inputs.submodules }}
          lfs: ${{ inputs.lfs }}
      - name: Install Java
        if: matrix[needs.scan.outputs.java-axis] || inputs.java-version || needs.scan.outputs.java-version-file
        uses: actions/setup-java@b6effb05e454b25005698d916606bdc6ffcbf961 # v5.7.0
        with:
          # It gets the other version files themselves, since it takes the vendor from them too.
          java-version: ${{ matrix[needs.scan.outputs.java-axis] || inputs.java-version || endsWith(needs.scan.outputs.java-version-file, '.java-version') && needs.scan.outputs.java-version || '' }}
          java-version-file: ${{ !matrix[needs.scan.outputs.java-axis] && !inputs.java-version && !endsWith(needs.scan.outputs.java-version-file, '.java-version') && needs.scan.outputs.java-version-file || '' }}
          distribution: temurin
          overwrite-settings: false
      - name: Install Node
        if: matrix[needs.scan.outputs.node-axis] || needs.scan.outputs.node-version
        uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: ${{ matrix[needs.scan.outputs.node-axis] || needs.scan.outputs.node-version }}
          package-manager-cache: false
      - name: Install Python
        if: matrix[needs.scan.outputs.python-axis] || needs.scan.outputs.python-version
        uses: actions/setup-python@5fda3b95a4ea91299a34e894583c3862153e4b97 # v7.0.0
        with:
          python-version: ${{ matrix[needs.scan.outputs.python-axis] || needs.scan.outputs.python-version }}
      - name: Install Go
        if: matrix[needs.scan.outputs.go-axis] || needs.scan.outputs.go-version
        uses: actions/setup-go@b7ad1dad31e06c5925ef5d2fc7ad053ef454303e # v7.0.0
        with:
          go-version: ${{ matrix[needs.scan.outputs.go-axis] || needs.scan.outputs.go-version }}
          cache: false
      # go.mod names the oldest Go that will do, and a tool that the tests run may need a newer one.
      - name: Let Go fetch a newer toolchain
        if: ${{ !matrix[needs.scan.outputs.go-axis] && endsWith(needs.scan.outputs.go-version-file, 'go.mod') }}
        shell: bash
        run: echo GOTOOLCHAIN=auto >> "$GITHUB_ENV"
      # The cache's inputs are evaluated again after the tests, when hashFiles could fail on what they have left.
      - id: dependencies
        name: Hash the lists of dependencies
        if: inputs.cache && needs.scan.outputs.cache-paths && runner.environment != 'self-hosted'
        shell: bash
        env:
          HASH: >-
            ${{ hashFiles('**/pom.xml', '**/*.gradle', '**/*.gradle.kts', '**/*.versions.toml', '**/*-wrapper.properties',
            '**/package.json', '**/package-lock.json', '**/pnpm-lock.yaml', '**/yarn.lock',
            '**/requirements*.txt', '**/pyproject.toml', '**/uv.lock', '**/poetry.lock', '**/Pipfile.lock', '**/go.sum') }}
        run: echo "hash=$HASH" >> "$GITHUB_OUTPUT"
      # One cache for all, since those of the actions above fail a job that has no lock file. A self-hosted runner keeps its own.
      - name: Cache the dependencies
        if: steps.dependencies.outcome == 'success'
        uses: actions/cache@27d5ce7f107fe9357f9df03efb73ab90386fccae # v5.0.5
        with:
          path: ${{ needs.scan.outputs.cache-paths }}
          key: db-matrix-dependencies-${{ github.job }}-${{ runner.os }}-${{ runner.arch }}-${{ matrix[needs.scan.outputs.python-axis] }}-${{ steps.dependencies.outputs.hash }}
          restore-keys: db-matrix-dependencies-${{ github.job }}-${{ runner.os }}-${{ runner.arch }}-${{ matrix[needs.scan.outputs.python-axis] }}-
      - name: Set the variables
        uses: $/run
        with:
          command: "true"
          job: ${{ toJSON(matrix) }}
          variables: ${{ inputs.variables }}
          env: ${{ secrets.env }}
          export-secrets: true
      - name: Run the project's own action
        if: hashFiles('.github/db-matrix/action.yml', '.github/db-matrix/action.yaml') != ''
        uses: ./.github/db-matrix # zizmor: ignore[self-repository] The caller's action is meant, not one of this repository.
      - id: setup-command
        name: Run setup-command
        if: inputs.setup-command != ''
        uses: $/run
        with:
          command: ${{ inputs.setup-command }}
          working-directory: ${{ inputs.working-directory }}
      # end
      # The build's files are written by the second set-up, so that the build cannot undo them.
      - id: start
        name: Start the database
        if: inputs.build-command != ''
        continue-on-error: ${{ matrix.allow-failure }}
        uses: $/setup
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
          migrate: ${{ inputs.migrate }}
          workers: ${{ inputs.workers }}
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
          min-tests: ${{ inputs.min-tests }}
          # end
          env: ${{ secrets.env }}
      - id: build
        name: Build
        if: steps.start.outcome == 'success'
        continue-on-error: ${{ matrix.allow-failure }}
        uses: $/run
        with:
          command: ${{ inputs.build-command }}
          working-directory: ${{ inputs.working-directory }}
      - id: setup
        name: Set up
        if: steps.start.outcome != 'failure' && steps.build.outcome != 'failure'
        continue-on-error: ${{ matrix.allow-failure }}
        uses: $/setup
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
          migrate: ${{ inputs.migrate }}
          workers: ${{ inputs.workers }}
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
          min-tests: ${{ inputs.min-tests }}
          # end
          env: ${{ secrets.env }}
      - name: Test
        if: ${{ !cancelled() }}
        continue-on-error: ${{ matrix.allow-failure }}
        uses: $/run
        with:
          profile: ${{ matrix.profile }}
          job: ${{ toJSON(matrix) }}
          command: ${{ inputs.test-command }}
          timeout-minutes: ${{ inputs.timeout-minutes }}
          expect-tests: true
          working-directory: ${{ inputs.working-directory }}
          # generated: run
          reports: ${{ inputs.reports }}
          keep: ${{ inputs.keep }}
          proof: ${{ inputs.proof }}
          min-tests: ${{ inputs.min-tests }}
          test-timeout: ${{ inputs.test-timeout }}
          # end
          results: ${{ runner.temp }}/db-matrix-results${{ github.run_attempt != '1' && format('/attempt~{0}', github.run_attempt) || '' }}
          env: ${{ secrets.env }}
          error: >-
            ${{ steps.build.outcome == 'failure' && 'build-command failed'
            || steps.setup-command.outcome == 'failure' && 'setup-command failed'
            || steps.setup.outcome != 'success'
            && format('set-up failed: {0}', steps.setup.outputs.error || steps.start.outputs.error || 'see the log')
            || '' }}
      # A job that was cancelled may have results that still hold secrets, so it uploads none.
      # A re-run has an artifact and a directory of its own, and the report takes the latest.
      - name: Keep the results
        if: ${{ !cancelled() }}
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: db-matrix-${{ needs.scan.outputs.call }}-${{ github.run_attempt != '1' && format('attempt~{0}-', github.run_attempt) || '' }}${{ matrix.id }}
          path: ${{ runner.temp }}/db-matrix-results
          include-hidden-files: true
          overwrite: true

  result:
    name: result
    needs: [scan, unit, test]
    if: always()
    runs-on: ${{ (startsWith(inputs.runs-on, '[') || startsWith(inputs.runs-on, '{') || startsWith(inputs.runs-on, 'group:')) && fromJson(inputs.runs-on) || inputs.runs-on }}
    permissions: {}
    outputs:
      result: ${{ steps.report.outputs.result }}
      summary: ${{ steps.report.outputs.summary }}
    steps:
      - if: needs.scan.outputs.has-profiles == 'true'
        uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          pattern: db-matrix-${{ needs.scan.outputs.call }}-*
          merge-multiple: true
          path: ${{ runner.temp }}/db-matrix-results
      - id: report
        if: always()
        uses: $/report
        with:
          results: ${{ runner.temp }}/db-matrix-results
          matrix: ${{ needs.scan.outputs.matrix }}
          needs: ${{ toJSON(needs) }}
          annotations: ${{ inputs.annotations }}
