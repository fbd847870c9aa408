"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_shared_flags = require("./shared.flags.js");
const require_shared_project = require("./shared.project.js");
// src/targets/web/browser-errors.ts
function classifyNavigationFailure(error) {
	const message = require_shared_flags.messageOf(error);
	if (/Download is starting|interrupted by another navigation|ERR_ABORTED/.test(message)) return "not-a-page";
	if (message.includes("ERR_HTTP_RESPONSE_CODE_FAILURE")) return "http-error";
	return /CONNECTION_REFUSED|NAME_NOT|ERR_CERT|SSL/.test(navigationReasonOf(error)) ? "unreachable" : "other";
}
function navigationReasonOf(error) {
	return /(?:net::|NS_)\w+/.exec(require_shared_flags.messageOf(error))?.[0] ?? summaryOf(error);
}
function summaryOf(error) {
	return require_shared_flags.messageOf(error).split("\n")[0] ?? "";
}
function isPageGone(error) {
	return /has been closed|crashed/.test(require_shared_flags.messageOf(error));
}
function isDisplayMissing(error) {
	return /XServer|X server|\$DISPLAY/.test(require_shared_flags.messageOf(error));
}
function unknownKeyOf(error) {
	return /Unknown key: (.*)/.exec(require_shared_flags.messageOf(error))?.[1];
}
// src/targets/web/chromium-flags.ts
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
	"msEdgeUpdateLaunchServicesPreferredVersion"
];
const BROWSER_INTERFACE = [
	"InitialWebUI",
	"PreloadTopChromeWebUI",
	"WebUIOmniboxAimPopup",
	"WebUIOmniboxFullPopup",
	"WebUIOmniboxPopup",
	"WebUIReloadButton"
];
const PER_NAVIGATION = ["RenderDocument", "SpareRendererForSitePerProcess"];
const CHROMIUM_FLAGS = [
	"--disable-background-networking",
	"--disable-component-update",
	"--disable-domain-reliability",
	"--disable-quic",
	"--disable-sync",
	"--no-pings",
	`--disable-features=${[
		...PLAYWRIGHT_DISABLES,
		...BROWSER_INTERFACE,
		...PER_NAVIGATION
	].join()}`
];
// src/targets/web/browser.ts
var browser_exports = require_rolldown_runtime.__exportAll({ findBrowser: () => findBrowser });
const CHROME = [
	"google-chrome",
	"google-chrome-stable",
	"/opt/google/chrome/chrome",
	"/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
	"Google/Chrome/Application/chrome.exe"
];
const CHROMIUM = [
	"chromium",
	"chromium-browser",
	"/Applications/Chromium.app/Contents/MacOS/Chromium"
];
const EDGE = [
	"microsoft-edge",
	"microsoft-edge-stable",
	"/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
	"Microsoft/Edge/Application/msedge.exe"
];
const BROWSERS = {
	chromium: {
		engine: "chromium",
		own: true,
		installed: [
			...CHROME,
			...CHROMIUM,
			...EDGE
		]
	},
	chrome: {
		engine: "chromium",
		own: false,
		installed: CHROME
	},
	msedge: {
		engine: "chromium",
		own: false,
		installed: EDGE
	},
	edge: {
		engine: "chromium",
		own: false,
		installed: EDGE
	},
	firefox: {
		engine: "firefox",
		own: true,
		installed: []
	},
	webkit: {
		engine: "webkit",
		own: true,
		installed: []
	}
};
function loadPlaywright() {
	return require_shared_flags.requireVendored("playwright-core/index.js");
}
async function findBrowser(request = {}) {
	const { browser = "chromium", env = process.env } = request;
	const known = Object.hasOwn(BROWSERS, browser) ? BROWSERS[browser] : void 0;
	if (!known) throw new require_shared_flags.HaikuError("usage", `The browser is chromium, chrome, msedge, firefox or webkit, not "${browser}".`);
	const { engine } = known;
	if (env.HAIKU_BROWSER_PATH) {
		const path = findProgram(env.HAIKU_BROWSER_PATH, env);
		if (path) return {
			engine,
			path,
			source: "HAIKU_BROWSER_PATH"
		};
		throw new require_shared_flags.HaikuError("toolchain", `HAIKU_BROWSER_PATH is ${env.HAIKU_BROWSER_PATH}, which is not a program.`, { hint: "Point it at the browser's executable, or unset it." });
	}
	const own = known.own ? loadPlaywright()[engine].executablePath() : void 0;
	if (own && require_shared_project.isProgram(own)) return {
		engine,
		path: own,
		source: "playwright"
	};
	const path = known.installed.map((name) => findProgram(name, env)).find(Boolean);
	return path ? {
		engine,
		path,
		source: "system"
	} : void 0;
}
function launchBrowser(request = {}) {
	return startBrowser(request, (type, options) => type.launch(options));
}
async function startBrowser(request, start) {
	const found = await findBrowser(request);
	if (!found) {
		const name = request.browser ?? "chromium";
		throw new require_shared_flags.HaikuError("toolchain", `No ${name} browser was found.`, { hint: `Run "haiku setup", or "npx playwright-core install ${name}", or set HAIKU_BROWSER_PATH.` });
	}
	try {
		return await start(loadPlaywright()[found.engine], {
			executablePath: found.path,
			headless: !request.headed,
			slowMo: request.slowMoMs,
			args: found.engine === "chromium" ? CHROMIUM_FLAGS : [],
			handleSIGINT: false,
			handleSIGTERM: false,
			handleSIGHUP: false
		});
	} catch (cause) {
		const { headed, noDisplayHint = "Leave out --headed and --demo, or run under xvfb-run." } = request;
		const noScreen = headed && isDisplayMissing(cause);
		const reason = noScreen ? "there is no display to show it on" : summaryOf(cause);
		throw new require_shared_flags.HaikuError("toolchain", `The browser at ${found.path} did not start: ${reason}`, {
			cause,
			hint: noScreen ? noDisplayHint : "Run \"haiku setup\" to check it."
		});
	}
}
function findProgram(name, env) {
	const windowsRoots = [
		env.LOCALAPPDATA,
		env.PROGRAMFILES,
		env["PROGRAMFILES(X86)"]
	];
	const folders = [...(env.PATH ?? "").split(node_path.delimiter), ...windowsRoots].flatMap((folder) => folder || []);
	return [.../[\\/]/.test(name) ? [name] : [], ...folders.map((folder) => (0, node_path.join)(folder, name))].find(require_shared_project.isProgram);
}
Object.defineProperty(exports, "browser_exports", {
	enumerable: true,
	get: function() {
		return browser_exports;
	}
});
Object.defineProperty(exports, "classifyNavigationFailure", {
	enumerable: true,
	get: function() {
		return classifyNavigationFailure;
	}
});
Object.defineProperty(exports, "findBrowser", {
	enumerable: true,
	get: function() {
		return findBrowser;
	}
});
Object.defineProperty(exports, "isPageGone", {
	enumerable: true,
	get: function() {
		return isPageGone;
	}
});
Object.defineProperty(exports, "launchBrowser", {
	enumerable: true,
	get: function() {
		return launchBrowser;
	}
});
Object.defineProperty(exports, "loadPlaywright", {
	enumerable: true,
	get: function() {
		return loadPlaywright;
	}
});
Object.defineProperty(exports, "navigationReasonOf", {
	enumerable: true,
	get: function() {
		return navigationReasonOf;
	}
});
Object.defineProperty(exports, "startBrowser", {
	enumerable: true,
	get: function() {
		return startBrowser;
	}
});
Object.defineProperty(exports, "summaryOf", {
	enumerable: true,
	get: function() {
		return summaryOf;
	}
});
Object.defineProperty(exports, "unknownKeyOf", {
	enumerable: true,
	get: function() {
		return unknownKeyOf;
	}
});
