# The steps that the workflow's unit and test jobs both begin with. JOB stands for the job's entry of the matrix.
- uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
  with:
    persist-credentials: false
    submodules: ${{ inputs.submodules }}
    lfs: ${{ inputs.lfs }}
- name: Install Java
  if: JOB.java || inputs.java-version || needs.scan.outputs.java-version-file
  uses: actions/setup-java@b6effb05e454b25005698d916606bdc6ffcbf961 # v5.7.0
  with:
    java-version: ${{ JOB.java || inputs.java-version }}
    java-version-file: ${{ !JOB.java && !inputs.java-version && needs.scan.outputs.java-version-file || '' }}
    distribution: temurin
    overwrite-settings: false
- name: Install Node
  if: JOB.node || needs.scan.outputs.node-version-file
  uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
  with:
    node-version: ${{ JOB.node }}
    node-version-file: ${{ !JOB.node && needs.scan.outputs.node-version-file || '' }}
    package-manager-cache: false
- name: Install Python
  if: JOB.python || needs.scan.outputs.python-version-file
  uses: actions/setup-python@5fda3b95a4ea91299a34e894583c3862153e4b97 # v7.0.0
  with:
    python-version: ${{ JOB.python }}
    python-version-file: ${{ !JOB.python && needs.scan.outputs.python-version-file || '' }}
- name: Install Go
  if: JOB.go || needs.scan.outputs.go-version-file
  uses: actions/setup-go@b7ad1dad31e06c5925ef5d2fc7ad053ef454303e # v7.0.0
  with:
    go-version: ${{ JOB.go }}
    go-version-file: ${{ !JOB.go && needs.scan.outputs.go-version-file || '' }}
    cache: false
# go.mod names the oldest Go that will do, and a tool that the tests run may need a newer one.
- name: Let Go fetch a newer toolchain
  if: ${{ !JOB.go && endsWith(needs.scan.outputs.go-version-file, 'go.mod') }}
  shell: bash
  run: echo GOTOOLCHAIN=auto >> "$GITHUB_ENV"
# One cache for all, since those of the actions above fail a job that has no lock file. A self-hosted runner keeps its own.
- name: Cache the dependencies
  if: inputs.cache && needs.scan.outputs.cache-paths && runner.environment != 'self-hosted'
  uses: actions/cache@27d5ce7f107fe9357f9df03efb73ab90386fccae # v5.0.5
  with:
    path: ${{ needs.scan.outputs.cache-paths }}
    key: >-
      db-matrix-dependencies-${{ github.job }}-${{ runner.os }}-${{ runner.arch }}-${{ JOB.python }}-${{
      hashFiles('**/pom.xml', '**/*.gradle', '**/*.gradle.kts', '**/*.versions.toml', '**/*-wrapper.properties',
      '**/package.json', '**/package-lock.json', '**/pnpm-lock.yaml', '**/yarn.lock',
      '**/requirements*.txt', '**/pyproject.toml', '**/uv.lock', '**/poetry.lock', '**/Pipfile.lock', '**/go.sum') }}
    restore-keys: db-matrix-dependencies-${{ github.job }}-${{ runner.os }}-${{ runner.arch }}-${{ JOB.python }}-
- name: Set the variables
  uses: org/db-matrix/run@v1.1.0
  with:
    command: "true"
    job: ${{ toJSON(JOB) }}
    variables: ${{ inputs.variables }}
    env: ${{ secrets.env }}
    export-secrets: true
- name: Run the project's own action
  if: hashFiles('.github/db-matrix/action.yml', '.github/db-matrix/action.yaml') != ''
  uses: ./.github/db-matrix # zizmor: ignore[self-repository] The caller's action is meant, not one of this repository.
- id: setup-command
  name: Run setup-command
  if: inputs.setup-command != ''
  uses: org/db-matrix/run@v1.1.0
  with:
    command: ${{ inputs.setup-command }}
    working-directory: ${{ inputs.working-directory }}
