"use strict";
let node_fs = require("node:fs");
let node_fs_promises = require("node:fs/promises");
let node_os = require("node:os");
let node_path = require("node:path");
const require_execa = require("./npm.sec-ant.readable-stream.ponyfill.asyncIterator.js");
const require_shared_project = require("./shared.project.js");
const require_shared_flags = require("./shared.flags.js");
const require_shared_run = require("./shared.run.js");
const require_process_tree = require("./support.process-tree.js");
const require_within = require("./support.within.js");
const require_files = require("./recording.capture.files.js");
const require_output_file = require("./recording.capture.output-file.js");
// src/recording/capture/narration/microphone.ts
const SPEECH_FORMAT = [
	"-r",
	"16000",
	"-c",
	"1",
	"-b",
	"16"
];
const START_MS = 400;
const FINISH_MS = 5e3;
async function startMicrophone(folder, { audioInput, keyterms }) {
	const [wav, mp3] = [(0, node_path.resolve)(folder, require_files.FILES.audio), (0, node_path.resolve)(folder, require_files.FILES.compressedAudio)];
	const meta = {
		audioStartEpoch: Date.now(),
		audioFile: require_files.FILES.audio,
		keyterms
	};
	const saveMeta = () => require_output_file.writeOutputFile((0, node_path.join)(folder, require_files.FILES.audioMeta), `${JSON.stringify(meta, null, 2)}\n`);
	saveMeta();
	const sox = require_execa.execa("sox", [
		"-q",
		audioInput ? (0, node_path.resolve)(audioInput) : "-d",
		...SPEECH_FORMAT,
		wav
	], {
		detached: true,
		stdin: "ignore",
		reject: false
	});
	const kill = require_process_tree.superviseTree(sox.pid);
	const early = await require_within.within(START_MS, sox);
	if (early?.failed) {
		await kill();
		for (const path of [wav, (0, node_path.join)(folder, require_files.FILES.audioMeta)]) (0, node_fs.rmSync)(path, { force: true });
		throw early.code === "ENOENT" ? new require_shared_flags.HaikuError("toolchain", "--narrate needs SoX, which is not installed.", { hint: "Run \"haiku setup sox\"." }) : new require_shared_flags.HaikuError("toolchain", `SoX cannot record: ${early.stderr.trim() || early.shortMessage}`, { hint: "Check that a microphone is connected and that this terminal may use it, or leave out --narrate." });
	}
	return async () => {
		const wasRunning = sox.exitCode === null && sox.signalCode === null;
		sox.kill("SIGINT");
		await require_within.within(FINISH_MS, sox);
		await kill();
		const { failed, stderr, shortMessage } = await sox;
		if ((await require_execa.execa("ffmpeg", [
			"-y",
			"-i",
			wav,
			"-b:a",
			"48k",
			mp3
		], {
			reject: false,
			stdio: "ignore"
		})).failed) (0, node_fs.rmSync)(mp3, { force: true });
		else meta.audioFile = require_files.FILES.compressedAudio;
		saveMeta();
		return failed && !wasRunning ? `SoX stopped before the session did: ${stderr.trim() || shortMessage}` : void 0;
	};
}
// src/recording/capture/narration/whisper.ts
const offsets = require_shared_project.object({
	from: require_shared_project.number(),
	to: require_shared_project.number()
});
const token = require_shared_project.object({
	text: require_shared_project.string(),
	offsets: require_shared_project.optional(offsets),
	p: require_shared_project.optional(require_shared_project.number())
});
const outputSchema = require_shared_project.object({ transcription: require_shared_project.array(require_shared_project.object({
	text: require_shared_project.string(),
	offsets,
	tokens: require_shared_project.optional(require_shared_project.array(token))
})) });
const SETUP_HINT = "Run \"haiku setup whisper\", or set HAIKU_WHISPER_CLI and HAIKU_WHISPER_MODEL.";
const NOT_SPEECH = /^\s*(?:\[[^\]]*\]|\([^)]*\))?\s*$/;
function findWhisperModel({ whisperModels }) {
	const model = whisperModels.find((path) => (0, node_fs.existsSync)(path));
	if (model) return model;
	throw new require_shared_flags.HaikuError("toolchain", `There is no whisper.cpp model at ${whisperModels[0]}.`, { hint: SETUP_HINT });
}
async function transcribeWithWhisper(speech, settings) {
	const model = findWhisperModel(settings);
	const scratch = await (0, node_fs_promises.mkdtemp)((0, node_path.join)((0, node_os.tmpdir)(), "haiku-whisper-"));
	const run = require_execa.execa({
		reject: false,
		stdin: "ignore",
		cancelSignal: speech.signal
	});
	try {
		const [wav, output] = [(0, node_path.join)(scratch, "speech.wav"), (0, node_path.join)(scratch, "speech")];
		const converted = await run("sox", [
			"--ignore-length",
			speech.audio,
			...SPEECH_FORMAT,
			wav
		]);
		const language = speech.language ?? ((0, node_path.basename)(model).includes(".en") ? "en" : "auto");
		const prompt = speech.keyterms.length > 0 ? ["--prompt", speech.keyterms.join(", ")] : [];
		const args = [
			"-m",
			model,
			"-f",
			converted.failed ? speech.audio : wav,
			"-l",
			language,
			"--output-json-full",
			"-of",
			output,
			...prompt
		];
		const result = await run(settings.whisperCli, args);
		if (result.code === "ENOENT") throw new require_shared_flags.HaikuError("toolchain", `Cannot find whisper.cpp (${settings.whisperCli}).`, { hint: SETUP_HINT });
		const { data } = outputSchema.safeParse(require_shared_run.parseJson(await (0, node_fs_promises.readFile)(`${output}.json`, "utf8").catch(() => "")));
		if (result.failed || !data) {
			const reason = result.stderr.trim().split("\n").slice(-3).join(" ") || "it wrote no transcript";
			throw new require_shared_flags.HaikuError("toolchain", `whisper.cpp failed: ${reason}`);
		}
		const spoken = data.transcription.filter(({ text }) => !NOT_SPEECH.test(text));
		const segments = spoken.map(({ text, offsets }) => ({
			text: text.trim(),
			startMs: offsets.from,
			endMs: offsets.to
		}));
		return {
			transcript: segments.map(({ text }) => text).join(" "),
			words: spoken.flatMap(wordsOf),
			segments
		};
	} finally {
		await (0, node_fs_promises.rm)(scratch, {
			recursive: true,
			force: true
		});
	}
}
function wordsOf(segment) {
	const words = [];
	for (const { text, offsets = segment.offsets, p = 1 } of segment.tokens ?? []) {
		if (/^(?:\[_.*\]|<\|.*\|>|\s*)$/.test(text)) continue;
		const last = text.startsWith(" ") ? void 0 : words.at(-1);
		if (last) Object.assign(last, {
			text: last.text + text,
			endMs: offsets.to,
			confidence: Math.min(last.confidence ?? 1, p)
		});
		else words.push({
			text: text.trim(),
			startMs: offsets.from,
			endMs: offsets.to,
			confidence: p
		});
	}
	return words;
}
Object.defineProperty(exports, "findWhisperModel", {
	enumerable: true,
	get: function() {
		return findWhisperModel;
	}
});
Object.defineProperty(exports, "startMicrophone", {
	enumerable: true,
	get: function() {
		return startMicrophone;
	}
});
Object.defineProperty(exports, "transcribeWithWhisper", {
	enumerable: true,
	get: function() {
		return transcribeWithWhisper;
	}
});
