"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_os = require("node:os");
let node_path = require("node:path");
const require_shared_run = require("./shared.run.js");
const require_shared_flags = require("./shared.flags.js");
// src/recording/capture/narration/settings.ts
var settings_exports = require_rolldown_runtime.__exportAll({ readNarrationSettings: () => readNarrationSettings });
const WHISPER_MODEL = "ggml-small.en.bin";
function readNarrationSettings(env, cwd, backend) {
	const lookUp = require_shared_run.createVariableLookup({
		env,
		cwd,
		projectRoot: cwd
	});
	const read = (name) => lookUp(name, (0, node_path.join)(cwd, ".env")) || void 0;
	const home = env.HOME ?? (0, node_os.homedir)();
	const setting = (name) => (read(`HAIKU_${name}`) ?? read(`SEKKO_${name}`))?.replace(/^~(?=\/|$)/, () => home);
	const mode = backend ?? setting("TRANSCRIPTION_MODE") ?? "whisper";
	if (mode !== "whisper" && mode !== "deepgram") throw new require_shared_flags.HaikuError("config", `The transcription mode is whisper or deepgram, not "${mode}".`, { hint: "Mend HAIKU_TRANSCRIPTION_MODE or SEKKO_TRANSCRIPTION_MODE." });
	const model = setting("WHISPER_MODEL");
	const own = (0, node_path.join)(env.XDG_CACHE_HOME || (0, node_path.join)(home, ".cache"), "haiku/whisper", WHISPER_MODEL);
	return {
		backend: mode,
		whisperCli: setting("WHISPER_CLI") ?? "whisper-cli",
		whisperModels: model ? [model] : [own, (0, node_path.join)(home, ".sekko/models", WHISPER_MODEL)],
		whisperModelUrl: setting("WHISPER_MODEL_URL") ?? `https://huggingface.co/ggerganov/whisper.cpp/resolve/main/${WHISPER_MODEL}`,
		deepgramKey: read("DEEPGRAM_API_KEY"),
		deepgramUrl: setting("DEEPGRAM_URL") ?? "https://api.deepgram.com",
		audioInput: setting("AUDIO_INPUT")
	};
}
Object.defineProperty(exports, "readNarrationSettings", {
	enumerable: true,
	get: function() {
		return readNarrationSettings;
	}
});
Object.defineProperty(exports, "settings_exports", {
	enumerable: true,
	get: function() {
		return settings_exports;
	}
});
