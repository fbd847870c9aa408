"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_edits = require("./engine.backend.record.edits.js");
const require_runner_process = require("./engine.backend.runner-process.js");
const require_syntax = require("./engine.backend.syntax.js");
const require_draft = require("./engine.backend.typed.draft.js");
const require_rounds = require("./engine.backend.typed.rounds.js");
const require_source_text = require("./engine.backend.typed.source-text.js");
const require_shared_flags = require("./shared.flags.js");
const require_shared_project = require("./shared.project.js");
const require_shadow = require("./targets.rust.manifest.js");
const require_placement = require("./targets.rust.placement.js");
// src/targets/rust/build-errors.ts
function applyBuildErrors(messages, mounts, shadow) {
	const errors = messages.flatMap(({ message, manifest_path: manifest = "" }) => {
		const primary = message?.spans.find((span) => span.is_primary);
		if (message?.level !== "error" || !primary) return [];
		const text = primary.label && !/^not found/.test(primary.label) ? `${message.message}: ${primary.label}` : message.message;
		const { file_name: file, line_start: line } = outermost(primary);
		return [{
			message: text,
			file,
			line,
			folder: (0, node_path.join)(shadow.workspace, (0, node_path.relative)(shadow.tree, (0, node_path.dirname)(manifest))),
			owner: mounts.find(({ name }) => file.endsWith(`${name}.rs`)),
			log: message.rendered
		}];
	});
	const foreign = errors.filter(({ owner }) => !owner);
	const isMembers = (error) => mounts.some((one) => one.package.folder === error.folder);
	for (const mounted of mounts) {
		const { draft } = mounted;
		const fix = ({ line, message }) => {
			if (!/^use /.test(draft.lineAt(line))) return draft.reject(line, message);
			draft.rewrite(line, "");
			return true;
		};
		const own = errors.filter(({ owner }) => owner === mounted);
		const broken = foreign.find((error) => error.folder === mounted.package.folder || !isMembers(error));
		if (!draft.fixErrors(own, fix) && broken) {
			const message = `${mounted.package.name} does not compile: ${broken.file}:${broken.line}: ${broken.message}`;
			draft.abandon({
				message,
				log: broken.log?.trimEnd().split("\n")
			});
		}
	}
}
function outermost(span) {
	return span.expansion ? outermost(span.expansion.span) : span;
}
// src/targets/rust/output.ts
const MOUNT_PREFIX = "haiku_spec_";
const START = new RegExp(`^test (?:\\S+::)?(${MOUNT_PREFIX}\\d+)::(\\w+) \\.\\.\\. (.*)$`);
const END = /^(?:failures:$|test result: )/;
const PANIC = /^haiku:panic (\S*) (.*)$/;
const FAILED = "haiku:failed";
const KEPT_LINES = 2e3;
var OutputReader = class {
	mounts;
	context;
	messages = [];
	ran = new Set();
	isBuilt = false;
	hasFailure = false;
	current;
	constructor(mounts, context) {
		this.mounts = mounts;
		this.context = context;
	}
	read(line, control) {
		if (!this.isBuilt) {
			if (!/^\{"reason":"(?:compiler-message|build-finished)"/.test(line)) return;
			const message = JSON.parse(line);
			this.messages.push(message);
			this.isBuilt = message.reason === "build-finished";
			return;
		}
		const [, name, id, rest = ""] = START.exec(line) ?? [];
		if (!name && !(END.test(line) && this.verdict())) {
			this.keep(line);
			return;
		}
		this.endTest({
			exitCode: null,
			signal: null,
			log: []
		});
		const drafts = this.mounts.map(({ draft }) => draft);
		if (require_rounds.hasStopped(drafts, this.context)) {
			control.stop();
			return;
		}
		const draft = this.mounts.find((mounted) => mounted.name === name)?.draft;
		const test = draft?.pending().find((candidate) => candidate.id === id);
		if (draft && test) this.current = {
			draft,
			test,
			output: [rest],
			startedAt: performance.now()
		};
		control.allow(draft?.file.timeoutMs ?? 9e5);
	}
	finish(exit) {
		this.endTest(exit);
		if (exit.exitCode === 0 || this.hasFailure) return;
		const message = "The tests passed, but their process failed.";
		for (const draft of this.ran) draft.abandon({
			code: "runner",
			message,
			log: exit.log
		});
	}
	keep(line) {
		const output = this.current?.output ?? [];
		if (line) output.push(line);
		if (output.length > 2 * KEPT_LINES) {
			const old = output.splice(0, KEPT_LINES);
			output.unshift(...old.filter((text) => text.startsWith("haiku:at")).slice(-1));
		}
	}
	verdict() {
		const output = this.current?.output ?? [];
		const last = output.at(-1) ?? "";
		if (last.endsWith("FAILED")) return "failed";
		if (output.length === 1 && last.startsWith("ignored")) return "skipped";
		return last.endsWith("ok") ? "passed" : void 0;
	}
	endTest(exit) {
		if (!this.current) return;
		const { draft, test, output, startedAt } = this.current;
		const verdict = exit.log.length === 0 ? this.verdict() : void 0;
		const cause = exit.log.find((line) => /overflowed its stack|memory allocation/.test(line)) ?? /signal: [^)]*/.exec(exit.log.join("\n"))?.[0];
		const failedAt = verdict === "failed" ? output.indexOf(FAILED) : -1;
		const own = verdict ? output.slice(0, failedAt) : output;
		const observed = {
			verdict: verdict ?? { error: require_rounds.describeCutShort(exit, draft, cause?.trim() ?? "it exited") },
			output: own.filter((line) => !PANIC.test(line) && line !== FAILED),
			report: reportOf(own),
			durationMs: Math.round(performance.now() - startedAt)
		};
		draft.report(test, observed);
		this.ran.add(draft);
		this.hasFailure ||= verdict !== "passed";
		this.current = void 0;
	}
};
function reportOf(output) {
	const [, place = "", hex] = PANIC.exec(output.findLast((line) => PANIC.test(line)) ?? "") ?? [];
	if (hex === void 0) return void 0;
	const [where, message] = [place, hex].map((text) => Buffer.from(text, "hex").toString());
	if (!where?.includes("haiku_spec_")) return `panic at ${where?.replace(/^.*\/haiku\/.*?tree\//, "")}: ${message}`;
	const [, left, right] = /^assertion.*left == right.*\n\s*left: (.*?),?\n\s*right: (.*)$/s.exec(message ?? "") ?? [];
	return left === void 0 ? message : `expected: ${right}\nactual: ${left}`;
}
// src/targets/rust/run.ts
const TEST_TARGET = "haiku_specs";
const SYNTAX = {
	test: /^fn (?<name>(?<id>\w+))\(\) \{$/,
	announce: (text) => `haiku_trace::announce("${text}");`,
	fail: () => "haiku_trace::fail();"
};
const OPENED = "#[allow(warnings)] pub(crate)";
function runRustTests(files, context) {
	const drafts = files.map((file) => new require_draft.Draft(file, SYNTAX));
	const places = new Map();
	for (const draft of drafts) {
		const { package: folder, inside, opens } = require_placement.parsePlacement(draft.file.text, draft.file.path);
		const found = require_shadow.findPackage(folder ?? (0, node_path.dirname)(draft.file.path));
		if (found) places.set(draft, {
			package: found,
			inside,
			opens
		});
		const gone = [...inside ? [inside.file] : [], ...opens].find((file) => !(0, node_fs.existsSync)(file));
		if (!gone) continue;
		const message = `These tests belong to ${require_shared_project.displayPath(gone)}, which is gone.`;
		draft.abandon({
			message,
			hint: "Compile the spec again, with `haiku recite --fresh`."
		});
	}
	const runOnce = (workspace, open) => {
		const shadow = require_shadow.shadowOf(workspace, context.options.env);
		const mounts = open.flatMap((draft, index) => {
			const place = places.get(draft);
			const name = `${MOUNT_PREFIX}${index}`;
			return place ? [{
				...place,
				draft,
				name,
				copy: (0, node_path.join)(shadow.folder, "specs", `${name}.rs`)
			}] : [];
		});
		return require_shadow.withShadow(shadow, context, () => runCargo(shadow, mounts, context));
	};
	const projectOf = (draft) => places.get(draft)?.package.workspace;
	return require_rounds.runRounds(drafts, {
		runner: "cargo test",
		projectOf,
		noProject: require_shadow.NO_PACKAGE,
		runOnce
	}, context);
}
async function runCargo(shadow, mounts, context) {
	mount(shadow, mounts, await openFiles(mounts));
	const selections = mounts.flatMap(({ package: { name }, inside }) => [`--package=${name}`, inside ? `--${inside.target.replace(":", "=")}` : `--test=${TEST_TARGET}`]);
	const cargoFlags = [`--manifest-path=${(0, node_path.join)(shadow.tree, "Cargo.toml")}`, `--target-dir=${shadow.build}`];
	const reportFlags = ["--no-fail-fast", "--message-format=json"];
	const testFlags = [
		MOUNT_PREFIX,
		"--test-threads=1",
		"--nocapture",
		"--format=pretty",
		"--color=never"
	];
	const reader = new OutputReader(mounts, context);
	const exit = await require_runner_process.runRunner({
		command: "cargo",
		args: [
			"test",
			...cargoFlags,
			...new Set(selections),
			...reportFlags,
			"--",
			...testFlags
		],
		cwd: mounts[0]?.package.folder ?? shadow.workspace,
		env: require_rounds.variablesOf(mounts.map(({ draft }) => draft)),
		allowMs: require_rounds.BUILD_MS,
		missingHint: require_shadow.INSTALL_HINT,
		onLine: (line, control, stream) => stream === "stdout" && reader.read(line, control)
	}, context);
	reader.finish(exit);
	applyBuildErrors(reader.messages, mounts, shadow);
	return exit;
}
async function openFiles(mounts) {
	const changes = new Map();
	for (const file of new Set(mounts.flatMap(({ opens }) => opens))) {
		const texts = mounts.flatMap(({ opens, draft }) => opens.includes(file) ? draft.file.text : []);
		const code = require_source_text.withoutTexts(texts.join("\n").replace(/^\s*\/\/.*/gm, ""));
		const names = new Set(code.match(/(?:r#)?[\p{L}\p{N}_]+/gu));
		changes.set(file, openUp((0, node_fs.readFileSync)(file, "utf8"), names, await require_syntax.loadParser("rust")));
	}
	return changes;
}
function mount(shadow, mounts, changes) {
	const declare = ({ name, copy }) => `#[cfg(test)] #[allow(warnings, unused)] #[path = ${JSON.stringify(copy)}] mod ${name};`;
	for (const mounted of mounts) {
		const { draft, inside, copy } = mounted;
		require_shadow.writeIfChanged(copy, renderCopy(draft));
		if ((0, node_path.dirname)(draft.file.path) === (0, node_path.join)(mounted.package.folder, "src", "bin")) changes.set(draft.file.path, null);
		else if (inside && !draft.file.text.includes("#![cfg(any())]")) changes.set(draft.file.path, "");
		if (!inside) continue;
		const host = String(changes.get(inside.file) ?? (0, node_fs.readFileSync)(inside.file, "utf8"));
		changes.set(inside.file, insertInto(host, inside.modules, declare(mounted)));
	}
	require_shadow.syncShadow(shadow, changes, (folder, manifest) => {
		const own = mounts.filter((mounted) => mounted.package.folder === folder);
		if (own.length === 0) return false;
		const path = (0, node_path.join)(shadow.folder, "specs", `${manifest.package?.name}.rs`);
		const lines = own.filter(({ inside }) => !inside).map(declare);
		const externs = own.flatMap(({ draft, inside }) => inside ? [] : draft.file.text.match(/^extern crate \w+;/gm) ?? []);
		require_shadow.writeIfChanged(path, [
			"//! Haiku's specs.",
			"#![allow(warnings, unused)]",
			...new Set(externs),
			...lines,
			""
		].join("\n"));
		manifest.test = [...manifest.test ?? [], {
			name: TEST_TARGET,
			path
		}];
		return true;
	});
}
function renderCopy(draft) {
	const lines = draft.render().map((line) => line === "#![cfg(any())]" ? "" : line);
	const pending = draft.pending();
	for (const test of draft.tests) if (!pending.includes(test)) lines[test.open] = `#[cfg(any())] ${lines[test.open]}`;
	for (const [index, line] of lines.entries()) {
		const outcome = /^ {4}let (\w+) = haiku::attempt\(/.exec(line)?.[1];
		if (outcome) lines[lines.indexOf("    });", index)] += ` haiku_trace::note(&${outcome});`;
	}
	return `${lines.join("\n")}\nmod haiku_trace {\n${require_shared_flags.readAsset("targets/rust/assets/trace.rs")}}\n`;
}
function insertInto(source, modules, declaration) {
	if (modules.length === 0) return `${source}\n${declaration}\n`;
	let offset = 0;
	for (const name of modules) {
		const opening = new RegExp(`^[^/\\n]*\\bmod\\s+${name}\\s*\\{(?:\\s*(?://!.*\\n|#!\\[.*\\]))*`, "m").exec(source.slice(offset));
		offset += opening ? opening.index + opening[0].length : 0;
	}
	return `${source.slice(0, offset)} ${declaration}${source.slice(offset)}`;
}
function openUp(source, names, parse) {
	return require_edits.applyEdits(source, openMembers(parse(source), names));
}
function openMembers(body, names) {
	return require_syntax.childrenOf(body).flatMap((node) => {
		const inner = /^(?:mod|struct|impl)_item$/.test(node.type) && !require_syntax.fieldOf(node, "trait") ? openMembers(require_syntax.fieldOf(node, "body"), names) : [];
		const isDeclaration = /^(?:\w+_item|field_declaration)$/.test(node.type);
		const written = require_syntax.childrenOf(node, "visibility_modifier")[0]?.text ?? "";
		if (!isDeclaration || written === "pub" || !names.has(require_syntax.textOf(node, "name"))) return inner;
		return [{
			at: node.startIndex,
			length: written.length,
			text: `${OPENED} `
		}, ...inner];
	});
}
exports.runRustTests = runRustTests;
