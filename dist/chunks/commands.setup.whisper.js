"use strict";
let node_fs = require("node:fs");
let node_fs_promises = require("node:fs/promises");
let node_path = require("node:path");
let node_stream_promises = require("node:stream/promises");
const require_settings = require("./recording.capture.narration.settings.js");
const require_whisper = require("./recording.capture.narration.microphone.js");
const require_shared_flags = require("./shared.flags.js");
const require_installers = require("./commands.setup.installers.js");
// src/commands/setup/whisper.ts
const MODEL_MAGIC = "lmgg";
async function checkWhisper({ env, cwd }) {
	const settings = require_settings.readNarrationSettings(env, cwd);
	if (await require_installers.probe([settings.whisperCli, "--help"], env, cwd) === void 0) throw new require_shared_flags.HaikuError("toolchain", `${settings.whisperCli} does not run.`, { hint: "Install whisper.cpp (https://github.com/ggml-org/whisper.cpp), and set HAIKU_WHISPER_CLI if it is not on the PATH." });
	return `${settings.whisperCli}, with ${require_whisper.findWhisperModel(settings)}`;
}
async function installWhisper(context) {
	const { env, cwd, log, signal } = context;
	const { whisperCli, whisperModels, whisperModelUrl } = require_settings.readNarrationSettings(env, cwd);
	if (await require_installers.probe([whisperCli, "--help"], env, cwd) === void 0) await require_installers.installSystemPackage({
		apt: "whisper.cpp",
		brew: "whisper-cpp"
	}, context);
	if (whisperModels.some((path) => (0, node_fs.existsSync)(path))) return;
	const [model, partial] = [whisperModels[0], `${whisperModels[0]}.part`];
	log(`Downloading ${whisperModelUrl} to ${model}.`);
	const { ok, status, body } = await fetch(whisperModelUrl, { signal });
	if (!ok || !body) throw new require_shared_flags.HaikuError("io", `${whisperModelUrl} answered ${status}.`);
	await (0, node_fs_promises.mkdir)((0, node_path.dirname)(model), { recursive: true });
	try {
		await (0, node_stream_promises.pipeline)(body, (0, node_fs.createWriteStream)(partial));
		const file = await (0, node_fs_promises.open)(partial);
		const { buffer } = await file.read(Buffer.alloc(4)).finally(() => file.close());
		if (buffer.toString() !== MODEL_MAGIC) throw new require_shared_flags.HaikuError("io", `${whisperModelUrl} is not a whisper.cpp model.`);
		await (0, node_fs_promises.rename)(partial, model);
	} finally {
		await (0, node_fs_promises.rm)(partial, { force: true });
	}
}
exports.checkWhisper = checkWhisper;
exports.installWhisper = installWhisper;
