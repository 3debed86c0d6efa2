name: cache
description: Prints what would be cached.
inputs:
  path: { description: As in the real action. }
  key: { description: As in the real action. }
  restore-keys: { description: As in the real action. }
runs:
  using: composite
  steps:
    - shell: bash
      env: { KEY: "${{ inputs.key }}", PATHS: "${{ inputs.path }}" }
      run: |
        echo "CACHED $KEY ${PATHS//$'\n'/ }"
