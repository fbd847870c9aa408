"use strict";
const require_target = require("./engine.ui.prepare.js");
const require_sign_in = require("./targets.web.session.sign-in.js");
// src/targets/web/target.ts
const webTarget = require_target.createUiTarget({
	name: "web",
	compilesByRunning: true,
	defaultTimeoutMs: 5e3,
	readSignIn: require_sign_in.readSignIn,
	async connect(context) {
		const host = new (await (Promise.resolve().then(() => require("./targets.web.session.host.js")))).WebHost(context);
		await host.ready();
		return host;
	}
});
exports.webTarget = webTarget;
