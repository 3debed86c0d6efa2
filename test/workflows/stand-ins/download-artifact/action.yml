name: download-artifact
description: Merges the artifacts that match a pattern.
inputs:
  pattern: { description: As in the real action. }
  path: { description: As in the real action. }
  merge-multiple: { description: As in the real action. }
runs:
  using: composite
  steps:
    - shell: bash
      env: { PATTERN: "${{ inputs.pattern }}", TO: "${{ inputs.path }}", MERGE: "${{ inputs.merge-multiple }}" }
      run: |
        test "$MERGE" = true
        mkdir -p "$TO"
        shopt -s nullglob
        for artifact in "$TEST_ARTIFACTS"/$PATTERN; do cp -R "$artifact"/* "$TO"; done
