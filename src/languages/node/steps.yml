# The workflow's steps that install the toolchain. AXIS stands for the version that the job's axis asks for.
- name: Install Node
  if: AXIS || needs.scan.outputs.node-version
  uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
  with:
    node-version: ${{ AXIS || needs.scan.outputs.node-version }}
    package-manager-cache: false
