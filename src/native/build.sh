#!/bin/sh
# Adds the C library, its headers and its bindings to a distribution. CC names the compiler.
# Usage: build.sh DISTRIBUTION JAVA_HOME VERSION WARNING_FLAGS
set -eu
home=$1 jdk=$2 version=$3 warnings=$4
compiler=${CC:-cc}
cd "$(dirname -- "$0")"

mkdir -p "$home/include" "$home/lib/python/aleator"
cp include/* "$home/include"
cp python/aleator/*.py python/aleator/py.typed "$home/lib/python/aleator"

go_without() {
  echo "warning: The C library was not built, as $1. The commands and the Java bundles work without it." >&2
  exit 0
}
[ "$(uname -s)" = Linux ] || go_without "it is for Linux only"
[ -f "$jdk/include/jni.h" ] || go_without "this Java has no jni.h"
# shellcheck disable=SC2086 # The compiler and the flags may be several words.
echo '#include <stdio.h>' | $compiler -E - >/dev/null 2>&1 || go_without "there is no working C compiler ('$compiler')"

# The library stays loaded, because the JVM keeps pointers into it.
# shellcheck disable=SC2086
$compiler -std=c11 -D_GNU_SOURCE -O2 -fPIC -shared -pthread $warnings \
  -Iinclude -I"$jdk/include" -I"$jdk/include/linux" c/*.c -o "$home/lib/libaleator.so" \
  -Wl,-soname,libaleator.so -Wl,--version-script=c/exports.map -Wl,-z,nodelete -Wl,-z,defs -ldl -lm

mkdir -p "$home/lib/pkgconfig" "$home/lib/cmake/aleator"
sed "s/@VERSION@/${version%-SNAPSHOT}/" packaging/aleator.pc >"$home/lib/pkgconfig/aleator.pc"
cp packaging/aleator-config.cmake "$home/lib/cmake/aleator"
