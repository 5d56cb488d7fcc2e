# Sourced by each check: sets $root and $build, puts ldpcfit on the PATH, and moves to an empty folder.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
build=${LDPCFIT_BUILD:-$("$root/scripts/build")}
PATH=$build/bin:$PATH
if [ -n "${RESIDENT:-}" ]; then
  # Under scripts/checks/resident, whose JVM cannot change its folder.
  scratch=$RESIDENT/folder
  find "$scratch" -mindepth 1 -delete
else
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
fi
cd "$scratch"

# Prints the fenced blocks of one language in a Markdown file.
blocks() { awk -v fence="\`\`\`$1" '$0 == "```" { inside = 0 } inside; $0 == fence { inside = 1 }' "$2"; }
