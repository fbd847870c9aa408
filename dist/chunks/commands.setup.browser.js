"use strict";
const require_shared_flags = require("./shared.flags.js");
const require_browser = require("./targets.web.browser-errors.js");
const require_installers = require("./commands.setup.installers.js");
// src/commands/setup/browser.ts
async function checkBrowser(browser, env) {
	const found = await require_browser.findBrowser({
		browser,
		env
	});
	if (!found) throw new require_shared_flags.HaikuError("toolchain", `No ${browser ?? "chromium"} browser was found.`, { hint: "Install Chrome, Chromium or Edge, or set HAIKU_BROWSER_PATH to one." });
	const running = await require_browser.launchBrowser({
		browser,
		env
	});
	await running.close();
	return `${found.path} (${running.version()})`;
}
async function installBrowser(installer) {
	const { browser = "chromium", env, log } = installer;
	if (env.HAIKU_BROWSER_PATH) throw new require_shared_flags.HaikuError("toolchain", "HAIKU_BROWSER_PATH is set, so no other browser would be used.");
	const name = browser === "edge" ? "msedge" : browser;
	const playwright = [process.execPath, require_shared_flags.vendorPath("playwright-core/cli.js")];
	try {
		log(`Downloading ${name} with Playwright.`);
		await require_installers.runInstaller([
			...playwright,
			"install",
			"--no-shell",
			name
		], installer);
	} catch (error) {
		if (name !== "chromium" || installer.signal?.aborted) throw error;
		log(require_shared_flags.messageOf(error));
		return require_installers.installSystemPackage({
			apt: "chromium",
			brew: "google-chrome"
		}, installer);
	}
	if (!await require_browser.findBrowser({
		browser,
		env
	})) throw new require_shared_flags.HaikuError("toolchain", `Playwright reported success, but ${name} is not there.`);
	if (process.platform !== "linux") return;
	await checkBrowser(browser, env).catch(() => {
		log("Installing the system libraries that it needs.");
		return require_installers.runInstaller([
			...playwright,
			"install-deps",
			name
		], installer);
	});
}
exports.checkBrowser = checkBrowser;
exports.installBrowser = installBrowser;
