"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_shared_flags = require("./shared.flags.js");
const require_shared_project = require("./shared.project.js");
const require_files = require("./recording.capture.files.js");
const require_shared_run = require("./shared.run.js");
const require_formats = require("./recording.capture.markdown.js");
const require_whisper = require("./recording.capture.narration.microphone.js");
// src/recording/capture/narration/deepgram.ts
const seconds = {
	start: require_shared_project.number(),
	end: require_shared_project.number()
};
const word = require_shared_project.object({
	...seconds,
	word: require_shared_project.string(),
	punctuated_word: require_shared_project.optional(require_shared_project.string()),
	confidence: require_shared_project.optional(require_shared_project.number())
});
const alternative = require_shared_project.object({
	transcript: require_shared_project.string(),
	words: require_shared_project.array(word)
});
const answerSchema = require_shared_project.object({ results: require_shared_project.object({
	channels: require_shared_project.array(require_shared_project.object({ alternatives: require_shared_project.array(alternative) })),
	utterances: require_shared_project.nullish(require_shared_project.array(require_shared_project.object({
		...seconds,
		transcript: require_shared_project.string()
	})))
}) });
const TIMEOUT_MS = 6e5;
const AUDIO_TYPES = {
	".wav": "audio/wav",
	".mp3": "audio/mpeg"
};
const REFUSALS = {
	401: ["it does not accept the API key", "Check DEEPGRAM_API_KEY."],
	402: ["the account is out of credit", "Add credit, or use --backend whisper."],
	403: ["the API key may not use this model", "Check the permissions of DEEPGRAM_API_KEY."],
	413: ["the audio is too large", "Compress or split it, or use --backend whisper."],
	429: ["there have been too many requests", "Try again in a while."]
};
async function transcribeWithDeepgram(speech, settings) {
	const { deepgramKey: key, deepgramUrl } = settings;
	if (!key || !/^[!-~]+$/.test(key)) throw new require_shared_flags.HaikuError("config", "Deepgram is selected, but DEEPGRAM_API_KEY does not hold a key.", { hint: "Set it in the environment or in .env, or use --backend whisper." });
	const query = new URLSearchParams({
		model: "nova-3",
		smart_format: "true",
		utterances: "true"
	});
	if (speech.language) query.set("language", speech.language);
	for (const term of speech.keyterms) query.append("keyterm", term);
	const type = AUDIO_TYPES[(0, node_path.extname)(speech.audio).toLowerCase()] ?? "application/octet-stream";
	let response;
	let body;
	try {
		response = await fetch(`${deepgramUrl.replace(/\/$/, "")}/v1/listen?${query}`, {
			method: "POST",
			headers: {
				authorization: `Token ${key}`,
				"content-type": type
			},
			body: await (0, node_fs.openAsBlob)(speech.audio),
			signal: AbortSignal.any([speech.signal, AbortSignal.timeout(TIMEOUT_MS)])
		});
		body = await response.text();
	} catch (cause) {
		const reason = require_shared_flags.messageOf(cause instanceof Error && cause.cause || cause);
		throw new require_shared_flags.HaikuError("io", `Cannot reach Deepgram: ${reason}`, { cause });
	}
	if (!response.ok) {
		const [reason, hint] = REFUSALS[response.status] ?? [require_shared_flags.clip(require_formats.oneLine(body.replaceAll(key, "")), 200)];
		throw new require_shared_flags.HaikuError("io", `Deepgram answered ${response.status}: ${reason}.`, { hint });
	}
	const results = answerSchema.safeParse(require_shared_run.parseJson(body)).data?.results;
	const best = results?.channels[0]?.alternatives[0];
	if (!best) throw new require_shared_flags.HaikuError("io", "Deepgram's answer holds no transcript.");
	const timed = (text, { start, end }) => {
		return {
			text,
			startMs: Math.round(start * 1e3),
			endMs: Math.round(end * 1e3)
		};
	};
	return {
		transcript: best.transcript,
		words: best.words.map((item) => ({
			...timed(item.punctuated_word ?? item.word, item),
			confidence: item.confidence
		})),
		segments: (results.utterances ?? []).map((item) => timed(item.transcript, item))
	};
}
// src/recording/capture/narration/transcribe.ts
var transcribe_exports = require_rolldown_runtime.__exportAll({
	splitKeyterms: () => splitKeyterms,
	transcribe: () => transcribe
});
async function transcribe(request, settings) {
	const found = (0, node_fs.statSync)(request.audio, { throwIfNoEntry: false });
	const audio = found?.isDirectory() ? require_formats.findAudio(request.audio) : found && request.audio;
	if (!audio) throw new require_shared_flags.HaikuError("input", `There is no audio at ${require_shared_project.displayPath(request.audio)}.`, { hint: "Give a sound file, or the folder of a recording that was made with --narrate." });
	const meta = require_formats.readAudioMeta((0, node_path.dirname)(audio));
	const speech = {
		...request,
		audio,
		keyterms: [...new Set([...meta?.keyterms ?? [], ...request.keyterms])]
	};
	const remote = settings.backend === "deepgram";
	const compressed = (0, node_path.join)((0, node_path.dirname)(audio), require_files.FILES.compressedAudio);
	if (remote && (0, node_path.basename)(audio) === require_files.FILES.audio && (0, node_fs.existsSync)(compressed)) speech.audio = compressed;
	const shown = require_shared_project.displayPath(speech.audio);
	request.log(remote ? `Sending ${shown} to Deepgram.` : `Transcribing ${shown} with whisper.cpp.`);
	const { transcript, words, segments } = await (remote ? transcribeWithDeepgram : require_whisper.transcribeWithWhisper)(speech, settings);
	const narration = {
		transcript,
		backend: remote ? "deepgram" : "whisper.cpp",
		audioStartEpoch: meta?.audioStartEpoch ?? null,
		words,
		segments
	};
	const output = request.output ?? (0, node_path.dirname)(audio);
	const path = output.endsWith(".json") ? output : (0, node_path.join)(output, require_files.FILES.narration);
	await require_shared_project.writeAtomic(path, `${JSON.stringify(narration, null, 2)}\n`);
	return {
		path,
		narration
	};
}
function splitKeyterms(flags = []) {
	return flags.flatMap((flag) => flag.split(",").map((term) => term.trim())).filter(Boolean);
}
Object.defineProperty(exports, "splitKeyterms", {
	enumerable: true,
	get: function() {
		return splitKeyterms;
	}
});
Object.defineProperty(exports, "transcribe", {
	enumerable: true,
	get: function() {
		return transcribe;
	}
});
Object.defineProperty(exports, "transcribe_exports", {
	enumerable: true,
	get: function() {
		return transcribe_exports;
	}
});
