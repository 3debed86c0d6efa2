name: checkout
description: Copies the test's project.
inputs:
  persist-credentials: { description: As in the real action. }
  fetch-depth: { description: As in the real action. }
  submodules: { description: As in the real action. }
  lfs: { description: As in the real action. }
runs:
  using: composite
  steps:
    - shell: bash
      run: |
        cp -R "$TEST_PROJECT/." .
