# WebDriverAgent's package, at the version that Haiku pins: the tests fetch it from a mock registry and read its routes.
wda_version="$(sed -n 's/^export const WDA_VERSION = "\(.*\)";$/\1/p' src/targets/ios/wda-cache.ts)"
if [ ! -d "$TOOLS/wda/$wda_version/package" ]; then
  mkdir -p "$TOOLS/wda/$wda_version"
  npm pack --silent --pack-destination "$TOOLS/wda/$wda_version" "appium-webdriveragent@$wda_version" >/dev/null
  tar -xzf "$TOOLS/wda/$wda_version/appium-webdriveragent-$wda_version.tgz" -C "$TOOLS/wda/$wda_version"
fi
