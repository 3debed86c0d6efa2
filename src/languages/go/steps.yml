# The workflow's steps that install the toolchain. AXIS stands for the version that the job's axis asks for.
- name: Install Go
  if: AXIS || needs.scan.outputs.go-version
  uses: actions/setup-go@b7ad1dad31e06c5925ef5d2fc7ad053ef454303e # v7.0.0
  with:
    go-version: ${{ AXIS || needs.scan.outputs.go-version }}
    cache: false
# go.mod names the oldest Go that will do, and a tool that the tests run may need a newer one.
- name: Let Go fetch a newer toolchain
  if: ${{ !AXIS && endsWith(needs.scan.outputs.go-version-file, 'go.mod') }}
  shell: bash
  run: echo GOTOOLCHAIN=auto >> "$GITHUB_ENV"
