# Generated from src/io/interface.ts by "npm run bundle".
name: db-matrix run
description: Run a profile's tests and keep their results, free of secrets, for the report.
author: The db-matrix contributors
branding:
  icon: database
  color: blue
inputs:
  command:
    description: A line of shell.
    required: true
  profile:
    description: A profile that is set up in this job. If empty, the command just runs.
  job:
    description: "`toJSON(matrix)`. With axes or shards, it names the results and sets their variables."
  variables:
    description: "`KEY=value` lines that are no secret. They are set for the rest of the job."
  export-secrets:
    description: Set the lines of `env` for the rest of the job too.
    default: "false"
  timeout-minutes:
    description: The job's limit, counted from `DB_MATRIX_JOB_START` (seconds since 1970). The tests are stopped in time for their results to be kept.
  working-directory:
    description: Where the command runs.
    default: .
  results:
    description: The directory that gets the job's own directory of results. To upload the default, which is hidden, set `include-hidden-files`.
    default: .db-matrix
  expect-tests:
    description: "The command runs tests even if it leaves no report, so `proof: auto` is red if it uses no database."
    default: "false"
  error:
    description: Why an earlier step failed. If given, it is recorded and the command does not run.
  env:
    description: "`KEY=value` lines, usually one secret. The values are masked."
  reports:
    description: "Globs for the test reports, from the working directory; no match is red. Default: each report that the command writes."
  keep:
    description: Globs for more files to keep with the results, such as coverage, from the working directory.
  proof:
    description: "`auto` is red if tests ran and left the database unused; `strict` unless it alone was seen in use; `off` never. A profile's own `proof` wins."
    default: auto
  test-timeout:
    description: Seconds after which the test command is stopped, and is red. What it has written is kept.
runs:
  using: node24
  main: ../dist/run.js
