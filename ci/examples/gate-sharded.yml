# Gates each pull request on every lane, over four machines. Make `verdict` the required check.
name: bindcheck
on:
  pull_request:
  # A pull request can read the caches of its base branch, but not those of another pull request.
  push:
    branches: [main]
permissions:
  contents: read
concurrency:
  group: bindcheck-${{ github.ref }}
  cancel-in-progress: true

jobs:
  gate:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v7
      - uses: OWNER/bindcheck/ci/action@main
        with:
          subject: weaveffi=.
          # A push is compared with itself, on every lane, which leaves its results in the cache.
          base: ${{ github.event_name == 'push' && 'git:HEAD' || '' }}
          args: ${{ github.event_name == 'push' && '--no-skip' || '' }}
          shard: ${{ matrix.shard }}/${{ strategy.job-total }}

  verdict:
    needs: gate
    # A skipped job would count as a pass. This one fails when a shard is missing.
    if: always()
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/bindcheck/ci/action@main
        with:
          command: merge
