#!/bin/sh
# Wine's first start is slow, so its prefix is made here. The `wine` wrapper gives each container a writable copy.
set -eu
export WINEPREFIX=/opt/wine-prefix
/usr/bin/wine wineboot --init
# A crash must end the program, where Wine would start a debugger and wait.
/usr/bin/wine reg add 'HKLM\Software\Microsoft\Windows NT\CurrentVersion\AeDebug' /v Debugger /d '' /f
/usr/bin/wineserver --wait
echo disable >"$WINEPREFIX/.update-timestamp"

# The prefix holds copies of Wine's own libraries, hundreds of megabytes of them.
builtin=$(echo /usr/lib/*/wine/x86_64-windows)
find "$WINEPREFIX/drive_c" -type f | while read -r file; do
  original="$builtin/${file##*/}"
  if cmp -s "$file" "$original"; then ln -sf "$original" "$file"; fi
done
chmod -R a+rX "$WINEPREFIX"
rm -rf /tmp/wine-* /tmp/.wine-*
