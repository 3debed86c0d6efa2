# The workflow's steps that install the toolchain. AXIS stands for the version that the job's axis asks for.
- name: Install Java
  if: AXIS || inputs.java-version || needs.scan.outputs.java-version-file
  uses: actions/setup-java@b6effb05e454b25005698d916606bdc6ffcbf961 # v5.7.0
  with:
    # It gets the other version files themselves, since it takes the vendor from them too.
    java-version: ${{ AXIS || inputs.java-version || endsWith(needs.scan.outputs.java-version-file, '.java-version') && needs.scan.outputs.java-version || '' }}
    java-version-file: ${{ !AXIS && !inputs.java-version && !endsWith(needs.scan.outputs.java-version-file, '.java-version') && needs.scan.outputs.java-version-file || '' }}
    distribution: temurin
    overwrite-settings: false
