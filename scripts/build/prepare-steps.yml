# The steps that the workflow's unit and test jobs both begin with. JOB stands for the job's entry of the matrix.
# The other names in capitals stand for what the toolchains in src/languages/ give: see metadata.mjs.
- uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
  with:
    persist-credentials: false
    submodules: ${{ inputs.submodules }}
    lfs: ${{ inputs.lfs }}
# TOOLCHAIN_STEPS
# The cache's inputs are evaluated again after the tests, when hashFiles could fail on what they have left.
- id: dependencies
  name: Hash the lists of dependencies
  if: inputs.cache && needs.scan.outputs.cache-paths && runner.environment != 'self-hosted'
  shell: bash
  env:
    HASH: >-
      ${{ hashFiles(DEPENDENCY_FILES) }}
  run: echo "hash=$HASH" >> "$GITHUB_OUTPUT"
# One cache for all, since those of the actions above fail a job that has no lock file. A self-hosted runner keeps its own.
- name: Cache the dependencies
  if: steps.dependencies.outcome == 'success'
  uses: actions/cache@27d5ce7f107fe9357f9df03efb73ab90386fccae # v5.0.5
  with:
    path: ${{ needs.scan.outputs.cache-paths }}
    key: db-matrix-dependencies-${{ github.job }}-${{ runner.os }}-${{ runner.arch }}-TOOLCHAIN_VERSIONS${{ steps.dependencies.outputs.hash }}
    restore-keys: db-matrix-dependencies-${{ github.job }}-${{ runner.os }}-${{ runner.arch }}-TOOLCHAIN_VERSIONS
- name: Set the variables
  uses: $/run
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
  uses: $/run
  with:
    command: ${{ inputs.setup-command }}
    working-directory: ${{ inputs.working-directory }}
