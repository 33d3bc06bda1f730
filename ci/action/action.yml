name: bindcheck
description: Check an FFI binding generator, gate a pull request, or merge the shards of either.

inputs:
  command:
    description: gate, run, check or merge
    default: gate
  path:
    description: For check. A crate's folder, a UDL file or an interface file
    default: .
  subject:
    description: For gate, its head; for run and check, their subject. NAME, NAME@VERSION or NAME=PATH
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
    - id: name
      shell: bash
      env:
        SHARD: ${{ inputs.shard }}
      run: |
        echo "suffix=${SHARD:+-shard-${SHARD%%/*}}" >> "$GITHUB_OUTPUT"
        echo "cache=${BINDCHECK_CACHE:-$RUNNER_TEMP/bindcheck-cache}" >> "$GITHUB_OUTPUT"
        echo "limit=${BINDCHECK_CACHE_LIMIT:-3GB}" >> "$GITHUB_OUTPUT"
        echo "images=$RUNNER_TEMP/bindcheck-images" >> "$GITHUB_OUTPUT"

    # A saved cache never changes, so each run saves its own and starts from the newest.
    - if: inputs.command != 'merge'
      uses: actions/cache/restore@v6
      with:
        path: ${{ steps.name.outputs.cache }}
        key: bindcheck-${{ inputs.command }}-${{ runner.os }}-${{ runner.arch }}${{ steps.name.outputs.suffix }}-run-${{ github.run_id }}-${{ github.run_attempt }}
        restore-keys: bindcheck-${{ inputs.command }}-${{ runner.os }}-${{ runner.arch }}${{ steps.name.outputs.suffix }}-run-

    - if: inputs.command != 'merge'
      uses: actions/cache/restore@v6
      with:
        path: ${{ steps.name.outputs.images }}
        key: bindcheck-images-${{ runner.os }}-${{ runner.arch }}${{ steps.name.outputs.suffix }}-set-
        restore-keys: bindcheck-images-${{ runner.os }}-${{ runner.arch }}${{ steps.name.outputs.suffix }}-set-

    - if: inputs.command == 'merge'
      uses: actions/download-artifact@v8
      with:
        pattern: ${{ inputs.artifact }}-shard-*
        path: ${{ runner.temp }}/bindcheck-shards

    - shell: bash
      env:
        BINDCHECK_CACHE: ${{ steps.name.outputs.cache }}
        BINDCHECK_CACHE_LIMIT: ${{ steps.name.outputs.limit }}
        IMAGES: ${{ steps.name.outputs.images }}
        INPUT_COMMAND: ${{ inputs.command }}
        INPUT_PATH: ${{ inputs.path }}
        INPUT_SUBJECT: ${{ inputs.subject }}
        INPUT_BASE: ${{ inputs.base }}
        INPUT_SHARD: ${{ inputs.shard }}
        INPUT_ARGS: ${{ inputs.args }}
        INPUT_OUT: ${{ inputs.out }}
        PULL_REQUEST_BASE: ${{ github.event.pull_request.base.sha || github.event.merge_group.base_sha }}
        SHARDS: ${{ runner.temp }}/bindcheck-shards
      run: exec bash "$GITHUB_ACTION_PATH/run.sh"

    - if: always()
      uses: actions/upload-artifact@v7
      with:
        name: ${{ inputs.artifact }}${{ steps.name.outputs.suffix }}
        path: ${{ inputs.out }}
        if-no-files-found: warn
        overwrite: true

    # Findings fail the step above, and the next run wants the cache all the same.
    - id: keep
      if: always() && inputs.command != 'merge'
      continue-on-error: true
      shell: bash
      env:
        BINDCHECK_CACHE: ${{ steps.name.outputs.cache }}
        BINDCHECK_CACHE_LIMIT: ${{ steps.name.outputs.limit }}
        IMAGES: ${{ steps.name.outputs.images }}
      run: exec bash "$GITHUB_ACTION_PATH/keep.sh"

    - if: always() && steps.keep.outputs.images
      uses: actions/cache/save@v6
      with:
        path: ${{ steps.name.outputs.images }}
        key: bindcheck-images-${{ runner.os }}-${{ runner.arch }}${{ steps.name.outputs.suffix }}-set-${{ steps.keep.outputs.images }}

    - if: always() && inputs.command != 'merge'
      uses: actions/cache/save@v6
      with:
        path: ${{ steps.name.outputs.cache }}
        key: bindcheck-${{ inputs.command }}-${{ runner.os }}-${{ runner.arch }}${{ steps.name.outputs.suffix }}-run-${{ github.run_id }}-${{ github.run_attempt }}
