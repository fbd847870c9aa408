# Looks where src/targets/web/browser.ts does.
has_browser() {
  [ -n "${HAIKU_BROWSER_PATH:-}" ] && return
  for program in google-chrome google-chrome-stable chromium chromium-browser microsoft-edge; do
    has "$program" && return
  done
  for app in "Google Chrome" Chromium "Microsoft Edge"; do
    [ -d "/Applications/$app.app" ] && return
  done
  node -e 'fs.accessSync(require("playwright-core").chromium.executablePath())' 2>/dev/null
}

if ! has_browser; then
  announce chromium "npx playwright-core install --no-shell chromium"
  node node_modules/playwright-core/cli.js install --no-shell chromium || system_install chromium
fi
