# The workflow's steps that install the toolchain. AXIS stands for the version that the job's axis asks for.
- name: Install Python
  if: AXIS || needs.scan.outputs.python-version
  uses: actions/setup-python@5fda3b95a4ea91299a34e894583c3862153e4b97 # v7.0.0
  with:
    python-version: ${{ AXIS || needs.scan.outputs.python-version }}
