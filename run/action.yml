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
  error:
    description: Why an earlier step failed. If given, it is recorded and the command does not run.
  env:
    description: "`KEY=value` lines, usually one secret. The values are masked."
  reports:
    description: "Globs for the JUnit XML, from the working directory. Default: where Maven and Gradle write it, and `junit*.xml`."
runs:
  using: node24
  main: ../dist/run.js
