"use strict";
const require_wda_build = require("./targets.ios.simulators.js");
const require_wda_cache = require("./targets.ios.wda-cache.js");
// src/targets/ios/setup.ts
async function checkIos(env) {
	return `Xcode build ${await require_wda_cache.xcodeBuildNumber(env)}, ${require_wda_build.describeSimulator(await require_wda_build.findSimulator(void 0, {
		env,
		log() {}
	}))}`;
}
async function installIos(env, log) {
	const host = {
		env,
		log
	};
	await require_wda_build.ensureWdaBuild(await require_wda_build.findSimulator(void 0, host), host);
}
exports.checkIos = checkIos;
exports.installIos = installIos;
