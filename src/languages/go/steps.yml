# The workflow's steps that install the toolchain. JOB stands for the job's entry of the matrix.
- name: Install Go
  if: JOB.go || needs.scan.outputs.go-version-file
  uses: actions/setup-go@b7ad1dad31e06c5925ef5d2fc7ad053ef454303e # v7.0.0
  with:
    go-version: ${{ JOB.go }}
    go-version-file: ${{ !JOB.go && needs.scan.outputs.go-version-file || '' }}
    cache: false
# go.mod names the oldest Go that will do, and a tool that the tests run may need a newer one.
- name: Let Go fetch a newer toolchain
  if: ${{ !JOB.go && endsWith(needs.scan.outputs.go-version-file, 'go.mod') }}
  shell: bash
  run: echo GOTOOLCHAIN=auto >> "$GITHUB_ENV"
