#!/bin/sh
# usage: fetch-kotlin.sh DIR
# Puts the jars of pom.xml in DIR/lib. The image and the host runner both use it.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
mkdir -p "$1/scratch"
cd "$1"
cp "$here/pom.xml" scratch/

if [ -s "${SSL_CERT_FILE:-}" ]; then
  java "$here/TrustStore.java" "$SSL_CERT_FILE" scratch/trust.jks changeit
  export MAVEN_OPTS="${MAVEN_OPTS:-} -Djavax.net.ssl.trustStore=scratch/trust.jks -Djavax.net.ssl.trustStorePassword=changeit"
fi
mvn --batch-mode --quiet --file scratch/pom.xml "-Dmaven.repo.local=$PWD/scratch/repository" \
  org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies \
  "-DoutputDirectory=$PWD/lib" -Dmdep.stripVersion=true

# One jar that names all the others gives the compiler a class path that is known in advance.
{
  echo "Class-Path: "
  for jar in lib/*.jar; do echo "  $jar"; done
} >scratch/manifest
jar --create --file compiler.jar --manifest scratch/manifest
rm -rf scratch
