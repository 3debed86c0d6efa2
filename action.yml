# Generated from src/io/interface.ts by "npm run bundle".
name: db-matrix
description: Find a repository's database profiles and emit a job matrix, so that one test suite runs on every database.
author: The db-matrix contributors
branding:
  icon: database
  color: blue
inputs:
  working-directory:
    description: Where to start looking for the version files of toolchains.
    default: .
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
  axes:
    description: "More things to test each profile with, as a YAML map of lists: `node: [22, 24]`. Each value is in `DB_AXIS_NAME`. The workflow installs `java`, `node`, `python` and `go`, and runs on `os`."
  exclude:
    description: 'The combinations to leave out, as a YAML list of maps: `- { profile: "mysql*", node: 22 }`.'
  shards:
    description: Split each run into this many jobs, which get `DB_SHARD` (from 1) and `DB_SHARDS`. A profile's own `shards` wins.
outputs:
  matrix:
    description: The matrix for `fromJson`. Each job has `id`, `profile`, `engine`, `source` and `allow-failure`, and a key for each axis.
  profiles:
    description: The names, as a JSON array.
  count:
    description: The number of selected profiles.
  has-profiles:
    description: "`true` or `false`. GitHub refuses an empty matrix, so test this first."
  java-version-file:
    description: The project's file that names a Java version, if it has one.
  node-version-file:
    description: The same for Node.
  python-version-file:
    description: The same for Python.
  go-version-file:
    description: The same for Go.
  cache-paths:
    description: The directories in which the project's package managers keep their downloads.
runs:
  using: node24
  main: dist/scan.js
