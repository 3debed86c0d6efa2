# Generated from src/io/interface.ts by "npm run bundle".
name: db-matrix report
description: Tell which test fails on which database, in one job summary and one check.
author: The db-matrix contributors
branding:
  icon: database
  color: blue
inputs:
  results:
    description: A directory with one sub-directory for each job, holding test reports at any depth.
    default: .db-matrix
  matrix:
    description: The scan's `matrix`, so that a job with no results is noticed.
  needs:
    description: "`toJSON(needs)`. A job that failed or was cancelled, or a matrix that went missing, then makes the result red."
outputs:
  result:
    description: "`success` or `failure`. On `failure` the step fails too."
runs:
  using: node24
  main: ../dist/report.js
