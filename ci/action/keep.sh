#!/usr/bin/env bash
# Trims what the Action is about to save. It packs the images only if the job has built one, and then gives their key.
set -euo pipefail

# shellcheck source-path=SCRIPTDIR source=common.sh
. "$(dirname "$0")/common.sh"

bindcheck clean --unused
present=$(bindcheck images list) || exit 0
if [ -n "$present" ] && [ "$present" != "$(cat "$IMAGES.loaded" 2>/dev/null)" ]; then
  bindcheck images save "$IMAGES"
  echo "images=$(sha256sum <<<"$present" | cut -c 1-16)" >>"$GITHUB_OUTPUT"
fi
