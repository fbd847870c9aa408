"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_shared_flags = require("./shared.flags.js");
const require_shared_project = require("./shared.project.js");
const require_shell_quote = require("./support.shell-quote.js");
const require_files = require("./recording.capture.files.js");
const require_whisper = require("./recording.capture.narration.microphone.js");
const require_settings = require("./recording.capture.narration.settings.js");
const require_transcribe = require("./recording.capture.narration.deepgram.js");
// src/recording/capture/session.ts
async function captureSession(request, record) {
	const { folder, log } = request;
	const settings = request.narrate ? require_settings.readNarrationSettings(process.env, process.cwd()) : void 0;
	const keyterms = require_transcribe.splitKeyterms(request.keyterm);
	if (!settings && keyterms.length > 0) log("Warning: --keyterm has no effect without --narrate.");
	(0, node_fs.mkdirSync)(folder, { recursive: true });
	const earlier = setAside(folder);
	let stopMicrophone;
	let result;
	try {
		stopMicrophone = settings && await require_whisper.startMicrophone(folder, {
			audioInput: settings.audioInput,
			keyterms
		});
		result = await record();
	} catch (error) {
		await stopMicrophone?.();
		const savedNothing = ![require_files.FILES.cast, require_files.FILES.userEvents].some((name) => (0, node_fs.existsSync)((0, node_path.join)(folder, name)));
		if (earlier && savedNothing) putBack(earlier, folder);
		throw error;
	}
	const trouble = await stopMicrophone?.();
	if (trouble) log(`Warning: ${trouble}`);
	if (earlier) log(`The recording that was in this folder is now in ${require_shared_project.displayPath(earlier)}.`);
	if (!settings) return result;
	try {
		await require_transcribe.transcribe({
			audio: folder,
			keyterms,
			signal: new AbortController().signal,
			log
		}, settings);
	} catch (error) {
		log(`Warning: the narration was not transcribed. ${require_shared_flags.formatError(require_shared_flags.toHaikuError(error))}`);
		log(`The recording and its audio are saved. To try again: haiku transcribe ${require_shell_quote.shellQuote(require_shared_project.displayPath(folder))}`);
	}
	return result;
}
function setAside(folder) {
	const names = Object.values(require_files.FILES).filter((name) => (0, node_fs.existsSync)((0, node_path.join)(folder, name)));
	if (names.length === 0) return void 0;
	let number = 1;
	while ((0, node_fs.existsSync)((0, node_path.join)(folder, `earlier-${number}`))) number++;
	const earlier = (0, node_path.join)(folder, `earlier-${number}`);
	(0, node_fs.mkdirSync)(earlier);
	for (const name of names) (0, node_fs.renameSync)((0, node_path.join)(folder, name), (0, node_path.join)(earlier, name));
	return earlier;
}
function putBack(earlier, folder) {
	for (const name of (0, node_fs.readdirSync)(earlier)) (0, node_fs.renameSync)((0, node_path.join)(earlier, name), (0, node_path.join)(folder, name));
	(0, node_fs.rmdirSync)(earlier);
}
Object.defineProperty(exports, "captureSession", {
	enumerable: true,
	get: function() {
		return captureSession;
	}
});
