#!/usr/bin/env bash
# make.sh DIRECTORY VERSION: makes DIRECTORY/bin/gradle from Gradle's API jar, which holds the whole engine and, unlike a
# distribution, is a Maven artifact. That Gradle has no daemon and no Kotlin DSL, and must fork javac.
set -euo pipefail
here=$(dirname "$(realpath "$0")")
version=$2
rm -rf "$1"
mkdir -p "$1"/{bin,lib/plugins,work/classes}
cd "$1"

for artifact in "dev.gradleplugins:gradle-api:$version" junit:junit:4.13.2 org.hamcrest:hamcrest-core:1.3 \
  org.jetbrains.kotlin:kotlin-{stdlib,reflect}:2.0.20 org.codehaus.groovy:groovy{,-ant,-datetime,-dateutil,-json,-nio,-templates,-xml}:3.0.22; do
  mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy "-Dartifact=$artifact" -DoutputDirectory=lib
done
mv "lib/gradle-api-$version.jar" work/api.jar

java "$here/Unshade.java" work/api.jar lib/all.jar
python3 "$here/modules.py" work/api.jar lib "$version"
# Gradle finds its installation by the place of this class.
echo 'package org.gradle.internal.installation.beacon; public class InstallationBeacon {}' >work/InstallationBeacon.java
javac -nowarn -proc:none -d work/classes -cp lib/all.jar:lib/groovy-3.0.22.jar "$here/Launch.java" work/InstallationBeacon.java
jar cf lib/launch.jar -C work/classes .
install "$here/gradle" bin/gradle
rm -r work
