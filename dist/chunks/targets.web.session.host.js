"use strict";
const require_shared_flags = require("./shared.flags.js");
const require_within = require("./support.within.js");
const require_browser = require("./targets.web.browser-errors.js");
const require_driver = require("./targets.web.driver.actions.js");
const require_sign_in = require("./targets.web.session.sign-in.js");
// src/targets/web/session/reset.ts
function findSoleOrigin({ watcher, observer }) {
	const { traffic, tabs, dialogs, downloads, page } = watcher;
	const [origin, ...others] = traffic.origins;
	const isSimple = tabs.size === 1 && others.length === 0 && dialogs.length === 0 && downloads.length === 0;
	const isQuiet = traffic.isIdle && !traffic.lasting && !observer.lasting && page.context().serviceWorkers().length === 0;
	return isSimple && isQuiet && !page.isClosed() && page.url().startsWith(`${origin}/`) ? origin : void 0;
}
function canHold(origin, signIn) {
	const hasDatabases = (stored) => "indexedDB" in stored && `${stored.indexedDB}` !== "";
	return signIn?.origins.every((stored) => stored.origin === origin && !hasDatabases(stored)) ?? true;
}
async function resetPage(last, devtools, origin, signIn) {
	const { page, traffic } = last.watcher;
	const lastRequest = traffic.log.at(-1);
	if ((await Promise.all(page.frames().map((frame) => require_driver.ask(frame, "silence")))).includes(true) || !await leaveForBlank(page)) return false;
	const context = page.context();
	const [blankOrigin] = await Promise.all([
		page.evaluate(clearTab),
		devtools.send("Storage.clearDataForOrigin", {
			origin,
			storageTypes: "all"
		}),
		devtools.send("Network.clearBrowserCookies"),
		devtools.send("Network.clearBrowserCache"),
		devtools.send("Page.resetNavigationHistory"),
		context.clearPermissions(),
		page.mouse.move(-1, -1)
	]);
	const wasQuiet = traffic.isIdle && traffic.log.at(-1) === lastRequest;
	if (blankOrigin !== origin || !wasQuiet || traffic.origins.size > 1 || context.pages().length > 1) return false;
	if (signIn?.cookies.length) await context.addCookies(signIn.cookies);
	const items = signIn?.origins.flatMap(({ localStorage }) => localStorage) ?? [];
	if (items.length > 0) await page.evaluate(fillStorage, items);
	return true;
}
async function leaveForBlank(page) {
	const arrived = page.waitForEvent("framenavigated", {
		predicate: (frame) => frame === page.mainFrame(),
		timeout: 2e3
	});
	await Promise.all([arrived, page.evaluate("location.replace(\"about:blank\")").catch(() => void 0)]);
	return page.url() === "about:blank";
}
function clearTab() {
	sessionStorage.clear();
	localStorage.clear();
	window.name = "haiku";
	window.name = "";
	return window.__haiku?.silence() ? void 0 : origin;
}
function fillStorage(items) {
	for (const { name, value } of items) localStorage.setItem(name, value);
}
// src/targets/web/session/host.ts
const DEFAULT_VIEWPORT = {
	width: 1280,
	height: 720
};
const RESET_TIMEOUT_MS = 5e3;
const MOST_REUSES = 100;
var WebHost = class {
	context;
	workers;
	#workerPages = new Map();
	#browser;
	constructor(context) {
		this.context = context;
		this.workers = context.options.workers ?? 1;
		this.#browser = this.#launch();
	}
	async ready() {
		await this.#browser;
	}
	async open(request) {
		const { options, signal, redactor } = this.context;
		const signIn = request.signIn;
		const workerPage = await this.#takePage(request, signIn);
		const onOpened = await require_sign_in.restoreSessionStorage(workerPage.page, signIn);
		const driver = new require_driver.WebDriver(workerPage.page, {
			...request.settings,
			signal,
			redactor,
			captions: options.demo,
			unattended: true,
			sharesBrowser: this.workers > 1,
			onOpened
		});
		workerPage.driver = driver;
		workerPage.uses++;
		return {
			driver,
			async evidence(failure) {
				workerPage.hasFailed = true;
				return (await Promise.resolve().then(() => require("./targets.web.session.evidence.js"))).collectEvidence(driver, failure, redactor);
			},
			captureSignIn: () => require_sign_in.captureSignIn(driver.watcher.page),
			close: onOpened
		};
	}
	async close() {
		for (const { driver } of this.#workerPages.values()) driver?.dispose();
		await this.#browser.then((browser) => require_within.within(RESET_TIMEOUT_MS, browser.close())).catch(() => void 0);
	}
	#launch() {
		const { browser, headed, demo, slowMoMs, env } = this.context.options;
		return require_browser.launchBrowser({
			browser,
			headed: headed ?? demo,
			slowMoMs,
			env
		});
	}
	async #takePage(request, signIn) {
		const { viewport = DEFAULT_VIEWPORT } = request.settings;
		const old = this.#workerPages.get(request.worker);
		const isReused = old !== void 0 && await this.#clean(old, viewport, signIn);
		old?.driver?.dispose();
		this.context.trace.write("page", {
			worker: request.worker,
			isolation: isReused ? "reset" : "context"
		});
		if (isReused) return old;
		this.#workerPages.delete(request.worker);
		if (old) await require_within.tryWithin(RESET_TIMEOUT_MS, old.page.context().close());
		try {
			const browser = await this.#liveBrowser();
			const storageState = signIn && {
				cookies: signIn.cookies,
				origins: signIn.origins
			};
			const context = await browser.newContext({
				viewport,
				storageState
			});
			await require_driver.installScripts(context);
			const page = await context.newPage();
			page.on("filechooser", () => void 0);
			const workerPage = {
				page,
				devtools: browser.browserType().name() === "chromium" && this.context.options.isolation !== "context" ? await context.newCDPSession(page) : void 0,
				uses: 0,
				hasFailed: false,
				seeded: signIn?.origins.map(({ origin }) => origin) ?? []
			};
			this.#workerPages.set(request.worker, workerPage);
			return workerPage;
		} catch (cause) {
			if (cause instanceof require_shared_flags.HaikuError) throw cause;
			throw new require_shared_flags.HaikuError("runner", `The browser could not open a page: ${require_browser.summaryOf(cause)}`, { cause });
		}
	}
	async #clean(workerPage, viewport, signIn) {
		const { page, devtools, driver, uses } = workerPage;
		const origin = driver && findSoleOrigin(driver);
		const fits = JSON.stringify(page.viewportSize()) === JSON.stringify(viewport) && uses < MOST_REUSES;
		if (!devtools || !origin || !fits || workerPage.hasFailed || !canHold(origin, signIn)) return false;
		if (!workerPage.seeded.every((one) => one === origin)) return false;
		return await require_within.tryWithin(RESET_TIMEOUT_MS, resetPage(driver, devtools, origin, signIn)) === true;
	}
	async #liveBrowser() {
		const starting = this.#browser;
		if (!(await starting).isConnected() && this.#browser === starting) this.#browser = this.#launch();
		return this.#browser;
	}
};
exports.WebHost = WebHost;
