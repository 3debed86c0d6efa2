name: upload-artifact
description: Keeps a directory under a name that may be taken only with overwrite.
inputs:
  name: { description: As in the real action. }
  path: { description: As in the real action. }
  overwrite: { description: As in the real action. }
  include-hidden-files: { description: As in the real action. }
runs:
  using: composite
  steps:
    - shell: bash
      env: { NAME: "${{ inputs.name }}", FROM: "${{ inputs.path }}", OVERWRITE: "${{ inputs.overwrite }}" }
      run: |
        if [ "$OVERWRITE" = true ]; then rm -rf "$TEST_ARTIFACTS/$NAME"; fi
        mkdir "$TEST_ARTIFACTS/$NAME"
        cp -R "$FROM"/* "$TEST_ARTIFACTS/$NAME"
