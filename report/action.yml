# Generated from src/io/interface.ts by "npm run bundle".
name: db-matrix report
description: Tell which test fails on which database, in one job summary and one check.
author: The db-matrix contributors
branding:
  icon: database
  color: blue
inputs:
  results:
    description: "Where the results are: one directory for each job, with test reports at any depth."
    default: .db-matrix
  matrix:
    description: Pass the scan's `matrix`, so that a job with no results fails.
  needs:
    description: Pass `toJSON(needs)`, so that the result also fails if a job failed or was cancelled, or if the matrix was lost.
  annotations:
    description: Write an error annotation for failing tests, on their lines.
    default: "true"
outputs:
  result:
    description: "`success` or `failure`. On `failure` the step fails too."
  summary:
    description: The report as Markdown, short enough for a comment.
runs:
  using: node24
  main: ../dist/report.js
