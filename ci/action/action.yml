name: bindcheck
description: Check an FFI binding generator, gate a pull request, or merge the shards of either.

inputs:
  command:
    description: gate, run or merge
    default: gate
  subject:
    description: For gate, its head; for run, its subject. NAME, NAME@VERSION or NAME=PATH
    default: ""
  base:
    description: For gate. NAME, NAME@VERSION, NAME=PATH or git:REF. The default is the pull request's base commit
    default: ""
  shard:
    description: I/N, to run one share of the lanes
    default: ""
  args:
    description: Further arguments, one on each line, as in --lang=c,python. No shell reads them
    default: ""
  out:
    description: The report's folder
    default: bindcheck-report
  artifact:
    description: The name under which the report is uploaded. A shard adds its number, and merge downloads them all
    default: bindcheck

runs:
  using: composite
  steps:
    - uses: actions/setup-node@v4
      with:
        node-version: 22

    - id: name
      shell: bash
      env:
        SHARD: ${{ inputs.shard }}
      run: |
        echo "suffix=${SHARD:+-shard-${SHARD%%/*}}" >> "$GITHUB_OUTPUT"
        echo "cache=${BINDCHECK_CACHE:-$RUNNER_TEMP/bindcheck-cache}" >> "$GITHUB_OUTPUT"

    # A saved cache never changes, so each run saves its own and starts from the newest.
    - if: inputs.command != 'merge'
      uses: actions/cache/restore@v4
      with:
        path: ${{ steps.name.outputs.cache }}
        key: bindcheck-${{ inputs.command }}-${{ runner.os }}-${{ runner.arch }}${{ steps.name.outputs.suffix }}-run-${{ github.run_id }}-${{ github.run_attempt }}
        restore-keys: bindcheck-${{ inputs.command }}-${{ runner.os }}-${{ runner.arch }}${{ steps.name.outputs.suffix }}-run-

    - if: inputs.command == 'merge'
      uses: actions/download-artifact@v4
      with:
        pattern: ${{ inputs.artifact }}-shard-*
        path: ${{ runner.temp }}/bindcheck-shards

    - shell: bash
      env:
        BINDCHECK_CACHE: ${{ steps.name.outputs.cache }}
        INPUT_COMMAND: ${{ inputs.command }}
        INPUT_SUBJECT: ${{ inputs.subject }}
        INPUT_BASE: ${{ inputs.base }}
        INPUT_SHARD: ${{ inputs.shard }}
        INPUT_ARGS: ${{ inputs.args }}
        INPUT_OUT: ${{ inputs.out }}
        PULL_REQUEST_BASE: ${{ github.event.pull_request.base.sha || github.event.merge_group.base_sha }}
        SHARDS: ${{ runner.temp }}/bindcheck-shards
      run: exec bash "$GITHUB_ACTION_PATH/run.sh"

    - if: always()
      uses: actions/upload-artifact@v4
      with:
        name: ${{ inputs.artifact }}${{ steps.name.outputs.suffix }}
        path: ${{ inputs.out }}
        if-no-files-found: warn
        overwrite: true

    # Findings fail the step above, and the next run wants the cache all the same.
    - if: always() && inputs.command != 'merge'
      uses: actions/cache/save@v4
      with:
        path: ${{ steps.name.outputs.cache }}
        key: bindcheck-${{ inputs.command }}-${{ runner.os }}-${{ runner.arch }}${{ steps.name.outputs.suffix }}-run-${{ github.run_id }}-${{ github.run_attempt }}
