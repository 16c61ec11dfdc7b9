# Fails when a value moves. Accept a change with `orthobar check --update`, and commit baseline/.
# Set the repository variable ORTHOBAR to what pip should install: a git URL with a commit, or a wheel's path.
name: check
on: [push, pull_request]
jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: pip install "${ORTHOBAR:?Set the repository variable ORTHOBAR}"
        env:
          ORTHOBAR: ${{ vars.ORTHOBAR }}
      - run: orthobar check
