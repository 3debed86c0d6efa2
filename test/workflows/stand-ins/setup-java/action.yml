name: setup-java
description: Notes the version; the machine's JDK is used.
inputs:
  distribution: { description: As in the real action. }
  java-version: { description: As in the real action. }
  java-version-file: { description: As in the real action. }
  overwrite-settings: { description: As in the real action. }
runs:
  using: composite
  steps:
    - shell: bash
      env: { VERSION: "${{ inputs.java-version }}" }
      run: |
        echo "JAVA_ASKED_FOR=$VERSION" >> "$GITHUB_ENV"
