# Shared by examples/cairn and benchmarks/run, which set $root to the project's folder.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java

# is_stale PRODUCT MODULE...: is it missing, or older than a source file or folder of a module?
is_stale() {
  local product=$1 module sources=("$root/pom.xml")
  shift
  for module in "$@"; do sources+=("$root/$module/pom.xml" "$root/$module/src/main"); done
  [ ! -f "$product" ] || [ -n "$(find "${sources[@]}" -newer "$product" -print -quit)" ]
}

# build_if_stale PRODUCT MODULE UPSTREAM...: builds without tests or checks, on standard error.
build_if_stale() {
  local product=$1 module=$2
  is_stale "$@" || return 0
  if ! command -v mvn >/dev/null; then
    echo "cairn: building needs Maven 3.8 or later, and mvn is not on the PATH" >&2
    exit 1
  fi
  mkdir -p "$root/target"
  (
    # Runs that start together take turns, and all but the first find the work done.
    if command -v flock >/dev/null; then flock 9; fi
    is_stale "$@" || exit 0
    echo "cairn: building $module..." >&2
    cd "$root"
    if ! mvn --batch-mode --quiet -Dstyle.color=never -Dquick -Pbenchmarks \
      --projects "$module" --also-make package </dev/null >target/quick-build.log 2>&1 9>&-; then
      cat target/quick-build.log >&2
      rm -f "$product"
      exit 1
    fi
    touch "$product"
  ) 9>"$root/target/quick-build.lock" || exit 1
}
