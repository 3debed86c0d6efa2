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
    description: The project's directory, if it is not the repository's root. The profiles of its parent directories are used too.
    default: .
  profiles-dir:
    description: Where else to look for profiles, besides `databases/`. Directories or globs, from the repository's root.
  only:
    description: Run only these profiles, by name or glob. Letter case does not matter. A name that matches nothing is an error.
  ignore:
    description: Skip these profiles, or `all` of them, even if `only` names them.
  changed-since:
    description: "Saves time on a change that touches only profiles: if nothing else has changed since this git ref, only the changed profiles run. Needs the full history."
  axes:
    description: "What else to vary besides the database, as a YAML map of lists: `node: [22, 24]`. The tests find the value in `DB_AXIS_NODE`. The workflow installs `java`, `node`, `python` and `go`, and takes `os` as the runner."
  exclude:
    description: "The combinations to leave out, as a YAML list of maps: `- { profile: mysql, node: 22 }`. Globs work."
  shards:
    description: Split the tests of each database into this many jobs. Your test runner picks its share from `DB_SHARD` (from 1) and `DB_SHARDS`. A profile's own `shards` wins.
outputs:
  matrix:
    description: The matrix for `fromJson`. Each job has `id`, `profile`, `engine`, `source` and `allow-failure`, and a key for each axis.
  profiles:
    description: The names, as a JSON array.
  count:
    description: The number of selected profiles.
  has-profiles:
    description: "`true` or `false`. GitHub refuses an empty matrix, so test this first."
  java-axis:
    description: The name of the axis that asks for a version of Java, if there is one.
  node-axis:
    description: The same for Node.
  python-axis:
    description: The same for Python.
  go-axis:
    description: The same for Go.
  java-version-file:
    description: The project's file that names a Java version, if it has one.
  node-version-file:
    description: The same for Node.
  python-version-file:
    description: The same for Python.
  go-version-file:
    description: The same for Go.
  java-version:
    description: The Java version in that file, as GitHub's set-up action takes it.
  node-version:
    description: The same for Node.
  python-version:
    description: The same for Python.
  go-version:
    description: The same for Go.
  cache-paths:
    description: The directories in which the project's package managers keep their downloads.
runs:
  using: node24
  main: dist/scan.js
