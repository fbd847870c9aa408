"use strict";
let node_os = require("node:os");
let node_path = require("node:path");
const require_execa = require("./npm.sec-ant.readable-stream.ponyfill.asyncIterator.js");
const require_shared_flags = require("./shared.flags.js");
// src/targets/ios/xcode.ts
const MINUTE_MS = 6e4;
const NO_XCODE = /unable to find utility|requires Xcode|invalid active developer path|no developer tools/i;
async function runTool([program, ...args], host, timeoutMs = 2 * MINUTE_MS) {
	const result = await require_execa.execa(program, args, {
		env: host.env,
		extendEnv: false,
		stdin: "ignore",
		all: true,
		reject: false,
		timeout: timeoutMs,
		cancelSignal: host.signal
	});
	host.trace?.write(program, {
		args,
		exitCode: result.exitCode,
		ms: Math.round(result.durationMs)
	});
	if (result.isCanceled) throw interrupted();
	const output = result.timedOut ? `It did not finish in ${timeoutMs / 1e3} s.` : result.all || result.shortMessage;
	if (program.startsWith("xc") && result.failed && (result.code === "ENOENT" || NO_XCODE.test(output ?? ""))) throw new require_shared_flags.HaikuError("toolchain", `iOS needs macOS with Xcode and a simulator, and ${program} cannot run here.`, { hint: [
		"On a Mac, install Xcode and run \"sudo xcode-select --switch /Applications/Xcode.app\".",
		"Or set HAIKU_WDA_URL to the address of a running WebDriverAgent.",
		"\"haiku compile\" and \"haiku check\" need neither."
	].join("\n") });
	return {
		ok: !result.failed,
		stdout: result.stdout ?? "",
		output: output ?? ""
	};
}
async function xcodeBuildNumber(env) {
	const { stdout } = await runTool(["xcodebuild", "-version"], { env });
	return (/Build version (\w+)/.exec(stdout) ?? /Xcode ([\d.]+)/.exec(stdout))?.[1] ?? "unknown";
}
function toolFailure(message, output) {
	const lines = output.split("\n").filter((line) => line.trim() !== "");
	const errors = lines.slice(0, -8).filter((line) => /\berror:/.test(line));
	return new require_shared_flags.HaikuError("toolchain", message, { hint: [...errors.slice(0, 5), ...lines.slice(-8)].join("\n") });
}
function interrupted() {
	return new require_shared_flags.HaikuError("interrupted", "The run was interrupted.");
}
// src/targets/ios/wda-cache.ts
const WDA_VERSION = "16.12.7";
const WDA_INTEGRITY = "sha512-dmnH00b2Xe8Ssjwcpo603tFgM3UWtj2LOIH29S0jzDTKx1XkjkWEdH6my/TCsoMkLsF73V8VqmGi4kxZYT8ePA==";
async function wdaCache(env) {
	return {
		folder: (0, node_path.resolve)(env.HAIKU_WDA_DIR || (0, node_path.join)(env.HOME || (0, node_os.homedir)(), "Library/Caches/haiku/wda")),
		key: `haiku-wda-${WDA_VERSION}-${await xcodeBuildNumber(env)}-${process.arch}`
	};
}
Object.defineProperty(exports, "MINUTE_MS", {
	enumerable: true,
	get: function() {
		return MINUTE_MS;
	}
});
Object.defineProperty(exports, "WDA_INTEGRITY", {
	enumerable: true,
	get: function() {
		return WDA_INTEGRITY;
	}
});
Object.defineProperty(exports, "WDA_VERSION", {
	enumerable: true,
	get: function() {
		return WDA_VERSION;
	}
});
Object.defineProperty(exports, "interrupted", {
	enumerable: true,
	get: function() {
		return interrupted;
	}
});
Object.defineProperty(exports, "runTool", {
	enumerable: true,
	get: function() {
		return runTool;
	}
});
Object.defineProperty(exports, "toolFailure", {
	enumerable: true,
	get: function() {
		return toolFailure;
	}
});
Object.defineProperty(exports, "wdaCache", {
	enumerable: true,
	get: function() {
		return wdaCache;
	}
});
Object.defineProperty(exports, "xcodeBuildNumber", {
	enumerable: true,
	get: function() {
		return xcodeBuildNumber;
	}
});
