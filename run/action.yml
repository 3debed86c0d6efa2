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
  working-directory:
    description: Where the command runs.
    default: .
  results:
    description: The directory that gets the profile's own directory of results.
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
  proof:
    description: "`auto` is red if tests ran and left the database unused; `strict` unless it alone was seen in use; `off` never. A profile's own `proof` wins."
    default: auto
  test-timeout:
    description: Seconds after which the test command is stopped, and is red. What it has written is kept.
runs:
  using: node24
  main: ../dist/run.js
