"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_shared_flags = require("./shared.flags.js");
const require_shared_project = require("./shared.project.js");
const require_shell_quote = require("./support.shell-quote.js");
// src/commands/record/subject.ts
const FILE_ENDING = /\.([cm]?[jt]sx?|py|go|rs|rb|sh|bash|php|java|jar|kt|swift|exe|json|ya?ml|toml|md|txt|html?|haiku|sim|test|spec)$/i;
const HOST_ENDING = /\.(com|org|net|edu|gov|io|dev|app|ai|co|me|info|local|localhost|internal|[a-z]{2})$/;
const REVERSED_START = /^(com|org|net|edu|gov)\./;
const COUNTRY_START = /^[a-z]{2}\./;
const DEVICE_START = /^(iPhone|iPad|iPod|booted$|[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$)/i;
function classifySubject(args, surroundings) {
	const given = args.map((arg) => arg.trim()).filter(Boolean);
	const [first] = given;
	if (first === void 0) throw new require_shared_flags.HaikuError("usage", "Say what to record: an address, a bundle id or a command.", { hint: "haiku record http://localhost:3000\nhaiku record com.apple.Maps\nhaiku record \"pytest tests\"" });
	const words = given.flatMap((arg) => isAppFolder(arg, surroundings.cwd) ? arg : arg.split(/\s+/));
	const url = asAddress(words[0] ?? first, surroundings);
	const ios = url ? void 0 : asApp(words, surroundings);
	if (!url && !ios) return {
		kind: "command",
		command: given.length === 1 ? first : args.map(require_shell_quote.shellQuote).join(" ")
	};
	const extra = url ? words[1] : words.find((word) => /^--?[a-z]/i.test(word));
	if (extra) throw new require_shared_flags.HaikuError("usage", `Unknown argument: ${extra}`, { hint: "See \"haiku record --help\"." });
	return ios ?? {
		kind: "web",
		url: url ?? first
	};
}
function asAddress(word, surroundings) {
	if (/^(https?|file):\/\//i.test(word)) return word;
	if (/^(localhost|\d+(\.\d+){3}|\[[\da-f:]+\])(:\d+)?([/?#]|$)|^[\w.-]+:\d+([/?#]|$)/i.test(word)) return `http://${word}`;
	const [host = ""] = word.split(/[/?#]/);
	if (!/^[a-z\d-]+(\.[a-z\d-]+)+$/i.test(host) || !HOST_ENDING.test(host) || FILE_ENDING.test(host)) return void 0;
	if (isBundleId(word, surroundings) || isRunnable(word, surroundings)) return void 0;
	return `${/\.(local|localhost|internal)$/.test(host) ? "http" : "https"}://${word}`;
}
function asApp(words, surroundings) {
	const isApp = (word = "") => isAppFolder(word, surroundings.cwd) || isBundleId(word, surroundings);
	const at = [0, words.length - 1].find((index) => isApp(words[index]));
	if (at === void 0) return void 0;
	const [start = ""] = words;
	if (at > 0 && !DEVICE_START.test(start) && (/[/=]/.test(start) || isRunnable(start, surroundings))) return void 0;
	const device = words.filter((_, index) => index !== at).join(" ").replace(/^(["'])(.*)\1$/, "$2");
	return {
		kind: "ios",
		app: words[at] ?? "",
		...device && { device }
	};
}
function isBundleId(word, surroundings) {
	if (!/^[a-z][a-z\d-]*(\.[a-z\d][a-z\d-]*)+$/i.test(word) || isRunnable(word, surroundings)) return false;
	if (REVERSED_START.test(word)) return true;
	if (FILE_ENDING.test(word) || word.split(".").length < 3) return false;
	return !HOST_ENDING.test(word) || COUNTRY_START.test(word) && !word.startsWith("my.") && word.endsWith(".app");
}
function isAppFolder(word, cwd) {
	return /\.app\/?$/.test(word) && require_shared_project.isFolder((0, node_path.resolve)(cwd, word));
}
function isRunnable(word, { cwd, env }) {
	const isFile = (path) => (0, node_fs.existsSync)(path) && (0, node_fs.statSync)(path).isFile();
	return [cwd, ...(env.PATH ?? "").split(node_path.delimiter)].some((folder) => isFile((0, node_path.join)(folder, word)));
}
exports.classifySubject = classifySubject;
