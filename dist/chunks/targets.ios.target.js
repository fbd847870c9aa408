"use strict";
let node_path = require("node:path");
const require_target = require("./engine.ui.prepare.js");
const require_shared_flags = require("./shared.flags.js");
const require_driver = require("./targets.ios.alert-buttons.js");
// src/targets/ios/target.ts
const iosTarget = require_target.createUiTarget({
	name: "ios",
	compilesByRunning: false,
	defaultTimeoutMs: 1e4,
	connect
});
async function connect(context) {
	const { signal, trace, log, projectRoot } = context;
	const host = {
		env: context.options.env,
		signal,
		trace,
		log
	};
	const devices = new require_driver.Devices(host);
	return {
		workers: 1,
		async open({ job, settings }) {
			if (!settings.app) throw new require_shared_flags.HaikuError("spec", "This spec does not say which app to launch.", {
				position: {
					file: job.file,
					line: 1
				},
				hint: "Put \"app: com.example.Shop\" in its frontmatter or in haiku.config.yaml."
			});
			const app = await require_driver.resolveApp(settings.app, [(0, node_path.dirname)(job.artifactPath), projectRoot], host);
			const session = await require_driver.AppSession.launch(await devices.open(settings.device, app), app.bundleId, host);
			const driver = new require_driver.IosDriver(session);
			return {
				driver,
				evidence: () => driver.screenshot().then((content) => [{
					kind: "screenshot",
					extension: "png",
					content
				}], () => []),
				close: () => session.close()
			};
		},
		close: () => devices.close()
	};
}
exports.iosTarget = iosTarget;
