# Hunts for new faults for two hours each night. Running a cancelled job again resumes it.
name: bindcheck hunt
on:
  schedule:
    - cron: "17 2 * * *"
  workflow_dispatch:
permissions:
  contents: read

jobs:
  hunt:
    runs-on: ubuntu-latest
    timeout-minutes: 200
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v7
      - uses: OWNER/bindcheck/ci/action@main
        with:
          command: run
          subject: weaveffi=.
          shard: ${{ matrix.shard }}/${{ strategy.job-total }}
          # The seed is new each night, and the same in every shard.
          args: |
            --for=2h
            --seed=${{ github.run_number }}

  report:
    needs: hunt
    if: always()
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/bindcheck/ci/action@main
        with:
          command: merge
