#!/usr/bin/env bash
# Makes the README's picture from the simulated archive. Needs chromium.
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
dotnet run --project src/Cli -c Release -- demo --out "$work"

# The browser gets a closed port as its proxy, so that it reaches nothing but the page.
flags=(--headless --disable-gpu --hide-scrollbars --proxy-server=127.0.0.1:9 --user-data-dir="$work/profile")
[ "$(id -u)" -ne 0 ] || flags+=(--no-sandbox)
"${CIRT_CHROMIUM:-chromium}" "${flags[@]}" --window-size=1040,860 --screenshot=docs/laboratory.png "file://$work/labs/SIMC.html"
