# usage: install.sh PROJECT COORDINATES
# Publishes a Gradle project to a Maven repository in build/, and builds the program in app/ against that.
set -eu
export GRADLE_USER_HOME="${DOWNLOADS:-$PWD/build/gradle}"
repository="$PWD/build/repository"
project=$1
set -- --quiet --no-daemon -Pkotlin.compiler.execution.strategy=in-process "-Dmaven.repo.local=$repository" "-Pcoordinates=$2"
if [ -s "${SSL_CERT_FILE:-}" ]; then
  java app/TrustStore.java "$SSL_CERT_FILE" build/trust.jks changeit
  set -- "$@" "-Djavax.net.ssl.trustStore=$PWD/build/trust.jks" -Djavax.net.ssl.trustStorePassword=changeit
fi
gradle "$@" --project-dir "$project" publishToMavenLocal
gradle "$@" --project-dir app installDist
