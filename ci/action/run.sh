#!/usr/bin/env bash
# The Action's main step. Inputs come in variables, so that no shell ever reads one as code.
set -euo pipefail

# shellcheck source-path=SCRIPTDIR source=common.sh
. "$(dirname "$0")/common.sh"

args=("$INPUT_COMMAND" "--out=$INPUT_OUT")
case "$INPUT_COMMAND" in
  gate)
    [ -n "$INPUT_SUBJECT" ] || refuse "A gate needs the input 'subject', as in weaveffi=."
    base=$INPUT_BASE
    if [ -z "$base" ]; then
      [ -n "$PULL_REQUEST_BASE" ] || refuse "This event has no pull request. Give the input 'base'."
      base=git:$PULL_REQUEST_BASE
      checkout=${INPUT_SUBJECT#*=}
      # actions/checkout fetches one commit. If this fails too, the gate says what is missing.
      git -C "$checkout" cat-file -e "$PULL_REQUEST_BASE^{commit}" 2>/dev/null ||
        git -C "$checkout" fetch --no-tags --depth=1 origin "$PULL_REQUEST_BASE" || true
    fi
    args+=("--base=$base" "--head=$INPUT_SUBJECT")
    ;;
  run | check)
    [ -z "$INPUT_SUBJECT" ] || args+=("--subject=$INPUT_SUBJECT")
    [ "$INPUT_COMMAND" = run ] || args+=("$(realpath -m -- "${INPUT_PATH:-.}")")
    ;;
  merge)
    args+=("$SHARDS"/*)
    ;;
  *)
    refuse "The input 'command' must be gate, run, check or merge."
    ;;
esac
[ -z "$INPUT_SHARD" ] || args+=("--shard=$INPUT_SHARD")
while IFS= read -r line; do
  [ -z "$line" ] || args+=("$line")
done <<<"$INPUT_ARGS"

# Compiler output is printed, and the runner would take a line of it that starts with :: for a command.
token=$(od -An -N16 -tx1 /dev/urandom | tr -d ' \n')
echo "::stop-commands::$token"
# Images that do not load are built again. The archive goes at once, to leave the disk to the run.
if [ -f "${IMAGES:-}" ]; then
  bindcheck images load "$IMAGES" >"$IMAGES.loaded" || true
  rm -f "$IMAGES"
fi
status=0
bindcheck "${args[@]}" || status=$?
echo "::$token::"

# A shard's page would only repeat a part of the merged one.
if [ -z "$INPUT_SHARD" ] && [ "$status" != 2 ] && [ -f "$INPUT_OUT/report.md" ]; then
  cat "$INPUT_OUT/report.md" >>"$GITHUB_STEP_SUMMARY"
fi
exit "$status"
