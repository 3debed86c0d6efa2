name: setup-python
description: Notes the version; the machine's own is used.
inputs:
  python-version: { description: As in the real action. }
  python-version-file: { description: As in the real action. }
runs:
  using: composite
  steps:
    - shell: bash
      env: { VERSION: "${{ inputs.python-version }}", FILE: "${{ inputs.python-version-file }}" }
      run: |
        echo "PYTHON_ASKED_FOR=$VERSION$FILE" >> "$GITHUB_ENV"
