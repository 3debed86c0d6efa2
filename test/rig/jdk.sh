#!/usr/bin/env bash
# jdk.sh DIRECTORY: makes a copy of the machine's JDK in which a short build takes half the time.
# The options are linked into it, so they reach every fork and daemon, and no variable or output shows them.
set -euo pipefail
target=$1
rm -rf "$target"

modules=$(java --list-modules | sed 's/@.*//' | grep -v incubator | paste -sd,)
jlink --add-modules "$modules" --add-options ' -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData' --output "$target"

# Class data sharing, for all the classes of the modules that builds and drivers use.
shared='^Module: (java\.(base|compiler|instrument|logging|management|naming|sql|xml)|jdk\.(compiler|zipfs))$'
jimage list "$target/lib/modules" |
  awk -v shared="$shared" '/^Module:/ { wanted = $0 ~ shared } wanted && sub(/\.class$/, "") && !/module-info/ { print $1 }' |
  cat "$target/lib/classlist" - >"$target/lib/shared-classes"
"$target/bin/java" -Xshare:dump "-XX:SharedClassListFile=$target/lib/shared-classes" >/dev/null
