#!/bin/sh
# Runs Maven 3.9 or later, which Tycho needs: the installed one, or else one that the installed one fetches.
set -eu

version=3.9.16
root=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd -P)
store=${MAVEN_USER_HOME:-$HOME/.m2}/wrapper/dists
fetched=$store/apache-maven-$version

fail() {
    echo "mvnw: $1" >&2
    exit 1
}

installed_is_recent() {
    mvn --batch-mode --version 2>/dev/null | grep -Eq 'Apache Maven (3\.(9|[1-9][0-9])|[4-9])\.'
}

# Unpacks beside the final place and then renames, so that an interrupted download is never trusted.
fetch() {
    echo "mvnw: fetching Maven $version" >&2
    mkdir -p "$store"
    scratch=$(mktemp -d "$store/fetch.XXXXXX")
    trap 'rm -rf "$scratch"' EXIT
    (cd "$scratch" && mvn --batch-mode --quiet org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack \
        "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" \
        "-DoutputDirectory=$scratch" "-DmarkersDirectory=$scratch/markers") >&2 ||
        fail "could not fetch Maven $version; install Maven 3.9 or later"
    [ -d "$fetched" ] || mv "$scratch/apache-maven-$version" "$fetched"
    rm -rf "$scratch"
}

if [ -x "$fetched/bin/mvn" ]; then
    maven=$fetched/bin/mvn
elif ! command -v mvn >/dev/null; then
    fail "Maven is not installed; any version from 3.6.3 will do"
elif installed_is_recent; then
    maven=mvn
else
    fetch
    maven=$fetched/bin/mvn
fi

exec "$maven" --global-settings "$root/.mvn/settings.xml" "$@"
