#!/bin/sh
# Installs and builds what is missing or stale, then starts the marketplace.
# With --watch, it also rebuilds and restarts when a source file changes.
set -e
cd "$(dirname "$0")"

if ! node -e 'process.exit(parseInt(process.versions.node) >= 20 ? 0 : 1)' 2>/dev/null; then
  echo "Markethall needs Node.js 20 or later." >&2
  exit 1
fi

node scripts/prepare.mjs
exec node bin/markethall.js start "$@"
