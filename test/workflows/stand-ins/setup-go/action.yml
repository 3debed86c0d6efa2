name: setup-go
description: Notes the version; the machine's own is used.
inputs:
  go-version: { description: As in the real action. }
  go-version-file: { description: As in the real action. }
  cache: { description: As in the real action. }
runs:
  using: composite
  steps:
    - shell: bash
      env: { VERSION: "${{ inputs.go-version }}", FILE: "${{ inputs.go-version-file }}" }
      run: |
        echo "GO_ASKED_FOR=$VERSION$FILE" >> "$GITHUB_ENV"
