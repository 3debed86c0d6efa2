name: setup-node
description: Puts one of the tests' own versions of Node first on the PATH.
inputs:
  node-version: { description: As in the real action. }
  node-version-file: { description: As in the real action. }
  package-manager-cache: { description: As in the real action. }
runs:
  using: composite
  steps:
    - shell: bash
      env: { VERSION: "${{ inputs.node-version }}", FILE: "${{ inputs.node-version-file }}" }
      run: |
        dirname "$(realpath -e "$TEST_TOOLS/node${VERSION:-$(cat "$FILE")}")" >> "$GITHUB_PATH"
