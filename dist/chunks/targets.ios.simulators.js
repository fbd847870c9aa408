"use strict";
const require_shared_flags = require("./shared.flags.js");
const require_shared_project = require("./shared.project.js");
const require_wda_cache = require("./targets.ios.wda-cache.js");
let node_path = require("node:path");
let node_os = require("node:os");
let node_crypto = require("node:crypto");
let node_fs_promises = require("node:fs/promises");
// src/targets/ios/simulators.ts
const deviceSchema = require_shared_project.object({
	udid: require_shared_project.string(),
	name: require_shared_project.string(),
	state: require_shared_project.string(),
	isAvailable: require_shared_project.optional(require_shared_project.boolean())
});
const listingSchema = require_shared_project.object({ devices: require_shared_project.record(require_shared_project.string(), require_shared_project.array(deviceSchema)) });
async function findSimulator(wanted, host) {
	const simulators = await listSimulators(host);
	const sdk = await require_wda_cache.runTool([
		"xcrun",
		"--sdk",
		"iphonesimulator",
		"--show-sdk-version"
	], host).catch(() => void 0);
	return chooseSimulator(simulators, wanted, sdk?.ok ? sdk.stdout.trim() : void 0);
}
function parseSimulators(json) {
	let devices;
	try {
		({devices} = listingSchema.parse(JSON.parse(json.slice(json.indexOf("{")))));
	} catch {
		throw require_wda_cache.toolFailure("simctl's list of simulators cannot be read.", json);
	}
	return Object.entries(devices).flatMap(([runtime, list]) => {
		const version = /\biOS[- ](\d+)[-.](\d+)/.exec(runtime)?.slice(1).join(".");
		if (!version) return [];
		return list.filter(({ isAvailable }) => isAvailable !== false).map(({ udid, name, state }) => ({
			udid,
			name,
			version,
			booted: state === "Booted"
		}));
	});
}
function chooseSimulator(simulators, wanted, sdk) {
	const isSdk = ({ version }) => Number(`${sdk}.`.startsWith(`${version}.`));
	const ranked = simulators.toSorted((a, b) => Number(b.booted) - Number(a.booted) || isSdk(b) - isSdk(a) || b.version.localeCompare(a.version, "en", { numeric: true }));
	const [best] = ranked;
	if (!best) throw new require_shared_flags.HaikuError("toolchain", "Xcode has no iOS simulator.", { hint: "Install one with \"xcodebuild -downloadPlatform iOS\"." });
	if (!wanted || wanted === "booted") {
		const booted = ranked.filter((simulator) => simulator.booted);
		if (booted.length <= 1) return booted[0] ?? ranked.find(({ name }) => name.startsWith("iPhone")) ?? best;
		throw new require_shared_flags.HaikuError("usage", `Several simulators are booted: ${booted.map(describeSimulator).join(", ")}.`, { hint: "Name one with --device, or with \"device:\" in the frontmatter." });
	}
	const key = wanted.toLowerCase().replace(/\s+/g, " ").trim();
	const found = ranked.find((simulator) => namesOf(simulator).some((name) => name.toLowerCase() === key));
	if (found) return found;
	const names = [...new Set(ranked.map(({ name }) => name))];
	const guess = require_shared_project.nearest(wanted, names);
	throw new require_shared_flags.HaikuError("usage", `No available iOS simulator is called "${wanted}".`, { hint: `${guess ? `Did you mean "${guess}"? ` : ""}There are: ${names.join(", ")}.` });
}
function describeSimulator({ name, version }) {
	return `${name} (${version})`;
}
async function bootSimulator(simulator, host) {
	if (simulator.booted) return;
	host.log(`Booting ${describeSimulator(simulator)}.`);
	const failure = `${describeSimulator(simulator)} did not boot.`;
	let said = "";
	for (const args of [["boot", simulator.udid], [
		"bootstatus",
		simulator.udid,
		"-b"
	]]) {
		const { ok, output } = await require_wda_cache.runTool([
			"xcrun",
			"simctl",
			...args
		], host, 10 * require_wda_cache.MINUTE_MS);
		if (!ok && !/current state: Boot(ed|ing)/.test(output)) throw require_wda_cache.toolFailure(failure, output);
		said = output;
	}
	if (!(await listSimulators(host)).some(({ udid, booted }) => booted && udid === simulator.udid)) throw require_wda_cache.toolFailure(failure, said);
}
async function listSimulators(host) {
	const { ok, stdout, output } = await require_wda_cache.runTool([
		"xcrun",
		"simctl",
		"list",
		"devices",
		"-j"
	], host);
	if (!ok) throw require_wda_cache.toolFailure("simctl could not list the simulators.", output);
	return parseSimulators(stdout);
}
function namesOf(simulator) {
	return [
		simulator.udid,
		simulator.name,
		describeSimulator(simulator),
		`${simulator.name} (iOS ${simulator.version})`
	];
}
// src/targets/ios/wda-build.ts
const PACKAGE = `appium-webdriveragent@${require_wda_cache.WDA_VERSION}`;
async function ensureWdaBuild(simulator, host) {
	const { folder, key } = await require_wda_cache.wdaCache(host.env);
	const products = (0, node_path.join)(folder, key);
	const cached = await findTestRun(products);
	if (cached) return cached;
	const work = await (0, node_fs_promises.mkdtemp)((0, node_path.join)((0, node_os.tmpdir)(), "haiku-wda-"));
	try {
		await keep(await build(await fetchProject(work, host), work, simulator, host), products);
	} finally {
		await (0, node_fs_promises.rm)(work, {
			recursive: true,
			force: true
		});
	}
	const built = await findTestRun(products);
	if (built) return built;
	throw new require_shared_flags.HaikuError("toolchain", "xcodebuild reported success, but left no .xctestrun file for WebDriverAgent.");
}
async function fetchProject(work, host) {
	host.log(`Fetching WebDriverAgent ${require_wda_cache.WDA_VERSION}.`);
	const pack = await require_wda_cache.runTool([
		"npm",
		"pack",
		PACKAGE,
		"--ignore-scripts",
		"--pack-destination",
		work
	], host);
	const name = (await (0, node_fs_promises.readdir)(work)).find((file) => file.endsWith(".tgz"));
	if (!pack.ok || !name) throw require_wda_cache.toolFailure(`npm could not fetch ${PACKAGE}.`, pack.output);
	const archive = (0, node_path.join)(work, name);
	if (`sha512-${(0, node_crypto.createHash)("sha512").update(await (0, node_fs_promises.readFile)(archive)).digest("base64")}` !== "sha512-dmnH00b2Xe8Ssjwcpo603tFgM3UWtj2LOIH29S0jzDTKx1XkjkWEdH6my/TCsoMkLsF73V8VqmGi4kxZYT8ePA==") throw new require_shared_flags.HaikuError("toolchain", `The ${PACKAGE} that the registry gave does not have the pinned checksum.`, { hint: "It was not built. Check the registry that \"npm config get registry\" names." });
	const unpack = await require_wda_cache.runTool([
		"tar",
		"-xzf",
		archive,
		"-C",
		work
	], host);
	if (!unpack.ok) throw require_wda_cache.toolFailure(`${PACKAGE} could not be unpacked.`, unpack.output);
	return (0, node_path.join)(work, "package/WebDriverAgent.xcodeproj");
}
async function build(project, work, simulator, host) {
	host.log("Building WebDriverAgent. This takes some minutes, once for each Xcode.");
	const derived = (0, node_path.join)(work, "derived");
	const { ok, output } = await require_wda_cache.runTool([
		"xcodebuild",
		"build-for-testing",
		...[
			"-project",
			project,
			"-scheme",
			"WebDriverAgentRunner"
		],
		...[
			"-derivedDataPath",
			derived,
			"-destination",
			`id=${simulator.udid}`
		],
		"IPHONEOS_DEPLOYMENT_TARGET=15.0",
		...[
			"GCC_TREAT_WARNINGS_AS_ERRORS=0",
			"COMPILER_INDEX_STORE_ENABLE=NO",
			"CODE_SIGNING_ALLOWED=NO"
		]
	], host, 15 * require_wda_cache.MINUTE_MS);
	if (!ok) throw require_wda_cache.toolFailure("WebDriverAgent did not build.", output);
	return (0, node_path.join)(derived, "Build/Products");
}
async function keep(built, products) {
	const partial = `${products}.${process.pid}`;
	await (0, node_fs_promises.mkdir)(partial, { recursive: true });
	try {
		await (0, node_fs_promises.cp)(built, partial, {
			recursive: true,
			verbatimSymlinks: true
		});
		if (await findTestRun(products)) return;
		await (0, node_fs_promises.rm)(products, {
			recursive: true,
			force: true
		});
		await (0, node_fs_promises.rename)(partial, products);
	} finally {
		await (0, node_fs_promises.rm)(partial, {
			recursive: true,
			force: true
		});
	}
}
async function findTestRun(products) {
	const name = (await (0, node_fs_promises.readdir)(products).catch(() => [])).find((file) => /^[^.].*\.xctestrun$/.test(file));
	return name && (0, node_path.join)(products, name);
}
Object.defineProperty(exports, "bootSimulator", {
	enumerable: true,
	get: function() {
		return bootSimulator;
	}
});
Object.defineProperty(exports, "describeSimulator", {
	enumerable: true,
	get: function() {
		return describeSimulator;
	}
});
Object.defineProperty(exports, "ensureWdaBuild", {
	enumerable: true,
	get: function() {
		return ensureWdaBuild;
	}
});
Object.defineProperty(exports, "findSimulator", {
	enumerable: true,
	get: function() {
		return findSimulator;
	}
});
