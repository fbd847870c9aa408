/** Chromium heeds only the last --disable-features, so Playwright's are repeated. A test keeps this list whole. */
const PLAYWRIGHT_DISABLES = [
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsUpgrades",
  "HttpsFirstBalancedModeAutoEnable",
  "LensOverlay",
  "MediaRouter",
  "PaintHolding",
  "SuppressFullscreenFromUnfocusedView",
  "ThirdPartyStoragePartitioning",
  "AvoidCorsURLLoaderRestartOnRedirect",
  "TcpPortRandomizationWin",
  "OptimizationHints",
  "NetworkTimeServiceQuerying",
  "AimEnabled",
  "PreconnectToSearch",
  "msForceBrowserSignIn",
  "msEdgeUpdateLaunchServicesPreferredVersion",
];

/** Parts of the browser's own window that are web pages, each with a process for every context. */
const BROWSER_INTERFACE = [
  "InitialWebUI",
  "PreloadTopChromeWebUI",
  "WebUIOmniboxAimPopup",
  "WebUIOmniboxFullPopup",
  "WebUIOmniboxPopup",
  "WebUIReloadButton",
];

/** Work at each navigation that no page can observe: a new frame host for the same site, and a standby process. */
const PER_NAVIGATION = ["RenderDocument", "SpareRendererForSitePerProcess"];

/** The browser itself must call nobody, and spend no time on what no test can see. */
export const CHROMIUM_FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-domain-reliability",
  "--disable-quic",
  "--disable-sync",
  "--no-pings",
  `--disable-features=${[...PLAYWRIGHT_DISABLES, ...BROWSER_INTERFACE, ...PER_NAVIGATION].join()}`,
];
