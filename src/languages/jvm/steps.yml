# The workflow's steps that install the toolchain. JOB stands for the job's entry of the matrix.
- name: Install Java
  if: JOB.java || inputs.java-version || needs.scan.outputs.java-version-file
  uses: actions/setup-java@b6effb05e454b25005698d916606bdc6ffcbf961 # v5.7.0
  with:
    java-version: ${{ JOB.java || inputs.java-version }}
    java-version-file: ${{ !JOB.java && !inputs.java-version && needs.scan.outputs.java-version-file || '' }}
    distribution: temurin
    overwrite-settings: false
