"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_shared_flags = require("./shared.flags.js");
const require_shared_project = require("./shared.project.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_os = require("node:os");
let fs = require("fs");
let path = require("path");
let url = require("url");
let module$1 = require("module");
let node_util = require("node:util");
fs = require_rolldown_runtime.__toESM(fs, 1);
// src/engine/artifact/stored.ts
function readArtifact(path, shownAs) {
	const stats = (0, node_fs.statSync)(path, { throwIfNoEntry: false });
	if (!stats) return void 0;
	const text = require_shared_project.readUserText(path, {
		shownAs,
		maxMegabytes: 100
	});
	return {
		text,
		header: require_shared_project.parseHeader(text),
		modified: stats.mtime
	};
}
// src/engine/run/result.ts
var result_exports = require_rolldown_runtime.__exportAll({ exitCodeOf: () => exitCodeOf });
function worstStatus(statuses) {
	if (statuses.includes("error")) return "error";
	return statuses.includes("failed") ? "failed" : "passed";
}
function exitCodeOf(status) {
	return {
		passed: 0,
		failed: 1,
		error: 2
	}[status];
}
function toProblem(thrown) {
	const { message, code, position, hint } = require_shared_flags.toHaikuError(thrown);
	return {
		message,
		code,
		position,
		hint
	};
}
function stoppedRun(error) {
	return {
		version: 1,
		status: "error",
		specs: [],
		error
	};
}
// src/support/json.ts
function parseJson(text) {
	try {
		return JSON.parse(text);
	} catch {
		return;
	}
}
// src/assist/model.ts
function schemaOf({ fields }) {
	return {
		type: "object",
		properties: fields,
		required: Object.keys(fields),
		additionalProperties: false
	};
}
function turnsOf({ examples = [], input }) {
	return [...examples.flatMap(([asked, answer]) => [{
		role: "user",
		content: asked
	}, {
		role: "assistant",
		content: JSON.stringify(answer)
	}]), {
		role: "user",
		content: input
	}];
}
function readAnswer(reply) {
	const bare = reply.replace(/^\s*<think>[\s\S]*?<\/think>/, "");
	return parseJson(bare.slice(bare.indexOf("{"), bare.lastIndexOf("}") + 1)) ?? {};
}
function textsIn(value) {
	return Array.isArray(value) && value.every((item) => typeof item === "string") ? value : [];
}
// src/assist/catalogue.ts
const DEFAULT_MODEL = "qwen2.5-coder-7b";
const CATALOGUE = new Map([[DEFAULT_MODEL, {
	path: "Qwen/Qwen2.5-Coder-7B-Instruct-GGUF/resolve/13fb94bfda8c8cf22497dc57b78f391a9acb426a/qwen2.5-coder-7b-instruct-q4_k_m.gguf",
	bytes: 4683073536,
	sha256: "509287f78cb4d4cf6b3843734733b914b2c158e43e22a7f4bf5e963800894d3c"
}], ["qwen2.5-coder-1.5b", {
	path: "Qwen/Qwen2.5-Coder-1.5B-Instruct-GGUF/resolve/f86cb2c1fa58255f8052cc32aeede1b7482d4361/qwen2.5-coder-1.5b-instruct-q4_k_m.gguf",
	bytes: 0x4298f640,
	sha256: "cc324af070c2ecbfd324a30884d2f951a7ff756aba85cb811a6ec436933bb046"
}]]);
function formatSize(bytes) {
	return bytes >= 1e9 ? `${(bytes / 1e9).toFixed(1)} GB` : `${Math.ceil(bytes / 1e6)} MB`;
}
// src/assist/source.ts
function modelFolder(env) {
	const cache = env.XDG_CACHE_HOME || (0, node_path.join)(env.HOME || (0, node_os.homedir)(), ".cache");
	return (0, node_path.resolve)(env.HAIKU_MODEL_DIR || (0, node_path.join)(cache, "haiku", "model"));
}
function pulledPath(name, env) {
	return (0, node_path.join)(modelFolder(env), `${name.replace(/\.gguf$/, "")}.gguf`);
}
function findSource({ model, cwd, env }, projectRoot) {
	if (model === false) return void 0;
	if (!model) {
		const path = pulledPath(DEFAULT_MODEL, env);
		return (0, node_fs.existsSync)(path) ? {
			kind: "file",
			path
		} : void 0;
	}
	if (/^[a-z][a-z\d+.-]+:\/\//i.test(model)) return {
		kind: "server",
		address: model
	};
	if (/^(?:[\w.-]+|\[[\d:a-f]+\]):\d+(?:[/#]|$)/i.test(model)) return {
		kind: "server",
		address: `http://${model}`
	};
	const written = model.replace(/^~(?=\/)/, env.HOME || (0, node_os.homedir)());
	const [here, pulled] = [(0, node_path.resolve)(cwd, written), pulledPath(written, env)];
	return {
		kind: "file",
		path: [
			here,
			(0, node_path.resolve)(projectRoot, written),
			pulled
		].find((path) => (0, node_fs.existsSync)(path)) ?? (/[\\/]|\.gguf$/.test(written) ? here : pulled)
	};
}
// src/assist/open.ts
const models = new WeakMap();
function modelOf(context) {
	if (!models.has(context)) {
		const source = findSource(context.options, context.projectRoot);
		models.set(context, source && openModel(source, context));
	}
	return models.get(context);
}
function openModel(source, context) {
	let engine;
	let queue = Promise.resolve();
	const answer = async (question) => {
		engine ??= loadEngine(source, context);
		const input = context.redactor.scrub(question.input);
		const reply = await (await engine)({
			...question,
			input
		}).finally(() => {
			if (context.signal.aborted) throw new require_shared_flags.HaikuError("interrupted", "The run was interrupted.");
		});
		context.trace.write("model", {
			job: question.instructions.split(".", 1)[0],
			characters: input.length
		});
		return readAnswer(reply);
	};
	return { ask(question) {
		const answered = queue.then(() => answer(question));
		queue = answered.catch(() => {});
		return answered;
	} };
}
async function loadEngine(source, context) {
	return source.kind === "server" ? (await Promise.resolve().then(() => require("./assist.engines.server.js"))).connectServer(source.address, context) : (await Promise.resolve().then(() => require("./assist.engines.llama.js"))).loadLlama(source.path, context);
}
// src/assist/assist.ts
function openAssist(context) {
	const model = modelOf(context);
	if (!model) return void 0;
	return {
		rewriteUiSentence: async (text) => (await Promise.resolve().then(() => require("./assist.ui.rewrite.js"))).rewriteSentence(model, text),
		rewriteBackendSentence: async (request) => (await Promise.resolve().then(() => require("./assist.backend.rewrite.js"))).rewriteBackend(model, request),
		createAssistant: async (scenario) => new (await (Promise.resolve().then(() => require("./assist.ui.assistant.js")))).ModelAssistant(model, scenario, context.redactor)
	};
}
// src/spec/variables.ts
var import_dist = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	var j = (e, n) => () => {
		try {
			return n || e((n = { exports: {} }).exports, n), n.exports;
		} catch (t) {
			throw n = 0, t;
		}
	};
	var R = j((Z, N) => {
		function T(e) {
			return typeof e == "string" ? ![
				"false",
				"0",
				"no",
				"off",
				""
			].includes(e.toLowerCase()) : !!e;
		}
		function U(e = process.env) {
			let n = {};
			for (let t of [
				"ENCODING",
				"PATH",
				"QUIET",
				"DEBUG",
				"OVERRIDE",
				"FAST"
			]) {
				let r = e[`DOTENV_${t}`] != null ? e[`DOTENV_${t}`] : e[`DOTENV_CONFIG_${t}`];
				r != null && (n[t.toLowerCase()] = t === "ENCODING" || t === "PATH" ? r : T(r));
			}
			return n;
		}
		N.exports = {
			parseBoolean: T,
			optionsFromEnv: U
		};
	});
	var m = j((ee, b) => {
		var F = require("fs"), _ = require("path"), B = require("os"), { URL: L, fileURLToPath: Q } = require("url"), { parseBoolean: $, optionsFromEnv: I } = R(), G = /(?:^|^)\s*(?:export\s+)?([\w.-]+)(?:\s*=\s*?|:\s+?)(\s*'(?:\\'|[^'])*'|\s*"(?:\\"|[^"])*"|\s*`(?:\\`|[^`])*`|[^#\r\n]+)?\s*(?:#.*)?(?:$|$)/gm, y = new Uint8Array(256);
		for (let e = 48; e <= 57; e++) y[e] = 1;
		for (let e = 65; e <= 90; e++) y[e] = 1;
		for (let e = 97; e <= 122; e++) y[e] = 1;
		y[45] = 1;
		y[46] = 1;
		y[95] = 1;
		function H(e) {
			let n = {}, t = e.toString();
			t = t.replace(/\r\n?/gm, `
`);
			let r;
			for (; (r = G.exec(t)) != null;) {
				let o = r[1], i = r[2] || "";
				i = i.trim();
				let c = i[0];
				i = i.replace(/^(['"`])([\s\S]*)\1$/gm, "$2"), c === "\"" && (i = i.replace(/\\n/g, `
`), i = i.replace(/\\r/g, "\r")), n[o] = i;
			}
			return n;
		}
		function g(e) {
			return e <= 32 ? e === 32 || e >= 9 && e <= 13 : e >= 160 && (e === 160 || e === 5760 || e >= 8192 && e <= 8202 || e === 8232 || e === 8233 || e === 8239 || e === 8287 || e === 12288 || e === 65279);
		}
		function O(e) {
			return e === 10 || e === 8232 || e === 8233;
		}
		function V(e) {
			let n = {}, t = typeof e == "string" ? e : e.toString();
			t.indexOf("\r") !== -1 && (t = t.replace(/\r\n?/g, `
`));
			let r = t.length, o = 0;
			for (; o < r;) {
				let i = t.charCodeAt(o);
				for (; o < r && g(i);) o++, i = t.charCodeAt(o);
				if (o >= r) break;
				if (i === 35) {
					for (; o < r && !O(t.charCodeAt(o));) o++;
					continue;
				}
				let c = -1;
				if (i === 101 && o + 6 < r && t.charCodeAt(o + 1) === 120 && t.charCodeAt(o + 2) === 112 && t.charCodeAt(o + 3) === 111 && t.charCodeAt(o + 4) === 114 && t.charCodeAt(o + 5) === 116) {
					if (g(t.charCodeAt(o + 6))) {
						let s = o + 7;
						for (; s < r && g(t.charCodeAt(s));) s++;
						y[t.charCodeAt(s)] && (c = o + 6, o = s);
					} else i = t.charCodeAt(o);
				}
				let E = o, p = 0;
				for (; o < r && (p = t.charCodeAt(o), y[p]);) o++;
				if (o === E) {
					for (; o < r && !O(t.charCodeAt(o));) o++;
					continue;
				}
				let k = t.slice(E, o), D = o;
				if (o >= r && (p = 0), g(p)) do
					o++, p = o < r ? t.charCodeAt(o) : 0;
				while (g(p));
				if (p === 61) o++;
				else if (p === 58 && o === D && o + 1 < r && g(t.charCodeAt(o + 1))) o += 2;
				else {
					for (o = c === -1 ? D : c; o < r && !O(t.charCodeAt(o));) o++;
					continue;
				}
				let d = o, l = o;
				for (; l < r && g(t.charCodeAt(l));) l++;
				let C = t.charCodeAt(l), a, q = !1;
				if (C === 39 || C === 34 || C === 96) {
					let u = t[l], s = t.indexOf(u, l + 1), f = -1, h = -1;
					for (; s !== -1;) {
						let x = t.charCodeAt(s - 1) === 92, w = s + 1;
						for (; w < r && !O(t.charCodeAt(w)) && g(t.charCodeAt(w));) w++;
						if ((w === r || O(t.charCodeAt(w)) || t.charCodeAt(w) === 35) && (f = s, h = w), !x) break;
						s = t.indexOf(u, s + 1);
					}
					if (f !== -1) {
						if (a = t.slice(l + 1, f), o = h, t.charCodeAt(o) === 35) for (; o < r && !O(t.charCodeAt(o));) o++;
						q = !0;
					}
				}
				if (!q) {
					let u = t.indexOf(`
`, d);
					u === -1 && (u = r);
					let s;
					if (r < 4096) s = t.indexOf("#", d), (s === -1 || s > u) && (s = u);
					else for (s = d; s < u && t.charCodeAt(s) !== 35;) s++;
					let f = d, h = s;
					for (; f < h && g(t.charCodeAt(f));) f++;
					for (; h > f && g(t.charCodeAt(h - 1));) h--;
					let x = t.charCodeAt(f);
					if (a = t.slice(f, h), a.includes("\u2028") || a.includes("\u2029") ? a = a.replace(/^(['"`])([\s\S]*)\1$/gm, "$2") : h - f >= 2 && (x === 39 || x === 34 || x === 96) && t.charCodeAt(h - 1) === x && (a = t.slice(f + 1, h - 1)), o = s, s < u) for (; o < r && !O(t.charCodeAt(o));) o++;
				}
				C === 34 && (q || l < o) && a.indexOf("\\") !== -1 && (a = a.replace(/\\n/g, `
`).replace(/\\r/g, "\r")), n[k] = a;
			}
			return n;
		}
		function J(e, n) {
			return n && $(n.fast) ? V(e) : H(e);
		}
		function v(e) {
			console.log(`\u2506 ${e}`);
		}
		function W(e) {
			console.error(`\u25C7 ${e}`);
		}
		function S(e) {
			return e[0] === "~" ? _.join(B.homedir(), e.slice(1)) : e;
		}
		function K(e = {}) {
			let n = { ...e };
			for (let t of Object.keys(n)) n[t] === void 0 && delete n[t];
			return {
				...I(),
				...n
			};
		}
		function M(e) {
			e = K(e);
			let n = _.resolve(process.cwd(), ".env"), t = "utf8", r = process.env;
			e && e.processEnv != null && (r = e.processEnv);
			let o = $(e && e.debug);
			e && e.encoding ? t = e.encoding : o && v("no encoding is specified (UTF-8 is used by default)");
			let i = [n];
			if (e && e.path) if (!Array.isArray(e.path)) i = [S(e.path)];
			else {
				i = [];
				for (let d of e.path) i.push(S(d));
			}
			let c, E = {}, p = { fast: e.fast };
			for (let d of i) try {
				let l = A.parse(F.readFileSync(d, { encoding: t }), p);
				A.populate(E, l, e);
			} catch (l) {
				o && v(`failed to load ${d} ${l.message}`), c = l;
			}
			let k = A.populate(r, E, e), D = $(Object.prototype.hasOwnProperty.call(e, "quiet") ? e.quiet : I(r).quiet);
			if (o || !D) {
				let d = Object.keys(k).length, l = [];
				for (let C of i) try {
					let a = _.relative(process.cwd(), C instanceof L ? Q(C) : C);
					l.push(a);
				} catch (a) {
					o && v(`failed to load ${C} ${a.message}`), c = a;
				}
				W(`injected env (${d}) from ${l.join(",")}`);
			}
			return c ? {
				parsed: E,
				error: c
			} : { parsed: E };
		}
		function Y(e) {
			return A.configDotenv(e);
		}
		function z(e, n, t = {}) {
			let r = $(t && t.debug), o = $(t && t.override), i = {};
			if (e === null || typeof e != "object" || n === null || typeof n != "object") {
				let c = new Error("OBJECT_REQUIRED: Please check the processEnv argument being passed to populate");
				throw c.code = "OBJECT_REQUIRED", c;
			}
			for (let c of Object.keys(n)) Object.prototype.hasOwnProperty.call(e, c) ? (o === !0 && (e[c] = n[c], i[c] = n[c]), r && v(o === !0 ? `"${c}" is already defined and WAS overwritten` : `"${c}" is already defined and was NOT overwritten`)) : (e[c] = n[c], i[c] = n[c]);
			return i;
		}
		var A = {
			configDotenv: M,
			config: Y,
			parse: J,
			populate: z
		};
		b.exports.configDotenv = A.configDotenv;
		b.exports.config = A.config;
		b.exports.parse = A.parse;
		b.exports.populate = A.populate;
		b.exports = A;
	})();
	module.exports = m;
	module.exports.config = m.config;
	module.exports.configDotenv = m.configDotenv;
	module.exports.parse = m.parse;
	module.exports.populate = m.populate;
}))();
const ALIASES = {
	EMAIL: "TEST_EMAIL",
	PASSWORD: "TEST_PASSWORD"
};
function createVariableLookup(sources) {
	const files = new Map();
	const dotenvIn = (folder) => {
		const values = files.get(folder) ?? readDotenv((0, node_path.join)(folder, ".env"));
		files.set(folder, values);
		return values;
	};
	return (name, specPath) => {
		const names = Object.hasOwn(ALIASES, name) ? [name, ALIASES[name] ?? name] : [name];
		const pick = (values) => names.map((key) => Object.hasOwn(values, key) ? values[key] : void 0).find((value) => value !== void 0);
		let value = pick(sources.vars ?? {}) ?? pick(sources.env);
		for (const folder of [
			(0, node_path.dirname)(specPath),
			sources.cwd,
			sources.projectRoot
		]) value ??= pick(dotenvIn(folder));
		return value;
	};
}
function readDotenv(path) {
	if (!(0, node_fs.statSync)(path, { throwIfNoEntry: false })?.isFile()) return {};
	const text = require_shared_project.readUserText(path).normalize("NFC").replace(/[\u00a0\u202f]/g, " ").replace(/^([^=\n]+= *)“([^\n]*)”( *(?:#.*)?)$/gm, "$1\"$2\"$3").replace(/^([^=\n]+= *)‘([^\n]*)’( *(?:#.*)?)$/gm, "$1'$2'$3");
	return (0, import_dist.parse)(text);
}
function terms(list) {
	return list.split(/,\s*/);
}
// src/support/secrets/names.ts
const { certain, keys, whole, inNames, sessionIds, inTraffic, qualifiers, owners, switches, ordinary } = {
	certain: terms("password, passwd, passphrase, passcode, secret, token"),
	keys: terms(`api key, access key, private key, secret key, auth key, account key, license key, signing key,
    encryption key, master key, subscription key, client key`),
	whole: terms(`pw, pwd, pin, otp, totp, jwt, cvv, cvc, credential, credentials, creds, mnemonic, pass word,
    pass phrase, pass code, pin code, pin number, otp code, mfa code, recovery code, seed phrase, basic auth,
    auth header, auth cookie, session cookie`),
	inNames: terms("pass"),
	sessionIds: terms("sess id, sess key, session id, session key"),
	inTraffic: terms("auth, authorization, cookie, session, sid, sig, signature, csrf, xsrf"),
	qualifiers: terms(`confirm, confirmation, again, repeat, hash, base, value, data, prod, production, dev, staging,
    test, live, old, new`),
	owners: terms("admin, user, root, login, db, pg, mysql, redis, smtp, mail, ftp, ssh, proxy, json"),
	switches: terms("skip, use, enable, disable, require, allow, show, has, is, no, should, must, expect"),
	ordinary: terms("boarding pass, day pass, season pass, first pass, second pass, map pin, secretary")
};
const HAS_CERTAIN = new RegExp(anyOf(certain), "i");
const HAS_KEY = new RegExp(`${anyOf(keys)} `);
const HAS_WHOLE = new RegExp(` ${anyOf(whole)} `);
const HAS_NAME_WORD = new RegExp(` ${anyOf(inNames)} `);
const IS_SWITCH = new RegExp(`^ ${anyOf(switches)} `);
const ENDS_AS_VARIABLE = new RegExp(`(?:${anyOf(sessionIds)}| ${anyOf(whole, inNames)}) (?:${anyOf(qualifiers, owners)} )*$`);
const ENDS_AS_CREDENTIAL = new RegExp(`(?:${anyOf(certain, keys, sessionIds)}| ${anyOf(whole, inNames, inTraffic)}) (?:${anyOf(qualifiers)} )?$`);
const MAY_BE_CREDENTIAL = new RegExp(anyOf([
	certain,
	whole,
	sessionIds,
	inNames,
	inTraffic,
	["key"]
].flat().map((term) => term.replace(/ .*/, ""))), "i");
const ORDINARY = new RegExp(`\\b${anyOf(ordinary)}\\b`, "g");
const GLUED_OWNER = new RegExp(`\\b(${anyOf(owners)})(${anyOf(whole, inNames)})\\b`, "g");
const SHELL_FOLDERS = ["PWD", "OLDPWD"];
function isSecretName(name) {
	if (HAS_CERTAIN.test(name) || /_KEY$/i.test(name)) return true;
	const words = splitWords(name).replace(ORDINARY, "-");
	if (SHELL_FOLDERS.includes(name) || IS_SWITCH.test(words)) return false;
	return HAS_KEY.test(words) || ENDS_AS_VARIABLE.test(words);
}
function isCredentialName(name) {
	if (!MAY_BE_CREDENTIAL.test(name)) return false;
	const words = splitWords(name);
	if (SHELL_FOLDERS.includes(name) || words.endsWith(" allow credentials ")) return false;
	return /^[A-Z0-9_]+_KEY$/.test(name) || ENDS_AS_CREDENTIAL.test(words);
}
function mentionsSecret(text) {
	const words = splitWords(text).replace(ORDINARY, "-");
	return HAS_CERTAIN.test(words) || HAS_KEY.test(words) || HAS_WHOLE.test(words);
}
function mayNameSecret(name) {
	return HAS_NAME_WORD.test(splitWords(name)) || mentionsSecret(name) || isSecretName(name) || isCredentialName(name);
}
function splitWords(text) {
	return ` ${text.replace(/%5[BD]/gi, " ").replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase().replace(/[^a-z]+/g, " ").replace(GLUED_OWNER, "$1 $2").trim()} `;
}
function anyOf(...lists) {
	return `(?:${lists.flat().join("|").replaceAll(" ", " ?")})`;
}
// src/support/secrets/patterns.ts
const MARK = "[REDACTED]";
function findCredentials(text, { code = false } = {}) {
	return [
		...SHAPES.flatMap(({ pattern, mark }) => [...text.matchAll(pattern)].flatMap((match) => {
			const [start, end] = match.indices?.groups?.secret ?? [match.index, match.index + match[0].length];
			const name = match.groups?.name;
			return name !== void 0 && !isCredentialName(name) || NOT_A_VALUE.test(text.slice(start, end)) ? [] : [{
				start,
				end,
				mark
			}];
		})),
		...findKeyBlocks(text),
		...findAssignments(text, code)
	];
}
const NOT_A_VALUE = /^(?:|true|false|null|none|undefined|include|omit|same-origin|\*+|\$\{?[A-Z_][A-Z0-9_]*\}?|\$[({].*|\[redacted.*)$/is;
const WORD = String.raw`(?<secret>(?<=")[^"\n]+|(?<=')[^'\n]+|[^\s"'-][^\s"']*)`;
const VENDOR_TOKENS = [
	"(?:AKIA|ASIA)[0-9A-Z]{16}",
	String.raw`(?:gh[pousr]|github_pat)_\w{8,}`,
	String.raw`gl(?:pat|rt|dt)-[\w-]{16,}`,
	String.raw`(?:xox[abeprs]|xapp)-[\w-]{10,}`,
	String.raw`(?:[sr]k_(?:live|test)|whsec)_\w{10,}`,
	String.raw`sk-(?=[\w-]{0,80}[\dA-Z])[\w-]{20,}`,
	String.raw`AIza[\w-]{30,}`,
	String.raw`(?:ya29\.|GOCSPX-|pypi-AgE|dckr_pat_|hvs\.)[\w.-]{20,}`,
	"(?:npm|hf|gsk|shpat|shpss|dop_v1|lin_api|sbp)_[A-Za-z0-9]{30,}",
	String.raw`SG\.[\w-]{16,}\.[\w-]{16,}`,
	"AGE-SECRET-KEY-1[0-9A-Z]{40,}"
];
const SHAPES = [
	shape(String.raw`(?<![\w-])eyJ[\w-]{6,}\.[\w-]{2,}\.[\w-]*`, "", "[REDACTED JWT]"),
	shape(`(?:(?<![A-Za-z0-9])|(?<=%[0-9A-F]{2}|\\\\n))(?:${VENDOR_TOKENS.join("|")})`),
	shape(String.raw`\bBearer(?: +|%20)(?!(?:tokens?|auth\w*|realm|error|scheme)\b)(?<secret>[\w.~+/-]{4,}=*)`, "i"),
	shape(String.raw`\bBasic +(?<secret>(?=[a-z]*[A-Z0-9][a-z]*[A-Z0-9])[A-Za-z0-9+/]{12,}=*)`),
	shape(String.raw`:\\?/\\?/(?<secret>[^\s/:@"'?#]{0,200}:(?!\d+[,;?#])[^\s/"]{1,500}|[\w-]{20,200})@`),
	shape(String.raw`hooks\.slack\.com/services/(?<secret>[\w/]+)`),
	shape(String.raw`[?&](?:key|code|ticket)=(?<secret>[\w.~%-]{20,})`),
	shape(String.raw`(?<!\S)--(?<name>[a-z][\w-]{2,40}) +["']?${WORD}`),
	shape(String.raw`\bcurl\b[^\n|;]{0,500}? (?:-[a-zA-Z]*u ?|--(?:proxy-)?user[ =])["']?[^\s:]*:(?<secret>[^\s"']+)`),
	shape(String.raw`\b(?:mysql\w*|mariadb)\b[^\n|;]{0,300}? -p["']?${WORD}`),
	shape(String.raw`\b(?:sshpass|(?:docker|podman|az|oc) login|mongosh)\b[^\n|;]{0,300}? -p ?["']?${WORD}`),
	shape(String.raw`\bredis-cli\b[^\n|;]{0,300}? -a ["']?${WORD}`),
	shape(String.raw`\b(?:config|configure) set (?<name>\S{1,100}) +["']?${WORD}`),
	shape(String.raw`\b(?:login \S+\s+password|identified by|with password) ["']?${WORD}`, "i"),
	shape(String.raw`\bname="(?<name>[^"\n]{1,80})"\r?\n\r?\n(?<secret>[^\r\n]+)`),
	shape(String.raw`\bname=["']?(?<name>[\w.[\]-]{1,80})[^<>]{0,200}?\b(?:value|content)=["'](?<secret>[^"']+)`),
	shape(String.raw`"(?:name|key)": ?"(?<name>[^"\n]{1,80})",\s*"value": ?"(?<secret>(?:[^"\\]|\\.){1,8000})`),
	shape(String.raw`<(?<name>[\w:-]{3,60})>(?<secret>[^<\n]+)</`)
];
function shape(source, flags = "", mark) {
	return {
		pattern: new RegExp(source, `gd${flags}`),
		mark
	};
}
const KEY_EDGE = /-----(BEGIN|END) [A-Z0-9 ]{0,30}PRIVATE KEY(?: BLOCK)?-----/g;
const KEY_LIMIT = 16e3;
function findKeyBlocks(text) {
	const edges = [...text.matchAll(KEY_EDGE)];
	return edges.map((edge, index) => {
		let [start, end] = [edge.index, edge.index + edge[0].length];
		const next = edges[index + 1];
		if (edge[1] === "END") {
			const lines = text.slice(Math.max(edges[index - 1]?.index ?? 0, start - KEY_LIMIT), start).split(/(?<=\n)/);
			while (/^\s*[A-Za-z0-9+/=]+\s*$/.test(lines.at(-1) ?? "")) start -= lines.pop()?.length ?? 0;
		} else if (next?.[1] === "END" && next.index - start < KEY_LIMIT) end = next.index + next[0].length;
		else end += /^(?:(?:\s|\\[rn])+[A-Za-z0-9+/=]{16,})*/.exec(text.slice(end, end + KEY_LIMIT))?.[0].length ?? 0;
		return {
			start,
			end,
			mark: "[REDACTED KEY BLOCK]"
		};
	});
}
const ASSIGNMENT = /(?:(?<![\w%])|(?<=%3F|%26))([A-Za-z_](?:[\w.[\]-]|%5[BD]){1,80})(\\*["']\]?)?([ \t]{0,40})(=>|:=|=(?!=)|:(?!:|\/\/)|%3D)([ \t]*)/g;
const VALUE_LIMIT = 16e3;
function findAssignments(text, code) {
	const spans = [];
	for (const match of text.matchAll(ASSIGNMENT)) {
		const [whole, name = "", keyQuote, before, sign = "", after] = match;
		const from = match.index + whole.length;
		if (match.index < (spans.at(-1)?.end ?? 0) || !isCredentialName(name)) continue;
		if (sign === ":" && !keyQuote && /^(?:pass|auth|session|sig|pin)$/i.test(name)) continue;
		if (sign === "=" && after && !before) continue;
		const rest = text.slice(from, from + VALUE_LIMIT);
		const lead = text.slice(Math.max(0, match.index - 40), match.index);
		const quoted = /^(\\+["'])(.*?)\1|^(")((?:[^"\\\n]|\\.)*)|^(')([^'\n]*)/.exec(rest);
		if (!quoted && code) continue;
		const opening = quoted?.[1] ?? quoted?.[3] ?? quoted?.[5] ?? "";
		let value = quoted ? quoted[2] ?? quoted[4] ?? quoted[6] : bareValue(rest, {
			name,
			sign,
			lead,
			keyQuote
		});
		if (quoted && !keyQuote && /^[\s;)]/.test(value ?? "") && lead.includes(opening)) value = "";
		const scheme = /^(?:Bearer|Basic|Token|Digest) +/i.exec(value ?? "")?.[0] ?? "";
		if (!value || NOT_A_VALUE.test(value.slice(scheme.length))) continue;
		const start = from + opening.length;
		const mark = keyQuote && !quoted && sign === ":" ? `${keyQuote}${MARK}${keyQuote}` : void 0;
		spans.push({
			start: start + scheme.length,
			end: start + value.length,
			mark
		});
	}
	return spans;
}
function bareValue(rest, at) {
	const take = (pattern) => pattern.exec(rest)?.[0].trimEnd() ?? "";
	if (at.sign === "%3D") return take(/^.*?(?=%26|[\s&"']|$)/s);
	if (at.sign === "=" && /[?&#]$/.test(at.lead)) return take(/^[^\s&#"'<>`]*/);
	if (at.sign === "=") return take(/^.*?(?=&[\w%.[\]-]+=|;\w+ ?\w*=|["'`;]+(?:[\s,)}]|$)|\s|$)/s);
	if (/^[{[|>]/.test(rest)) return "";
	if (at.keyQuote) return take(/^[^\s,}\]]*/);
	if (/(?:cookie|authorization)$/i.test(at.name)) return /["']$/.test(at.lead) ? take(/^[^\r\n"']*/) : take(/^.*/);
	return /(?:^|\n)[ \t<>-]*$/.test(at.lead) ? take(/^.*/) : take(/^[^\s"',}]*/);
}
// src/support/secrets/redactor.ts
const REDACTED = "[redacted]";
const SHORT = 4;
var Redactor = class {
	#values = new Set();
	#listeners = [];
	#pattern;
	get isEmpty() {
		return this.#values.size === 0;
	}
	add(value) {
		if (value.trim() === "" || this.#values.has(value)) return;
		this.#values.add(value);
		this.#pattern = void 0;
		for (const listener of this.#listeners) listener(value);
	}
	onSecret(listener) {
		this.#listeners.push(listener);
		for (const value of this.#values) listener(value);
	}
	scrub(text) {
		if (this.isEmpty) return text;
		this.#pattern ??= patternFor([...this.#values]);
		return text.replace(this.#pattern, REDACTED);
	}
	find(text) {
		if (this.isEmpty) return [];
		this.#pattern ??= patternFor([...this.#values]);
		return [...text.matchAll(this.#pattern)].map(({ index, 0: found }) => ({
			start: index,
			end: index + found.length
		}));
	}
	scrubData(data, keep = new Set()) {
		if (this.isEmpty || data === void 0) return data;
		const scrubString = (key, value) => typeof value === "string" && !keep.has(key) ? this.scrub(value) : value;
		return JSON.parse(JSON.stringify(data, scrubString));
	}
};
function patternFor(values) {
	const sources = [...new Set(values.flatMap((value) => [
		value,
		value.trim(),
		value.replace(/\s+/g, " ").trim()
	]))].sort((a, b) => b.length - a.length).flatMap((value) => {
		const spelled = [...value].map(spellingsOf).join("");
		if (value.length < SHORT) return [`(?<![A-Za-z0-9])${spelled}(?![A-Za-z0-9])`];
		return [spelled, ...base64Cores(value).map((core) => [...core].map(base64Spellings).join(""))];
	});
	return new RegExp(sources.join("|"), "g");
}
const ENTITIES = {
	"&": "amp",
	"<": "lt",
	">": "gt",
	"\"": "quot",
	"'": "apos",
	"\xA0": "nbsp"
};
const CONTROL_ESCAPES = {
	"\n": "n",
	"\r": "r",
	"	": "t"
};
function spellingsOf(char) {
	if (/[A-Za-z0-9]/.test(char)) return char;
	const code = char.codePointAt(0) ?? 0;
	const units = char.split("").map((unit) => unit.charCodeAt(0));
	const literal = units.map((unit) => `\\u${unit.toString(16).padStart(4, "0")}`).join("");
	const spellings = [
		[...Buffer.from(char)].map((byte) => `%(?:25)?${hex(byte, 2)}`).join(""),
		units.map((unit) => `\\\\{1,4}u${hex(unit, 4)}`).join(""),
		`&#0*${code};`,
		`&#[xX]0*${hex(code, 1)};`
	];
	if (ENTITIES[char]) spellings.push(`&${ENTITIES[char]};`);
	if (CONTROL_ESCAPES[char]) spellings.push(`\\\\{1,4}${CONTROL_ESCAPES[char]}`);
	if (char === " ") spellings.push("\\+");
	spellings.push(/["'/\\]/.test(char) ? `\\\\{0,7}${literal}` : literal);
	return `(?:${spellings.join("|")})`;
}
function hex(value, width) {
	return value.toString(16).padStart(width, "0").replace(/[a-f]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
}
function base64Cores(value) {
	const bytes = Buffer.from(value);
	return [
		0,
		1,
		2
	].map((offset) => {
		return Buffer.concat([Buffer.alloc(offset), bytes]).toString("base64").slice(Math.ceil(offset * 8 / 6), Math.floor((offset + bytes.length) * 8 / 6));
	}).filter((core) => core.length >= 6);
}
function base64Spellings(char) {
	if (char === "+") return "(?:[+-]|%2[bB])";
	return char === "/" ? "(?:[/_]|%2[fF])" : char;
}
// src/support/secrets/scrubber.ts
const MOST_LEARNED = 150;
var Scrubber = class {
	known;
	#learned = new Set();
	#fields = new Set();
	constructor(known = new Redactor()) {
		this.known = known;
	}
	learn(text) {
		if (this.#fields.size > 0) this.#learnFields(text);
		if (this.#learned.size >= MOST_LEARNED) return;
		for (const { start, end } of findCredentials(text)) {
			const value = text.slice(start, end);
			if (text[end] === "@") this.#learnValue(value.slice(value.indexOf(":") + 1));
			else if (/^[^=;\s]+=[^=]/.test(value)) this.#learnCookies(value);
			else this.#learnValue(value);
		}
	}
	expectField(name) {
		this.#fields.add(name);
	}
	learnEnvironment(env) {
		for (const [name, value] of Object.entries(env)) if (value && isCredentialName(name)) this.#learnValue(value);
	}
	scrub(text, options = {}) {
		return this.scrubAcross([text], options).join("");
	}
	scrubAcross(pieces, options = {}) {
		const text = pieces.join("");
		const spans = mergeSpans([...findCredentials(text, options), ...this.known.find(text)]);
		let [offset, next] = [0, 0];
		return pieces.map((piece) => {
			const end = offset + piece.length;
			let result = "";
			for (let span = spans[next]; span && span.start < end; span = spans[next]) {
				if (span.start >= offset) result += text.slice(offset, span.start) + (span.mark ?? "[REDACTED]");
				offset = Math.min(span.end, end);
				if (span.end > end) break;
				next++;
			}
			result += text.slice(offset, end);
			offset = end;
			return result;
		});
	}
	scrubNamed(name, value) {
		return value !== "" && isCredentialName(name) ? MARK : this.scrub(value);
	}
	#learnValue(value) {
		if (value.length < 8 || value.length > 400 || this.#learned.size >= MOST_LEARNED) return;
		if (/^[A-Z]?[a-z_.-]+$|^[\d.:-]+$|^[/~]|^https?:|\s/.test(value)) return;
		this.#learned.add(value);
		this.known.add(value);
	}
	#learnFields(text) {
		const inJson = [...text.matchAll(/"([^"]{1,80})": ?"((?:[^"\\]|\\.){1,400})"/g)].map((match) => match.slice(1));
		for (const [name = "", value = ""] of [...new URLSearchParams(text), ...inJson]) {
			if (!(this.#fields.has(name) && value.length <= 400 && !value.includes("[REDACTED]")) || this.#learned.size >= 300) continue;
			this.#learned.add(value);
			this.known.add(value);
		}
	}
	#learnCookies(header) {
		for (const [, name = "", value = ""] of header.matchAll(/([^=;\s]+)=([^;\s]+)/g)) if (isCredentialName(name) || /^[\w%+/=-]{24,}$/.test(value)) this.#learnValue(value);
	}
};
function mergeSpans(spans) {
	const merged = [];
	for (const span of spans.sort((a, b) => a.start - b.start)) {
		const last = merged.at(-1);
		if (last && span.start < last.end) last.end = Math.max(last.end, span.end);
		else merged.push(span);
	}
	return merged;
}
// src/support/free-name.ts
function freeName(base, isTaken, separator = "_") {
	let name = base;
	for (let number = 2; isTaken(name); number++) name = `${base}${separator}${number}`;
	return name;
}
// src/support/secrets/variables.ts
const SECRET_PURPOSES = {
	"one-time-code": "OTP",
	"cc-number": "CARD",
	"cc-csc": "CSC"
};
function secretNameFor(names, isPassword) {
	if (isPassword) return "PASSWORD";
	const name = (names.find(isCredentialName) ?? names.map((name) => SECRET_PURPOSES[name]).find((name) => typeof name === "string"))?.replace(/([a-z])([A-Z])/g, "$1_$2").toUpperCase().match(/[A-Z][A-Z0-9]*/g)?.join("_");
	return name && (isSecretName(name) ? name : `${name}_SECRET`);
}
var SecretVariables = class {
	redactor;
	#names = new Map();
	constructor(redactor) {
		this.redactor = redactor;
	}
	get entries() {
		return [...this.#names];
	}
	mask(text) {
		return [...this.#names].filter(([value]) => value.length >= 4).sort(([a], [b]) => b.length - a.length).reduce((masked, [value, name]) => masked.replaceAll(value, `[REDACTED:${name}]`), text);
	}
	nameOf(value, wanted) {
		const taken = new Set(this.#names.values());
		const name = this.#names.get(value) ?? freeName(wanted, (one) => taken.has(one));
		this.#names.set(value, name);
		this.redactor.add(value);
		return name;
	}
};
// src/runner/context.ts
const STRUCTURAL_FIELDS = new Set([
	"status",
	"target",
	"cache",
	"locator",
	"kind",
	"code",
	"path",
	"screenshot",
	"file",
	"written",
	"understood"
]);
function createContext({ options, config, root, outputDir }, session) {
	const { redactor, trace, signal } = session;
	const lookUp = createVariableLookup({
		...options,
		projectRoot: root
	});
	const isSecret = (name) => isSecretName(name) || (config.secrets?.includes(name) ?? false);
	for (const [name, value] of Object.entries(options.vars ?? {})) if (isSecret(name)) redactor.add(value);
	let failed = false;
	const context = {
		options,
		config,
		projectRoot: root,
		outputDir,
		redactor,
		trace,
		signal,
		variable(name, specPath) {
			const value = lookUp(name, specPath);
			if (value !== void 0 && isSecret(name)) redactor.add(value);
			return value;
		},
		assist: () => openAssist(context),
		shouldStop: () => failed && options.stopOnFail === true,
		onScenario(job, scenario) {
			failed ||= scenario.status === "failed" || scenario.status === "error";
			trace.write("scenario", {
				spec: job.file,
				name: scenario.name,
				status: scenario.status,
				ms: scenario.durationMs
			});
			session.onScenario?.(job.file, redactor.scrubData(scenario, STRUCTURAL_FIELDS));
		},
		log(message) {
			trace.write(message);
			session.log(redactor.scrub(message));
		}
	};
	return context;
}
// node_modules/fdir/dist/index.mjs
var __require = (0, module$1.createRequire)(require("url").pathToFileURL(__filename).href);
function cleanPath(path$3) {
	let normalized = (0, path.normalize)(path$3);
	if (normalized.length > 1 && normalized[normalized.length - 1] === path.sep) normalized = normalized.substring(0, normalized.length - 1);
	return normalized;
}
const SLASHES_REGEX = /[\\/]/g;
function convertSlashes(path, separator) {
	return path.replace(SLASHES_REGEX, separator);
}
const WINDOWS_ROOT_DIR_REGEX = /^[a-z]:[\\/]$/i;
function isRootDirectory(path) {
	return path === "/" || WINDOWS_ROOT_DIR_REGEX.test(path);
}
function normalizePath(path$4, options) {
	const { resolvePaths, normalizePath: normalizePath$1, pathSeparator } = options;
	const pathNeedsCleaning = process.platform === "win32" && path$4.includes("/") || path$4.startsWith(".");
	if (resolvePaths) path$4 = (0, path.resolve)(path$4);
	if (normalizePath$1 || pathNeedsCleaning) path$4 = cleanPath(path$4);
	if (path$4 === ".") return "";
	return convertSlashes(path$4[path$4.length - 1] !== pathSeparator ? path$4 + pathSeparator : path$4, pathSeparator);
}
function joinPathWithBasePath(filename, directoryPath) {
	return directoryPath + filename;
}
function joinPathWithRelativePath(root, options) {
	return function(filename, directoryPath) {
		if (directoryPath.startsWith(root)) return directoryPath.slice(root.length) + filename;
		else return convertSlashes((0, path.relative)(root, directoryPath), options.pathSeparator) + options.pathSeparator + filename;
	};
}
function joinPath(filename) {
	return filename;
}
function joinDirectoryPath(filename, directoryPath, separator) {
	return directoryPath + filename + separator;
}
function build$7(root, options) {
	const { relativePaths, includeBasePath } = options;
	return relativePaths && root ? joinPathWithRelativePath(root, options) : includeBasePath ? joinPathWithBasePath : joinPath;
}
function pushDirectoryWithRelativePath(root) {
	return function(directoryPath, paths) {
		paths.push(directoryPath.substring(root.length) || ".");
	};
}
function pushDirectoryFilterWithRelativePath(root) {
	return function(directoryPath, paths, filters) {
		const relativePath = directoryPath.substring(root.length) || ".";
		if (filters.every((filter) => filter(relativePath, true))) paths.push(relativePath);
	};
}
const pushDirectory = (directoryPath, paths) => {
	paths.push(directoryPath || ".");
};
const pushDirectoryFilter = (directoryPath, paths, filters) => {
	const path = directoryPath || ".";
	if (filters.every((filter) => filter(path, true))) paths.push(path);
};
const empty$2 = () => {};
function build$6(root, options) {
	const { includeDirs, filters, relativePaths } = options;
	if (!includeDirs) return empty$2;
	if (relativePaths) return filters && filters.length ? pushDirectoryFilterWithRelativePath(root) : pushDirectoryWithRelativePath(root);
	return filters && filters.length ? pushDirectoryFilter : pushDirectory;
}
const pushFileFilterAndCount = (filename, _paths, counts, filters) => {
	if (filters.every((filter) => filter(filename, false))) counts.files++;
};
const pushFileFilter = (filename, paths, _counts, filters) => {
	if (filters.every((filter) => filter(filename, false))) paths.push(filename);
};
const pushFileCount = (_filename, _paths, counts, _filters) => {
	counts.files++;
};
const pushFile = (filename, paths) => {
	paths.push(filename);
};
const empty$1 = () => {};
function build$5(options) {
	const { excludeFiles, filters, onlyCounts } = options;
	if (excludeFiles) return empty$1;
	if (filters && filters.length) return onlyCounts ? pushFileFilterAndCount : pushFileFilter;
	else if (onlyCounts) return pushFileCount;
	else return pushFile;
}
const getArray = (paths) => {
	return paths;
};
const getArrayGroup = () => {
	return [""].slice(0, 0);
};
function build$4(options) {
	return options.group ? getArrayGroup : getArray;
}
const groupFiles = (groups, directory, files) => {
	groups.push({
		directory,
		files,
		dir: directory
	});
};
const empty = () => {};
function build$3(options) {
	return options.group ? groupFiles : empty;
}
const resolveSymlinksAsync = function(path, state, callback$1) {
	const { queue, fs, options: { suppressErrors } } = state;
	queue.enqueue();
	fs.realpath(path, (error, resolvedPath) => {
		if (error) return queue.dequeue(suppressErrors ? null : error, state);
		fs.stat(resolvedPath, (error$1, stat) => {
			if (error$1) return queue.dequeue(suppressErrors ? null : error$1, state);
			if (stat.isDirectory() && isRecursive(path, resolvedPath, state)) return queue.dequeue(null, state);
			callback$1(stat, resolvedPath);
			queue.dequeue(null, state);
		});
	});
};
const resolveSymlinks = function(path, state, callback$1) {
	const { queue, fs, options: { suppressErrors } } = state;
	queue.enqueue();
	try {
		const resolvedPath = fs.realpathSync(path);
		const stat = fs.statSync(resolvedPath);
		if (stat.isDirectory() && isRecursive(path, resolvedPath, state)) return;
		callback$1(stat, resolvedPath);
	} catch (e) {
		if (!suppressErrors) throw e;
	}
};
function build$2(options, isSynchronous) {
	if (!options.resolveSymlinks || options.excludeSymlinks) return null;
	return isSynchronous ? resolveSymlinks : resolveSymlinksAsync;
}
function isRecursive(path$2, resolved, state) {
	if (state.options.useRealPaths) return isRecursiveUsingRealPaths(resolved, state);
	let parent = (0, path.dirname)(path$2);
	let depth = 1;
	while (parent !== state.root && depth < 2) {
		const resolvedPath = state.symlinks.get(parent);
		if (!!resolvedPath && (resolvedPath === resolved || resolvedPath.startsWith(resolved) || resolved.startsWith(resolvedPath))) depth++;
		else parent = (0, path.dirname)(parent);
	}
	state.symlinks.set(path$2, resolved);
	return depth > 1;
}
function isRecursiveUsingRealPaths(resolved, state) {
	return state.visited.includes(resolved + state.options.pathSeparator);
}
const onlyCountsSync = (state) => {
	return state.counts;
};
const groupsSync = (state) => {
	return state.groups;
};
const defaultSync = (state) => {
	return state.paths;
};
const limitFilesSync = (state) => {
	return state.paths.slice(0, state.options.maxFiles);
};
const onlyCountsAsync = (state, error, callback$1) => {
	report(error, callback$1, state.counts, state.options.suppressErrors);
	return null;
};
const defaultAsync = (state, error, callback$1) => {
	report(error, callback$1, state.paths, state.options.suppressErrors);
	return null;
};
const limitFilesAsync = (state, error, callback$1) => {
	report(error, callback$1, state.paths.slice(0, state.options.maxFiles), state.options.suppressErrors);
	return null;
};
const groupsAsync = (state, error, callback$1) => {
	report(error, callback$1, state.groups, state.options.suppressErrors);
	return null;
};
function report(error, callback$1, output, suppressErrors) {
	if (error && !suppressErrors) callback$1(error, output);
	else callback$1(null, output);
}
function build$1(options, isSynchronous) {
	const { onlyCounts, group, maxFiles } = options;
	if (onlyCounts) return isSynchronous ? onlyCountsSync : onlyCountsAsync;
	else if (group) return isSynchronous ? groupsSync : groupsAsync;
	else if (maxFiles) return isSynchronous ? limitFilesSync : limitFilesAsync;
	else return isSynchronous ? defaultSync : defaultAsync;
}
const readdirOpts = { withFileTypes: true };
const walkAsync = (state, crawlPath, directoryPath, currentDepth, callback$1) => {
	state.queue.enqueue();
	if (currentDepth < 0) return state.queue.dequeue(null, state);
	const { fs } = state;
	state.visited.push(crawlPath);
	state.counts.directories++;
	fs.readdir(crawlPath || ".", readdirOpts, (error, entries = []) => {
		callback$1(entries, directoryPath, currentDepth);
		state.queue.dequeue(state.options.suppressErrors ? null : error, state);
	});
};
const walkSync = (state, crawlPath, directoryPath, currentDepth, callback$1) => {
	const { fs } = state;
	if (currentDepth < 0) return;
	state.visited.push(crawlPath);
	state.counts.directories++;
	let entries = [];
	try {
		entries = fs.readdirSync(crawlPath || ".", readdirOpts);
	} catch (e) {
		if (!state.options.suppressErrors) throw e;
	}
	callback$1(entries, directoryPath, currentDepth);
};
function build(isSynchronous) {
	return isSynchronous ? walkSync : walkAsync;
}
var Queue = class {
	count = 0;
	constructor(onQueueEmpty) {
		this.onQueueEmpty = onQueueEmpty;
	}
	enqueue() {
		this.count++;
		return this.count;
	}
	dequeue(error, output) {
		if (this.onQueueEmpty && (--this.count <= 0 || error)) {
			this.onQueueEmpty(error, output);
			if (error) {
				output.controller.abort();
				this.onQueueEmpty = void 0;
			}
		}
	}
};
var Counter = class {
	_files = 0;
	_directories = 0;
	set files(num) {
		this._files = num;
	}
	get files() {
		return this._files;
	}
	set directories(num) {
		this._directories = num;
	}
	get directories() {
		return this._directories;
	}
	get dirs() {
		return this._directories;
	}
};
var Aborter = class {
	aborted = false;
	abort() {
		this.aborted = true;
	}
};
var Walker = class {
	root;
	isSynchronous;
	state;
	joinPath;
	pushDirectory;
	pushFile;
	getArray;
	groupFiles;
	resolveSymlink;
	walkDirectory;
	callbackInvoker;
	constructor(root, options, callback$1) {
		this.isSynchronous = !callback$1;
		this.callbackInvoker = build$1(options, this.isSynchronous);
		this.root = normalizePath(root, options);
		this.state = {
			root: isRootDirectory(this.root) ? this.root : this.root.slice(0, -1),
			paths: [""].slice(0, 0),
			groups: [],
			counts: new Counter(),
			options,
			queue: new Queue((error, state) => this.callbackInvoker(state, error, callback$1)),
			symlinks: new Map(),
			visited: [""].slice(0, 0),
			controller: new Aborter(),
			fs: options.fs || fs
		};
		this.joinPath = build$7(this.root, options);
		this.pushDirectory = build$6(this.root, options);
		this.pushFile = build$5(options);
		this.getArray = build$4(options);
		this.groupFiles = build$3(options);
		this.resolveSymlink = build$2(options, this.isSynchronous);
		this.walkDirectory = build(this.isSynchronous);
	}
	start() {
		this.pushDirectory(this.root, this.state.paths, this.state.options.filters);
		this.walkDirectory(this.state, this.root, this.root, this.state.options.maxDepth, this.walk);
		return this.isSynchronous ? this.callbackInvoker(this.state, null) : null;
	}
	walk = (entries, directoryPath, depth) => {
		const { paths, options: { filters, resolveSymlinks: resolveSymlinks$1, excludeSymlinks, exclude, maxFiles, signal, useRealPaths, pathSeparator }, controller } = this.state;
		if (controller.aborted || signal && signal.aborted || maxFiles && paths.length > maxFiles) return;
		const files = this.getArray(this.state.paths);
		for (let i = 0; i < entries.length; ++i) {
			const entry = entries[i];
			if (entry.isFile() || entry.isSymbolicLink() && !resolveSymlinks$1 && !excludeSymlinks) {
				const filename = this.joinPath(entry.name, directoryPath);
				this.pushFile(filename, files, this.state.counts, filters);
			} else if (entry.isDirectory()) {
				let path = joinDirectoryPath(entry.name, directoryPath, this.state.options.pathSeparator);
				if (exclude && exclude(entry.name, path)) continue;
				this.pushDirectory(path, paths, filters);
				this.walkDirectory(this.state, path, path, depth - 1, this.walk);
			} else if (this.resolveSymlink && entry.isSymbolicLink()) {
				let path$1 = joinPathWithBasePath(entry.name, directoryPath);
				this.resolveSymlink(path$1, this.state, (stat, resolvedPath) => {
					if (stat.isDirectory()) {
						resolvedPath = normalizePath(resolvedPath, this.state.options);
						if (exclude && exclude(entry.name, useRealPaths ? resolvedPath : path$1 + pathSeparator)) return;
						this.walkDirectory(this.state, resolvedPath, useRealPaths ? resolvedPath : path$1 + pathSeparator, depth - 1, this.walk);
					} else {
						resolvedPath = useRealPaths ? resolvedPath : path$1;
						const filename = (0, path.basename)(resolvedPath);
						const directoryPath$1 = normalizePath((0, path.dirname)(resolvedPath), this.state.options);
						resolvedPath = this.joinPath(filename, directoryPath$1);
						this.pushFile(resolvedPath, files, this.state.counts, filters);
					}
				});
			}
		}
		this.groupFiles(this.state.groups, directoryPath, files);
	};
};
function promise(root, options) {
	return new Promise((resolve$1, reject) => {
		callback(root, options, (err, output) => {
			if (err) return reject(err);
			resolve$1(output);
		});
	});
}
function callback(root, options, callback$1) {
	new Walker(root, options, callback$1).start();
}
function sync(root, options) {
	return new Walker(root, options).start();
}
var APIBuilder = class {
	constructor(root, options) {
		this.root = root;
		this.options = options;
	}
	withPromise() {
		return promise(this.root, this.options);
	}
	withCallback(cb) {
		callback(this.root, this.options, cb);
	}
	sync() {
		return sync(this.root, this.options);
	}
};
let pm = null;
try {
	__require.resolve("picomatch");
	pm = __require("picomatch");
} catch {}
var Builder = class {
	globCache = {};
	options = {
		maxDepth: 1e400,
		suppressErrors: true,
		pathSeparator: path.sep,
		filters: []
	};
	globFunction;
	constructor(options) {
		this.options = {
			...this.options,
			...options
		};
		this.globFunction = this.options.globFunction;
	}
	group() {
		this.options.group = true;
		return this;
	}
	withPathSeparator(separator) {
		this.options.pathSeparator = separator;
		return this;
	}
	withBasePath() {
		this.options.includeBasePath = true;
		return this;
	}
	withRelativePaths() {
		this.options.relativePaths = true;
		return this;
	}
	withDirs() {
		this.options.includeDirs = true;
		return this;
	}
	withMaxDepth(depth) {
		this.options.maxDepth = depth;
		return this;
	}
	withMaxFiles(limit) {
		this.options.maxFiles = limit;
		return this;
	}
	withFullPaths() {
		this.options.resolvePaths = true;
		this.options.includeBasePath = true;
		return this;
	}
	withErrors() {
		this.options.suppressErrors = false;
		return this;
	}
	withSymlinks({ resolvePaths = true } = {}) {
		this.options.resolveSymlinks = true;
		this.options.useRealPaths = resolvePaths;
		return this.withFullPaths();
	}
	withAbortSignal(signal) {
		this.options.signal = signal;
		return this;
	}
	normalize() {
		this.options.normalizePath = true;
		return this;
	}
	filter(predicate) {
		this.options.filters.push(predicate);
		return this;
	}
	onlyDirs() {
		this.options.excludeFiles = true;
		this.options.includeDirs = true;
		return this;
	}
	exclude(predicate) {
		this.options.exclude = predicate;
		return this;
	}
	onlyCounts() {
		this.options.onlyCounts = true;
		return this;
	}
	crawl(root) {
		return new APIBuilder(root || ".", this.options);
	}
	withGlobFunction(fn) {
		this.globFunction = fn;
		return this;
	}
	crawlWithOptions(root, options) {
		this.options = {
			...this.options,
			...options
		};
		return new APIBuilder(root || ".", this.options);
	}
	glob(...patterns) {
		if (this.globFunction) return this.globWithOptions(patterns);
		return this.globWithOptions(patterns, ...[{ dot: true }]);
	}
	globWithOptions(patterns, ...options) {
		const globFn = this.globFunction || pm;
		if (!globFn) throw new Error("Please specify a glob function to use glob matching.");
		var isMatch = this.globCache[patterns.join("\0")];
		if (!isMatch) {
			isMatch = globFn(patterns, ...options);
			this.globCache[patterns.join("\0")] = isMatch;
		}
		this.options.filters.push((path) => isMatch(path));
		return this;
	}
};
// node_modules/picomatch/lib/constants.js
var require_constants = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const WIN_SLASH = "\\\\/";
	const WIN_NO_SLASH = `[^${WIN_SLASH}]`;
	const DEFAULT_MAX_EXTGLOB_RECURSION = 0;
	const DOT_LITERAL = "\\.";
	const PLUS_LITERAL = "\\+";
	const QMARK_LITERAL = "\\?";
	const SLASH_LITERAL = "\\/";
	const ONE_CHAR = "(?=.)";
	const QMARK = "[^/]";
	const END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
	const START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
	const DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
	const POSIX_CHARS = {
		DOT_LITERAL,
		PLUS_LITERAL,
		QMARK_LITERAL,
		SLASH_LITERAL,
		ONE_CHAR,
		QMARK,
		END_ANCHOR,
		DOTS_SLASH,
		NO_DOT: `(?!${DOT_LITERAL})`,
		NO_DOTS: `(?!${START_ANCHOR}${DOTS_SLASH})`,
		NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`,
		NO_DOTS_SLASH: `(?!${DOTS_SLASH})`,
		QMARK_NO_DOT: `[^.${SLASH_LITERAL}]`,
		STAR: `${QMARK}*?`,
		START_ANCHOR,
		SEP: "/"
	};
	const WINDOWS_CHARS = {
		...POSIX_CHARS,
		SLASH_LITERAL: `[${WIN_SLASH}]`,
		QMARK: WIN_NO_SLASH,
		STAR: `${WIN_NO_SLASH}*?`,
		DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
		NO_DOT: `(?!${DOT_LITERAL})`,
		NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
		NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
		NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
		QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
		START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
		END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
		SEP: "\\"
	};
	module.exports = {
		DEFAULT_MAX_EXTGLOB_RECURSION,
		MAX_LENGTH: 65536,
		POSIX_REGEX_SOURCE: {
			__proto__: null,
			alnum: "a-zA-Z0-9",
			alpha: "a-zA-Z",
			ascii: "\\x00-\\x7F",
			blank: " \\t",
			cntrl: "\\x00-\\x1F\\x7F",
			digit: "0-9",
			graph: "\\x21-\\x7E",
			lower: "a-z",
			print: "\\x20-\\x7E ",
			punct: "\\-!\"#$%&'()\\*+,./:;<=>?@[\\]^_`{|}~",
			space: " \\t\\r\\n\\v\\f",
			upper: "A-Z",
			word: "A-Za-z0-9_",
			xdigit: "A-Fa-f0-9"
		},
		REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
		REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
		REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
		REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
		REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
		REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,
		REPLACEMENTS: {
			__proto__: null,
			"***": "*",
			"**/**": "**",
			"**/**/**": "**"
		},
		CHAR_0: 48,
		CHAR_9: 57,
		CHAR_UPPERCASE_A: 65,
		CHAR_LOWERCASE_A: 97,
		CHAR_UPPERCASE_Z: 90,
		CHAR_LOWERCASE_Z: 122,
		CHAR_LEFT_PARENTHESES: 40,
		CHAR_RIGHT_PARENTHESES: 41,
		CHAR_ASTERISK: 42,
		CHAR_AMPERSAND: 38,
		CHAR_AT: 64,
		CHAR_BACKWARD_SLASH: 92,
		CHAR_CARRIAGE_RETURN: 13,
		CHAR_CIRCUMFLEX_ACCENT: 94,
		CHAR_COLON: 58,
		CHAR_COMMA: 44,
		CHAR_DOT: 46,
		CHAR_DOUBLE_QUOTE: 34,
		CHAR_EQUAL: 61,
		CHAR_EXCLAMATION_MARK: 33,
		CHAR_FORM_FEED: 12,
		CHAR_FORWARD_SLASH: 47,
		CHAR_GRAVE_ACCENT: 96,
		CHAR_HASH: 35,
		CHAR_HYPHEN_MINUS: 45,
		CHAR_LEFT_ANGLE_BRACKET: 60,
		CHAR_LEFT_CURLY_BRACE: 123,
		CHAR_LEFT_SQUARE_BRACKET: 91,
		CHAR_LINE_FEED: 10,
		CHAR_NO_BREAK_SPACE: 160,
		CHAR_PERCENT: 37,
		CHAR_PLUS: 43,
		CHAR_QUESTION_MARK: 63,
		CHAR_RIGHT_ANGLE_BRACKET: 62,
		CHAR_RIGHT_CURLY_BRACE: 125,
		CHAR_RIGHT_SQUARE_BRACKET: 93,
		CHAR_SEMICOLON: 59,
		CHAR_SINGLE_QUOTE: 39,
		CHAR_SPACE: 32,
		CHAR_TAB: 9,
		CHAR_UNDERSCORE: 95,
		CHAR_VERTICAL_LINE: 124,
		CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279,
		extglobChars(chars) {
			return {
				"!": {
					type: "negate",
					open: "(?:(?!(?:",
					close: `))${chars.STAR})`
				},
				"?": {
					type: "qmark",
					open: "(?:",
					close: ")?"
				},
				"+": {
					type: "plus",
					open: "(?:",
					close: ")+"
				},
				"*": {
					type: "star",
					open: "(?:",
					close: ")*"
				},
				"@": {
					type: "at",
					open: "(?:",
					close: ")"
				}
			};
		},
		globChars(win32) {
			return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
		}
	};
}));
// node_modules/picomatch/lib/utils.js
var require_utils = require_rolldown_runtime.__commonJSMin(((exports) => {
	const { REGEX_BACKSLASH, REGEX_REMOVE_BACKSLASH, REGEX_SPECIAL_CHARS, REGEX_SPECIAL_CHARS_GLOBAL } = require_constants();
	exports.isObject = (val) => val !== null && typeof val === "object" && !Array.isArray(val);
	exports.hasRegexChars = (str) => REGEX_SPECIAL_CHARS.test(str);
	exports.isRegexChar = (str) => str.length === 1 && exports.hasRegexChars(str);
	exports.escapeRegex = (str) => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, "\\$1");
	exports.toPosixSlashes = (str) => str.replace(REGEX_BACKSLASH, "/");
	exports.isWindows = () => {
		if (typeof navigator !== "undefined" && navigator.platform) {
			const platform = navigator.platform.toLowerCase();
			return platform === "win32" || platform === "windows";
		}
		if (typeof process !== "undefined" && process.platform) return process.platform === "win32";
		return false;
	};
	exports.removeBackslashes = (str) => {
		return str.replace(REGEX_REMOVE_BACKSLASH, (match) => {
			return match === "\\" ? "" : match;
		});
	};
	exports.escapeLast = (input, char, lastIdx) => {
		const idx = input.lastIndexOf(char, lastIdx);
		if (idx === -1) return input;
		if (input[idx - 1] === "\\") return exports.escapeLast(input, char, idx - 1);
		return `${input.slice(0, idx)}\\${input.slice(idx)}`;
	};
	exports.removePrefix = (input, state = {}) => {
		let output = input;
		if (output.startsWith("./")) {
			output = output.slice(2);
			state.prefix = "./";
		}
		return output;
	};
	exports.wrapOutput = (input, state = {}, options = {}) => {
		let output = `${options.contains ? "" : "^"}(?:${input})${options.contains ? "" : "$"}`;
		if (state.negated === true) output = `(?:^(?!${output}).*$)`;
		return output;
	};
	exports.basename = (path, { windows } = {}) => {
		const segs = path.split(windows ? /[\\/]/ : "/");
		const last = segs[segs.length - 1];
		if (last === "") return segs[segs.length - 2];
		return last;
	};
}));
// node_modules/picomatch/lib/scan.js
var require_scan = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const utils = require_utils();
	const { CHAR_ASTERISK, CHAR_AT, CHAR_BACKWARD_SLASH, CHAR_COMMA, CHAR_DOT, CHAR_EXCLAMATION_MARK, CHAR_FORWARD_SLASH, CHAR_LEFT_CURLY_BRACE, CHAR_LEFT_PARENTHESES, CHAR_LEFT_SQUARE_BRACKET, CHAR_PLUS, CHAR_QUESTION_MARK, CHAR_RIGHT_CURLY_BRACE, CHAR_RIGHT_PARENTHESES, CHAR_RIGHT_SQUARE_BRACKET } = require_constants();
	const isPathSeparator = (code) => {
		return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
	};
	const depth = (token) => {
		if (token.isPrefix !== true) token.depth = token.isGlobstar ? 1e400 : 1;
	};
	const scan = (input, options) => {
		const opts = options || {};
		const length = input.length - 1;
		const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
		const slashes = [];
		const tokens = [];
		const parts = [];
		let str = input;
		let index = -1;
		let start = 0;
		let lastIndex = 0;
		let isBrace = false;
		let isBracket = false;
		let isGlob = false;
		let isExtglob = false;
		let isGlobstar = false;
		let braceEscaped = false;
		let backslashes = false;
		let negated = false;
		let negatedExtglob = false;
		let finished = false;
		let braces = 0;
		let prev;
		let code;
		let token = {
			value: "",
			depth: 0,
			isGlob: false
		};
		const eos = () => index >= length;
		const peek = () => str.charCodeAt(index + 1);
		const advance = () => {
			prev = code;
			return str.charCodeAt(++index);
		};
		while (index < length) {
			code = advance();
			let next;
			if (code === CHAR_BACKWARD_SLASH) {
				backslashes = token.backslashes = true;
				code = advance();
				if (code === CHAR_LEFT_CURLY_BRACE) braceEscaped = true;
				continue;
			}
			if (braceEscaped === true || code === CHAR_LEFT_CURLY_BRACE) {
				braces++;
				while (eos() !== true && (code = advance())) {
					if (code === CHAR_BACKWARD_SLASH) {
						backslashes = token.backslashes = true;
						advance();
						continue;
					}
					if (code === CHAR_LEFT_CURLY_BRACE) {
						braces++;
						continue;
					}
					if (braceEscaped !== true && code === CHAR_DOT && (code = advance()) === CHAR_DOT) {
						isBrace = token.isBrace = true;
						isGlob = token.isGlob = true;
						finished = true;
						if (scanToEnd === true) continue;
						break;
					}
					if (braceEscaped !== true && code === CHAR_COMMA) {
						isBrace = token.isBrace = true;
						isGlob = token.isGlob = true;
						finished = true;
						if (scanToEnd === true) continue;
						break;
					}
					if (code === CHAR_RIGHT_CURLY_BRACE) {
						braces--;
						if (braces === 0) {
							braceEscaped = false;
							isBrace = token.isBrace = true;
							finished = true;
							break;
						}
					}
				}
				if (scanToEnd === true) continue;
				break;
			}
			if (code === CHAR_FORWARD_SLASH) {
				slashes.push(index);
				tokens.push(token);
				token = {
					value: "",
					depth: 0,
					isGlob: false
				};
				if (finished === true) continue;
				if (prev === CHAR_DOT && index === start + 1) {
					start += 2;
					continue;
				}
				lastIndex = index + 1;
				continue;
			}
			if (opts.noext !== true) {
				if ((code === CHAR_PLUS || code === CHAR_AT || code === CHAR_ASTERISK || code === CHAR_QUESTION_MARK || code === CHAR_EXCLAMATION_MARK) === true && peek() === CHAR_LEFT_PARENTHESES) {
					isGlob = token.isGlob = true;
					isExtglob = token.isExtglob = true;
					finished = true;
					if (code === CHAR_EXCLAMATION_MARK && index === start) negatedExtglob = true;
					if (scanToEnd === true) {
						let parens = 0;
						while (eos() !== true && (code = advance())) {
							if (code === CHAR_BACKWARD_SLASH) {
								backslashes = token.backslashes = true;
								advance();
								continue;
							}
							if (code === CHAR_LEFT_PARENTHESES) {
								parens++;
								continue;
							}
							if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
								finished = true;
								break;
							}
						}
						continue;
					}
					break;
				}
			}
			if (code === CHAR_ASTERISK) {
				if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
				isGlob = token.isGlob = true;
				finished = true;
				if (scanToEnd === true) continue;
				break;
			}
			if (code === CHAR_QUESTION_MARK) {
				isGlob = token.isGlob = true;
				finished = true;
				if (scanToEnd === true) continue;
				break;
			}
			if (code === CHAR_LEFT_SQUARE_BRACKET) {
				while (eos() !== true && (next = advance())) {
					if (next === CHAR_BACKWARD_SLASH) {
						backslashes = token.backslashes = true;
						advance();
						continue;
					}
					if (next === CHAR_RIGHT_SQUARE_BRACKET) {
						isBracket = token.isBracket = true;
						isGlob = token.isGlob = true;
						finished = true;
						break;
					}
				}
				if (scanToEnd === true) continue;
				break;
			}
			if (opts.nonegate !== true && code === CHAR_EXCLAMATION_MARK && index === start) {
				negated = token.negated = true;
				start++;
				continue;
			}
			if (opts.noparen !== true && code === CHAR_LEFT_PARENTHESES) {
				isGlob = token.isGlob = true;
				if (scanToEnd === true) {
					let parens = 1;
					while (eos() !== true && (code = advance())) {
						if (code === CHAR_BACKWARD_SLASH) {
							backslashes = token.backslashes = true;
							advance();
							continue;
						}
						if (code === CHAR_LEFT_PARENTHESES) {
							parens++;
							continue;
						}
						if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
							finished = true;
							break;
						}
					}
					continue;
				}
				break;
			}
			if (isGlob === true) {
				finished = true;
				if (scanToEnd === true) continue;
				break;
			}
		}
		if (opts.noext === true) {
			isExtglob = false;
			isGlob = false;
		}
		let base = str;
		let prefix = "";
		let glob = "";
		if (start > 0) {
			prefix = str.slice(0, start);
			str = str.slice(start);
			lastIndex -= start;
		}
		if (base && isGlob === true && lastIndex > 0) {
			base = str.slice(0, lastIndex);
			glob = str.slice(lastIndex);
		} else if (isGlob === true) {
			base = "";
			glob = str;
		} else base = str;
		if (base && base !== "" && base !== "/" && base !== str) {
			if (isPathSeparator(base.charCodeAt(base.length - 1))) base = base.slice(0, -1);
		}
		if (opts.unescape === true) {
			if (glob) glob = utils.removeBackslashes(glob);
			if (base && backslashes === true) base = utils.removeBackslashes(base);
		}
		const state = {
			prefix,
			input,
			start,
			base,
			glob,
			isBrace,
			isBracket,
			isGlob,
			isExtglob,
			isGlobstar,
			negated,
			negatedExtglob
		};
		if (opts.tokens === true) {
			state.maxDepth = 0;
			if (!isPathSeparator(code)) tokens.push(token);
			state.tokens = tokens;
		}
		if (opts.parts === true || opts.tokens === true) {
			let prevIndex;
			for (let idx = 0; idx < slashes.length; idx++) {
				const n = prevIndex !== void 0 ? prevIndex + 1 : start;
				const i = slashes[idx];
				const value = input.slice(n, i);
				if (opts.tokens) {
					if (idx === 0 && start !== 0) {
						tokens[idx].isPrefix = true;
						tokens[idx].value = prefix;
					} else tokens[idx].value = value;
					depth(tokens[idx]);
					state.maxDepth += tokens[idx].depth;
				}
				if (i >= start) {
					parts.push(value);
					prevIndex = i;
				}
			}
			const n = prevIndex !== void 0 ? prevIndex + 1 : start;
			const value = input.slice(n);
			parts.push(value);
			if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
				tokens[tokens.length - 1].value = value;
				depth(tokens[tokens.length - 1]);
				state.maxDepth += tokens[tokens.length - 1].depth;
			}
			state.slashes = slashes;
			state.parts = parts;
		}
		return state;
	};
	module.exports = scan;
}));
// node_modules/picomatch/lib/parse.js
var require_parse = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const constants = require_constants();
	const utils = require_utils();
	const { MAX_LENGTH, POSIX_REGEX_SOURCE, REGEX_NON_SPECIAL_CHARS, REGEX_SPECIAL_CHARS_BACKREF, REPLACEMENTS } = constants;
	const expandRange = (args, options) => {
		if (typeof options.expandRange === "function") return options.expandRange(...args, options);
		args.sort();
		const value = `[${args.join("-")}]`;
		try {
			new RegExp(value);
		} catch (ex) {
			return args.map((v) => utils.escapeRegex(v)).join("..");
		}
		return value;
	};
	const syntaxError = (type, char) => {
		return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
	};
	const splitTopLevel = (input) => {
		const parts = [];
		let bracket = 0;
		let paren = 0;
		let quote = 0;
		let value = "";
		let escaped = false;
		for (const ch of input) {
			if (escaped === true) {
				value += ch;
				escaped = false;
				continue;
			}
			if (ch === "\\") {
				value += ch;
				escaped = true;
				continue;
			}
			if (ch === "\"") {
				quote = quote === 1 ? 0 : 1;
				value += ch;
				continue;
			}
			if (quote === 0) {
				if (ch === "[") bracket++;
				else if (ch === "]" && bracket > 0) bracket--;
				else if (bracket === 0) {
					if (ch === "(") paren++;
					else if (ch === ")" && paren > 0) paren--;
					else if (ch === "|" && paren === 0) {
						parts.push(value);
						value = "";
						continue;
					}
				}
			}
			value += ch;
		}
		parts.push(value);
		return parts;
	};
	const isPlainBranch = (branch) => {
		let escaped = false;
		for (const ch of branch) {
			if (escaped === true) {
				escaped = false;
				continue;
			}
			if (ch === "\\") {
				escaped = true;
				continue;
			}
			if (/[?*+@!()[\]{}]/.test(ch)) return false;
		}
		return true;
	};
	const normalizeSimpleBranch = (branch) => {
		let value = branch.trim();
		let changed = true;
		while (changed === true) {
			changed = false;
			if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
				value = value.slice(2, -1);
				changed = true;
			}
		}
		if (!isPlainBranch(value)) return;
		return value.replace(/\\(.)/g, "$1");
	};
	const hasRepeatedCharPrefixOverlap = (branches) => {
		const values = branches.map(normalizeSimpleBranch).filter(Boolean);
		for (let i = 0; i < values.length; i++) for (let j = i + 1; j < values.length; j++) {
			const a = values[i];
			const b = values[j];
			const char = a[0];
			if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) continue;
			if (a === b || a.startsWith(b) || b.startsWith(a)) return true;
		}
		return false;
	};
	const parseRepeatedExtglob = (pattern, requireEnd = true) => {
		if (pattern[0] !== "+" && pattern[0] !== "*" || pattern[1] !== "(") return;
		let bracket = 0;
		let paren = 0;
		let quote = 0;
		let escaped = false;
		for (let i = 1; i < pattern.length; i++) {
			const ch = pattern[i];
			if (escaped === true) {
				escaped = false;
				continue;
			}
			if (ch === "\\") {
				escaped = true;
				continue;
			}
			if (ch === "\"") {
				quote = quote === 1 ? 0 : 1;
				continue;
			}
			if (quote === 1) continue;
			if (ch === "[") {
				bracket++;
				continue;
			}
			if (ch === "]" && bracket > 0) {
				bracket--;
				continue;
			}
			if (bracket > 0) continue;
			if (ch === "(") {
				paren++;
				continue;
			}
			if (ch === ")") {
				paren--;
				if (paren === 0) {
					if (requireEnd === true && i !== pattern.length - 1) return;
					return {
						type: pattern[0],
						body: pattern.slice(2, i),
						end: i
					};
				}
			}
		}
	};
	const buildCharClassStar = (chars) => {
		return `${chars.length === 1 ? utils.escapeRegex(chars[0]) : `[${chars.map((ch) => utils.escapeRegex(ch)).join("")}]`}*`;
	};
	const getStarExtglobSequenceChars = (pattern) => {
		let index = 0;
		const chars = [];
		while (index < pattern.length) {
			const match = parseRepeatedExtglob(pattern.slice(index), false);
			if (!match || match.type !== "*") return;
			const branches = splitTopLevel(match.body).map((branch) => branch.trim());
			if (branches.length !== 1) return;
			const branch = normalizeSimpleBranch(branches[0]);
			if (!branch || branch.length !== 1) return;
			chars.push(branch);
			index += match.end + 1;
		}
		if (chars.length < 1) return;
		return chars;
	};
	const repeatedExtglobRecursion = (pattern) => {
		let depth = 0;
		let value = pattern.trim();
		let match = parseRepeatedExtglob(value);
		while (match) {
			depth++;
			value = match.body.trim();
			match = parseRepeatedExtglob(value);
		}
		return depth;
	};
	const analyzeRepeatedExtglob = (body, options) => {
		if (options.maxExtglobRecursion === false) return { risky: false };
		const max = typeof options.maxExtglobRecursion === "number" ? options.maxExtglobRecursion : constants.DEFAULT_MAX_EXTGLOB_RECURSION;
		const branches = splitTopLevel(body).map((branch) => branch.trim());
		if (branches.length > 1) {
			if (branches.some((branch) => branch === "") || branches.some((branch) => /^[*?]+$/.test(branch)) || hasRepeatedCharPrefixOverlap(branches)) return { risky: true };
		}
		const safeChars = [];
		let sawStarSequence = false;
		let combinable = true;
		for (const branch of branches) {
			const chars = getStarExtglobSequenceChars(branch);
			if (chars) {
				sawStarSequence = true;
				safeChars.push(...chars);
				continue;
			}
			const literal = normalizeSimpleBranch(branch);
			if (literal && literal.length === 1) {
				safeChars.push(literal);
				continue;
			}
			combinable = false;
			if (repeatedExtglobRecursion(branch) > max) return { risky: true };
		}
		if (sawStarSequence) return combinable ? {
			risky: true,
			safeOutput: buildCharClassStar([...new Set(safeChars)])
		} : { risky: true };
		return { risky: false };
	};
	const parse = (input, options) => {
		if (typeof input !== "string") throw new TypeError("Expected a string");
		input = REPLACEMENTS[input] || input;
		const opts = { ...options };
		const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
		let len = input.length;
		if (len > max) throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
		const bos = {
			type: "bos",
			value: "",
			output: opts.prepend || ""
		};
		const tokens = [bos];
		const capture = opts.capture ? "" : "?:";
		const PLATFORM_CHARS = constants.globChars(opts.windows);
		const EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS);
		const { DOT_LITERAL, PLUS_LITERAL, SLASH_LITERAL, ONE_CHAR, DOTS_SLASH, NO_DOT, NO_DOT_SLASH, NO_DOTS_SLASH, QMARK, QMARK_NO_DOT, STAR, START_ANCHOR } = PLATFORM_CHARS;
		const globstar = (opts) => {
			return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
		};
		const nodot = opts.dot ? "" : NO_DOT;
		const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
		let star = opts.bash === true ? globstar(opts) : STAR;
		if (opts.capture) star = `(${star})`;
		if (typeof opts.noext === "boolean") opts.noextglob = opts.noext;
		const state = {
			input,
			index: -1,
			start: 0,
			dot: opts.dot === true,
			consumed: "",
			output: "",
			prefix: "",
			backtrack: false,
			negated: false,
			brackets: 0,
			braces: 0,
			parens: 0,
			quotes: 0,
			globstar: false,
			tokens
		};
		input = utils.removePrefix(input, state);
		len = input.length;
		const extglobs = [];
		const braces = [];
		const stack = [];
		let prev = bos;
		let value;
		const eos = () => state.index === len - 1;
		const peek = state.peek = (n = 1) => input[state.index + n];
		const advance = state.advance = () => input[++state.index] || "";
		const remaining = () => input.slice(state.index + 1);
		const consume = (value = "", num = 0) => {
			state.consumed += value;
			state.index += num;
		};
		const append = (token) => {
			state.output += token.output != null ? token.output : token.value;
			consume(token.value);
		};
		const negate = () => {
			let count = 1;
			while (peek() === "!" && (peek(2) !== "(" || peek(3) === "?")) {
				advance();
				state.start++;
				count++;
			}
			if (count % 2 === 0) return false;
			state.negated = true;
			state.start++;
			return true;
		};
		const increment = (type) => {
			state[type]++;
			stack.push(type);
		};
		const decrement = (type) => {
			state[type]--;
			stack.pop();
		};
		const push = (tok) => {
			if (prev.type === "globstar") {
				const isBrace = state.braces > 0 && (tok.type === "comma" || tok.type === "brace");
				const isExtglob = tok.extglob === true || extglobs.length && (tok.type === "pipe" || tok.type === "paren");
				if (tok.type !== "slash" && tok.type !== "paren" && !isBrace && !isExtglob) {
					state.output = state.output.slice(0, -prev.output.length);
					prev.type = "star";
					prev.value = "*";
					prev.output = star;
					state.output += prev.output;
				}
			}
			if (extglobs.length && tok.type !== "paren") extglobs[extglobs.length - 1].inner += tok.value;
			if (tok.value || tok.output) append(tok);
			if (prev && prev.type === "text" && tok.type === "text") {
				prev.output = (prev.output || prev.value) + tok.value;
				prev.value += tok.value;
				return;
			}
			tok.prev = prev;
			tokens.push(tok);
			prev = tok;
		};
		const extglobOpen = (type, value) => {
			const token = {
				...EXTGLOB_CHARS[value],
				conditions: 1,
				inner: ""
			};
			token.prev = prev;
			token.parens = state.parens;
			token.output = state.output;
			token.startIndex = state.index;
			token.tokensIndex = tokens.length;
			const output = (opts.capture ? "(" : "") + token.open;
			increment("parens");
			push({
				type,
				value,
				output: state.output ? "" : ONE_CHAR
			});
			push({
				type: "paren",
				extglob: true,
				value: advance(),
				output
			});
			extglobs.push(token);
		};
		const extglobClose = (token) => {
			const literal = input.slice(token.startIndex, state.index + 1);
			const body = input.slice(token.startIndex + 2, state.index);
			const analysis = analyzeRepeatedExtglob(body, opts);
			if ((token.type === "plus" || token.type === "star") && analysis.risky) {
				const safeOutput = analysis.safeOutput ? (token.output ? "" : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput) : void 0;
				const open = tokens[token.tokensIndex];
				open.type = "text";
				open.value = literal;
				open.output = safeOutput || utils.escapeRegex(literal);
				for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
					tokens[i].value = "";
					tokens[i].output = "";
					delete tokens[i].suffix;
				}
				state.output = token.output + open.output;
				state.backtrack = true;
				push({
					type: "paren",
					extglob: true,
					value,
					output: ""
				});
				decrement("parens");
				return;
			}
			let output = token.close + (opts.capture ? ")" : "");
			let rest;
			if (token.type === "negate") {
				let extglobStar = star;
				if (token.inner && token.inner.length > 1 && token.inner.includes("/")) extglobStar = globstar(opts);
				if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) output = token.close = `)$))${extglobStar}`;
				if (token.inner.includes("*") && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) output = token.close = `)${parse(rest, {
					...options,
					fastpaths: false
				}).output})${extglobStar})`;
				if (token.prev.type === "bos") state.negatedExtglob = true;
			}
			push({
				type: "paren",
				extglob: true,
				value,
				output
			});
			decrement("parens");
		};
		if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
			let backslashes = false;
			let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
				if (first === "\\") {
					backslashes = true;
					return m;
				}
				if (first === "?") {
					if (esc) return esc + first + (rest ? QMARK.repeat(rest.length) : "");
					if (index === 0) return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : "");
					return QMARK.repeat(chars.length);
				}
				if (first === ".") return DOT_LITERAL.repeat(chars.length);
				if (first === "*") {
					if (esc) return esc + first + (rest ? star : "");
					return star;
				}
				return esc ? m : `\\${m}`;
			});
			if (backslashes === true) {
				if (opts.unescape === true) output = output.replace(/\\/g, "");
				else output = output.replace(/\\+/g, (m) => {
					return m.length % 2 === 0 ? "\\\\" : m ? "\\" : "";
				});
			}
			if (output === input && opts.contains === true) {
				state.output = input;
				return state;
			}
			state.output = utils.wrapOutput(output, state, options);
			return state;
		}
		while (!eos()) {
			value = advance();
			if (value === "\0") continue;
			if (value === "\\") {
				const next = peek();
				if (next === "/" && opts.bash !== true) continue;
				if (next === "." || next === ";") continue;
				if (!next) {
					value += "\\";
					push({
						type: "text",
						value
					});
					continue;
				}
				const match = /^\\+/.exec(remaining());
				let slashes = 0;
				if (match && match[0].length > 2) {
					slashes = match[0].length;
					state.index += slashes;
					if (slashes % 2 !== 0) value += "\\";
				}
				if (opts.unescape === true) value = advance();
				else value += advance();
				if (state.brackets === 0) {
					push({
						type: "text",
						value
					});
					continue;
				}
			}
			if (state.brackets > 0 && (value !== "]" || prev.value === "[" || prev.value === "[^")) {
				if (opts.posix !== false && value === ":") {
					const inner = prev.value.slice(1);
					if (inner.includes("[")) {
						prev.posix = true;
						if (inner.includes(":")) {
							const idx = prev.value.lastIndexOf("[");
							const pre = prev.value.slice(0, idx);
							const rest = prev.value.slice(idx + 2);
							const posix = POSIX_REGEX_SOURCE[rest];
							if (posix) {
								prev.value = pre + posix;
								state.backtrack = true;
								advance();
								if (!bos.output && tokens.indexOf(prev) === 1) bos.output = ONE_CHAR;
								continue;
							}
						}
					}
				}
				if (value === "[" && peek() !== ":" || value === "-" && peek() === "]") value = `\\${value}`;
				if (value === "]" && (prev.value === "[" || prev.value === "[^")) value = `\\${value}`;
				if (opts.posix === true && value === "!" && prev.value === "[") value = "^";
				prev.value += value;
				append({ value });
				continue;
			}
			if (state.quotes === 1 && value !== "\"") {
				value = utils.escapeRegex(value);
				prev.value += value;
				append({ value });
				continue;
			}
			if (value === "\"") {
				state.quotes = state.quotes === 1 ? 0 : 1;
				if (opts.keepQuotes === true) push({
					type: "text",
					value
				});
				continue;
			}
			if (value === "(") {
				increment("parens");
				push({
					type: "paren",
					value
				});
				continue;
			}
			if (value === ")") {
				if (state.parens === 0 && opts.strictBrackets === true) throw new SyntaxError(syntaxError("opening", "("));
				const extglob = extglobs[extglobs.length - 1];
				if (extglob && state.parens === extglob.parens + 1) {
					extglobClose(extglobs.pop());
					continue;
				}
				push({
					type: "paren",
					value,
					output: state.parens ? ")" : "\\)"
				});
				decrement("parens");
				continue;
			}
			if (value === "[") {
				if (opts.nobracket === true || !remaining().includes("]")) {
					if (opts.nobracket !== true && opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "]"));
					value = `\\${value}`;
				} else increment("brackets");
				push({
					type: "bracket",
					value
				});
				continue;
			}
			if (value === "]") {
				if (opts.nobracket === true || prev && prev.type === "bracket" && prev.value.length === 1) {
					push({
						type: "text",
						value,
						output: `\\${value}`
					});
					continue;
				}
				if (state.brackets === 0) {
					if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("opening", "["));
					push({
						type: "text",
						value,
						output: `\\${value}`
					});
					continue;
				}
				decrement("brackets");
				const prevValue = prev.value.slice(1);
				if (prev.posix !== true && prevValue[0] === "^" && !prevValue.includes("/")) value = `/${value}`;
				prev.value += value;
				append({ value });
				if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) continue;
				const escaped = utils.escapeRegex(prev.value);
				state.output = state.output.slice(0, -prev.value.length);
				if (opts.literalBrackets === true) {
					state.output += escaped;
					prev.value = escaped;
					continue;
				}
				prev.value = `(${capture}${escaped}|${prev.value})`;
				state.output += prev.value;
				continue;
			}
			if (value === "{" && opts.nobrace !== true) {
				increment("braces");
				const open = {
					type: "brace",
					value,
					output: "(",
					outputIndex: state.output.length,
					tokensIndex: state.tokens.length
				};
				braces.push(open);
				push(open);
				continue;
			}
			if (value === "}") {
				const brace = braces[braces.length - 1];
				if (opts.nobrace === true || !brace) {
					push({
						type: "text",
						value,
						output: value
					});
					continue;
				}
				let output = ")";
				if (brace.dots === true) {
					const arr = tokens.slice();
					const range = [];
					for (let i = arr.length - 1; i >= 0; i--) {
						tokens.pop();
						if (arr[i].type === "brace") break;
						if (arr[i].type !== "dots") range.unshift(arr[i].value);
					}
					output = expandRange(range, opts);
					state.backtrack = true;
				}
				if (brace.comma !== true && brace.dots !== true) {
					const out = state.output.slice(0, brace.outputIndex);
					const toks = state.tokens.slice(brace.tokensIndex);
					brace.value = brace.output = "\\{";
					value = output = "\\}";
					state.output = out;
					for (const t of toks) state.output += t.output || t.value;
				}
				push({
					type: "brace",
					value,
					output
				});
				decrement("braces");
				braces.pop();
				continue;
			}
			if (value === "|") {
				if (extglobs.length > 0) extglobs[extglobs.length - 1].conditions++;
				push({
					type: "text",
					value
				});
				continue;
			}
			if (value === ",") {
				let output = value;
				const brace = braces[braces.length - 1];
				if (brace && stack[stack.length - 1] === "braces") {
					brace.comma = true;
					output = "|";
				}
				push({
					type: "comma",
					value,
					output
				});
				continue;
			}
			if (value === "/") {
				if (prev.type === "dot" && state.index === state.start + 1) {
					state.start = state.index + 1;
					state.consumed = "";
					state.output = "";
					tokens.pop();
					prev = bos;
					continue;
				}
				push({
					type: "slash",
					value,
					output: SLASH_LITERAL
				});
				continue;
			}
			if (value === ".") {
				if (state.braces > 0 && prev.type === "dot") {
					if (prev.value === ".") prev.output = DOT_LITERAL;
					const brace = braces[braces.length - 1];
					prev.type = "dots";
					prev.output += value;
					prev.value += value;
					brace.dots = true;
					continue;
				}
				if (state.braces + state.parens === 0 && prev.type !== "bos" && prev.type !== "slash") {
					push({
						type: "text",
						value,
						output: DOT_LITERAL
					});
					continue;
				}
				push({
					type: "dot",
					value,
					output: DOT_LITERAL
				});
				continue;
			}
			if (value === "?") {
				if (!(prev && prev.value === "(") && opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
					extglobOpen("qmark", value);
					continue;
				}
				if (prev && prev.type === "paren") {
					const next = peek();
					let output = value;
					if (prev.value === "(" && !/[!=<:]/.test(next) || next === "<" && !/<([!=]|\w+>)/.test(remaining())) output = `\\${value}`;
					push({
						type: "text",
						value,
						output
					});
					continue;
				}
				if (opts.dot !== true && (prev.type === "slash" || prev.type === "bos")) {
					push({
						type: "qmark",
						value,
						output: QMARK_NO_DOT
					});
					continue;
				}
				push({
					type: "qmark",
					value,
					output: QMARK
				});
				continue;
			}
			if (value === "!") {
				if (opts.noextglob !== true && peek() === "(") {
					if (peek(2) !== "?" || !/[!=<:]/.test(peek(3))) {
						extglobOpen("negate", value);
						continue;
					}
				}
				if (opts.nonegate !== true && state.index === 0) {
					negate();
					continue;
				}
			}
			if (value === "+") {
				if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
					extglobOpen("plus", value);
					continue;
				}
				if (prev && prev.value === "(" || opts.regex === false) {
					push({
						type: "plus",
						value,
						output: PLUS_LITERAL
					});
					continue;
				}
				if (prev && (prev.type === "bracket" || prev.type === "paren" || prev.type === "brace") || state.parens > 0) {
					push({
						type: "plus",
						value
					});
					continue;
				}
				push({
					type: "plus",
					value: PLUS_LITERAL
				});
				continue;
			}
			if (value === "@") {
				if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
					push({
						type: "at",
						extglob: true,
						value,
						output: ""
					});
					continue;
				}
				push({
					type: "text",
					value
				});
				continue;
			}
			if (value !== "*") {
				if (value === "$" || value === "^") value = `\\${value}`;
				const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
				if (match) {
					value += match[0];
					state.index += match[0].length;
				}
				push({
					type: "text",
					value
				});
				continue;
			}
			if (prev && (prev.type === "globstar" || prev.star === true)) {
				prev.type = "star";
				prev.star = true;
				prev.value += value;
				prev.output = star;
				state.backtrack = true;
				state.globstar = true;
				consume(value);
				continue;
			}
			let rest = remaining();
			if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
				extglobOpen("star", value);
				continue;
			}
			if (prev.type === "star") {
				if (opts.noglobstar === true) {
					consume(value);
					continue;
				}
				const prior = prev.prev;
				const before = prior.prev;
				const isStart = prior.type === "slash" || prior.type === "bos";
				const afterStar = before && (before.type === "star" || before.type === "globstar");
				if (opts.bash === true && (!isStart || rest[0] && rest[0] !== "/")) {
					push({
						type: "star",
						value,
						output: ""
					});
					continue;
				}
				const isBrace = state.braces > 0 && (prior.type === "comma" || prior.type === "brace");
				const isExtglob = extglobs.length && (prior.type === "pipe" || prior.type === "paren");
				if (!isStart && prior.type !== "paren" && !isBrace && !isExtglob) {
					push({
						type: "star",
						value,
						output: ""
					});
					continue;
				}
				while (rest.slice(0, 3) === "/**") {
					const after = input[state.index + 4];
					if (after && after !== "/") break;
					rest = rest.slice(3);
					consume("/**", 3);
				}
				const isEnd = eos() || state.parens > 0 && rest === ")".repeat(state.parens) && !extglobs.some((extglob) => extglob.type === "negate");
				if (prior.type === "bos" && eos()) {
					prev.type = "globstar";
					prev.value += value;
					prev.output = globstar(opts);
					state.output = prev.output;
					state.globstar = true;
					consume(value);
					continue;
				}
				if (prior.type === "slash" && prior.prev.type !== "bos" && !afterStar && isEnd) {
					state.output = state.output.slice(0, -(prior.output + prev.output).length);
					prior.output = `(?:${prior.output}`;
					prev.type = "globstar";
					prev.output = globstar(opts) + (opts.strictSlashes ? ")" : "|$)");
					prev.value += value;
					state.globstar = true;
					state.output += prior.output + prev.output;
					consume(value);
					continue;
				}
				if (prior.type === "slash" && prior.prev.type !== "bos" && rest[0] === "/") {
					const end = rest[1] !== void 0 ? "|$" : "";
					state.output = state.output.slice(0, -(prior.output + prev.output).length);
					prior.output = `(?:${prior.output}`;
					prev.type = "globstar";
					prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
					prev.value += value;
					state.output += prior.output + prev.output;
					state.globstar = true;
					consume(value + advance());
					push({
						type: "slash",
						value: "/",
						output: ""
					});
					continue;
				}
				if (prior.type === "bos" && rest[0] === "/") {
					prev.type = "globstar";
					prev.value += value;
					prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
					state.output = prev.output;
					state.globstar = true;
					consume(value + advance());
					push({
						type: "slash",
						value: "/",
						output: ""
					});
					continue;
				}
				state.output = state.output.slice(0, -prev.output.length);
				prev.type = "globstar";
				prev.output = globstar(opts);
				prev.value += value;
				state.output += prev.output;
				state.globstar = true;
				consume(value);
				continue;
			}
			const token = {
				type: "star",
				value,
				output: star
			};
			if (opts.bash === true) {
				token.output = ".*?";
				if (prev.type === "bos" || prev.type === "slash") token.output = nodot + token.output;
				push(token);
				continue;
			}
			if (prev && (prev.type === "bracket" || prev.type === "paren") && opts.regex === true) {
				token.output = value;
				push(token);
				continue;
			}
			if (state.index === state.start || prev.type === "slash" || prev.type === "dot") {
				if (prev.type === "dot") {
					state.output += NO_DOT_SLASH;
					prev.output += NO_DOT_SLASH;
				} else if (opts.dot === true) {
					state.output += NO_DOTS_SLASH;
					prev.output += NO_DOTS_SLASH;
				} else {
					state.output += nodot;
					prev.output += nodot;
				}
				if (peek() !== "*") {
					state.output += ONE_CHAR;
					prev.output += ONE_CHAR;
				}
			}
			push(token);
		}
		while (state.brackets > 0) {
			if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "]"));
			state.output = utils.escapeLast(state.output, "[");
			decrement("brackets");
		}
		while (state.parens > 0) {
			if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", ")"));
			state.output = utils.escapeLast(state.output, "(");
			decrement("parens");
		}
		while (state.braces > 0) {
			if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "}"));
			state.output = utils.escapeLast(state.output, "{");
			decrement("braces");
		}
		if (opts.strictSlashes !== true && (prev.type === "star" || prev.type === "bracket")) push({
			type: "maybe_slash",
			value: "",
			output: `${SLASH_LITERAL}?`
		});
		if (state.backtrack === true) {
			state.output = "";
			for (const token of state.tokens) {
				state.output += token.output != null ? token.output : token.value;
				if (token.suffix) state.output += token.suffix;
			}
		}
		return state;
	};
	parse.fastpaths = (input, options) => {
		const opts = { ...options };
		const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
		const len = input.length;
		if (len > max) throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
		input = REPLACEMENTS[input] || input;
		const { DOT_LITERAL, SLASH_LITERAL, ONE_CHAR, DOTS_SLASH, NO_DOT, NO_DOTS, NO_DOTS_SLASH, STAR, START_ANCHOR } = constants.globChars(opts.windows);
		const nodot = opts.dot ? NO_DOTS : NO_DOT;
		const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
		const capture = opts.capture ? "" : "?:";
		const state = {
			negated: false,
			prefix: ""
		};
		let star = opts.bash === true ? ".*?" : STAR;
		if (opts.capture) star = `(${star})`;
		const globstar = (opts) => {
			if (opts.noglobstar === true) return star;
			return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
		};
		const create = (str) => {
			switch (str) {
				case "*": return `${nodot}${ONE_CHAR}${star}`;
				case ".*": return `${DOT_LITERAL}${ONE_CHAR}${star}`;
				case "*.*": return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
				case "*/*": return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;
				case "**": return nodot + globstar(opts);
				case "**/*": return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;
				case "**/*.*": return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
				case "**/.*": return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;
				default: {
					const match = /^(.*?)\.(\w+)$/.exec(str);
					if (!match) return;
					const source = create(match[1]);
					if (!source) return;
					return source + DOT_LITERAL + match[2];
				}
			}
		};
		let source = create(utils.removePrefix(input, state));
		if (source && opts.strictSlashes !== true) source += `${SLASH_LITERAL}?`;
		return source;
	};
	module.exports = parse;
}));
// node_modules/picomatch/lib/picomatch.js
var require_picomatch$1 = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const scan = require_scan();
	const parse = require_parse();
	const utils = require_utils();
	const constants = require_constants();
	const isObject = (val) => val && typeof val === "object" && !Array.isArray(val);
	const picomatch = (glob, options, returnState = false) => {
		if (Array.isArray(glob)) {
			const fns = glob.map((input) => picomatch(input, options, returnState));
			const arrayMatcher = (str) => {
				for (const isMatch of fns) {
					const state = isMatch(str);
					if (state) return state;
				}
				return false;
			};
			return arrayMatcher;
		}
		const isState = isObject(glob) && glob.tokens && glob.input;
		if (glob === "" || typeof glob !== "string" && !isState) throw new TypeError("Expected pattern to be a non-empty string");
		const opts = options || {};
		const posix = opts.windows;
		const regex = isState ? picomatch.compileRe(glob, options) : picomatch.makeRe(glob, options, false, true);
		const state = regex.state;
		delete regex.state;
		let isIgnored = () => false;
		if (opts.ignore) {
			const ignoreOpts = {
				...options,
				ignore: null,
				onMatch: null,
				onResult: null
			};
			isIgnored = picomatch(opts.ignore, ignoreOpts, returnState);
		}
		const matcher = (input, returnObject = false) => {
			const { isMatch, match, output } = picomatch.test(input, regex, options, {
				glob,
				posix
			});
			const result = {
				glob,
				state,
				regex,
				posix,
				input,
				output,
				match,
				isMatch
			};
			if (typeof opts.onResult === "function") opts.onResult(result);
			if (isMatch === false) {
				result.isMatch = false;
				return returnObject ? result : false;
			}
			if (isIgnored(input)) {
				if (typeof opts.onIgnore === "function") opts.onIgnore(result);
				result.isMatch = false;
				return returnObject ? result : false;
			}
			if (typeof opts.onMatch === "function") opts.onMatch(result);
			return returnObject ? result : true;
		};
		if (returnState) matcher.state = state;
		return matcher;
	};
	picomatch.test = (input, regex, options, { glob, posix } = {}) => {
		if (typeof input !== "string") throw new TypeError("Expected input to be a string");
		if (input === "") return {
			isMatch: false,
			output: ""
		};
		const opts = options || {};
		const format = opts.format || (posix ? utils.toPosixSlashes : null);
		let match = input === glob;
		let output = match && format ? format(input) : input;
		if (match === false) {
			output = format ? format(input) : input;
			match = output === glob;
		}
		if (match === false || opts.capture === true) {
			if (opts.matchBase === true || opts.basename === true) match = picomatch.matchBase(input, regex, options, posix);
			else match = regex.exec(output);
		}
		return {
			isMatch: Boolean(match),
			match,
			output
		};
	};
	picomatch.matchBase = (input, glob, options, posix = options && options.windows) => {
		return (glob instanceof RegExp ? glob : picomatch.makeRe(glob, options)).test(utils.basename(input, { windows: posix }));
	};
	picomatch.isMatch = (str, patterns, options) => picomatch(patterns, options)(str);
	picomatch.parse = (pattern, options) => {
		if (Array.isArray(pattern)) return pattern.map((p) => picomatch.parse(p, options));
		return parse(pattern, {
			...options,
			fastpaths: false
		});
	};
	picomatch.scan = (input, options) => scan(input, options);
	picomatch.compileRe = (state, options, returnOutput = false, returnState = false) => {
		if (returnOutput === true) return state.output;
		const opts = options || {};
		const prepend = opts.contains ? "" : "^";
		const append = opts.contains ? "" : "$";
		let source = `${prepend}(?:${state.output})${append}`;
		if (state && state.negated === true) source = `^(?!${source}).*$`;
		const regex = picomatch.toRegex(source, options);
		if (returnState === true) regex.state = state;
		return regex;
	};
	picomatch.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
		if (!input || typeof input !== "string") throw new TypeError("Expected a non-empty string");
		let parsed = {
			negated: false,
			fastpaths: true
		};
		if (options.fastpaths !== false && (input[0] === "." || input[0] === "*")) parsed.output = parse.fastpaths(input, options);
		if (!parsed.output) parsed = parse(input, options);
		return picomatch.compileRe(parsed, options, returnOutput, returnState);
	};
	picomatch.toRegex = (source, options) => {
		try {
			const opts = options || {};
			return new RegExp(source, opts.flags || (opts.nocase ? "i" : ""));
		} catch (err) {
			if (options && options.debug === true) throw err;
			return /$^/;
		}
	};
	picomatch.constants = constants;
	module.exports = picomatch;
}));
// node_modules/picomatch/index.js
var require_picomatch = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const pico = require_picomatch$1();
	const utils = require_utils();
	function picomatch(glob, options, returnState = false) {
		if (options && (options.windows === null || options.windows === void 0)) options = {
			...options,
			windows: utils.isWindows()
		};
		return pico(glob, options, returnState);
	}
	Object.assign(picomatch, pico);
	module.exports = picomatch;
}));
// node_modules/tinyglobby/dist/index.mjs
var import_picomatch = require_rolldown_runtime.__toESM(require_picomatch(), 1);
const isReadonlyArray = Array.isArray;
const BACKSLASHES = /\\/g;
const DRIVE_RELATIVE_PATH = /^[A-Za-z]:$/;
const isWin = process.platform === "win32";
const ONLY_PARENT_DIRECTORIES = /^(\/?\.\.)+$/;
function getPartialMatcher(patterns, options = {}) {
	const patternsCount = patterns.length;
	const patternsParts = Array(patternsCount);
	const matchers = Array(patternsCount);
	let i, j;
	for (i = 0; i < patternsCount; i++) {
		const parts = splitPattern(patterns[i]);
		patternsParts[i] = parts;
		const partsCount = parts.length;
		const partMatchers = Array(partsCount);
		for (j = 0; j < partsCount; j++) partMatchers[j] = (0, import_picomatch.default)(parts[j], options);
		matchers[i] = partMatchers;
	}
	return (input) => {
		const inputParts = input.split("/");
		if (inputParts[0] === ".." && ONLY_PARENT_DIRECTORIES.test(input)) return true;
		for (i = 0; i < patternsCount; i++) {
			const patternParts = patternsParts[i];
			const matcher = matchers[i];
			const inputPatternCount = inputParts.length;
			const minParts = Math.min(inputPatternCount, patternParts.length);
			j = 0;
			while (j < minParts) {
				const part = patternParts[j];
				if (part.includes("/")) return true;
				if (!matcher[j](inputParts[j])) break;
				if (!options.noglobstar && part === "**") return true;
				j++;
			}
			if (j === inputPatternCount) return true;
		}
		return false;
	};
}
const WIN32_ROOT_DIR = /^[A-Z]:\/$/i;
const isRoot = isWin ? (p) => WIN32_ROOT_DIR.test(p) : (p) => p === "/";
function buildFormat(cwd, root, absolute) {
	if (cwd === root || root.startsWith(`${cwd}/`)) {
		if (absolute) {
			const start = cwd.length + +!isRoot(cwd);
			return (p, isDir) => p.slice(start, isDir ? -1 : void 0) || ".";
		}
		const prefix = root.slice(cwd.length + 1);
		if (prefix) return (p, isDir) => {
			if (p === ".") return prefix;
			const result = `${prefix}/${p}`;
			return isDir ? result.slice(0, -1) : result;
		};
		return (p, isDir) => isDir && p !== "." ? p.slice(0, -1) : p;
	}
	if (absolute) return (p) => path.posix.relative(cwd, p) || ".";
	return (p) => path.posix.relative(cwd, `${root}/${p}`) || ".";
}
function buildRelative(cwd, root) {
	if (root.startsWith(`${cwd}/`)) {
		const prefix = root.slice(cwd.length + 1);
		return (p) => `${prefix}/${p}`;
	}
	return (p) => {
		const result = path.posix.relative(cwd, `${root}/${p}`);
		return p[p.length - 1] === "/" && result !== "" ? `${result}/` : result || ".";
	};
}
function ensureNonDriveRelativePath(path) {
	return path.replace(DRIVE_RELATIVE_PATH, (match) => `${match}/`);
}
const splitPatternOptions = { parts: true };
function splitPattern(path) {
	var _result$parts;
	const result = import_picomatch.default.scan(path, splitPatternOptions);
	return ((_result$parts = result.parts) === null || _result$parts === void 0 ? void 0 : _result$parts.length) ? result.parts : [path];
}
const POSIX_UNESCAPED_GLOB_SYMBOLS = /(?<!\\)([()[\]{}*?|]|^!|[!+@](?=\()|\\(?![()[\]{}!*+?@|]))/g;
const WIN32_UNESCAPED_GLOB_SYMBOLS = /(?<!\\)([()[\]{}]|^!|[!+@](?=\())/g;
const escapePosixPath = (path) => path.replace(POSIX_UNESCAPED_GLOB_SYMBOLS, "\\$&");
const escapeWin32Path = (path) => path.replace(WIN32_UNESCAPED_GLOB_SYMBOLS, "\\$&");
const escapePath = isWin ? escapeWin32Path : escapePosixPath;
function isDynamicPattern(pattern, options) {
	if ((options === null || options === void 0 ? void 0 : options.caseSensitiveMatch) === false) return true;
	const scan = import_picomatch.default.scan(pattern);
	return scan.isGlob || scan.negated;
}
function log(...tasks) {
	console.log(`[tinyglobby ${new Date().toLocaleTimeString("es")}]`, ...tasks);
}
function ensureStringArray(value) {
	return typeof value === "string" ? [value] : value !== null && value !== void 0 ? value : [];
}
const PARENT_DIRECTORY = /^(\/?\.\.)+/;
const ESCAPING_BACKSLASHES = /\\(?=[()[\]{}!*+?@|])/g;
function normalizePattern(pattern, opts, props, isIgnore) {
	var _PARENT_DIRECTORY$exe;
	const cwd = opts.cwd;
	let result = pattern;
	if (pattern[pattern.length - 1] === "/") result = pattern.slice(0, -1);
	if (result[result.length - 1] !== "*" && opts.expandDirectories) result += "/**";
	const escapedCwd = escapePath(cwd);
	result = (0, path.isAbsolute)(result.replace(ESCAPING_BACKSLASHES, "")) ? path.posix.relative(escapedCwd, result) : path.posix.normalize(result);
	const parentDir = (_PARENT_DIRECTORY$exe = PARENT_DIRECTORY.exec(result)) === null || _PARENT_DIRECTORY$exe === void 0 ? void 0 : _PARENT_DIRECTORY$exe[0];
	const parts = splitPattern(result);
	if (parentDir) {
		const n = (parentDir.length + 1) / 3;
		let i = 0;
		const cwdParts = escapedCwd.split("/");
		while (i < n && parts[i + n] === cwdParts[cwdParts.length + i - n]) {
			result = result.slice(0, (n - i - 1) * 3) + result.slice((n - i) * 3 + parts[i + n].length + 1) || ".";
			i++;
		}
		const potentialRoot = path.posix.join(cwd, parentDir.slice(i * 3));
		if (potentialRoot[0] !== "." && props.root.length > potentialRoot.length) {
			props.root = ensureNonDriveRelativePath(potentialRoot);
			props.depthOffset = -n + i;
		}
	}
	if (!isIgnore && props.depthOffset >= 0) {
		var _props$commonPath;
		(_props$commonPath = props.commonPath) !== null && _props$commonPath !== void 0 || (props.commonPath = parts);
		const newCommonPath = [];
		const length = Math.min(props.commonPath.length, parts.length);
		for (let i = 0; i < length; i++) {
			const part = parts[i];
			if (part === "**" && !parts[i + 1]) {
				newCommonPath.pop();
				break;
			}
			if (i === parts.length - 1 || part !== props.commonPath[i] || isDynamicPattern(part)) break;
			newCommonPath.push(part);
		}
		props.depthOffset = newCommonPath.length;
		props.commonPath = newCommonPath;
		props.root = ensureNonDriveRelativePath(newCommonPath.length > 0 ? path.posix.join(cwd, ...newCommonPath) : cwd);
	}
	return result;
}
function processPatterns(options, patterns, props) {
	const matchPatterns = [];
	const ignorePatterns = [];
	for (const pattern of options.ignore) {
		if (!pattern) continue;
		if (pattern[0] !== "!" || pattern[1] === "(") ignorePatterns.push(normalizePattern(pattern, options, props, true));
	}
	for (const pattern of patterns) {
		if (!pattern) continue;
		if (pattern[0] !== "!" || pattern[1] === "(") matchPatterns.push(normalizePattern(pattern, options, props, false));
		else if (pattern[1] !== "!" || pattern[2] === "(") ignorePatterns.push(normalizePattern(pattern.slice(1), options, props, true));
	}
	return {
		match: matchPatterns,
		ignore: ignorePatterns
	};
}
function buildCrawler(options, patterns) {
	const cwd = options.cwd;
	const props = {
		root: cwd,
		depthOffset: 0
	};
	const processed = processPatterns(options, patterns, props);
	if (options.debug) log("internal processing patterns:", processed);
	const { absolute, caseSensitiveMatch, debug, dot, followSymbolicLinks, onlyDirectories } = options;
	const root = props.root.replace(BACKSLASHES, "");
	const matchOptions = {
		dot,
		nobrace: options.braceExpansion === false,
		nocase: !caseSensitiveMatch,
		noextglob: options.extglob === false,
		noglobstar: options.globstar === false,
		posix: true
	};
	const matcher = (0, import_picomatch.default)(processed.match, matchOptions);
	const ignore = (0, import_picomatch.default)(processed.ignore, matchOptions);
	const partialMatcher = getPartialMatcher(processed.match, matchOptions);
	const format = buildFormat(cwd, root, absolute);
	const excludeFormatter = absolute ? format : buildFormat(cwd, root, true);
	const excludePredicate = (_, p) => {
		const relativePath = excludeFormatter(p, true);
		return relativePath !== "." && !partialMatcher(relativePath) || ignore(relativePath);
	};
	let maxDepth;
	if (options.deep !== void 0) maxDepth = Math.round(options.deep - props.depthOffset);
	const crawler = new Builder({
		filters: [debug ? (p, isDirectory) => {
			const path = format(p, isDirectory);
			const matches = matcher(path) && !ignore(path);
			if (matches) log(`matched ${path}`);
			return matches;
		} : (p, isDirectory) => {
			const path = format(p, isDirectory);
			return matcher(path) && !ignore(path);
		}],
		exclude: debug ? (_, p) => {
			const skipped = excludePredicate(_, p);
			log(`${skipped ? "skipped" : "crawling"} ${p}`);
			return skipped;
		} : excludePredicate,
		fs: options.fs,
		pathSeparator: "/",
		relativePaths: !absolute,
		resolvePaths: absolute,
		includeBasePath: absolute,
		resolveSymlinks: followSymbolicLinks,
		excludeSymlinks: !followSymbolicLinks,
		excludeFiles: onlyDirectories,
		includeDirs: onlyDirectories || !options.onlyFiles,
		maxDepth,
		signal: options.signal
	}).crawl(root);
	if (options.debug) log("internal properties:", {
		...props,
		root
	});
	return [crawler, cwd !== root && !absolute && buildRelative(cwd, root)];
}
function formatPaths(paths, mapper) {
	if (mapper) for (let i = paths.length - 1; i >= 0; i--) paths[i] = mapper(paths[i]);
	return paths;
}
const defaultOptions = {
	caseSensitiveMatch: true,
	debug: !!process.env.TINYGLOBBY_DEBUG,
	expandDirectories: true,
	followSymbolicLinks: true,
	onlyFiles: true
};
function getOptions(options) {
	const opts = Object.assign({}, options);
	for (const key in defaultOptions) if (opts[key] === void 0) Object.assign(opts, { [key]: defaultOptions[key] });
	opts.cwd = (opts.cwd instanceof URL ? (0, url.fileURLToPath)(opts.cwd) : (0, path.resolve)(opts.cwd || process.cwd())).replace(BACKSLASHES, "/");
	opts.ignore = ensureStringArray(opts.ignore);
	opts.fs && (opts.fs = {
		readdir: opts.fs.readdir || fs.readdir,
		readdirSync: opts.fs.readdirSync || fs.readdirSync,
		realpath: opts.fs.realpath || fs.realpath,
		realpathSync: opts.fs.realpathSync || fs.realpathSync,
		stat: opts.fs.stat || fs.stat,
		statSync: opts.fs.statSync || fs.statSync
	});
	if (opts.debug) log("globbing with options:", opts);
	return opts;
}
function getCrawler(globInput, inputOptions = {}) {
	var _ref;
	if (globInput && (inputOptions === null || inputOptions === void 0 ? void 0 : inputOptions.patterns)) throw new Error("Cannot pass patterns as both an argument and an option");
	const isModern = isReadonlyArray(globInput) || typeof globInput === "string";
	const patterns = ensureStringArray((_ref = isModern ? globInput : globInput.patterns) !== null && _ref !== void 0 ? _ref : "**/*");
	const options = getOptions(isModern ? inputOptions : globInput);
	return patterns.length > 0 ? buildCrawler(options, patterns) : [];
}
function globSync(globInput, options) {
	const [crawler, relative] = getCrawler(globInput, options);
	return crawler ? formatPaths(crawler.sync(), relative) : [];
}
// src/spec/names.ts
function stemOf(specPath) {
	return (0, node_path.basename)(specPath).replace(/\.\w+\.haiku$|\.json$/, "");
}
function isFeature(path) {
	return path.endsWith(".feature");
}
const UI_TARGETS = ["web", "ios"];
function isUiTarget(target) {
	return UI_TARGETS.some((name) => name === target);
}
// src/engine/run/descriptor.ts
function artifactPathFor(specPath, { artifact }) {
	if (isFeature(specPath)) return `${specPath}.sim`;
	return (0, node_path.join)((0, node_path.dirname)(specPath), artifact.nameFor(stemOf(specPath)));
}
// src/engine/backend/language.ts
function defineLanguage(parts) {
	const language = {
		...parts,
		load: async () => (await Promise.resolve().then(() => require("./engine.backend.target.js"))).createBackendTarget(language)
	};
	return language;
}
function starterSpec(path, examples) {
	return {
		path,
		text: `${[`// This only shows that the test runner works. Replace it with sentences about your own functions, such as:`, ...examples.map((example) => `//   ${example}`)].join("\n")}\n\n# The runner works\n\`1 + 1\` is 2.\n`
	};
}
// src/targets/go/descriptor.ts
const go = defineLanguage({
	name: "go",
	title: "Go",
	specSuffix: ".go.haiku",
	artifact: {
		pattern: /_test\.go$/,
		nameFor: (stem) => `${stem.replace(/_test$/, "")}_test.go`,
		comment: "//"
	},
	grammar: "go",
	style: {
		nothing: "nil",
		booleans: ["false", "true"],
		raises: "fails"
	},
	loadCompiler: async () => (await Promise.resolve().then(() => require("./targets.go.compiler.js"))).goCompiler,
	loadRunner: async () => (await Promise.resolve().then(() => require("./targets.go.run.js"))).runGoTests,
	tool: {
		name: "go",
		versionCommand: async () => ["go", "version"],
		installHint: "Install Go from https://go.dev/dl/."
	},
	detect: ({ has }) => has("go.mod") ? "certain" : void 0,
	workflowSteps: (_project, hasSpecs) => hasSpecs ? [{
		uses: "actions/setup-go@v6",
		with: { "go-version": "stable" }
	}] : [],
	starter: starterSpec("first.go.haiku", ["Calling Slugify with \"Hello, World\" returns \"hello-world\".", "Calling CreateUser with an empty email returns an error."]),
	recording: {
		runtime: "Go",
		programs: /^go$/,
		loadProbe: async () => (await Promise.resolve().then(() => require("./targets.go.record.probe.js"))).goProbe
	}
});
// src/targets/ios/descriptor.ts
const ios = {
	name: "ios",
	specSuffix: ".ios.haiku",
	artifact: {
		pattern: /\.ios\.sim$/,
		nameFor: (stem) => `${stem}.ios.sim`,
		comment: "#"
	},
	starter: {
		path: "specs/launch.ios.haiku",
		text: `# The app opens
Verify "Error" is not visible.

// Replace that with what a person would do and see, such as:
//   Tap "Sign in".
//   Verify "Welcome back" appears.
`
	},
	load: async () => (await Promise.resolve().then(() => require("./targets.ios.target.js"))).iosTarget
};
// src/targets/python/descriptor.ts
const python = defineLanguage({
	name: "python",
	title: "Python",
	specSuffix: ".py.haiku",
	artifact: {
		pattern: /^test_.*\.py$/,
		nameFor: (stem) => `test_${stem.replace(/^test_/, "").replaceAll(".", "_")}.py`,
		comment: "#"
	},
	grammar: "python",
	style: {
		nothing: "None",
		booleans: ["False", "True"],
		raises: "raises"
	},
	loadCompiler: async () => (await Promise.resolve().then(() => require("./targets.python.compiler.js"))).pythonCompiler,
	loadRunner: async () => (await Promise.resolve().then(() => require("./targets.python.run.js"))).runPytest,
	tool: {
		name: "python",
		versionCommand: async (cwd, env) => [
			(await Promise.resolve().then(() => require("./targets.python.interpreter.js"))).findPython(cwd, env),
			"-m",
			"pytest",
			"--version"
		],
		installHint: "Install pytest in the project's environment: python3 -m pip install pytest"
	},
	detect: (project) => hasPython(project) ? "possible" : void 0,
	workflowSteps(project, hasSpecs) {
		if (!hasSpecs && !hasPython(project)) return [];
		return [{
			uses: "actions/setup-python@v6",
			with: { "python-version": "3.x" }
		}, { run: installCommand(project) }];
	},
	starter: starterSpec("tests/first.py.haiku", ["Calling slugify with \"Hello, World\" returns \"hello-world\".", "Calling create_user with an empty email raises ValueError."]),
	recording: {
		runtime: "Python",
		programs: /^(?:py\.?test|python[\d.]*|py|uvx?|poetry|pipenv|pdm|hatch|tox|nox|coverage|flask|uvicorn|gunicorn|django-admin|.+\.py)$/,
		loadProbe: async () => (await Promise.resolve().then(() => require("./targets.python.record.probe.js"))).pythonProbe,
		callsClasses: true,
		needsFileOnDisk: true
	}
});
function hasPython({ has, glob }) {
	return [
		"pyproject.toml",
		"setup.py",
		"requirements.txt",
		"manage.py"
	].some(has) || glob("*.py").length > 0;
}
function installCommand({ has, read }) {
	const install = "python -m pip install pytest";
	if (has("requirements.txt")) return `${install} -r requirements.txt`;
	return /^\[(project|tool\.poetry)\]/m.test(read("pyproject.toml")) || has("setup.py") ? `${install} -e .` : install;
}
// src/targets/rust/descriptor.ts
const rust = defineLanguage({
	name: "rust",
	title: "Rust",
	specSuffix: ".rs.haiku",
	artifact: {
		pattern: /_test\.rs$/,
		nameFor: (stem) => `${stem.replace(/_test$/, "")}_test.rs`,
		comment: "//"
	},
	grammar: "rust",
	style: {
		nothing: "None",
		booleans: ["false", "true"],
		raises: "fails"
	},
	loadCompiler: async () => (await Promise.resolve().then(() => require("./targets.rust.compiler.js"))).rustCompiler,
	loadRunner: async () => (await Promise.resolve().then(() => require("./targets.rust.run.js"))).runRustTests,
	tool: {
		name: "rust",
		versionCommand: async () => ["cargo", "--version"],
		installHint: "Install Rust from https://rustup.rs/."
	},
	detect: ({ has }) => has("Cargo.toml") ? "certain" : void 0,
	workflowSteps: () => [],
	starter: starterSpec("tests/first.rs.haiku", ["Calling slugify with \"Hello, World\" returns \"hello-world\".", "Calling create_user with an empty email returns an error."]),
	recording: {
		runtime: "Rust",
		programs: /^cargo$/,
		loadProbe: async () => (await Promise.resolve().then(() => require("./targets.rust.record.probe.js"))).rustProbe,
		movesValues: true
	}
});
// src/targets/typescript/descriptor.ts
const typescript = defineLanguage({
	name: "typescript",
	title: "TypeScript",
	specSuffix: ".ts.haiku",
	artifact: {
		pattern: /\.test\.ts$/,
		nameFor: (stem) => `${stem.replace(/\.test$/, "")}.test.ts`,
		comment: "//"
	},
	grammar: void 0,
	style: {
		nothing: "nothing",
		booleans: ["false", "true"],
		raises: "throws"
	},
	loadCompiler: async () => (await Promise.resolve().then(() => require("./targets.typescript.compiler.js"))).typescriptCompiler,
	loadRunner: async () => (await Promise.resolve().then(() => require("./targets.typescript.run.js"))).runScripts,
	tool: {
		name: "node",
		versionCommand: async () => ["node", "--version"],
		installHint: "Install Node.js from https://nodejs.org/."
	},
	detect: ({ has }) => has("package.json") ? "possible" : void 0,
	workflowSteps: () => [],
	starter: starterSpec("test/first.ts.haiku", ["Calling slugify with \"Hello, World\" returns \"hello-world\".", "Calling createUser with an empty email throws."]),
	recording: {
		runtime: "Node",
		programs: /^(?:node|nodejs|tsx|ts-node|npx|npm|pnpm|yarn|vitest|jest|mocha|tape|.+\.[cm]?[jt]s)$/,
		loadProbe: async () => (await Promise.resolve().then(() => require("./targets.typescript.record.probe.js"))).typescriptProbe,
		hasNull: true
	}
});
// src/targets/web/descriptor.ts
const web = {
	name: "web",
	specSuffix: ".web.haiku",
	artifact: {
		pattern: /\.(?:web|feature)\.sim$/,
		nameFor: (stem) => `${stem}.web.sim`,
		comment: "#"
	},
	starter: {
		path: "specs/home.web.haiku",
		text: `# The home page loads
Go to /.
Verify there are no JavaScript errors.
Verify there are no failed requests.

// Go on with what a person would do and see, such as:
//   Type $EMAIL into the email field. Click "Sign in".
//   Verify "Welcome back" appears.
`
	},
	load: async () => (await Promise.resolve().then(() => require("./targets.web.target.js"))).webTarget
};
// src/targets/registry.ts
const LANGUAGES = [
	python,
	go,
	rust,
	typescript
];
const TARGETS = [
	web,
	ios,
	...LANGUAGES
];
const TARGET_NAMES = [...UI_TARGETS, ...LANGUAGES.map(({ name }) => name)];
function descriptorOf(target) {
	const descriptor = TARGETS.find(({ name }) => name === target);
	if (!descriptor) throw new require_shared_flags.HaikuError("usage", `This release cannot run ${target} specs.`);
	return descriptor;
}
function targetOfSpec(path) {
	return TARGETS.find(({ specSuffix }) => path.endsWith(specSuffix))?.name;
}
function targetOfSource(path) {
	return isFeature(path) ? web.name : targetOfSpec(path);
}
function targetOfArtifact(path) {
	return TARGETS.find(({ artifact }) => artifact.pattern.test((0, node_path.basename)(path)))?.name;
}
function artifactPathOf(specPath, target) {
	return artifactPathFor(specPath, descriptorOf(target));
}
// src/runner/discover.ts
const IGNORED = [
	"**/node_modules/**",
	"**/site-packages/**",
	"**/target/{debug,release,package}/**",
	"**/{target/haiku,haiku/*-????????}/tree/**"
];
function findSpecs({ options, config, root }) {
	if (options.paths.length > 0 || !config.specs || root !== options.cwd) return discover(options.paths, options.cwd);
	return discover(config.specs, root);
}
function discover(patterns, cwd) {
	const excluded = patterns.filter((pattern) => pattern.startsWith("!")).flatMap((pattern) => [pattern.slice(1), escapePath(pattern.slice(1))]);
	const wanted = patterns.filter((pattern) => !pattern.startsWith("!"));
	const paths = new Set((wanted.length > 0 ? wanted : ["."]).flatMap((pattern) => expand(pattern, cwd)));
	if (excluded.length > 0) for (const path of globSync(excluded, {
		cwd,
		absolute: true
	})) paths.delete(path);
	const found = [...paths].map((path) => identify(path, cwd));
	const owners = new Map();
	for (const spec of found.filter(({ kind }) => kind === "spec")) {
		const artifact = artifactPathOf(spec.path, spec.target);
		const rival = owners.get(artifact);
		if (rival) {
			const message = `${rival.file} and ${spec.file} would both compile to ${(0, node_path.basename)(artifact)}.`;
			throw new require_shared_flags.HaikuError("usage", message, { hint: "Rename one of them." });
		}
		owners.set(artifact, spec);
	}
	return found.filter(({ path }) => !owners.has(path)).sort((a, b) => a.file < b.file ? -1 : 1);
}
function expand(pattern, cwd) {
	const path = (0, node_path.resolve)(cwd, pattern);
	const stats = (0, node_fs.statSync)(path, { throwIfNoEntry: false });
	if (stats && !stats.isDirectory()) return [path];
	const matches = stats ? specsUnder(path) : globSync(pattern, {
		cwd,
		absolute: true,
		ignore: IGNORED
	}).filter((match) => isRunnable(match, pattern));
	if (matches.length > 0) return matches;
	if (stats || isDynamicPattern(pattern)) {
		const where = stats ? `in ${pattern === "." ? "this folder" : pattern}` : `matching ${pattern}`;
		throw new require_shared_flags.HaikuError("usage", `There is no spec ${where}.`, { hint: "A spec has a name like login.web.haiku. \"haiku init\" writes a first one." });
	}
	const guess = require_shared_project.nearest(pattern, globSync("**/*.haiku", {
		cwd,
		ignore: IGNORED,
		deep: 4
	}));
	throw new require_shared_flags.HaikuError("io", `There is no such file: ${pattern}`, { hint: guess && `Did you mean ${guess}?` });
}
function specsUnder(folder) {
	return globSync("**/*.haiku", {
		cwd: folder,
		absolute: true,
		ignore: IGNORED,
		followSymbolicLinks: false,
		fs: { readdirSync: listFolder }
	});
}
function listFolder(folder) {
	return (0, node_fs.readdirSync)(folder, { withFileTypes: true }).map((entry) => entry.isSymbolicLink() && entry.name.endsWith(".haiku") ? Object.assign(entry, {
		isFile: () => true,
		isSymbolicLink: () => false
	}) : entry);
}
function isRunnable(path, pattern) {
	const namesFeatures = /[.{(,|]feature\b/.test((0, node_path.basename)(pattern));
	if (isFeature(path)) return namesFeatures;
	if (path.endsWith(".feature.sim") && !namesFeatures && !pattern.endsWith(".sim")) return false;
	if (path.endsWith(".haiku") || path.endsWith(".suite.json")) return true;
	return targetOfArtifact(path) !== void 0 && readArtifact(path, path)?.header !== void 0;
}
function identify(path, cwd) {
	const file = require_shared_project.displayPath(path, cwd);
	const specTarget = path.endsWith(".json") ? "web" : targetOfSource(path);
	if (specTarget) return {
		path,
		file,
		target: specTarget,
		kind: "spec"
	};
	const target = targetOfArtifact(path);
	if (target) return {
		path,
		file,
		target,
		kind: "artifact"
	};
	if (path.endsWith(".haiku")) throw new require_shared_flags.HaikuError("usage", `The name of ${file} does not say what it tests.`, { hint: `End it with one of: ${TARGETS.map(({ specSuffix }) => specSuffix).join(", ")}.` });
	throw new require_shared_flags.HaikuError("usage", `${file} is not a spec or an artifact.`, { hint: "Give a .haiku spec, a .feature, .web.sim or .ios.sim file, a test that Haiku generated, a Flowcheck suite, or a folder." });
}
function targetsIn(cwd) {
	const specs = globSync("**/*.haiku", {
		cwd,
		deep: 8,
		followSymbolicLinks: false,
		ignore: ["**/node_modules/**"]
	});
	return [...new Set(specs.flatMap((path) => targetOfSpec(path) ?? []))];
}
// src/support/recent.ts
const MOST_REMEMBERED = 5e3;
function rememberRecent(compute) {
	const recent = new Map();
	return (text, ...more) => {
		const known = recent.get(text);
		if (known !== void 0) return known;
		if (recent.size >= MOST_REMEMBERED) recent.clear();
		const result = compute(text, ...more);
		recent.set(text, result);
		return result;
	};
}
function copyData(data) {
	if (typeof data !== "object" || data === null) return data;
	if (Array.isArray(data)) return data.map(copyData);
	const copy = { ...data };
	for (const key in copy) if (typeof copy[key] === "object") copy[key] = copyData(copy[key]);
	return copy;
}
// src/spec/hash-comments.ts
const HASH_LINE = /^\s*#(?:#*(?:\s|$)|(?:Given|When|Then|And|But) |\|)/;
const HOOK_HEADING = /^\s*#+\s+(?:background|(?:before|after)(?: ?(?:each|all)\b.*)?):?\s*$/i;
const CARRIES_ON = /^\s*(?:(?:Then|And|But) |\||Examples:)/;
function isCommentInScenario(lines, index, opening) {
	const text = lines[index] ?? "";
	if (!HASH_LINE.test(text)) return false;
	if (indentOf(text) > indentOf(lines[opening]) || /^\s*#[^#\s]/.test(text)) return true;
	if (text.trimStart().startsWith("##") || HOOK_HEADING.test(text)) return false;
	const next = lines[skip(lines, index, 1, (line) => line.trim() === "" || HASH_LINE.test(line))] ?? "";
	if (CARRIES_ON.test(next)) return true;
	const previous = skip(lines, index, -1, (line) => HASH_LINE.test(line));
	const isIndented = indentOf(next) > indentOf(lines[opening]);
	const startsWithWhen = /^\s*When /.test(next);
	if (lines[previous]?.trim() === "") return isIndented && startsWithWhen;
	return isIndented || startsWithWhen || previous === opening && /^\s*Given /.test(next);
}
function skip(lines, from, step, isPassed) {
	let index = from + step;
	while (index >= 0 && index < lines.length && isPassed(lines[index] ?? "")) index += step;
	return index;
}
function indentOf(line = "") {
	return line.search(/\S/);
}
// src/spec/quotes.ts
const CLOSERS = {
	"\"": "\"",
	"“": "”",
	"„": "“”",
	"«": "»",
	"'": "'’",
	"‘": "’'",
	"`": "`"
};
const OPENER = new RegExp(`[${Object.keys(CLOSERS).join("")}]`, "g");
function maskQuotes(text) {
	let neverClosed = "";
	let masked = "";
	let copied = 0;
	for (let index = nextOpener(text, 0); index >= 0; index = nextOpener(text, index + 1)) {
		const char = text.charAt(index);
		if (neverClosed.includes(char) || !canOpen(text, index)) continue;
		const end = char === "`" ? closeBackticks(text, index) : closeQuote(text, index);
		if (end < 0) {
			neverClosed += char;
			continue;
		}
		masked += text.slice(copied, index + 1) + "_".repeat(end - index - 1);
		copied = index = end;
	}
	return masked + text.slice(copied);
}
function hasLooseQuote(text) {
	return /["“”`]/.test(maskQuotes(text).replace(/["“„`]_*["”“`]|\d"/g, ""));
}
function nextOpener(text, from) {
	OPENER.lastIndex = from;
	return OPENER.test(text) ? OPENER.lastIndex - 1 : -1;
}
function isApostropheLike(char) {
	return char === "'" || char === "‘";
}
function canOpen(text, index) {
	const [before, char] = [text.charAt(index - 1), text.charAt(index)];
	if (isApostropheLike(char)) return !/[\p{L}\p{N}]/u.test(before) || /(?:^|\W)[br]$/.test(text.slice(Math.max(0, index - 2), index));
	if (char === "`") return !(/\p{L}/u.test(before) && /^(?:t|s)\b/.test(text.slice(index + 1, index + 3)));
	return !/\d/.test(before);
}
function closeQuote(text, start) {
	const opener = text.charAt(start);
	const end = findCloser(text, start, CLOSERS[opener] ?? "");
	if (end >= 0 || isApostropheLike(opener)) return end;
	return findCloser(text, start, "\"”“");
}
function findCloser(text, start, closers) {
	const single = isApostropheLike(text.charAt(start));
	for (let index = start + 1; index < text.length; index++) {
		const char = text.charAt(index);
		if (char === "\\") index++;
		else if (closers.includes(char) && !(single && /\p{L}/u.test(text.charAt(index + 1)))) return index;
	}
	return -1;
}
function closeBackticks(text, start) {
	let length = 1;
	while (text.charAt(start + length) === "`") length++;
	const close = text.indexOf("`".repeat(length), start + length);
	return close < 0 ? -1 : close + length - 1;
}
// src/spec/tags.ts
const LETTERS = String.raw`\p{L}\p{M}\p{N}_:-`;
const TAG = new RegExp(String.raw`(?<=^|\s)@([${LETTERS}]+)(?=\s|$)`, "gu");
const OTHERS = new RegExp(`[^${LETTERS}]+`, "gu");
function splitTags(text) {
	return {
		tags: [...text.matchAll(TAG)].map(([, tag = ""]) => tag),
		rest: text.replace(TAG, "").replace(/\s+/g, " ").trim()
	};
}
function toTag(text) {
	return text.replace(OTHERS, "-").replace(/^-|-$/g, "");
}
// src/spec/lines.ts
const MAX_LINE_LENGTH = 1e5;
const LIST_MARKER = /^(?:(?:[-*+•‣◦▪·–—]|\d{1,4}[.)]|\(\d{1,4}\)|[a-z][.)]|step \d{1,4}[.:)])\s+(?:\[[ x]\]\s+)?)/i;
const GHERKIN_HEADING = /^(?:Feature|Rule|Scenario(?: Outline| Template)?):\s*(.*)$|^(Background):\s*$/;
const GHERKIN_SCENARIO = /^\s*(?:Scenario(?: Outline| Template)?|Background):/;
const FENCE = /^(`{3,}|~{3,})\s*([\w+-]*)$/;
function classifyLines(lines, from, fail) {
	const result = [];
	let commentOpenedAt = -1;
	let scenarioOpenedAt = -1;
	for (let index = from; index < lines.length; index++) {
		const raw = lines[index] ?? "";
		refuseLongLine(raw, index + 1, fail);
		if (commentOpenedAt < 0 && scenarioOpenedAt >= 0 && isCommentInScenario(lines, index, scenarioOpenedAt)) continue;
		const fence = commentOpenedAt < 0 ? FENCE.exec(raw.trim()) : null;
		if (fence) {
			const start = index++;
			while (index < lines.length && lines[index]?.trim() !== fence[1]) index++;
			if (index === lines.length) fail(start + 1, "This code block is never closed.", `End it with a line of ${fence[1]}.`);
			const margin = new RegExp(`^\\s{0,${raw.search(/\S/)}}`);
			const code = lines.slice(start + 1, index).map((line) => line.replace(margin, ""));
			result.push({
				kind: "code",
				line: start + 1,
				language: fence[2] ?? "",
				text: code.join("\n")
			});
			continue;
		}
		const { text, open } = blankComments(raw, commentOpenedAt >= 0);
		if (!open) commentOpenedAt = -1;
		else if (commentOpenedAt < 0) commentOpenedAt = index;
		if (text.trim() === "" && raw.trim() !== "") continue;
		const previous = result.at(-1);
		if (/^\s*={3,}\s*$/.test(text) && previous?.kind === "text" && result.at(-2)?.kind !== "text") result[result.length - 1] = {
			kind: "heading",
			line: previous.line,
			text: previous.text
		};
		else result.push(classify(text, index + 1));
		if (result.at(-1)?.kind === "heading") scenarioOpenedAt = GHERKIN_SCENARIO.test(text) ? index : -1;
	}
	if (commentOpenedAt >= 0) fail(commentOpenedAt + 1, "This comment is never closed.", "End it with -->.");
	return result;
}
function refuseLongLine(text, line, fail) {
	if (text.length <= MAX_LINE_LENGTH) return;
	fail(line, `This line is longer than the limit of ${MAX_LINE_LENGTH} characters.`, "Break it up.");
}
function blankComments(line, inComment) {
	if (!inComment && line.trimStart().startsWith("//")) return {
		text: "",
		open: false
	};
	let [text, open, from] = [
		line,
		inComment,
		0
	];
	while (open || text.includes("<!--", from)) {
		const start = open ? 0 : maskQuotes(text).indexOf("<!--", from);
		if (start < 0) break;
		const end = text.indexOf("-->", open ? 0 : start + 2);
		if (end < 0) return {
			text: text.slice(0, start),
			open: true
		};
		[open, from] = [false, end + 3];
		text = text.slice(0, start) + " ".repeat(from - start) + text.slice(from);
	}
	const trailing = text.includes("// ") ? /[.:]\s+\/\/ /.exec(maskQuotes(text)) : null;
	return {
		text: trailing ? text.slice(0, trailing.index + 1) : text,
		open
	};
}
function classify(raw, line) {
	const trimmed = raw.trim();
	if (trimmed === "" || /^(?:-{3,}|\*{3,}|_{3,}|Steps:)$/.test(trimmed)) return {
		kind: "blank",
		line
	};
	if (/^#{1,6}(?:\s|$)/.test(trimmed)) return {
		kind: "heading",
		line,
		text: trimmed.replace(/^#+|(?<=\s)#+$/g, "").trim()
	};
	const gherkin = GHERKIN_HEADING.exec(trimmed);
	if (gherkin) return {
		kind: "heading",
		line,
		text: gherkin[1] ?? gherkin[2] ?? ""
	};
	if (/^(?:examples?|scenarios):?$/i.test(trimmed)) return {
		kind: "examples",
		line
	};
	if (trimmed.startsWith("@")) {
		const { tags, rest } = splitTags(trimmed);
		if (rest === "") return {
			kind: "tags",
			line,
			tags
		};
	}
	if (trimmed.startsWith("|")) return {
		kind: "row",
		line,
		cells: splitCells(trimmed)
	};
	const margin = raw.slice(0, raw.search(/\S/));
	const marker = LIST_MARKER.exec(trimmed)?.[0] ?? "";
	const [text, column] = [trimmed.slice(marker.length), margin.length + marker.length + 1];
	return {
		kind: "text",
		text,
		line,
		column,
		indent: margin.replaceAll("	", "    ").length,
		listed: marker !== ""
	};
}
function splitCells(row) {
	return row.slice(1).replace(/(?<!\\)\|$/, "").split(/(?<!\\)\|/).map((cell) => cell.trim().replaceAll("\\|", "|"));
}
// src/support/lists.ts
function setOf(words) {
	return new Set(words.split(/\s+/));
}
function lastIndexWhile(sorted, test) {
	let [low, high] = [0, sorted.length];
	while (low < high) {
		const middle = low + high >> 1;
		if (test(sorted[middle])) low = middle + 1;
		else high = middle;
	}
	return low - 1;
}
// src/spec/sentences.ts
const STARTERS = setOf(`go visit open navigate click tap type enter fill clear select choose check uncheck tick untick press
  hit hover upload wait verify expect assert ensure confirm scroll swipe drag reload refresh remember run if otherwise
  given when let call calling`);
const CONTINUATIONS = setOf(`into in on onto to from with without as at of by or inside within under below above beside
  next near containing contains is are isn't aren't was has have does doesn't should must appears disappears shows returns
  raises throws panics equals matches until that which where whose not field button link`);
const DANGLERS = setOf("the an and or into onto with from containing of is are be should must that returns raises equals");
const STANDALONE = /(?:reload|refresh|confirm|wait|enter|clear)$/i;
const ABBREVIATIONS = setOf("e.g i.e vs mr mrs ms dr st jr sr prof approx");
function continuesSentence(lines, next, proseAhead) {
	const last = lines.at(-1)?.text ?? "";
	const whole = lines.length === 1 ? last : lines.map((line) => line.text).join(" ");
	if (hasLooseQuote(whole) && !hasLooseQuote(`${whole} ${next}`)) return true;
	const masked = maskQuotes(whole);
	if (bracketDepth(masked) > 0) return true;
	if (/[.!?:]$/.test(masked)) return false;
	if (/[,;]$/.test(masked) || DANGLERS.has(/(?:^|\s)([a-z]+)$/.exec(masked.slice(-20))?.[1] ?? "")) return true;
	const first = firstWord(next);
	if (STARTERS.has(first.toLowerCase())) return false;
	if (STARTERS.has(/(?:^|\. )(\p{L}+)$/u.exec(masked.slice(-20))?.[1]?.toLowerCase() ?? "") && !STANDALONE.test(masked)) return true;
	const isStatement = /^\S+ (?:is|are|should|appears|returns)\b/.test(maskQuotes(next));
	if (/\s(?:in|on|to|a)$/.test(masked) && /^["“'‘$/]/.test(next) && !isStatement) return true;
	if (CONTINUATIONS.has(first) || first === "and") return !/^[\w]+[.(]\w|^\w+\(/.test(next);
	return proseAhead && /^\p{Lu}/u.test(lines[0]?.text ?? "") && !/^\p{Lu}|^[\w.]+\(/u.test(next);
}
function startsWithVerb(text) {
	return STARTERS.has(firstWord(text).toLowerCase());
}
function splitSentences(lines) {
	const text = lines.map((line) => line.text).join(" ");
	let offset = 0;
	const starts = lines.map(({ text: part, line, column }) => {
		offset += part.length + 1;
		return {
			offset: offset - part.length - 1,
			line,
			column
		};
	});
	const sentences = [];
	let from = 0;
	for (const to of [...findEnds(text), text.length]) {
		const raw = text.slice(from, to);
		const begin = from + raw.length - raw.trimStart().length;
		const home = starts.findLast((start) => start.offset <= begin);
		from = to;
		if (!home || raw.trim() === "") continue;
		const wraps = starts.filter((start) => start.offset > begin && start.offset < to).map((start) => ({
			...start,
			offset: start.offset - begin
		}));
		const column = home.column + begin - home.offset;
		sentences.push({
			text: raw.trim(),
			line: home.line,
			column,
			...wraps.length > 0 && { wraps }
		});
	}
	return sentences;
}
function findEnds(text) {
	const masked = maskQuotes(text);
	const ends = [];
	let [depth, counted] = [0, 0];
	for (const match of masked.matchAll(/(?:(?<![.!?])[.!?]+|["”])(?=\s+\S)/g)) {
		const end = match.index + match[0].length;
		depth = bracketDepth(masked.slice(counted, end), depth);
		counted = end;
		const before = text.slice(Math.max(0, match.index - 12), match.index);
		if (depth === 0 && endsHere(before, match[0], text.slice(end, end + 60).trimStart())) ends.push(end);
	}
	return ends;
}
function endsHere(before, mark, after) {
	const next = firstWord(after);
	const opensStep = /^\p{Lu}/u.test(next) && STARTERS.has(next.toLowerCase());
	if (/["”]/.test(mark)) return /[.!?]$/.test(before) && opensStep;
	if (mark !== ".") return opensStep;
	if (opensStep) return true;
	const word = /[\p{L}.]+$/u.exec(before)?.[0] ?? "";
	if (ABBREVIATIONS.has(word.toLowerCase()) && !/\d ?ms$/.test(before)) return false;
	if (/^no$/i.test(word) && /^\d/.test(after)) return false;
	return !(/\p{Lu}\p{Ll}+ \p{Lu}$/u.test(before) && /^\p{Lu}\p{Ll}+(?:[.,]|$| (?:in|into|as)\b)/u.test(after)) && !(CONTINUATIONS.has(next) && !/^\w+[.(]\w|^\w+\(/.test(after));
}
function firstWord(text) {
	return /^[\p{L}\p{N}_']+/u.exec(text)?.[0] ?? "";
}
function bracketDepth(masked, initial = 0) {
	let depth = initial;
	for (const [char] of masked.matchAll(/[()[\]{}]/g)) depth = Math.max(0, depth + ("([{".includes(char) ? 1 : -1));
	return depth;
}
// src/spec/scenarios.ts
const MAX_NESTING = 20;
const MAX_WRAPPED_LINES = 200;
const HOOKS = [
	[/^(?:background|before(?: ?each(?: scenario| test)?)?)$/i, "beforeEach"],
	[/^after(?: ?each(?: scenario| test)?)?$/i, "afterEach"],
	[/^before ?all(?: scenarios| tests)?$/i, "beforeAll"],
	[/^after ?all(?: scenarios| tests)?$/i, "afterAll"]
];
function buildScenarios(lines, file, fail) {
	const sections = [];
	let tags = [];
	sections.push({
		heading: "",
		tags: [],
		body: []
	});
	for (const line of lines) if (line.kind === "tags") tags.push(line);
	else if (line.kind === "heading") {
		sections.push({
			heading: line.text,
			line: line.line,
			tags: tags.flatMap((entry) => entry.tags),
			body: []
		});
		tags = [];
	} else {
		if (line.kind !== "blank") sections.at(-1)?.tags.push(...tags.splice(0).flatMap((entry) => entry.tags));
		sections.at(-1)?.body.push(line);
	}
	const nameOnce = createNamer();
	const titleTags = [];
	return sections.flatMap((section, index) => {
		const heading = splitTags(section.heading);
		const ownTags = [...section.tags, ...heading.tags];
		const { sentences, examples } = readSection(section.body, fail);
		if (sentences.length === 0) {
			if (examples) fail(examples.line, "This table has no sentence to go with it.", "Put the steps above it.");
			if (index === 1) titleTags.push(...ownTags);
			return [];
		}
		const title = heading.rest || file.name;
		const name = nameOnce(title);
		const role = HOOKS.find(([pattern]) => section.heading && pattern.test(title.replace(/:$/, "")))?.[1] ?? "test";
		return [{
			name,
			line: section.line ?? sentences[0]?.line ?? 1,
			role,
			tags: [...new Set([
				...file.tags,
				...titleTags,
				...ownTags
			])],
			sentences,
			...examples && { examples }
		}];
	});
}
function createNamer() {
	const seen = new Map();
	return (title) => {
		let name = title;
		while (seen.has(name)) {
			seen.set(title, (seen.get(title) ?? 1) + 1);
			name = `${title} (${seen.get(title)})`;
		}
		seen.set(name, 1);
		return name;
	};
}
function readSection(lines, fail) {
	const section = { sentences: [] };
	const blocks = [];
	let last;
	for (let index = 0; index < lines.length;) {
		const line = lines[index];
		if (line?.kind === "text") {
			const run = takeRun(lines, index, line);
			index += run.length;
			while (blocks.length > 0 && !isInside(line, blocks.at(-1)?.header)) blocks.pop();
			const parent = blocks.at(-1)?.sentence;
			if (parent) parent.children ??= [];
			const sentences = splitSentences(run);
			for (const sentence of sentences) (parent?.children ?? section.sentences).push(sentence);
			last = sentences.at(-1);
			if (last?.text.endsWith(":")) blocks.push({
				header: line,
				sentence: last
			});
			if (blocks.length > MAX_NESTING) fail(line.line, `Blocks are nested deeper than the limit of ${MAX_NESTING}.`, "Move some into a scenario, and Run it.");
		} else if (line?.kind === "row") {
			const rows = [];
			for (let row = lines[index]; row?.kind === "row"; row = lines[++index]) rows.push(row);
			const table = buildTable(rows, fail);
			if (last ? last.table : section.examples) fail(table.line, "A second table cannot follow the first.", "Join the two.");
			if (last) last.table = table;
			else section.examples = table;
		} else {
			index++;
			if (line?.kind === "examples") last = void 0;
			if (line?.kind !== "code") continue;
			if (!last || last.code) fail(line.line, "This code block has no sentence before it.", "Put \"Run this JavaScript:\" above it.");
			last.code = {
				language: line.language,
				text: line.text,
				line: line.line
			};
		}
	}
	markOutcomes(section.sentences);
	return section;
}
function markOutcomes(sentences) {
	let isOutcome = false;
	for (const sentence of sentences) if (!/^(?:And|But) /.test(sentence.text)) isOutcome = sentence.text.startsWith("Then ");
	else if (isOutcome) sentence.followsThen = true;
}
function isInside(line, header) {
	if (!header) return false;
	return line.indent > header.indent || line.indent === header.indent && line.listed && !header.listed;
}
function takeRun(lines, index, first) {
	const run = [first];
	while (run.length < MAX_WRAPPED_LINES) {
		const next = lines[index + run.length];
		if (next?.kind !== "text" || next.listed) break;
		if (!continuesSentence(run, next.text, hasStopAhead(lines, index + run.length))) break;
		run.push(next);
	}
	return run;
}
function hasStopAhead(lines, index) {
	for (const [ahead, line] of lines.slice(index, index + 4).entries()) {
		if (line.kind !== "text" || line.listed || ahead > 0 && /^\p{Lu}/u.test(line.text)) return false;
		if (/[.:](?:\s|$)/.test(line.text)) return true;
	}
	return false;
}
function buildTable(rows, fail) {
	const [header = {
		line: 0,
		cells: []
	}, ...rest] = rows;
	const body = (rest[0]?.cells.every((cell) => /^:?[-–—]+:?$/.test(cell)) ?? false ? rest.slice(1) : rest).map(({ line, cells }) => ({
		line,
		cells
	}));
	const columns = header.cells;
	if (body.length === 0) fail(header.line, "This table has a header and no rows.", "Add a row, or remove the table.");
	if (columns.includes("") || new Set(columns).size < columns.length) fail(header.line, "Each column of a table needs a name of its own.", "Name the columns in the first row.");
	for (const { line, cells } of body) {
		if (cells.length === columns.length) continue;
		fail(line, `This row has ${cells.length} cells, and the header has ${columns.length}.`, "Give it a cell for each column. Write \\| for a bar inside a cell.");
	}
	return {
		line: header.line,
		columns,
		rows: body
	};
}
// src/spec/parse.ts
const FRONTMATTER_FENCE = /^\s*(?:-{3,}|[–—][-–—]*)\s*$/;
const parseFrontmatter = rememberRecent((yaml, file, firstLine) => require_shared_project.parseSettings(yaml, require_shared_project.frontmatterSchema, {
	file,
	firstLine,
	code: "spec"
}));
function parseSpec(source) {
	const { path, file, target, text } = source;
	const lines = tidy(text, isUiTarget(target)).split("\n");
	const fail = (line, message, hint) => {
		throw new require_shared_flags.HaikuError("spec", message, {
			position: {
				file,
				line,
				source: lines[line - 1]
			},
			hint
		});
	};
	const { frontmatter, bodyStart } = readFrontmatter(lines, file, fail);
	const defaults = {
		name: stemOf(path).normalize("NFC"),
		tags: frontmatter.tags ?? []
	};
	return {
		path,
		file,
		target,
		text,
		frontmatter,
		scenarios: buildScenarios(classifyLines(lines, bodyStart, fail), defaults, fail)
	};
}
function tidy(text, plainSpaces) {
	const composed = text.normalize("NFC").replace(/^[\u200b\ufeff]+/gm, "");
	return plainSpaces ? composed.replace(/[\u00a0\u202f\u2007]/g, " ") : composed;
}
function readFrontmatter(lines, file, fail) {
	const open = lines.findIndex((line) => line.trim() !== "" && !/^\s*(?:\/\/.*|<!--.*-->\s*)$/.test(line));
	if (!FRONTMATTER_FENCE.test(lines[open] ?? "")) return {
		frontmatter: {},
		bodyStart: 0
	};
	const close = lines.findIndex((line, index) => index > open && (FRONTMATTER_FENCE.test(line) || line === "..."));
	if (close < 0) fail(open + 1, "The frontmatter is never closed.", "End it with a line of ---.");
	const yaml = lines.slice(open + 1, close).join("\n");
	return {
		frontmatter: copyData(parseFrontmatter(yaml, file, open + 2)),
		bodyStart: close + 1
	};
}
// src/spec/load.ts
function loadSpec(path, cwd, target = uiTargetOf(path, cwd)) {
	const file = require_shared_project.displayPath(path, cwd);
	return parseSpec({
		path,
		file,
		target,
		text: require_shared_project.readUserText(path, { shownAs: file })
	});
}
function resolveSpecPath(written, specPath, projectRoot) {
	const [beside, fromRoot] = [(0, node_path.resolve)((0, node_path.dirname)(specPath), written), (0, node_path.resolve)(projectRoot, written)];
	return (0, node_fs.existsSync)(beside) || !(0, node_fs.existsSync)(fromRoot) ? beside : fromRoot;
}
function uiTargetOf(path, cwd) {
	const target = /\.(\w+)\.haiku$/.exec(path)?.[1] ?? "";
	if (isUiTarget(target)) return target;
	throw new require_shared_flags.HaikuError("usage", `${require_shared_project.displayPath(path, cwd)} is not a web or iOS spec.`);
}
// src/runner/shards.ts
const summarySchema = require_shared_project.object({ specs: require_shared_project.array(require_shared_project.object({
	path: require_shared_project.string(),
	scenarios: require_shared_project.array(require_shared_project.object({
		name: require_shared_project.string(),
		durationMs: require_shared_project.number()
	}))
})) });
function takeShard(units, shard, durations) {
	const timed = units.map((unit) => ({
		unit,
		ms: durationOf(unit, durations)
	}));
	const known = timed.filter(({ ms }) => ms > 0);
	const msPerSentence = known.length > 0 ? sum(known.map(({ ms }) => ms)) / sum(known.map(({ unit }) => unit.size)) : 1;
	const heaviestFirst = timed.map(({ unit, ms }) => ({
		unit,
		weight: ms || unit.size * msPerSentence,
		key: `${unit.file}\0${unit.scenario ?? ""}`.normalize("NFC")
	})).sort((a, b) => b.weight - a.weight || (a.key < b.key ? -1 : 1));
	const loads = new Array(Math.min(shard.total, units.length)).fill(0);
	const mine = new Set();
	for (const { unit, weight } of heaviestFirst) {
		const lightest = loads.indexOf(Math.min(...loads));
		loads[lightest] = (loads[lightest] ?? 0) + weight;
		if (lightest === shard.index - 1) mine.add(unit);
	}
	return units.filter((unit) => mine.has(unit));
}
function readDurations({ config, root }) {
	if (!config.durations) return void 0;
	const text = require_shared_project.readUserText((0, node_path.resolve)(root, config.durations), { maxMegabytes: 100 });
	try {
		const { specs } = summarySchema.parse(JSON.parse(text));
		return new Map(specs.map(({ path, scenarios }) => [path, new Map(scenarios.map((s) => [s.name, s.durationMs]))]));
	} catch (cause) {
		throw new require_shared_flags.HaikuError("config", `${config.durations} is not a summary.json.`, {
			cause,
			hint: "Commit the summary.json of a whole run there, or remove \"durations\" from the config."
		});
	}
}
function durationOf({ file, scenario }, durations) {
	const byName = durations?.get(file);
	if (!byName) return 0;
	return scenario === void 0 ? sum([...byName.values()]) : byName.get(scenario) ?? 0;
}
function sum(values) {
	return values.reduce((total, value) => total + value, 0);
}
// src/runner/select.ts
async function selectSpecs(found, workspace, wholeSpecs) {
	const { options } = workspace;
	const loaded = await Promise.all(found.map(async (entry) => ({
		...entry,
		...await load(entry, options.cwd)
	})));
	const everyScenario = loaded.flatMap(({ spec }) => spec ? testsOf(spec) : []);
	const passesFilters = createFilter(options, everyScenario);
	const units = loaded.flatMap(({ file, spec, target }) => {
		if (!spec) return [{
			file,
			size: 1
		}];
		const taken = testsOf(spec).filter(passesFilters);
		const sized = taken.map(({ name, sentences, examples }) => ({
			file,
			scenario: name,
			size: sentences.length * (examples?.rows.length ?? 1)
		}));
		if (taken.length === 0 || isUiTarget(target) && !wholeSpecs && spec.frontmatter.session !== "shared") return sized;
		return [{
			file,
			size: sized.reduce((total, unit) => total + unit.size, 0)
		}];
	});
	if (units.length === 0) throw nothingMatches(options, everyScenario);
	const mine = new Map();
	for (const { file, scenario } of options.shard ? takeShard(units, options.shard, readDurations(workspace)) : units) mine.set(file, (mine.get(file) ?? new Set()).add(scenario));
	return loaded.flatMap((entry) => {
		const names = mine.get(entry.file);
		if (!names) return [];
		if (!options.shard || names.has(void 0)) return [{
			...entry,
			selects: passesFilters
		}];
		return [{
			...entry,
			selects: ({ name }) => names.has(name)
		}];
	});
}
function testsOf(spec) {
	return spec.scenarios.filter(({ role, tags }) => role === "test" && !tags.includes("helper"));
}
async function loadRunnableSpec(path, cwd) {
	if (path.endsWith(".json")) return (await Promise.resolve().then(() => require("./importers.flowcheck.load.js"))).loadSuite(path, cwd);
	const spec = isFeature(path) ? (await Promise.resolve().then(() => require("./spec.gherkin.load.js"))).loadFeature(path, cwd) : loadSpec(path, cwd, targetOfSpec(path));
	if (spec.scenarios.some(({ role }) => role === "test")) return spec;
	throw new require_shared_flags.HaikuError("spec", "This spec has no scenario with a step in it.", {
		position: {
			file: spec.file,
			line: 1
		},
		hint: "Write a sentence under a heading, or delete the file."
	});
}
async function load({ path, kind }, cwd) {
	try {
		return kind === "spec" ? { spec: await loadRunnableSpec(path, cwd) } : {};
	} catch (error) {
		return { error: toProblem(error) };
	}
}
function createFilter({ tags = [], flows = [] }, known) {
	const fold = (text) => text.normalize("NFC").toLowerCase();
	const bare = (tag) => fold(tag).replace(/^!?@?/, "");
	const wanted = tags.filter((tag) => !tag.startsWith("!")).map(bare);
	const unwanted = tags.filter((tag) => tag.startsWith("!")).map(bare);
	const names = new Set(known.map(({ name }) => fold(name)));
	const fitsFlow = (name, flow) => names.has(flow) ? name === flow : name.includes(flow);
	return (scenario) => {
		const own = scenario.tags.map(bare);
		if (unwanted.some((tag) => own.includes(tag))) return false;
		if (wanted.length > 0 && !wanted.some((tag) => own.includes(tag))) return false;
		return flows.length === 0 || flows.some((flow) => fitsFlow(fold(scenario.name), fold(flow)));
	};
}
function nothingMatches({ tags = [], flows = [] }, known) {
	if (tags.length + flows.length === 0) return new require_shared_flags.HaikuError("usage", "Every scenario found is a helper, so there is nothing to run.");
	const filters = [...tags.map((tag) => `--tag ${tag}`), ...flows.map((flow) => `--flow "${flow}"`)].join(" ");
	const [word, choices] = flows[0] ? [flows[0], known.map(({ name }) => name)] : [tags[0] ?? "", known.flatMap((s) => s.tags)];
	const guess = require_shared_project.nearest(word, choices);
	const all = [...new Set(choices)].slice(0, 20).join(", ") || "none";
	return new require_shared_flags.HaikuError("usage", `No scenario matches ${filters}.`, { hint: guess && guess !== word ? `Did you mean "${guess}"?` : `The ${flows[0] ? "scenarios" : "tags"} are: ${all}.` });
}
// src/support/trace-log.ts
function traceLogPath(command, folder = (0, node_os.tmpdir)()) {
	const timestamp = new Date().toISOString().replace(/[:.]/g, "-");
	return (0, node_path.join)(folder, `haiku-${command}-${timestamp}.log`);
}
function openTraceLog(path, redactor) {
	let descriptor;
	try {
		(0, node_fs.mkdirSync)((0, node_path.dirname)(path), { recursive: true });
		descriptor = (0, node_fs.openSync)(path, "a", 384);
	} catch (cause) {
		throw new require_shared_flags.HaikuError("io", `Cannot write the trace log: ${require_shared_flags.messageOf(cause)}`, {
			cause,
			hint: "Give a writable file with --trace=PATH."
		});
	}
	return {
		path,
		write(event, data) {
			if (descriptor === void 0) return;
			const detail = data ? ` ${JSON.stringify(redactor.scrubData(data))}` : "";
			try {
				(0, node_fs.writeSync)(descriptor, `${new Date().toISOString()} ${redactor.scrub(event)}${detail}\n`);
			} catch {}
		},
		close() {
			if (descriptor !== void 0) (0, node_fs.closeSync)(descriptor);
			descriptor = void 0;
		}
	};
}
// src/support/interrupt.ts
const SIGNALS = [
	"SIGINT",
	"SIGTERM",
	"SIGHUP",
	"SIGQUIT"
];
const GRACE_MS = 6e3;
function watchInterrupts(graceMs = GRACE_MS) {
	const controller = new AbortController();
	let firstAt = 0;
	const onSignal = (name) => {
		if (controller.signal.aborted && Date.now() - firstAt > 500) process.exit(2);
		if (controller.signal.aborted) return;
		firstAt = Date.now();
		controller.abort(name);
		if (Number.isFinite(graceMs)) setTimeout(() => process.exit(2), graceMs).unref();
	};
	for (const name of SIGNALS) process.on(name, onSignal);
	return {
		signal: controller.signal,
		dispose() {
			for (const name of SIGNALS) process.off(name, onSignal);
		}
	};
}
// cli/session.ts
var session_exports = require_rolldown_runtime.__exportAll({ withSession: () => withSession });
const NO_LOG = {
	path: "",
	write() {},
	close() {}
};
async function withSession(request, run) {
	const redactor = new Redactor();
	const trace = openLog(request, redactor);
	if (trace.path) console.error(`Trace log: ${trace.path}`);
	trace.write(`haiku ${require_shared_flags.haikuVersion()} ${request.command}`, {
		node: process.version,
		platform: process.platform
	});
	const { signal, dispose } = watchInterrupts(request.graceMs);
	const onCrash = (error) => {
		console.error(redactor.scrub((0, node_util.format)("Haiku crashed. This is a bug; please report it.\n", error)));
		process.exit(2);
	};
	process.on("uncaughtException", onCrash);
	try {
		return await run({
			redactor,
			trace,
			signal,
			log: (message) => console.error(redactor.scrub(message))
		});
	} finally {
		dispose();
		trace.close();
	}
}
function openLog(request, redactor) {
	if (request.trace === false) return NO_LOG;
	try {
		return openTraceLog(tracePathFor(request), redactor);
	} catch (error) {
		if (request.trace !== void 0) throw error;
		console.error(require_shared_flags.messageOf(error));
		return NO_LOG;
	}
}
function tracePathFor({ command, trace, traceFolder }) {
	if (trace) return (0, node_path.resolve)(trace);
	return traceLogPath(command, trace === "" ? (0, node_path.resolve)(traceFolder ?? ".") : void 0);
}
Object.defineProperty(exports, "CATALOGUE", {
	enumerable: true,
	get: function() {
		return CATALOGUE;
	}
});
Object.defineProperty(exports, "DEFAULT_MODEL", {
	enumerable: true,
	get: function() {
		return DEFAULT_MODEL;
	}
});
Object.defineProperty(exports, "LANGUAGES", {
	enumerable: true,
	get: function() {
		return LANGUAGES;
	}
});
Object.defineProperty(exports, "MARK", {
	enumerable: true,
	get: function() {
		return MARK;
	}
});
Object.defineProperty(exports, "REDACTED", {
	enumerable: true,
	get: function() {
		return REDACTED;
	}
});
Object.defineProperty(exports, "Redactor", {
	enumerable: true,
	get: function() {
		return Redactor;
	}
});
Object.defineProperty(exports, "STRUCTURAL_FIELDS", {
	enumerable: true,
	get: function() {
		return STRUCTURAL_FIELDS;
	}
});
Object.defineProperty(exports, "Scrubber", {
	enumerable: true,
	get: function() {
		return Scrubber;
	}
});
Object.defineProperty(exports, "SecretVariables", {
	enumerable: true,
	get: function() {
		return SecretVariables;
	}
});
Object.defineProperty(exports, "TARGETS", {
	enumerable: true,
	get: function() {
		return TARGETS;
	}
});
Object.defineProperty(exports, "TARGET_NAMES", {
	enumerable: true,
	get: function() {
		return TARGET_NAMES;
	}
});
Object.defineProperty(exports, "artifactPathFor", {
	enumerable: true,
	get: function() {
		return artifactPathFor;
	}
});
Object.defineProperty(exports, "artifactPathOf", {
	enumerable: true,
	get: function() {
		return artifactPathOf;
	}
});
Object.defineProperty(exports, "copyData", {
	enumerable: true,
	get: function() {
		return copyData;
	}
});
Object.defineProperty(exports, "createContext", {
	enumerable: true,
	get: function() {
		return createContext;
	}
});
Object.defineProperty(exports, "createNamer", {
	enumerable: true,
	get: function() {
		return createNamer;
	}
});
Object.defineProperty(exports, "createVariableLookup", {
	enumerable: true,
	get: function() {
		return createVariableLookup;
	}
});
Object.defineProperty(exports, "descriptorOf", {
	enumerable: true,
	get: function() {
		return descriptorOf;
	}
});
Object.defineProperty(exports, "exitCodeOf", {
	enumerable: true,
	get: function() {
		return exitCodeOf;
	}
});
Object.defineProperty(exports, "findCredentials", {
	enumerable: true,
	get: function() {
		return findCredentials;
	}
});
Object.defineProperty(exports, "findSource", {
	enumerable: true,
	get: function() {
		return findSource;
	}
});
Object.defineProperty(exports, "findSpecs", {
	enumerable: true,
	get: function() {
		return findSpecs;
	}
});
Object.defineProperty(exports, "formatSize", {
	enumerable: true,
	get: function() {
		return formatSize;
	}
});
Object.defineProperty(exports, "freeName", {
	enumerable: true,
	get: function() {
		return freeName;
	}
});
Object.defineProperty(exports, "globSync", {
	enumerable: true,
	get: function() {
		return globSync;
	}
});
Object.defineProperty(exports, "isCredentialName", {
	enumerable: true,
	get: function() {
		return isCredentialName;
	}
});
Object.defineProperty(exports, "isDynamicPattern", {
	enumerable: true,
	get: function() {
		return isDynamicPattern;
	}
});
Object.defineProperty(exports, "isFeature", {
	enumerable: true,
	get: function() {
		return isFeature;
	}
});
Object.defineProperty(exports, "isSecretName", {
	enumerable: true,
	get: function() {
		return isSecretName;
	}
});
Object.defineProperty(exports, "isUiTarget", {
	enumerable: true,
	get: function() {
		return isUiTarget;
	}
});
Object.defineProperty(exports, "lastIndexWhile", {
	enumerable: true,
	get: function() {
		return lastIndexWhile;
	}
});
Object.defineProperty(exports, "loadRunnableSpec", {
	enumerable: true,
	get: function() {
		return loadRunnableSpec;
	}
});
Object.defineProperty(exports, "loadSpec", {
	enumerable: true,
	get: function() {
		return loadSpec;
	}
});
Object.defineProperty(exports, "maskQuotes", {
	enumerable: true,
	get: function() {
		return maskQuotes;
	}
});
Object.defineProperty(exports, "mayNameSecret", {
	enumerable: true,
	get: function() {
		return mayNameSecret;
	}
});
Object.defineProperty(exports, "mentionsSecret", {
	enumerable: true,
	get: function() {
		return mentionsSecret;
	}
});
Object.defineProperty(exports, "modelFolder", {
	enumerable: true,
	get: function() {
		return modelFolder;
	}
});
Object.defineProperty(exports, "modelOf", {
	enumerable: true,
	get: function() {
		return modelOf;
	}
});
Object.defineProperty(exports, "openTraceLog", {
	enumerable: true,
	get: function() {
		return openTraceLog;
	}
});
Object.defineProperty(exports, "parseJson", {
	enumerable: true,
	get: function() {
		return parseJson;
	}
});
Object.defineProperty(exports, "parseSpec", {
	enumerable: true,
	get: function() {
		return parseSpec;
	}
});
Object.defineProperty(exports, "pulledPath", {
	enumerable: true,
	get: function() {
		return pulledPath;
	}
});
Object.defineProperty(exports, "readAnswer", {
	enumerable: true,
	get: function() {
		return readAnswer;
	}
});
Object.defineProperty(exports, "readArtifact", {
	enumerable: true,
	get: function() {
		return readArtifact;
	}
});
Object.defineProperty(exports, "readDotenv", {
	enumerable: true,
	get: function() {
		return readDotenv;
	}
});
Object.defineProperty(exports, "refuseLongLine", {
	enumerable: true,
	get: function() {
		return refuseLongLine;
	}
});
Object.defineProperty(exports, "rememberRecent", {
	enumerable: true,
	get: function() {
		return rememberRecent;
	}
});
Object.defineProperty(exports, "resolveSpecPath", {
	enumerable: true,
	get: function() {
		return resolveSpecPath;
	}
});
Object.defineProperty(exports, "result_exports", {
	enumerable: true,
	get: function() {
		return result_exports;
	}
});
Object.defineProperty(exports, "schemaOf", {
	enumerable: true,
	get: function() {
		return schemaOf;
	}
});
Object.defineProperty(exports, "secretNameFor", {
	enumerable: true,
	get: function() {
		return secretNameFor;
	}
});
Object.defineProperty(exports, "selectSpecs", {
	enumerable: true,
	get: function() {
		return selectSpecs;
	}
});
Object.defineProperty(exports, "session_exports", {
	enumerable: true,
	get: function() {
		return session_exports;
	}
});
Object.defineProperty(exports, "setOf", {
	enumerable: true,
	get: function() {
		return setOf;
	}
});
Object.defineProperty(exports, "splitTags", {
	enumerable: true,
	get: function() {
		return splitTags;
	}
});
Object.defineProperty(exports, "startsWithVerb", {
	enumerable: true,
	get: function() {
		return startsWithVerb;
	}
});
Object.defineProperty(exports, "stemOf", {
	enumerable: true,
	get: function() {
		return stemOf;
	}
});
Object.defineProperty(exports, "stoppedRun", {
	enumerable: true,
	get: function() {
		return stoppedRun;
	}
});
Object.defineProperty(exports, "targetOfSource", {
	enumerable: true,
	get: function() {
		return targetOfSource;
	}
});
Object.defineProperty(exports, "targetOfSpec", {
	enumerable: true,
	get: function() {
		return targetOfSpec;
	}
});
Object.defineProperty(exports, "targetsIn", {
	enumerable: true,
	get: function() {
		return targetsIn;
	}
});
Object.defineProperty(exports, "textsIn", {
	enumerable: true,
	get: function() {
		return textsIn;
	}
});
Object.defineProperty(exports, "tidy", {
	enumerable: true,
	get: function() {
		return tidy;
	}
});
Object.defineProperty(exports, "toProblem", {
	enumerable: true,
	get: function() {
		return toProblem;
	}
});
Object.defineProperty(exports, "toTag", {
	enumerable: true,
	get: function() {
		return toTag;
	}
});
Object.defineProperty(exports, "traceLogPath", {
	enumerable: true,
	get: function() {
		return traceLogPath;
	}
});
Object.defineProperty(exports, "turnsOf", {
	enumerable: true,
	get: function() {
		return turnsOf;
	}
});
Object.defineProperty(exports, "watchInterrupts", {
	enumerable: true,
	get: function() {
		return watchInterrupts;
	}
});
Object.defineProperty(exports, "withSession", {
	enumerable: true,
	get: function() {
		return withSession;
	}
});
Object.defineProperty(exports, "worstStatus", {
	enumerable: true,
	get: function() {
		return worstStatus;
	}
});
