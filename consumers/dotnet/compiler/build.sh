# usage: build.sh BINDINGS.csproj [CONSUMER.csproj]
# Checks the bindings. Given a consumer, it builds both into build/bin.
here=$(dirname "$0")
if [ -f "$here/Compiler.dll" ]; then
  status=0
  perl "$here/client.pl" "$@" || status=$?
  # 125: the server does not understand the project.
  if [ "$status" -ne 125 ]; then exit "$status"; fi
fi

mkdir -p build
# The analysers for trimming only warn, and would have to be downloaded.
export DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1 DOTNET_CLI_UI_LANGUAGE=en
dotnet build "${2:-$1}" --configuration Release --artifacts-path "$PWD/build/artifacts" --output "$PWD/build/bin" \
  "-p:Bindings=$PWD/$1" -p:IsAotCompatible=false -clp:ErrorsOnly -nodeReuse:false >build/msbuild.log 2>&1 && exit 0
sed -E 's/\(([0-9]+),([0-9]+)[0-9,]*\): /:\1:\2: /; s/ \[[^]]*\.csproj\]$//' build/msbuild.log
# A package or a framework that cannot be had is no fault of the bindings.
if grep -Eq 'error (NU1301|NETSDK[0-9]+)' build/msbuild.log; then exit 126; fi
exit 1
