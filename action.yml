# Generated from src/io/interface.ts by "npm run bundle".
name: db-matrix
description: Find a repository's database profiles and emit a job matrix, so that one test suite runs on every database.
author: The db-matrix contributors
branding:
  icon: database
  color: blue
inputs:
  project-dir:
    description: The project whose profiles are used. It also sees the profiles of its parent directories.
    default: .
  profiles-dir:
    description: More directories of profiles, or globs of them, from the repository root.
  only:
    description: Run only these profiles. Names or globs, in any letter case; one that matches nothing is an error.
  ignore:
    description: Skip these profiles, or `all`. Wins over `only`.
  changed-since:
    description: A git ref. If only profiles' own files have changed since, only those profiles run. Needs the full history.
outputs:
  matrix:
    description: The matrix for `fromJson`, with `profile`, `engine`, `source` and `allow-failure` for each job.
  profiles:
    description: The names, as a JSON array.
  count:
    description: The number of selected profiles.
  has-profiles:
    description: "`true` or `false`. GitHub refuses an empty matrix, so test this first."
runs:
  using: node24
  main: dist/scan.js
