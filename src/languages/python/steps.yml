# The workflow's steps that install the toolchain. JOB stands for the job's entry of the matrix.
- name: Install Python
  if: JOB.python || needs.scan.outputs.python-version-file
  uses: actions/setup-python@5fda3b95a4ea91299a34e894583c3862153e4b97 # v7.0.0
  with:
    python-version: ${{ JOB.python }}
    python-version-file: ${{ !JOB.python && needs.scan.outputs.python-version-file || '' }}
