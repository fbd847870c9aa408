"use strict";
let node_path = require("node:path");
const require_shared_run = require("./shared.run.js");
const require_grounding = require("./engine.ui.address.js");
const require_shared_project = require("./shared.project.js");
const require_record = require("./recording.web.record.js");
const require_terminal = require("./report.terminal.js");
const require_recite = require("./engine.run.origin.js");
const require_shared_flags = require("./shared.flags.js");
const require_host = require("./targets.web.session.host.js");
const require_pattern = require("./support.pattern.js");
const require_describe = require("./english.icons.js");
const require_shape = require("./scene.geometry.js");
const require_tone = require("./scene.colours.js");
const require_walk = require("./steps.checks.js");
const require_template = require("./support.template.js");
const require_slug = require("./engine.ui.checks.covered.js");
const require_failure = require("./engine.ui.failure.js");
const require_ignore = require("./engine.ui.ignore.js");
const require_navigate = require("./engine.ui.checks.holders.js");
const require_browser = require("./targets.web.browser-errors.js");
const require_text = require("./english.compounds.js");
let node_crypto = require("node:crypto");
let node_fs = require("node:fs");
let node_fs_promises = require("node:fs/promises");
const require_files = require("./recording.capture.files.js");
const require_phrase = require("./english.function-words.js");
const require_checks = require("./importers.checks.js");
const require_sources = require("./engine.ui.audit.js");
const require_bootstrap = require("./importers.rondar.bootstrap.js");
const require_sign_in = require("./targets.web.session.sign-in.js");
// src/english/link-words.ts
const DESTRUCTIVE = require_shared_run.setOf(`delete del destroy remove purge wipe erase truncate unsubscribe revoke deactivate terminate
  impersonate löschen loschen supprimer eliminar borrar verwijderen`);
const GLUED_OBJECTS = /(?:all|account|user|item)$/;
const COMMANDS = require_shared_run.setOf(`cancel archive trash discard clear reset disable ban block suspend close leave drop flush empty
  kill stop restart shutdown approve reject accept decline publish unpublish toggle unfollow disconnect unlink refund
  exit quit`);
const ALSO_NOUNS = require_shared_run.setOf("leave block stop refund exit archive");
const LISTED_THINGS = require_shared_run.setOf("requests list lists policy words balance balances types history");
const HARMLESS_PAGES = [
	"archive",
	"trash",
	"reset password"
];
const HARMLESS_LABELS = `cancel, close, reset, reset your, reset my, reset your password, reset my password,
  clear filter, clear filters, clear all filter, clear all filters`.split(/,\s*/);
