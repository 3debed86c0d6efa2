# Generated from src/io/interface.ts by "npm run bundle".
name: db-matrix run
description: Run a profile's tests and keep their results, free of secrets, for the report.
author: The db-matrix contributors
branding:
  icon: database
  color: blue
inputs:
  command:
    description: The shell command to run.
    required: true
  profile:
    description: The profile that the command tests, which an earlier step has set up. If empty, the command runs and no results are kept.
  job:
    description: Pass `toJSON(matrix)` if you use axes or shards. It names the results, and sets `DB_AXIS_*` and `DB_SHARD`.
  variables:
    description: Variables that are not secret, as `KEY=value` lines. They are set for the rest of the job.
  export-secrets:
    description: Set the lines of `env` for the rest of the job too.
    default: "false"
  timeout-minutes:
    description: The job's own time limit, so that the tests are stopped early enough to keep their results. It counts from `DB_MATRIX_JOB_START` (seconds since 1970), or else from this step.
  working-directory:
    description: Where the command runs.
    default: .
  results:
    description: Where to keep the results. The default is hidden, so upload-artifact needs `include-hidden-files` for it.
    default: .db-matrix
  expect-tests:
    description: "Set this if the command runs tests but writes no report. `proof: auto` then fails it if it does not use the database."
    default: "false"
  error:
    description: Why an earlier step failed, for the report. If this is given, the command does not run.
  env:
    description: Secret variables for the command, as `KEY=value` lines. The values are masked.
  reports:
    description: Where your test reports are, as globs from the working directory. If none matches, the run fails. By default, every report that the command writes is found.
  keep:
    description: More files to keep with the results, such as coverage, as globs from the working directory. Only those that the job has written.
  proof:
    description: "How strictly to check that the tests used the database. `auto`: fail if they clearly did not. `strict`: fail unless they clearly used it, and no other. `off`: no check. A profile's own `proof` wins."
    default: auto
  min-tests:
    description: Fail if the reports of a database show fewer tests than this, skipped ones aside. A profile's own `min-tests` wins.
  test-timeout:
    description: Stop the test command after this many seconds, and fail. The reports that it has written are kept.
runs:
  using: node24
  main: ../dist/run.js
