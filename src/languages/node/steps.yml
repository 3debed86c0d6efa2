# The workflow's steps that install the toolchain. JOB stands for the job's entry of the matrix.
- name: Install Node
  if: JOB.node || needs.scan.outputs.node-version-file
  uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
  with:
    node-version: ${{ JOB.node }}
    node-version-file: ${{ !JOB.node && needs.scan.outputs.node-version-file || '' }}
    package-manager-cache: false
