"use strict";
const require_execa = require("./npm.sec-ant.readable-stream.ponyfill.asyncIterator.js");
const require_shared_flags = require("./shared.flags.js");
// src/commands/setup/installers.ts
const INSTALL_MS = 9e5;
const PROBE_MS = 3e4;
async function probe([program = "", ...args], env, cwd) {
	const { failed, stdout, stderr } = await require_execa.execa(program, args, {
		env,
		cwd,
		extendEnv: false,
		reject: false,
		stdin: "ignore",
		timeout: PROBE_MS
	});
	return failed ? void 0 : (stdout || stderr).trim().split("\n")[0];
}
async function runInstaller([program = "", ...args], { env, signal }) {
	const { failed, all = "" } = await require_execa.execa(program, args, {
		env,
		extendEnv: false,
		reject: false,
		all: true,
		stdin: "ignore",
		timeout: INSTALL_MS,
		cancelSignal: signal
	});
	if (!failed) return;
	const lastLines = all.split("\n").filter((line) => line.trim() && !/^\s+at /.test(line)).slice(-5);
	throw new require_shared_flags.HaikuError("toolchain", [`"${[program, ...args].join(" ")}" failed.`, ...lastLines].join("\n"));
}
async function installSystemPackage(names, installer) {
	const { env, log } = installer;
	const has = async (program) => await probe([program, "--version"], env) !== void 0;
	if (await has("apt-get")) {
		log(`Installing the package ${names.apt} with apt.`);
		const asRoot = process.getuid?.() === 0 ? [] : ["sudo", "-n"];
		await runInstaller([
			...asRoot,
			"apt-get",
			"update",
			"-qq"
		], installer).catch(() => {});
		return runInstaller([
			...asRoot,
			"apt-get",
			"install",
			"-y",
			"-qq",
			names.apt
		], {
			...installer,
			env: {
				...env,
				DEBIAN_FRONTEND: "noninteractive"
			}
		});
	}
	if (!await has("brew")) throw new require_shared_flags.HaikuError("toolchain", "Neither apt nor Homebrew is here.");
	log(`Installing ${names.brew} with Homebrew.`);
	return runInstaller([
		"brew",
		"install",
		names.brew
	], installer);
}
Object.defineProperty(exports, "installSystemPackage", {
	enumerable: true,
	get: function() {
		return installSystemPackage;
	}
});
Object.defineProperty(exports, "probe", {
	enumerable: true,
	get: function() {
		return probe;
	}
});
Object.defineProperty(exports, "runInstaller", {
	enumerable: true,
	get: function() {
		return runInstaller;
	}
});