function isDestructive(words) {
	return words.split(" ").some((word) => DESTRUCTIVE.has(word.replace(GLUED_OBJECTS, "")));
}
function startsWithCommand(words) {
	return COMMANDS.has(words.split(" ")[0] ?? "");
}
function isHarmlessPage(words) {
	const [first = "", ...rest] = words.split(" ");
	return HARMLESS_PAGES.includes(words) || ALSO_NOUNS.has(first) && LISTED_THINGS.has(rest.join(" "));
}
function isHarmlessLabel(words) {
	return HARMLESS_LABELS.includes(words) || isHarmlessPage(words);
}
// src/commands/scan/bounds.ts
const ACTION_PARAMETERS = require_shared_run.setOf("action do op cmd task mode act method _method page view route r");
const YEAR = /^(?:19|20)\d\d$/;
const FILE = /\.(?:pdf|zip|gz|tgz|tar|csv|xlsx?|docx?|pptx?|png|jpe?g|gif|svg|webp|ico|mp[34]|webm|dmg|exe|apk|json|xml|rss|atom|txt|ics|css|js)$/i;
var Bounds = class {
	origin;
	#excluded;
	constructor(origin, excluded) {
		this.origin = origin;
		this.#excluded = excluded.map((given) => {
			const route = (/^https?:/.test(given) ? require_record.routeOf(given) : given).replace(/^(?![/#*])/, "/");
			const source = route.split("*").map(require_pattern.escapePattern).join(".*");
			return new RegExp(`${route.startsWith("#") ? "" : "(?:^|#!?)"}${source}`);
		});
	}
	reasonToSkipAddress(address) {
		const url = new URL(address);
		if (url.origin !== this.origin) return "another origin";
		const route = require_grounding.decodeAddress(require_record.routeOf(address));
		if (this.#excluded.some((pattern) => pattern.test(route))) return "excluded";
		const parameters = [url.search, url.hash.replace(/^[^?]*/, "")].flatMap((query) => [...new URLSearchParams(query)]);
		const actions = parameters.flatMap(([name, value]) => ACTION_PARAMETERS.has(name.toLowerCase()) ? value : name);
		const segments = route.split("/").filter(Boolean).map(wordsOf);
		const parts = [...segments, ...actions.map(wordsOf)];
		if (parts.some((part) => require_record.SIGN_OUT.test(part)) || /sessions? (?:destroy|end)\b/.test(segments.join(" "))) return "signs out";
		const namesRecord = parameters.some(([name]) => /id$/i.test(name)) || route.split("/").some((one) => require_record.isId(one) && !YEAR.test(one));
		const isCommand = (part, at) => startsWithCommand(part) && part.split(" ").length <= 2 && (namesRecord || at >= segments.length || !isHarmlessPage(part));
		if (parts.some((part, at) => isDestructive(part) || isCommand(part, at))) return "may change data";
		if (parameters.some(([name]) => require_shared_run.isCredentialName(name) || /nonce|csrf/i.test(name))) return "may change data";
		return FILE.test(url.pathname) ? "a file" : void 0;
	}
	reasonToSkipLink(link) {
		const byAddress = this.reasonToSkipAddress(link.url);
		if (byAddress) return byAddress;
		if (link.labels.some((label) => require_record.SIGN_OUT.test(label))) return "signs out";
		const commands = (label) => {
			const words = wordsOf(label);
			const isShort = words.split(" ").length <= 4;
			return /[🗑❌]/u.test(label) || isShort && isDestructive(words) || isDestructive(words.split(" ")[0] ?? "") || isShort && startsWithCommand(words) && !isHarmlessLabel(words);
		};
		if (link.acts || link.labels.some(commands)) return "may change data";
		return link.downloads ? "a file" : link.fillsDialog ? "a dialog" : void 0;
	}
	reasonToSkipRequest(method, address) {
		const path = require_grounding.decodeAddress(new URL(address).pathname).split("/").map(wordsOf);
		if (path.some((part) => require_record.SIGN_OUT.test(part))) return "signs out";
		return method === "DELETE" || path.some((part) => isDestructive(part)) ? "may change data" : void 0;
	}
};
function wordsOf(text) {
	return text.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").replace(/\.\w{2,4}$/, "").replace(/[^\p{L}\p{N}]+/gu, " ").trim().toLowerCase();
}
// src/commands/scan/sign-in-form.ts
const MAKES_ACCOUNT = /\b(?:sign ?up|regist\w+|create|join)\b/i;
function signInSteps(tree) {
	const index = require_tone.indexOf(tree);
	const fields = index.elements.filter((node) => node.visible && (require_shape.isTextField(node) || node.type === "password"));
	const [password, ...others] = fields.filter(({ type }) => type === "password");
	const name = password && fields[fields.indexOf(password) - 1];
	if (!password || !name || others.length > 0) return void 0;
	const after = index.elements.slice(index.elements.indexOf(password)).filter(({ visible, role }) => visible && role === "button");
	const button = after.find(({ name = "" }) => /^(?:log|sign) ?(?:in|on)$/i.test(name)) ?? after.find(({ type }) => type === "submit");
	if (MAKES_ACCOUNT.test(button?.name ?? "")) return void 0;
	const [who, secret, submit] = [
		require_describe.describe(name, tree, "fill"),
		require_describe.describe(password, tree, "fill"),
		button && require_describe.describe(button, tree)
	].map((query) => require_walk.mapTemplates(query, require_template.escapeTemplate));
	if (!who || !secret) return void 0;
	return [
		{
			kind: "fill",
			target: who,
			value: "$EMAIL"
		},
		{
			kind: "fill",
			target: secret,
			value: "$PASSWORD"
		},
		submit ? {
			kind: "click",
			target: submit
		} : {
			kind: "press",
			key: "Enter"
		},
		{
			kind: "expect",
			condition: {
				is: "visible",
				target: secret
			},
			negated: true
		}
	];
}
// src/commands/scan/guard.ts
const guards = new WeakMap();
async function guard(page, bounds) {
	const standing = guards.get(page);
	if (standing) return Object.assign(standing, { stopped: void 0 });
	const devtools = await page.context().newCDPSession(page);
	const { frameTree } = await devtools.send("Page.getFrameTree");
	const state = {};
	guards.set(page, state);
	devtools.on("Fetch.requestPaused", ({ requestId, request: { url, method }, resourceType, frameId }) => {
		const isPage = resourceType === "Document" && frameId === frameTree.frame.id;
		const posts = isPage && method !== "GET" ? "may change data" : void 0;
		const reason = isPage ? bounds.reasonToSkipAddress(url) ?? posts : bounds.reasonToSkipRequest(method, url);
		if (reason) state.stopped ??= {
			url,
			reason
		};
		(reason ? devtools.send("Fetch.failRequest", {
			requestId,
			errorReason: "Aborted"
		}) : devtools.send("Fetch.continueRequest", { requestId })).catch(() => void 0);
	});
	await devtools.send("Fetch.enable", { patterns: [
		"Document",
		"XHR",
		"Fetch"
	].map((resourceType) => ({ resourceType })) });
	return state;
}
// src/commands/scan/links.ts
function readLinks(page) {
	return page.evaluate(`${require_shared_flags.readAsset("commands/scan/links.page.js")};window.__haikuLinks`);
}
// src/commands/scan/visit.ts
const ERROR_HEADING = /^(?:(?:oops|sorry|error)\W* )?(?:(?:40[34]|50[0-4])\b\W*(?:$|error|(?:page )?not found|forbidden|internal|this page)|(?:(?:this )?page )?(?:not found|could not be found)\W*$|something went wrong|(?:unexpected )?application error|internal server error|access denied|forbidden\W*$)/i;
async function visit(url, { host, settings, bounds, signIn }) {
	const session = await host.open({
		settings,
		worker: 0,
		signIn
	});
	const { driver } = session;
	const watch = await guard(driver.watcher.page, bounds);
	try {
		const snapshot = await look(url, driver, new require_slug.ScenarioState({
			driver,
			settings,
			mode: "compile",
			signal: host.context.signal
		}));
		const reason = snapshot.url !== url && snapshot.url.startsWith("http") ? bounds.reasonToSkipAddress(snapshot.url) : void 0;
		const stopped = watch.stopped ?? (reason && {
			url: snapshot.url,
			reason
		});
		const isFile = snapshot.url === "about:blank" || driver.watcher.downloads.length > 0 || !isHtml(driver);
		if (stopped) return { stopped };
		return isFile && !snapshot.isErrorPage ? { stopped: {
			url,
			reason: "a file"
		} } : snapshot;
	} finally {
		await session.close();
	}
}
async function look(url, driver, scenario) {
	try {
		await driver.open(url);
		const tree = await require_navigate.poll(scenario, {}, (sample) => require_navigate.isUnsettled(sample) ? require_navigate.notYet : { done: sample.tree });
		return {
			...judge(tree, driver),
			tree,
			links: await readLinks(driver.watcher.page).catch(() => [])
		};
	} catch (error) {
		const isThisPage = error instanceof require_shared_flags.HaikuError && error.code === "app" && require_browser.classifyNavigationFailure(error.cause) !== "unreachable";
		if (!(error instanceof require_failure.StepFailure) && !isThisPage) throw error;
		const status = driver.watcher.traffic.log.findLast(({ response }) => response)?.response?.status();
		return {
			url,
			links: [],
			faults: [status && status >= 400 ? `HTTP ${status}` : require_shared_flags.oneLine(require_shared_flags.messageOf(error))],
			isErrorPage: true,
			status
		};
	}
}
function judge(tree, driver) {
	const url = tree.url ?? "";
	const index = require_tone.indexOf(tree);
	const status = driver.watcher.traffic.statusOf(url) ?? 200;
	const errorHeading = index.elements.filter(({ role, visible }) => role === "heading" && visible).slice(0, 3).map((node) => index.textOf(node)).find((text) => ERROR_HEADING.test(text));
	const isBlank = url !== "about:blank" && index.textOf(tree.root) === "" && !index.elements.some(({ role, tag, visible }) => visible && (role !== "generic" && role !== "document" || tag === "canvas"));
	const pageFault = [
		status >= 400 && `HTTP ${status}`,
		errorHeading && `The page says "${errorHeading}"`,
		isBlank && "The page is blank"
	].find(Boolean);
	const { seen, showing } = driver.browsing.notices();
	const alerts = [...seen, ...showing].filter(({ kind }) => kind === "error").map(({ text }) => `${require_slug.CONCERNS.alerts}: ${text}`);
	const events = [...driver.health().map(({ concern, message }) => `${require_slug.CONCERNS[concern]}: ${message}`), ...alerts];
	const faults = [...pageFault ? [pageFault] : [], ...events.filter((text) => !require_ignore.isIgnored(text, driver.options.ignore))];
	return {
		url,
		faults: [...new Set(faults.map(require_shared_flags.oneLine))],
		status,
		isErrorPage: Boolean(pageFault),
		errorHeading: status < 400 ? errorHeading : void 0
	};
}
function isHtml({ watcher }) {
	const last = watcher.traffic.log.findLast(({ request, frame }) => request.isNavigationRequest() && !frame?.parentFrame());
	return /html/.test(last?.response?.headers()["content-type"] ?? "html");
}
// src/commands/scan/crawl.ts
async function crawl({ starts, maxPages, routes, site, onPage, isEnough }) {
	const { bounds } = site;
	const [pages, skipped, queue] = [
		[],
		new Map(),
		[]
	];
	const known = new Map();
	const enqueue = (target) => {
		const key = routes.keyOf(target.url);
		const earlier = known.get(key);
		if (earlier && queue.includes(earlier) && earlier.url.includes("?") && !target.url.includes("?")) earlier.url = target.url;
		if (earlier || skipped.has(key)) return;
		const keyed = {
			...target,
			key
		};
		known.set(key, keyed);
		queue.push(keyed);
	};
	const follow = (page) => {
		const links = page.snapshot.links.filter(({ url }) => url.startsWith(`${bounds.origin}/`));
		routes.learnSlugs(links);
		const refused = new Map(links.map((link) => [link, bounds.reasonToSkipLink(link)]));
		for (const [{ url }, reason] of refused) {
			const query = bounds.reasonToSkipAddress(url.replace(/\?[^#]*/, "")) ? "" : new URL(url).search.replace(/=[^&]*/g, "");
			const route = routes.keyOf(url) + query;
			if (reason && !known.has(route)) skipped.set(route, reason);
		}
		const refusedUrls = new Set(links.filter((link) => refused.get(link)).map(({ url }) => url));
		const allowed = links.filter(({ url }) => !refusedUrls.has(url));
		for (const link of allowed.toSorted((a, b) => Number(b.clickable) - Number(a.clickable))) enqueue({
			url: withoutAnchor(link.url),
			depth: page.depth + 1,
			from: {
				page,
				link
			}
		});
	};
	const findSibling = async ({ from, key, url }) => {
		const isSibling = (link) => link.url.startsWith(`${bounds.origin}/`) && withoutAnchor(link.url) !== url && routes.keyOf(link.url) === key && !bounds.reasonToSkipLink(link);
		const other = routes.isRecord(url) ? [from?.page.snapshot, from?.page.sibling].flatMap((one) => one?.links ?? []).find(isSibling) : void 0;
		const seen = other && await visit(other.url, site);
		return seen && "url" in seen && !seen.isErrorPage && routes.keyOf(seen.url) === key ? seen : void 0;
	};
	for (const url of starts) enqueue({
		url,
		depth: 0
	});
	while (pages.length < maxPages) {
		const target = queue.shift();
		if (!target) break;
		const snapshot = await visit(target.url, site);
		if ("stopped" in snapshot) {
			const { url, reason } = snapshot.stopped;
			const to = url.replace(bounds.origin, "").replace(/\?.*/s, "");
			skipped.set(url === target.url ? target.key : `${target.key} → ${to}`, reason);
			continue;
		}
		if (target.key === "/" && target.from && snapshot.status === 404) {
			skipped.set(target.key, "HTTP 404, and outside the app");
			continue;
		}
		const landed = routes.keyOf(snapshot.url);
		const page = {
			...target,
			snapshot,
			movedTo: landed === target.key ? void 0 : landed
		};
		if (page.movedTo && site.signIn && snapshot.tree && signInSteps(snapshot.tree)) Object.assign(snapshot, {
			isErrorPage: true,
			faults: ["It sends a user who is signed in to the sign-in form"]
		});
		if (!page.movedTo && !snapshot.isErrorPage) page.sibling = await findSibling(target);
		pages.push(page);
		onPage(page);
		if (isEnough?.(page)) break;
		if (!page.movedTo) follow(page);
		else if (snapshot.isErrorPage) continue;
		else if (!routes.isRecord(snapshot.url)) enqueue({
			url: snapshot.url,
			depth: target.depth
		});
		else follow(page);
	}
	return {
		pages,
		skipped,
		unvisited: queue.map(({ key }) => key)
	};
}
function withoutAnchor(url) {
	return url.replace(/#(?!!?\/).*/s, "");
}
// src/commands/scan/landmark.ts
const EMPTY_STATE = /^(?:no|nothing)\b|\b(?:empty|yet)\b/i;
const PAGE_CHROME = new Set([
	"banner",
	"navigation",
	"contentinfo",
	"complementary"
]);
function landmarksOf(page, isRecord, personal) {
	const { tree } = page.snapshot;
	if (!tree || page.snapshot.isErrorPage) return [];
	const sibling = page.sibling?.tree;
	const leads = isRecord && !sibling ? linksFromLists(page) : [];
	const unfit = [...personal, ...leads.flatMap(({ labels }) => labels[0] || [])];
	const isFit = (text) => !EMPTY_STATE.test(text) && !leads.some(({ context }) => context.includes(text)) && !unfit.some((value) => require_text.matchesText(text, {
		text: value,
		quoted: true
	}));
	const partsOf = (text) => text.split(/ [-|–—·•»] |: /).filter(isFit).flatMap((part) => require_record.stableText(part) ?? []);
	const index = require_tone.indexOf(tree);
	const isPageChrome = (node) => !!index.closest(node, ({ role }) => PAGE_CHROME.has(role));
	const headings = require_record.headingsOf(tree).filter((node) => node.tag === "h1" || !index.closest(node, ({ role }) => role === "article")).sort((a, b) => Number(isPageChrome(a)) - Number(isPageChrome(b))).slice(0, 6).flatMap((node) => {
		const text = require_text.visibleText(node);
		const whole = isFit(text) ? require_record.headingCondition(node, tree) : void 0;
		return [...whole ? [whole] : [], ...partsOf(text).filter((part) => part !== text).map(require_record.inHeading)];
	});
	const titles = partsOf(tree.title ?? "").map((text) => ({
		is: "title",
		text: {
			text,
			quoted: true
		},
		match: "contains"
	}));
	const controls = index.elements.filter((node) => node.visible && require_shape.isControl(node) && !isPageChrome(node) && !require_tone.dataRowOf(node, index)).filter(({ role }) => role !== "link").slice(0, 3).flatMap((node) => require_describe.describe(node, tree, "read") ?? []).filter(({ name, ordinal, relations }) => name && !ordinal && !relations && require_record.stableText(name.text) === name.text && isFit(name.text)).map((target) => ({
		is: "visible",
		target
	}));
	return [
		...headings,
		...controls,
		...titles
	].filter((one) => holds(one, tree) && (!sibling || holds(one, sibling)));
}
function chooseLandmark(candidates, others) {
	const isRare = (one) => others.filter((tree) => holds(one, tree)).length <= others.length / 2;
	return candidates.find(isRare) ?? candidates[0];
}
function holds(condition, tree) {
	return condition.is === "title" ? require_text.matchesText(tree.title ?? "", condition.text) : require_record.holdsIn(condition, tree);
}
function linksFromLists({ from, key }) {
	if (!from) return [];
	return [...key.includes(":id") && key.split(":id").length === from.page.key.split(":id").length ? [] : [from.link], ...from.page.key.includes(":id") ? linksFromLists(from.page) : []];
}
// src/commands/scan/merge.ts
var import_dist = require_shared_project.require_dist();
const ledgerSchema = require_shared_project.object({
	version: require_shared_project.literal(1),
	routes: require_shared_project.record(require_shared_project.string(), require_shared_project.object({
		file: require_shared_project.string(),
		name: require_shared_project.string(),
		kind: require_shared_project.string(),
		hash: require_shared_project.string()
	}))
});
async function merge(scenarios, destination) {
	const { folder, stem } = destination;
	const ledgerPath = (0, node_path.join)(folder, stem ? `${stem}.scan.json` : "scan.json");
	const ledger = require_files.readJsonFile(ledgerPath, ledgerSchema) ?? {
		version: 1,
		routes: {}
	};
	const files = new Map();
	const open = (name) => {
		const file = files.get(name) ?? readSpecFile((0, node_path.join)(folder, (0, node_path.basename)(name)));
		files.set(name, file);
		return file;
	};
	const fileFor = ({ feature, kind, signedIn }) => {
		const auth = signedIn ? destination.auth.signedIn : destination.auth.signedOut;
		const own = [stem, kind === "broken" ? "broken" : stem ? void 0 : feature].filter(Boolean).join("-");
		const state = signedIn ? "signed-in" : "signed-out";
		for (let tries = !signedIn && destination.auth.signedIn ? 1 : 0;; tries++) {
			const name = `${[
				own,
				tries > 0 && state,
				tries > 1 && tries
			].filter(Boolean).join("-")}.web.haiku`;
			const file = open(name);
			if (file.blocks.length === 0) Object.assign(file, {
				auth,
				blocks: [`---\n${(0, import_dist.stringify)({
					url: destination.url,
					auth
				})}---\n`]
			});
			if (file.auth === auth && !destination.auth.signedIn?.startsWith(name)) return name;
		}
	};
	const write = (scenario, name, at) => {
		const { blocks } = open(name);
		if (at !== void 0) blocks[at] = scenario.text + (/\s*$/.exec(blocks[at] ?? "")?.[0] ?? "\n");
		else blocks.push(`${blocks.pop()?.trimEnd()}\n${blocks.length > 0 ? "\n" : ""}`, `${scenario.text}\n`);
		ledger.routes[scenario.id] = {
			file: name,
			name: scenario.name,
			kind: scenario.kind,
			hash: hashOf(scenario.text)
		};
	};
	const hasScenario = (file, name) => open(file).blocks.some((block) => require_shared_run.splitTags(/^#+ (.*)/m.exec(block)?.[1] ?? "").rest === name);
	const place = (scenario) => {
		const earlier = ledger.routes[scenario.id];
		if (!earlier) {
			const fileName = fileFor(scenario);
			if (hasScenario(fileName, scenario.name)) return "edited";
			write(scenario, fileName);
			return "added";
		}
		const { blocks } = open(earlier.file);
		const at = blocks.findIndex((block) => hashOf(block) === earlier.hash);
		if (at < 0) return hasScenario(earlier.file, earlier.name) ? "edited" : "deleted";
		if (earlier.hash === hashOf(scenario.text)) return "unchanged";
		if (earlier.kind !== "broken" && (scenario.kind === "broken" || scenario.name !== earlier.name)) return "differs";
		if (earlier.kind === scenario.kind) write(scenario, earlier.file, at);
		else {
			blocks.splice(at, 1);
			write(scenario, fileFor(scenario));
		}
		return "updated";
	};
	const outcomes = new Map(scenarios.map((scenario) => [scenario, place(scenario)]));
	const written = [];
	for (const file of files.values()) if (await save(file)) written.push(file.path);
	const routes = Object.entries(ledger.routes).sort(([a], [b]) => a < b ? -1 : 1);
	await require_shared_project.writeAtomic(ledgerPath, `${JSON.stringify({
		version: 1,
		routes: Object.fromEntries(routes)
	}, null, 2)}\n`);
	const standing = routes.filter(([, { file, name }]) => hasScenario(file, name));
	const sound = standing.filter(([, { kind }]) => kind !== "broken");
	return {
		outcomes,
		written,
		specs: [...new Set(sound.map(([, { file }]) => open(file).path))],
		unseen: standing.filter(([id]) => !scenarios.some((one) => one.id === id)).map(([id]) => id)
	};
}
function readSpecFile(path) {
	if (!(0, node_fs.existsSync)(path)) return {
		path,
		auth: void 0,
		blocks: [],
		original: ""
	};
	const text = require_shared_project.readUserText(path);
	const { auth } = require_shared_run.parseSpec({
		path,
		file: require_shared_project.displayPath(path),
		target: "web",
		text
	}).frontmatter;
	const blocks = text.split(/^(?=#+ )/m);
	return {
		path,
		auth,
		blocks: text.startsWith("#") ? ["", ...blocks] : blocks,
		original: text
	};
}
async function save({ path, blocks, original }) {
	const text = blocks.join("");
	if (text === original || original === "" && blocks.length < 2) return false;
	if (blocks.length < 2) {
		await Promise.all([path, require_shared_run.artifactPathOf(path, "web")].map((one) => (0, node_fs_promises.rm)(one, { force: true })));
		return false;
	}
	const usesCrlf = original !== "" && (0, node_fs.readFileSync)(path).includes("\r");
	await require_shared_project.writeAtomic(path, usesCrlf ? text.replaceAll("\n", "\r\n") : text);
	return true;
}
function hashOf(block) {
	const withoutTrailingSpace = block.normalize("NFC").trim().replace(/[ \t]+$/gm, "");
	return (0, node_crypto.createHash)("sha256").update(withoutTrailingSpace).digest("hex").slice(0, 16);
}
// src/commands/scan/report.ts
const OUTCOMES = {
	added: "added",
	updated: "updated",
	unchanged: "unchanged",
	edited: "kept as you edited them",
	deleted: "left out, since you deleted or renamed them",
	differs: "kept, though the page has broken or moved"
};
const MOST_LISTED = 20;
function describePage({ key, movedTo, snapshot }) {
	const route = movedTo ? `${key} → ${movedTo}` : key;
	return require_shared_flags.forLog(snapshot.faults.length > 0 ? `  ✗ ${route}: ${snapshot.faults[0]}` : `  ✓ ${route}`);
}
function describeScan({ pages, skipped, unvisited }, { outcomes, unseen }) {
	const list = (title, lines) => {
		const more = lines.length > MOST_LISTED ? [`and ${lines.length - MOST_LISTED} more`] : [];
		return lines.length === 0 ? [] : [`${title}:`, ...[...lines.slice(0, MOST_LISTED), ...more].map((line) => `  ${line}`)];
	};
	const namesOf = (outcome) => [...outcomes].filter(([, one]) => one === outcome).map(([{ name }]) => name);
	const tally = Object.keys(OUTCOMES).flatMap((outcome) => {
		const { length } = namesOf(outcome);
		return length > 0 ? `${length} ${OUTCOMES[outcome]}` : [];
	});
	const broken = pages.filter(({ snapshot }) => snapshot.faults.length > 0);
	const linkedFrom = ({ from }) => from ? ` (linked from ${from.page.key})` : "";
	return require_shared_flags.forLog([
		`Scanned ${require_shared_flags.count(pages.length, "route")}. Scenarios: ${tally.join(", ")}.`,
		...list("Not followed", [...skipped].map(([route, reason]) => `${route} (${reason})`)),
		...list("Not visited, for --max-pages", unvisited),
		...list("Updated", namesOf("updated")),
		...list("Not met by this scan, and kept", unseen),
		...list("Changed since they were written, so their scenarios fail", namesOf("differs")),
		...list("Broken", broken.map((page) => `${page.key}${linkedFrom(page)}: ${page.snapshot.faults[0]}`))
	].join("\n"));
}
// src/commands/scan/routes.ts
const ROUTING = /^(?:page|view|route|r|p|section|module|controller|action)$/i;
const LEAST_SLUGS = 4;
var Routes = class {
	#parents = new Set();
	patternOf(url) {
		const route = require_record.foldIds(require_record.routeOf(url));
		const parent = [...this.#parents].find((one) => route.startsWith(one));
		const [slug = "", ...rest] = route.slice(parent?.length).split("/");
		return parent && slug.includes("-") ? [`${parent}:id`, ...rest].join("/") : route;
	}
	keyOf(url) {
		const query = [...new URL(url).searchParams].filter(([name, value]) => ROUTING.test(name) && !require_record.isId(value) && value);
		return (this.patternOf(url).replace(/#!?\/$/, "").replace(/\/index\.html?$/, "/").replace(/\/$/, "") || "/") + (query.length > 0 ? `?${new URLSearchParams(query)}` : "");
	}
	isRecord(url) {
		const parameters = [...new URL(url).searchParams];
		return this.patternOf(url).includes(":id") || parameters.some(([name, value]) => /id$/i.test(name) && require_record.isId(value));
	}
	learnSlugs(links) {
		const slugs = new Map();
		for (const { url } of links.filter(({ inNavigation }) => !inNavigation)) {
			const [, parent, slug] = /^(\/.+\/)([^/]+-[^/]+)\/?$/.exec(require_record.foldIds(require_record.routeOf(url))) ?? [];
			if (parent && slug) slugs.set(parent, (slugs.get(parent) ?? new Set()).add(slug));
		}
		for (const [parent, { size }] of slugs) if (size >= LEAST_SLUGS) this.#parents.add(parent);
	}
};
// src/commands/scan/link-selector.ts
const MOST_EXCLUSIONS = 6;
function selectorFor(link, links, routes) {
	const { written } = link;
	const folded = routes.patternOf(link.url).split("/");
	const slugs = require_record.routeOf(link.url).split("/").filter((_, at) => folded[at] === ":id");
	const isOpen = (token) => require_record.isId(token) || slugs.includes(token);
	const tokensOf = (href) => href.split(/([/?&=#])/);
	const fixedPartsOf = (href) => tokensOf(href).map((token) => isOpen(token) ? "\n" : token).join("").split("\n");
	const [start = "", ...rest] = fixedPartsOf(written);
	const end = rest.pop();
	if (/['\\]/.test(written)) return void 0;
	if (end === void 0) return {
		kind: "css",
		value: `a${test("", written)}`
	};
	const isNumbered = tokensOf(written).every((token) => !isOpen(token) || /^\d+$/.test(token));
	if (end.length < 2 && isNumbered && !link.inShadowRoot) {
		const bare = written.replace(/\d/g, "");
		return {
			kind: "xpath",
			value: `//a[translate(@href,'0123456789','')='${bare}' and @href!='${bare}']`
		};
	}
	const middles = rest.filter((part) => part.length > 1);
	const key = routes.keyOf(link.url);
	const fits = (href) => href.startsWith(start) && href.endsWith(end) && middles.every((part) => href.includes(part));
	const others = links.filter((one) => fits(one.written) && (!one.url.startsWith("http") || routes.keyOf(one.url) !== key));
	const exclusions = new Set(others.map((other) => {
		const mark = fixedPartsOf(other.written).slice(1).findLast((part) => part.length > 1 && !written.includes(part));
		return `:not(${mark ? test("*", mark) : test("", other.written)})`;
	}));
	const isQuotable = others.every((other) => !/['\\]/.test(other.written));
	if ((start + end).length < 2 || exclusions.size > MOST_EXCLUSIONS || !isQuotable) return void 0;
	return {
		kind: "css",
		value: `a${[
			start && test("^", start),
			...middles.map((part) => test("*", part)),
			end && test("$", end)
		].join("")}${[...exclusions].join("")}`
	};
}
function test(how, text) {
	return `[href${how}='${text}']`;
}
// src/commands/scan/scenario.ts
function writeScenario(page, landmark, context) {
	const { routes, credentials, signedIn } = context;
	const { snapshot, key, movedTo } = page;
	const say = (step) => require_phrase.phrase(credentials.word(step));
	const arrival = (url) => say(require_record.addressCheck(url, routes.patternOf(url)));
	const checks = [
		arrival(snapshot.isErrorPage ? page.url : snapshot.url),
		...landmark ? [say(require_checks.verify(landmark))] : [],
		...snapshot.errorHeading ? [say(require_checks.verify(require_record.appears(snapshot.errorHeading), true))] : [],
		say(require_record.HEALTH_CHECK)
	];
	const reach = (target, then) => {
		const { from, url } = target;
		const selector = from?.link.clickable && routes.isRecord(url) && snapshot.faults.length === 0 && from.page.snapshot.faults.length === 0 ? selectorFor(from.link, from.page.snapshot.links, routes) : void 0;
		if (!from || !selector) return [say({
			kind: "goto",
			url: url.replace(/^\w+:\/\/[^/]+(?=\/(?!\/))/, "")
		}), ...then];
		const link = {
			role: "link",
			selector
		};
		const inside = [say({
			kind: "click",
			target: {
				...link,
				ordinal: 1
			}
		}), ...then];
		const header = say({
			kind: "if",
			condition: {
				is: "visible",
				target: link
			},
			steps: []
		});
		return reach(from.page, [
			arrival(from.page.snapshot.url),
			header,
			...inside.map((line) => `  ${line}`)
		]);
	};
	const kind = snapshot.faults.length > 0 ? "broken" : movedTo ? "redirect" : "page";
	const shown = (route) => require_grounding.decodeAddress(route).replace(/\s/g, encodeURIComponent);
	const name = movedTo && !snapshot.isErrorPage ? `${shown(key)} redirects to ${shown(movedTo)}` : shown(key);
	const feature = featureOf(page.url, context.base);
	const tags = [
		feature,
		page.depth <= 1 && !routes.isRecord(page.url) ? "smoke" : "full",
		...kind === "broken" ? ["broken"] : []
	];
	const notes = snapshot.faults.slice(0, 3).map((fault) => `// Broken when it was scanned: ${require_shared_flags.clip(context.scrub(fault), 200)}`);
	const text = [
		`# ${name} ${[...new Set(tags)].map((tag) => `@${tag}`).join(" ")}`,
		...notes,
		...reach(page, checks)
	].join("\n");
	return {
		id: signedIn ? `${key} (signed in)` : key,
		name,
		feature,
		kind,
		signedIn,
		text
	};
}
function featureOf(url, base) {
	const route = require_record.routeOf(url);
	const feature = ((route.includes("#") ? route.replace(/^[^#]*#!?/, "") : route.slice(base.length)).split("/").find((segment) => /^[a-z]/i.test(segment)) ?? "").toLowerCase().replace(/\.\w+$/, "").replace(/%..|[^a-z\d]+/g, "-").replace(/-+/g, "-").replace(/-$/, "").slice(0, 40);
	if (feature === "" || feature === "index") return "home";
	return /^(?:helper|smoke|full|broken)$/.test(feature) ? `${feature}-page` : feature;
}
// src/commands/scan/set-up.ts
const OWN_FILE = "set-up.web.haiku";
const RONDAR_FILE = "QA_INIT_BOOTSTRAP.json";
async function findSetUp(options, vars, session) {
	const { cwd, url, folder, bootstrapFile } = options;
	const own = (0, node_path.join)(folder, OWN_FILE);
	if (options.bootstrap === false) return void 0;
	if (options.recordBootstrap) {
		session.log("Record the set-up flow, such as signing in, and finish it (f).");
		const output = bootstrapFile ?? own;
		const request = {
			...options,
			output,
			name: "Set up",
			oneFlow: true,
			validate: false
		};
		const { specs, vars: typed, exitCode } = await require_record.recordWeb({ url }, request, session);
		if (!specs[0] || exitCode === 2) throw new require_shared_flags.HaikuError("interrupted", "The set-up flow was not finished.");
		Object.assign(vars, typed);
		return chooseScenario(specs[0], "", cwd);
	}
	const given = bootstrapFile ?? [own, (0, node_path.join)(cwd, RONDAR_FILE)].find(node_fs.existsSync);
	if (given === void 0) return void 0;
	const auth = require_sources.parseAuth(given);
	if (auth?.kind === "scenario" && auth.file) return chooseScenario((0, node_path.resolve)(cwd, auth.file), auth.scenario, cwd);
	if (auth?.kind !== "file") throw new require_shared_flags.HaikuError("usage", `--bootstrap-file takes a .web.haiku spec or Rondar's JSON, not ${given}.`);
	const { sentences, secrets, problems } = require_bootstrap.readBootstrap((0, node_path.resolve)(cwd, given));
	for (const [name, value] of Object.entries(secrets)) vars[name] ??= value;
	for (const { message } of problems) session.log(`${given}: ${message}`);
	const text = `---\nurl: ${new URL(url).origin}\nauth: none\n---\n# Set up @helper\n${sentences.join("\n")}\n`;
	if (!(0, node_fs.existsSync)(own) || options.force) await require_shared_project.writeAtomic(own, text);
	else if (require_shared_project.readUserText(own) !== text) session.log(`${require_shared_project.displayPath(own, cwd)} is used as it stands. --force converts ${given} again.`);
	return chooseScenario(own, "", cwd);
}
async function runSetUp(setUp, site, context) {
	const { host, settings } = site;
	const session = await host.open({
		settings,
		worker: 1
	});
	const { driver } = session;
	const text = require_phrase.phrase({
		kind: "run",
		scenario: setUp.scenario,
		file: require_shared_project.displayPath(setUp.path, (0, node_path.join)(setUp.path, ".."))
	});
	const failed = await require_record.play({
		path: (0, node_path.join)(setUp.path, "..", "(scan).web.haiku"),
		text,
		driver,
		settings
	}, context);
	if (failed) throw new require_shared_flags.HaikuError("app", `"${setUp.scenario}" failed, so nothing was scanned.`, { hint: `${require_shared_flags.formatError(failed.error)}\nCheck the credentials, or record the flow with --record-bootstrap.` });
	const scenario = new require_slug.ScenarioState({
		driver,
		settings,
		mode: "compile",
		signal: context.signal
	});
	await require_navigate.poll(scenario, {}, (sample) => require_navigate.isUnsettled(sample) ? require_navigate.notYet : { done: true });
	return {
		signIn: await session.captureSignIn?.(),
		url: driver.browsing.url()
	};
}
function chooseScenario(path, wanted, cwd) {
	const spec = require_shared_run.loadSpec(path, cwd);
	const names = spec.scenarios.filter(({ role }) => role === "test").map(({ name }) => name);
	const scenario = wanted || (names.length === 1 ? names[0] : void 0);
	if (scenario) return {
		path,
		scenario
	};
	throw new require_shared_flags.HaikuError("usage", `${spec.file} has ${names.length} scenarios, and the set-up is one.`, { hint: `Name it, as in --bootstrap-file "${spec.file}#${names[0] ?? "Sign in"}".` });
}
// src/commands/scan/sign-in.ts
const SIGN_IN_FILE = "sign-in.web.haiku";
const USUAL_PATHS = [
	"/login",
	"/signin",
	"/sign-in",
	"/auth/login",
	"/accounts/login/",
	"/users/sign_in"
];
async function signInToApp(signInOptions) {
	const { folder, site, context } = signInOptions;
	const { options, config, projectRoot } = context;
	const byFile = (path) => ({
		signIn: require_sign_in.readSignIn(path, require_shared_project.displayPath(path, options.cwd)),
		auth: require_shared_project.displayPath(path, folder)
	});
	const byFlow = async (setUp) => {
		context.log(`Running "${setUp.scenario}" from ${require_shared_project.displayPath(setUp.path, options.cwd)}.`);
		return {
			...await runSetUp(setUp, site, context),
			auth: `${require_shared_project.displayPath(setUp.path, folder)}#${setUp.scenario}`
		};
	};
	if (options.auth) return byFile((0, node_path.resolve)(options.cwd, options.auth));
	if (signInOptions.setUp) return byFlow(signInOptions.setUp);
	const configured = require_sources.parseAuth(config.auth);
	if (configured?.kind === "file" && !configured.path.includes("$")) return byFile((0, node_path.resolve)(projectRoot, configured.path));
	if (configured?.kind === "scenario" && configured.file) return byFlow(chooseScenario((0, node_path.resolve)(projectRoot, configured.file), configured.scenario, options.cwd));
	const path = (0, node_path.join)(folder, SIGN_IN_FILE);
	const [email, password] = ["EMAIL", "PASSWORD"].map((name) => context.variable(name, path));
	const isAsked = options.vars?.EMAIL !== void 0 || options.vars?.PASSWORD !== void 0;
	if (!email || !password) {
		if (isAsked) throw new require_shared_flags.HaikuError("usage", "Signing in takes both --email and --password.");
		return;
	}
	if ((0, node_fs.existsSync)(path)) return byFlow(chooseScenario(path, "Sign in", options.cwd));
	const form = await findForm(signInOptions);
	if (!form) {
		const hint = "Record the way in with --record-bootstrap, or give a saved sign-in with --auth.";
		if (isAsked) throw new require_shared_flags.HaikuError("app", "No form with a name and a password was found to sign in with.", { hint });
		context.log(`No sign-in form was found, so the app is scanned signed out. ${hint}`);
		return;
	}
	const start = require_phrase.phrase({
		kind: "goto",
		url: require_template.escapeTemplate(form.url.slice(site.bounds.origin.length))
	});
	await require_shared_project.writeAtomic(path, `---\nurl: ${site.bounds.origin}\nauth: none\n---\n# Sign in @helper\n${[start, ...form.sentences].join("\n")}\n`);
	return byFlow({
		path,
		scenario: "Sign in"
	}).catch(async (error) => {
		await (0, node_fs_promises.rm)(path, { force: true });
		throw error;
	});
}
async function findForm({ site, explore }) {
	const formOf = ({ tree }) => tree && signInSteps(tree)?.map(require_phrase.phrase);
	const page = (await explore(({ snapshot }) => formOf(snapshot) !== void 0)).at(-1);
	const sentences = page && formOf(page.snapshot);
	if (page && sentences) return {
		url: page.url,
		sentences
	};
	for (const url of USUAL_PATHS.map((path) => site.bounds.origin + path)) {
		const snapshot = site.bounds.reasonToSkipAddress(url) ? void 0 : await visit(url, site);
		const found = snapshot && "url" in snapshot && formOf(snapshot);
		if (found) return {
			url,
			sentences: found
		};
	}
}
// src/commands/scan/scan.ts
const DEFAULT_FOLDER = "health";
const MOST_PUBLIC = 10;
async function scan(options, session) {
	const { cwd, env, auth, timeoutMs } = options;
	const vars = { ...options.vars };
	const asked = {
		cwd,
		env,
		paths: [],
		url: options.url,
		vars,
		auth,
		timeoutMs,
		model: false
	};
	const workspace = require_shared_project.openWorkspace({
		...asked,
		browser: "chromium"
	});
	const address = workspace.options.url ?? workspace.config.url;
	if (!address) throw new require_shared_flags.HaikuError("usage", "Say which app to scan.", { hint: "haiku scan http://localhost:3000" });
	const url = require_record.parseAppUrl(require_grounding.resolveAddress(address, void 0));
	if (!url.protocol.startsWith("http")) throw new require_shared_flags.HaikuError("usage", "Only an http or https address can be scanned.");
	const output = (0, node_path.resolve)(cwd, options.output ?? DEFAULT_FOLDER);
	const stem = output.endsWith(".haiku") ? (0, node_path.basename)(output).replace(/(?:\.web)?\.haiku$/, "") : void 0;
	const folder = stem ? (0, node_path.dirname)(output) : output;
	const setUp = auth ? void 0 : await findSetUp({
		...options,
		url: url.href,
		folder
	}, vars, session);
	const context = require_shared_run.createContext(workspace, session);
	const host = new require_host.WebHost(context);
	const site = {
		host,
		settings: require_record.settingsFor(url.origin, context),
		bounds: new Bounds(url.origin, options.exclude)
	};
	const routes = new Routes();
	const found = await host.ready().then(() => survey({
		starts: [url.href],
		maxPages: options.maxPages,
		routes,
		site
	}, {
		folder,
		setUp,
		context
	})).finally(() => host.close());
	if (found.pages.length === 0) {
		const [[route, reason] = []] = found.skipped;
		throw new require_shared_flags.HaikuError("app", `Nothing could be scanned: ${route} (${reason}).`, { hint: "Start at another address." });
	}
	const signedOut = workspace.config.auth && "none";
	const merged = await merge(writeScenarios(found, routes, url, context), {
		folder,
		stem,
		url: url.origin,
		auth: {
			signedIn: found.auth,
			signedOut
		}
	});
	const lines = [describeScan(found, merged), ...merged.written.map((path) => `Wrote ${require_shared_project.displayPath(path, cwd)}`)];
	let exitCode = [...merged.outcomes].some(([{ kind }, outcome]) => outcome === "differs" || kind === "broken" && outcome !== "deleted") ? 1 : 0;
	if (options.validate !== false && merged.specs.length > 0) {
		session.log("Compiling the specs, which runs the new scenarios once.");
		const request = {
			...asked,
			url: url.origin,
			auth: void 0,
			paths: merged.specs
		};
		const { result, outputDir } = await require_recite.recite(request, {
			...session,
			command: "compile"
		});
		if (result.status !== "passed") lines.push(require_terminal.renderTerminal(result, {
			color: false,
			outputDir
		}));
		exitCode = Math.max(exitCode, require_shared_run.exitCodeOf(result.status));
	}
	return {
		report: session.redactor.scrub(lines.join("\n")),
		exitCode
	};
}
async function survey(request, signInOptions) {
	const { starts, maxPages, site } = request;
	const { log } = signInOptions.context;
	const onPage = (page) => log(describePage(page));
	const quietly = {
		...request,
		maxPages: MOST_PUBLIC,
		onPage() {}
	};
	const explore = async (isEnough) => (await crawl({
		...quietly,
		isEnough
	})).pages;
	const signedIn = await signInToApp({
		...signInOptions,
		site,
		explore
	});
	const asksPassword = ({ snapshot }) => !!snapshot.tree && require_record.countPasswords(snapshot.tree) === 1;
	if (!signedIn) {
		const result = await crawl({
			...request,
			onPage
		});
		if (result.pages.some(asksPassword)) log("The app has a sign-in. To scan behind it, give --email and --password.");
		return {
			...result,
			inside: []
		};
	}
	const { signIn, url = "", auth } = signedIn;
	const ended = url.startsWith(`${site.bounds.origin}/`) && !site.bounds.reasonToSkipAddress(url) ? [url] : [];
	const inside = await crawl({
		...request,
		starts: [...starts, ...ended],
		site: {
			...site,
			signIn
		},
		onPage
	});
	if (inside.pages.length > 0 && inside.pages.every(asksPassword)) throw new require_shared_flags.HaikuError("app", "Every page asks for a password, so the sign-in did not last.", { hint: "It must leave a cookie or storage behind. A saved sign-in may have expired." });
	const room = Math.min(MOST_PUBLIC, maxPages - inside.pages.length);
	const outside = await crawl({
		...quietly,
		maxPages: room > 0 ? MOST_PUBLIC : 0
	});
	const isNew = ({ key, movedTo }) => !movedTo && !inside.pages.some((one) => one.key === key && !one.movedTo);
	const open = outside.pages.filter(isNew).slice(0, room);
	for (const page of open) onPage(page);
	const skipped = new Map([...inside.skipped, ...outside.skipped]);
	return {
		pages: [...inside.pages, ...open],
		inside: inside.pages,
		skipped,
		unvisited: inside.unvisited,
		auth
	};
}
function writeScenarios({ pages, inside }, routes, start, context) {
	const given = Object.fromEntries(["EMAIL", "PASSWORD"].map((name) => [name, context.variable(name, context.options.cwd)]));
	const credentials = new require_record.Credentials(context.redactor, given);
	credentials.notePublic(pages.map(({ key }) => key).join(" "));
	const personal = Object.values(given).flatMap((value) => value || []);
	const scrubber = new require_shared_run.Scrubber(context.redactor);
	const folders = start.pathname.split("/").map((_, at, all) => all.slice(0, at + 1).join("/"));
	const isShared = (folder) => pages.every(({ url }) => `${new URL(url).pathname}/`.startsWith(`${folder}/`));
	const base = folders.findLast(isShared) ?? "";
	return pages.map((page) => {
		const others = pages.filter((other) => other !== page && !other.movedTo).flatMap(({ snapshot }) => snapshot.tree ?? []);
		const landmark = chooseLandmark(landmarksOf(page, routes.isRecord(page.snapshot.url), personal), others);
		const scrub = (text) => scrubber.scrub(text.replaceAll(start.origin, ""));
		return writeScenario(page, landmark, {
			routes,
			credentials,
			base,
			signedIn: inside.includes(page),
			scrub
		});
	});
}
exports.scan = scan;
