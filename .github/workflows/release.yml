name: Release
on:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: release

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - if: github.ref != format('refs/heads/{0}', github.event.repository.default_branch)
        run: |
          echo '::error::Start the release from the default branch.'
          exit 1
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      # Fails unless dist/ is what the source builds, and tests that bundle.
      - run: bash .ci/run

  # A job of its own, so that no installed package runs beside the token that can push.
  tag:
    needs: check
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
      - run: bash scripts/release.sh
