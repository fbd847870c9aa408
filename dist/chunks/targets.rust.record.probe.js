"use strict";
let node_path = require("node:path");
const require_sources = require("./engine.backend.sources.js");
const require_syntax = require("./engine.backend.syntax.js");
const require_shared_flags = require("./shared.flags.js");
const require_shared_project = require("./shared.project.js");
const require_shadow = require("./targets.rust.manifest.js");
let node_child_process = require("node:child_process");
let node_util = require("node:util");
let node_fs = require("node:fs");
const require_shell_quote = require("./support.shell-quote.js");
const require_shared_run = require("./shared.run.js");
const require_edits = require("./engine.backend.record.edits.js");
const require_items = require("./targets.rust.emit.literal.js");
// src/targets/rust/record/recorder.ts
const RECORDER = "haiku_recorder";
const ASSETS = "targets/rust/record/assets";
function writeRecorder(shadow) {
	const folder = (0, node_path.join)(shadow.folder, "recorder");
	for (const name of (0, node_fs.readdirSync)(require_shared_flags.assetPath(ASSETS))) require_shadow.writeIfChanged((0, node_path.join)(folder, name), require_shared_flags.readAsset(`${ASSETS}/${name}`));
	const manifest = {
		package: {
			name: RECORDER,
			version: "0.0.0",
			edition: "2021"
		},
		lib: { path: "lib.rs" }
	};
	require_shadow.writeIfChanged((0, node_path.join)(folder, "Cargo.toml"), require_shadow.stringify({
		...manifest,
		workspace: {}
	}));
	return folder;
}
function optimiseRecorder(manifest) {
	const dev = manifest.profile?.dev;
	const settings = {
		"opt-level": 1,
		debug: false,
		"debug-assertions": false,
		incremental: false
	};
	manifest.profile = {
		...manifest.profile,
		dev: {
			...dev,
			package: {
				...dev?.package,
				[RECORDER]: settings
			}
		}
	};
}
// src/targets/rust/record/build.ts
const NOT_CONST = "E0015";
async function buildCopy(build, request) {
	const { shadow, packages, plan } = build;
	const recorder = writeRecorder(shadow);
	for (;;) {
		require_shadow.syncShadow(shadow, plan.render(), (folder, manifest) => {
			const isInstrumented = packages.some((one) => one.folder === folder);
			if (isInstrumented) manifest.dependencies = {
				...manifest.dependencies,
				[RECORDER]: { path: recorder }
			};
			if (folder === shadow.workspace) optimiseRecorder(manifest);
			return isInstrumented || folder === shadow.workspace;
		});
		const errors = await compile(build, request);
		if (!errors) return true;
		const placed = errors.map((error) => ({
			places: placesOf(error, shadow),
			isConstant: error.code?.code === NOT_CONST
		}));
		if (errors.length === 0 || !plan.fallBack(placed)) return false;
	}
}
async function compile({ command, flags }, request) {
	const failure = await (0, node_util.promisify)(node_child_process.execFile)("cargo", [
		...command.buildArgs,
		...flags,
		"--message-format=json"
	], {
		cwd: command.cwd,
		env: {
			...request.env,
			...command.env
		},
		signal: request.signal,
		maxBuffer: Number.POSITIVE_INFINITY
	}).then(() => void 0, (error) => error);
	if (request.signal.aborted) throw new require_shared_flags.HaikuError("interrupted", "The recording was interrupted while building.");
	if (failure?.code === "ENOENT") throw new require_shared_flags.HaikuError("toolchain", "Cannot run cargo: it is not installed, or not on the PATH.", { hint: require_shadow.INSTALL_HINT });
	if (!failure) return void 0;
	return (failure.stdout ?? "").split("\n").filter((line) => line.startsWith("{\"reason\":\"compiler-message\"")).flatMap((line) => {
		const { message } = JSON.parse(line);
		return message?.level === "error" && message.spans.length > 0 ? [message] : [];
	});
}
function placesOf({ spans, children = [] }, { tree, workspace }) {
	const expand = (span) => [span, ...span.expansion ? expand(span.expansion.span) : []];
	return [...spans, ...children.flatMap((child) => child.spans)].flatMap(expand).map((span) => ({
		file: (0, node_path.join)(workspace, (0, node_path.relative)(tree, (0, node_path.resolve)(tree, span.file_name))),
		line: span.line_start
	}));
}
// src/targets/rust/record/command.ts
const VERB = /^(?:test|t|run|r)$/;
const VALUED = "-[pFjZ]|--(?:package|exclude|bin|example|test|bench|features|jobs|profile|target|target-dir|manifest-path|message-format|color|config)";
const TAKES_VALUE = new RegExp(`^(?:${VALUED})$`);
const END = String.raw`[\s;&|]|$`;
const REPLACED = /^--(?:manifest-path|target-dir|locked)(?:=|$)/;
const WORD = String.raw`(?:"[^"]*"|'[^']*'|\\.|[^\s"'\\;&|])+`;
function readCommand({ command, words, cwd }) {
	const start = words.findIndex((word) => /(?:^|\/)cargo$/.test(word));
	const verbAt = words.findIndex((word, index) => index > start && !isFlagOrValue(words, index) && word[0] !== "+");
	const verb = words[verbAt] ?? "";
	if (start < 0 || !VERB.test(verb)) throw new require_shared_flags.HaikuError("usage", "Only `cargo test` and `cargo run` can be recorded.", { hint: "Try: haiku record \"cargo test\" -o recorded.rs.haiku" });
	const isTest = verb.startsWith("t");
	const own = [];
	for (let index = verbAt + 1; index < words.length && !/^(?:--$|[;&|<>]|\d>)/.test(words[index] ?? ""); index++) {
		if (!isFlagOrValue(words, index)) {
			if (isTest) continue;
			break;
		}
		const word = words[index] ?? "";
		if (word.startsWith("-")) own.push(TAKES_VALUE.test(word) ? joinFlag(word, words[index + 1]) : word);
	}
	const before = words.slice(0, start);
	const folder = (0, node_path.resolve)(cwd, before[0] === "cd" ? before[1]?.replace(/;$/, "") ?? "" : "");
	const manifest = own.find((flag) => flag.startsWith("--manifest-path="))?.replace(/^.*?=/, "");
	const kept = own.filter((flag) => !REPLACED.test(flag) && !/^--(?:message-format|no-run|no-fail-fast|doc$)/.test(flag));
	const build = isTest && !own.includes("--doc") ? ["test", "--no-run"] : ["build"];
	return {
		cwd: folder,
		from: manifest ? (0, node_path.resolve)(folder, manifest, "..") : folder,
		isTest,
		env: Object.fromEntries(before.flatMap((word) => /^\w+=/.test(word) ? [word.split(/=(.*)/s, 2)] : [])),
		buildArgs: [
			...words.slice(start + 1, verbAt),
			...build,
			...kept
		].flatMap(thaw),
		rewrite: (flags) => rewriteLine(command, flags)
	};
}
function isFlagOrValue(words, index) {
	return words[index]?.startsWith("-") === true || TAKES_VALUE.test(words[index - 1] ?? "");
}
function joinFlag(flag, value = "") {
	return flag.startsWith("--") ? `${flag}=${value}` : flag + value;
}
function thaw(word) {
	return word === "--locked" ? [] : [word === "--frozen" ? "--offline" : word];
}
function rewriteLine(line, flags) {
	const flag = String.raw`\s+(?:(?:${VALUED})\s+${WORD}|(?!--(?:\s|$))-${WORD})`;
	const testing = String.raw`(?:test|t)(?=${END})(?:\s+(?!--(?:\s|$))${WORD})*`;
	const invocation = new RegExp(String.raw`(\bcargo(?:\s+\+\S+)?(?:${flag})*\s+)(${testing}|(?:run|r)(?=${END})(?:${flag})*)`, "g");
	const replaced = new RegExp(String.raw`\s+--(?:(?:manifest-path|target-dir)(?:=|\s+)${WORD}|locked\b)`, "g");
	const free = (part) => part.replace(replaced, "").replace(/(?<=\s)--frozen\b/, "--offline");
	const added = flags.map(require_shell_quote.shellQuote).join(" ");
	return line.replace(invocation, (_, head, rest) => free(head) + free(rest).replace(/^\w+/, (verb) => `${verb} ${added}`));
}
// src/targets/rust/record/data-types.ts
function implHead(node, trait, { isBounded = false } = {}) {
	const declared = require_syntax.childrenOf(require_syntax.fieldOf(node, "type_parameters")).filter(({ type }) => !/comment|attribute/.test(type)).map(withoutDefault);
	const names = declared.map((text) => /^(?:const\s+)?('?[\p{L}\p{N}_]+)/u.exec(text)?.[1]);
	const bounded = isBounded ? names.filter((_, index) => !/^(?:'|const\s)/.test(declared[index] ?? "")) : [];
	const where = [...require_syntax.childrenOf(require_syntax.childrenOf(node, "where_clause")[0], "where_predicate").map((one) => onOneLine(one)), ...bounded.map((name) => `${name}: ${trait}`)].join(", ");
	return `${/#\[deprecated/.test(require_items.attributesOf(node) + node.text) ? "#[allow(deprecated)] " : ""}impl<${declared.join(", ")}> ${trait} for ${require_syntax.fieldOf(node, "name")?.text}<${names.join(", ")}> where ${where}`;
}
function ownerOf(impl) {
	const text = require_syntax.textOf(impl, "type");
	return /^(?:&(?:'\w+ )?(?:mut )?|dyn )?(?:\w+::)*([\p{L}\p{N}_]+)/u.exec(text)?.[1] ?? "slice";
}
function conditionsOf(node) {
	return require_items.conditionsOn(node).map((attribute) => `${onOneLine(attribute)} `).join("");
}
function withoutDefault(parameter) {
	const sign = parameter.children.find((child) => child?.type === "=");
	return onOneLine(parameter, (part) => sign && part.startIndex >= sign.startIndex ? "" : void 0);
}
function onOneLine(node, replace) {
	const other = node.type.endsWith("comment") ? "" : replace?.(node);
	if (other !== void 0) return other;
	const parts = node.type.endsWith("literal") ? [] : node.children.filter((child) => child !== null);
	if (parts.length === 0) return node.text.replaceAll(/\r?\n/g, " ");
	const gapBefore = (index) => index > 0 && parts[index - 1]?.endIndex !== parts[index]?.startIndex ? " " : "";
	return parts.map((part, index) => gapBefore(index) + onOneLine(part, replace)).join("");
}
function plainName(node) {
	return node?.text.replace(/^r#/, "") ?? "";
}
// src/targets/rust/record/mark-blocks.ts
const NOT_RUN = /^(?:const_item|static_item|const_block|enum_item|type_arguments|array_type|token_tree|macro_definition)$/;
const BRANCHES = /^(?:if_expression|else_clause|(?:for|while|loop|closure)_expression|let_declaration|function_item)$/;
const EFFECTS = [
	/\bfs::(?:write|rename|copy|hard_link|set_permissions)\b/,
	/\b(?:remove_file|remove_dir|remove_dir_all|create_dir|create_dir_all|symlink|set_current_dir|set_var|remove_var)\s*\(/,
	/\bFile::(?:create|create_new|options)\b|\bOpenOptions::/,
	/\bCommand::new\b[\s\S]*\.(?:spawn|output|status|exec)\(|\bprocess::(?:exit|abort)\b/,
	/\b(?:Tcp|Udp|Unix)(?:Stream|Socket|Listener|Datagram)::(?:connect|bind)/,
	/\b(?:reqwest|ureq|sqlx|diesel|redis|rusqlite|postgres|tokio_postgres|lettre)::|\b(?:Connection|Pool)::(?:open|connect)\(/
];
const CHANCE = /\b(?:SystemTime|Utc|Local|Zoned|Timestamp)::now\b|\bnow_(?:utc|local)\b|\b(?:rand|fastrand)::|\bthread_rng\b|\bprocess::id\b/;
function markBlocks(body, nextNumber) {
	const edits = [];
	const hit = () => ` ${RECORDER}::hit(${nextNumber()}); `;
	const visit = (node, isBranch) => {
		if (NOT_RUN.test(node.type) || node.type === "function_item" && isConst(node)) return;
		if (isBranch && node.type === "parenthesized_expression") {
			for (const inner of require_syntax.childrenOf(node)) visit(inner, !inner.type.endsWith("comment"));
			return;
		}
		const isWrapped = isBranch && node.type !== "block";
		if (isWrapped) edits.push({
			at: node.startIndex,
			text: `{${hit()}`
		});
		else if (isBranch) edits.push({
			at: startOfStatements(node),
			text: hit()
		});
		const branch = branchOf(node);
		for (const child of require_syntax.childrenOf(node)) visit(child, child.id === branch?.id || child.type === "block" && BRANCHES.test(node.type));
		if (isWrapped) edits.push({
			at: node.endIndex,
			text: " }"
		});
	};
	visit(body, true);
	return edits;
}
function startOfStatements(block) {
	return block.children.findLast((child) => child?.type === "{" || child?.type === "inner_attribute_item")?.endIndex ?? block.startIndex;
}
function isConst(item) {
	return /\bconst\b/.test(require_syntax.childrenOf(item, "function_modifiers")[0]?.text ?? "");
}
function branchOf(node) {
	if (node.type === "match_arm") return require_syntax.fieldOf(node, "value");
	return node.type === "binary_expression" && /^(?:&&|\|\|)$/.test(require_syntax.textOf(node, "operator")) ? require_syntax.fieldOf(node, "right") : void 0;
}
function markHazards(body) {
	const code = body.text.replace(/^\s*\/\/.*/gm, "");
	return (EFFECTS.some((pattern) => pattern.test(code)) ? ` ${RECORDER}::note_effect();` : "") + (CHANCE.test(code) ? ` ${RECORDER}::note_chance();` : "");
}
// src/targets/rust/record/wrap-function.ts
const NOT_WRITTEN = /^(?:Debug|Drop|Hash|Serialize|Deserialize|Visitor|Future|Stream|Deref|DerefMut|Error|(?:Lower|Upper)(?:Hex|Exp)|Binary|Octal|Pointer)$/;
const NO_RESULT = /^(?:|\(\)|!|(?:\w+::)*(?:ExitCode|Result(?:<\(\)[,>].*)?))$/;
function wrapFunction(node, host) {
	const body = require_syntax.fieldOf(node, "body");
	const modifiers = require_syntax.childrenOf(node, "function_modifiers")[0];
	const attributes = require_items.attributesOf(node);
	const isUnfit = /\b(?:naked|panic_handler)\b/.test(attributes) || /\bextern\b/.test(modifiers?.text ?? "");
	if (!body || node.hasError || isUnfit || host.trait === "GlobalAlloc") return [];
	const keyword = modifiers?.children.find((child) => child?.type === "const");
	const unconst = keyword && isConst(node) ? [{
		at: keyword.startIndex,
		length: 5,
		text: ""
	}] : [];
	const isAsync = /\basync\b/.test(modifiers?.text ?? "");
	const hazards = {
		at: startOfStatements(body),
		text: markHazards(body)
	};
	const marks = [hazards, ...markBlocks(body, host.nextNumber)];
	const guard = {
		at: hazards.at,
		text: ` let _haiku_call = ${RECORDER}::Call::unwatched();`
	};
	const isEndless = require_syntax.fieldOf(node, "return_type")?.text === "!";
	const guards = isAsync || isEndless ? [] : [guard];
	return [...!NOT_WRITTEN.test(host.trait ?? "") && !/\btrack_caller\b/.test(attributes) && !isEndless ? [watch(node, body, host, {
		isAsync,
		marks
	}), watch(node, body, host, {
		isAsync,
		marks: [hazards],
		mustMove: true
	})] : [[...guards, ...marks]], [...guards, hazards]].map((edits) => [...unconst, ...edits]);
}
function watch(node, body, host, { isAsync, marks, mustMove }) {
	const { self, others } = require_items.parametersOf(node);
	const isDisplay = host.trait === "Display";
	const parameters = isDisplay ? [] : others.map(readParameter);
	const changesSelf = /&.*\bmut\b/.test(self?.text ?? "");
	const changes = changesSelf || parameters.some(({ isMutable }) => isMutable);
	const returnType = require_syntax.fieldOf(node, "return_type");
	const returns = returnType ? onOneLine(returnType, hideImpl) : "()";
	const isHidden = /\bimpl\b/.test(returnType?.text ?? "");
	const isMoved = mustMove || !changes ? mustMove || isAsync : isHidden || /&(?!')|'_/.test(returns);
	const canLookAgain = changes && !isMoved;
	const show = (place) => `&|haiku_look| ${RECORDER}::show!(haiku_look, ${place})`;
	const before = [
		...self ? [`receiver(${show("self")})`] : [],
		...parameters.map(({ name }) => `argument(${show(name)})`),
		`begin(${!changes})`
	];
	const after = ["end()"];
	if (isDisplay) after.push(`printed(&|| ${RECORDER}::text!(self))`);
	else if (isHidden) after.push(`returned(&|haiku_look| haiku_look.opaque("impl"))`);
	const outcome = isDisplay || isHidden ? "" : ` ${RECORDER}::outcome!(haiku_call, haiku_result);`;
	const changed = parameters.flatMap(({ name, isMutable }, index) => isMutable && canLookAgain ? [`argument_after(${index}, ${show(name)})`] : []);
	const givesSelf = new RegExp(`^&(?:'\\w+ )?mut (?:Self|${host.owner})\\b`).test(returns);
	if (changesSelf && (canLookAgain || givesSelf)) changed.push(`receiver_after(${!canLookAgain}, ${show(canLookAgain ? "self" : "haiku_result")})`);
	const calls = (methods) => methods.map((method) => ` haiku_call.${method};`).join("");
	const move = isMoved ? "move " : "";
	const opening = isAsync ? `haiku_call.awaiting(async ${move}{${isHidden ? "" : ` if false { return ${RECORDER}::never::<${returns}>(); }`}` : `${RECORDER}::once(${move}|| -> ${returns} {`;
	const name = isDisplay ? "to_string" : plainName(require_syntax.fieldOf(node, "name"));
	const mayBeLoop = !isDisplay && NO_RESULT.test(returns) && (!changesSelf || /^(?:run|serve|listen|start|main)/.test(name));
	const start = [
		declareSite(name, host, self !== void 0, parameters, mayBeLoop),
		`let mut haiku_call = ${RECORDER}::enter(&HAIKU_SITE);`,
		`if haiku_call.is_watched {${calls(before)} }`,
		...parameters.flatMap(({ renaming }) => renaming?.statement ?? []),
		`let haiku_result = ${opening}`
	];
	const end = `})${isAsync ? ".await" : ""}; if haiku_call.is_watched {${calls(after)}${outcome}${calls(changed)} }`;
	return [
		...parameters.flatMap(({ renaming }) => renaming?.edit ?? []),
		{
			at: startOfStatements(body),
			text: ` ${start.join(" ")}`
		},
		...marks,
		{
			at: body.endIndex - 1,
			text: `${end} haiku_result `
		}
	];
}
function declareSite(name, host, isMethod, parameters, mayBeLoop) {
	const { file, owner } = host;
	const kind = isMethod ? "method" : owner ? "static" : "function";
	const params = parameters.map((parameter) => parameter.name.replace(/^r#/, ""));
	const members = [{
		file,
		name,
		owner
	}, {
		kind,
		params
	}].map((object) => require_items.quote(JSON.stringify(object).slice(1, -1)));
	return `static HAIKU_SITE: ${RECORDER}::Site = ${RECORDER}::Site::new(${host.nextNumber()}, ${members.join(", ")}, ${mayBeLoop});`;
}
function readParameter(node, index) {
	const pattern = require_syntax.fieldOf(node, "pattern");
	const isMutable = /^&\s*(?:'\w+\s+)?mut\b/.test(require_syntax.textOf(node, "type"));
	if (!pattern || pattern.type === "identifier" || pattern.text.includes("\n")) return {
		name: pattern ? onOneLine(pattern) : "()",
		isMutable
	};
	const name = `haiku_argument${index}`;
	return {
		name,
		isMutable,
		renaming: {
			edit: {
				at: pattern.startIndex,
				length: pattern.text.length,
				text: name
			},
			statement: `let ${pattern.text} = ${name};`
		}
	};
}
function hideImpl({ text, type }) {
	return /^(?:abstract|bounded)_type$/.test(type) && text.startsWith("impl") ? "_" : void 0;
}
// src/targets/rust/record/derived-default.ts
function spellOutDefault(node, host, parse) {
	const derive = require_syntax.notesAbove(node).find(({ text }) => /^#\[derive\((?:.*[\s,])?Default\s*[,)]/s.test(text));
	const word = derive && /\bDefault\b(?: *,)?/.exec(derive.text);
	const fields = require_items.fieldsOf(node);
	if (!word || node.type !== "struct_item" || fields.some(({ isConditional }) => isConditional)) return [];
	const trait = `${RECORDER}::Default`;
	const source = `fn default() -> Self { Self { ${fields.map(({ name }) => `${name}: ${trait}::default()`).join(", ")} } }`;
	const method = parse(source).firstNamedChild;
	const [edits = []] = method ? wrapFunction(method, {
		...host,
		owner: require_syntax.fieldOf(node, "name")?.text
	}) : [];
	const text = ` ${conditionsOf(node)}${implHead(node, trait, { isBounded: true })} { ${require_edits.applyEdits(source, edits)} }`;
	return [{
		at: derive.startIndex + word.index,
		length: word[0].length,
		text: ""
	}, {
		at: node.endIndex,
		text
	}];
}
// src/targets/rust/record/show-type.ts
function showType(item) {
	const { node } = item;
	if (node.hasError) return [];
	const body = node.type === "enum_item" ? showEnum(item) : showStruct(item);
	const method = `fn show(&self, haiku_look: &mut ${RECORDER}::Look) -> ${RECORDER}::Value { ${body} }`;
	return [{
		at: node.endIndex,
		text: ` ${conditionsOf(node)}${implHead(node, `${RECORDER}::Show`)} { ${method} }`
	}];
}
function showStruct({ node, name, visibility, parent }) {
	const fields = require_items.fieldsOf(node);
	const hasImpl = parent.impls.some((one) => !require_syntax.fieldOf(one, "trait") && ownerOf(one) === name);
	const isOpen = (field) => field.visibility === "pub" || visibility !== "pub" && (field.visibility !== "" || !hasImpl);
	const isLiteral = fields.every((field) => isOpen(field) && !field.isConditional) && !/non_exhaustive/.test(require_items.attributesOf(node));
	const present = fields.filter(({ isConditional }) => !isConditional);
	const values = present.map((field) => show(`self.${field.name}`));
	const isTuple = fields[0]?.name === "0";
	if (isTuple && isLiteral) return named(name, parent.file, values);
	const labels = present.map((field) => isOpen(field) && !isTuple ? field.name : "");
	return object({
		name,
		file: parent.file,
		isLiteral
	}, labels, values, `${RECORDER}::text!(*self)`);
}
function showEnum({ node, name, parent: { file } }) {
	return `match *self { ${require_syntax.childrenOf(require_syntax.fieldOf(node, "body"), "enum_variant").map((variant) => {
		const labels = require_items.fieldsOf(variant).filter(({ isConditional }) => !isConditional).map((field) => field.name);
		const bindings = labels.map((label, index) => `${label}: ref haiku_field${index}, `).join("");
		const values = labels.map((_, index) => show(`*haiku_field${index}`));
		const path = `${name}.${plainName(require_syntax.fieldOf(variant, "name"))}`;
		const value = labels.length === 0 || labels[0] === "0" ? named(path, file, values) : object({
			name: path,
			file,
			isLiteral: true
		}, labels, values, `${RECORDER}::text!(())`);
		return `${conditionsOf(variant)}Self::${require_syntax.fieldOf(variant, "name")?.text} { ${bindings}.. } => { ${value} }`;
	}).join(" ")} }`;
}
function show(place) {
	return `${RECORDER}::show!(haiku_look, ${place})`;
}
function named(name, file, values) {
	return `let haiku_parts = [${values.join(", ")}]; haiku_look.name(${require_items.quote(name)}, ${require_items.quote(file)}, haiku_parts)`;
}
function object({ name, file, isLiteral }, labels, values, display) {
	const fields = values.map((value, index) => `(${require_items.quote(labels[index]?.replace(/^r#/, "") ?? "")}, ${value})`);
	const head = `(${require_items.quote(name)}, ${require_items.quote(file)}, ${isLiteral})`;
	return `let haiku_parts = &mut [${fields.join(", ")}]; haiku_look.object(${head}, haiku_parts, &|| ${display})`;
}
// src/targets/rust/record/plan.ts
const CONSTANT = /(?<!['*])\b(?:const|static)\b(?!\s+(?:unsafe\s+)?fn\b)[^=;{]*[={](?:\[[^\]]*\]|[^;])*|;[^;\]\n]*\]/g;
var Plan = class {
	pieces = [];
	origins = new Map();
	sources = new Map();
	numbers = 0;
	constructor(packages, parse) {
		for (const found of packages) for (const root of found.roots) {
			const modules = require_items.modulesIn(require_items.readCrate(root.path, parse)).filter(({ file }) => !this.sources.has(file) && require_shadow.isWithin(found.workspace, file));
			for (const module of modules) {
				const name = module.parent ? module.name : root.name;
				this.addModule(module, {
					package: found,
					isLibrary: root.kind === "lib",
					module: name
				}, parse);
			}
		}
		this.pieces = [...new Map(this.pieces.map((piece) => [`${piece.node.startIndex} ${piece.file}`, piece])).values()];
		const sources = packages.flatMap(({ folder }) => require_shared_run.globSync(["**/*.rs", "README.md"], {
			cwd: folder,
			absolute: true,
			ignore: ["**/target/**"]
		})).map((path) => (0, node_fs.readFileSync)(path, "utf8"));
		for (const piece of findEvaluated(this.constFunctions(), sources)) piece.forms = [];
	}
	render() {
		const editsOf = (file) => this.pieces.flatMap((piece) => piece.file === file && piece.forms[0] || []);
		return new Map([...this.sources].map(([file, source]) => [file, require_edits.applyEdits(source, editsOf(file))]));
	}
	fallBack(errors) {
		const active = this.pieces.filter(({ forms }) => forms.length > 0);
		const holds = ({ file, node }, place) => file === place.file && node.startPosition.row < place.line && place.line <= node.endPosition.row + 1;
		const stepping = new Set();
		const leaving = new Set();
		for (const { places, isConstant } of errors) {
			const named = active.filter((piece) => places.some((place) => holds(piece, place)));
			const constant = isConstant ? this.constFunctions().filter((piece) => active.includes(piece)) : [];
			if (constant.length > 0) for (const piece of constant) leaving.add(piece);
			else for (const piece of named) stepping.add(piece);
		}
		if (stepping.size + leaving.size === 0) {
			const near = active.filter(({ file }) => errors.some(({ places }) => places.some((one) => one.file === file)));
			for (const piece of near.length > 0 ? near : active) leaving.add(piece);
		}
		for (const piece of [...stepping, ...leaving]) {
			const wasWritten = piece.forms.length > 1 && piece.node.type === "function_item";
			piece.forms = leaving.has(piece) ? [] : piece.forms.slice(1);
			piece.isLost ||= wasWritten && piece.forms.length <= 1;
		}
		return stepping.size + leaving.size > 0;
	}
	constFunctions() {
		return this.pieces.filter(({ node }) => isConst(node));
	}
	addModule(module, origin, parse) {
		const { file } = module;
		const host = {
			file,
			nextNumber: () => this.numbers++
		};
		if (!this.sources.has(file)) {
			this.sources.set(file, (0, node_fs.readFileSync)(file, "utf8"));
			this.origins.set(file, origin);
		}
		const addFunction = (node, owner, trait) => {
			const forms = wrapFunction(node, {
				...host,
				owner,
				trait
			});
			this.pieces.push({
				file,
				node,
				owner,
				forms
			});
		};
		const addMethods = (holder, owner, trait) => {
			for (const node of require_syntax.childrenOf(require_syntax.fieldOf(holder, "body"), "function_item")) if (!require_items.attributesOf(node).includes("cfg(test)")) addFunction(node, owner, trait);
		};
		for (const item of module.members) {
			if (item.kind !== "item") continue;
			const { node } = item;
			if (node.type === "function_item" && (item.name !== "main" || module.parent)) addFunction(node);
			else if (node.type === "trait_item") addMethods(node, item.name);
			else if (/^(?:struct|enum)_item$/.test(node.type)) {
				const [shown, made] = [showType(item), spellOutDefault(node, host, parse)];
				this.pieces.push({
					file,
					node,
					forms: made.length > 0 ? [[...made, ...shown], shown] : [shown]
				});
			}
		}
		for (const node of module.impls) addMethods(node, ownerOf(node), require_syntax.fieldOf(node, "trait")?.text.replace(/<.*/s, "").split("::").at(-1));
	}
};
function findEvaluated(functions, sources) {
	const evaluated = new Set();
	const texts = functions.length > 0 ? [sources.flatMap((source) => source.match(CONSTANT) ?? []).join("\n")] : [];
	for (const text of texts) for (const candidate of functions) {
		if (evaluated.has(candidate) || !isCalledIn(text, candidate)) continue;
		evaluated.add(candidate);
		texts.push(require_syntax.fieldOf(candidate.node, "body")?.text ?? "");
	}
	return evaluated;
}
function isCalledIn(text, { node, owner }) {
	const call = new RegExp(`(?:\\b([A-Z]\\w*)::)?\\b${require_syntax.fieldOf(node, "name")?.text}\\s*(?:\\(|::<)`, "g");
	return [...text.matchAll(call)].some(([, type]) => type === void 0 || type === "Self" || type === owner);
}
// src/targets/rust/record/verdicts.ts
var VerdictReader = class {
	passed = new Set();
	failed = new Set();
	unfinished = 0;
	hasSummary = false;
	isInFailures = false;
	rest = "";
	read(text) {
		const lines = (this.rest + text).split("\n");
		this.rest = lines.pop()?.slice(-4096) ?? "";
		for (const line of lines) this.readLine((0, node_util.stripVTControlCharacters)(line).trimEnd());
	}
	verdicts(observations) {
		const isComplete = this.hasSummary && this.unfinished <= 0;
		return [...new Set([
			...this.passed,
			...this.failed,
			...isComplete ? testsSeenIn(observations) : []
		])].map((test) => ({
			e: "test",
			test,
			passed: !this.failed.has(test)
		}));
	}
	readLine(line) {
		const [, test, verdict] = /^test (\S+)(?: - should panic)? \.\.\. (ok|FAILED)$/.exec(line) ?? [];
		if (test) (verdict === "ok" ? this.passed : this.failed).add(test);
		if (/^running \d+ tests?$/.test(line)) this.unfinished++;
		if (line.startsWith("test result: ")) [this.unfinished, this.hasSummary] = [this.unfinished - 1, true];
		const listed = this.isInFailures ? /^ {4}(\S+)/.exec(line)?.[1] : void 0;
		if (listed) this.failed.add(listed);
		else this.isInFailures = line === "failures:";
	}
};
function testsSeenIn(observations) {
	return (0, node_fs.readdirSync)(observations).flatMap((name) => [...new Set((0, node_fs.readFileSync)((0, node_path.join)(observations, name), "utf8").match(/(?<=^\{"e":"call","test":")[^"]+/gm))]);
}
// src/targets/rust/record/probe.ts
const rustProbe = async (request) => {
	const command = readCommand(request);
	const folder = require_sources.findFolderWith(command.from, ["Cargo.toml"]);
	if (!folder) throw new require_shared_flags.HaikuError("usage", `There is no Cargo.toml in ${command.from} or above it.`, { hint: "Run Haiku in the crate's folder." });
	const own = require_shadow.findPackage(folder);
	const usual = require_shadow.shadowOf(own?.folder === folder ? own.workspace : folder, request.env);
	const shadow = {
		...usual,
		tree: (0, node_path.join)(usual.folder, "recording")
	};
	const packages = packagesOf(shadow.workspace, folder);
	const plan = new Plan(packages, await require_syntax.loadParser("rust"));
	const flags = [`--manifest-path=${(0, node_path.join)(shadow.tree, (0, node_path.relative)(shadow.workspace, folder), "Cargo.toml")}`, `--target-dir=${shadow.build}`];
	request.log("Building an instrumented copy…");
	const isBuilt = await require_shadow.withShadow(shadow, request, () => buildCopy({
		shadow,
		packages,
		plan,
		command,
		flags
	}, request));
	const reader = new VerdictReader();
	return {
		command: command.rewrite(flags),
		onOutput: command.isTest ? (text, stream) => stream === "stdout" && reader.read(text) : void 0,
		finish: () => [...reader.verdicts(request.observations), ...isBuilt ? notesOf(plan) : []],
		explainNothing: () => isBuilt ? "No test, and no `main`, called a function of the workspace. Functions that macros make are not observed." : "The project does not build: see Cargo's message above.",
		moduleOf: (file) => plan.origins.get(file)?.module ?? "crate",
		outOfReach(callsByFile) {
			const missed = findOutOfReach(callsByFile, plan.origins, require_shadow.findPackage(request.specFolder));
			const names = [...new Set([...missed.values()].map((origin) => origin.package.name))];
			if (names.length > 0) {
				const hint = `Record the others one at a time, as with \`-p ${names[0]}\`.`;
				request.log(`Calls into ${names.join(", ")} are left out: a spec covers one package and its dependencies. ${hint}`);
			}
			return new Set(missed.keys());
		}
	};
};
function packagesOf(workspace, start) {
	const folders = new Set([
		start,
		workspace,
		...require_shadow.membersOf(workspace)
	]);
	const packages = [];
	for (const folder of folders) {
		const manifest = require_shadow.readManifest(folder);
		if (!manifest || !require_shadow.isWithin(workspace, folder)) continue;
		for (const { path } of require_shadow.dependencyEntries({
			...manifest,
			patch: void 0
		})) if (path) folders.add((0, node_path.resolve)(folder, path));
		const found = manifest.package && !manifest.lib?.["proc-macro"] ? require_shadow.findPackage(folder) : void 0;
		if (found) packages.push(found);
	}
	return packages;
}
function notesOf({ pieces }) {
	const lost = pieces.filter(({ isLost }) => isLost).map(({ file, node }) => `${require_syntax.fieldOf(node, "name")?.text} (${require_shared_project.displayPath(file)}:${node.startPosition.row + 1})`);
	if (lost.length === 0) return [];
	return [{
		e: "note",
		message: `Not observed, since the instrumented form does not compile: ${lost.length > 5 ? `${lost.slice(0, 5).join(", ")} and ${lost.length - 5} more` : lost.join(", ")}.`
	}];
}
function findOutOfReach(callsByFile, origins, around) {
	const called = [...origins].filter(([file]) => callsByFile.has(file));
	const missedFrom = (tested) => called.filter(([, { package: found, isLibrary }]) => found.folder !== tested.folder && !(isLibrary && require_shadow.dependsOn(tested, found)));
	const weigh = (missed) => missed.reduce((sum, [file]) => sum + (callsByFile.get(file) ?? 0), 0);
	const candidates = [...around ? [around] : [], ...called.map(([, origin]) => origin.package)];
	return new Map(candidates.map(missedFrom).sort((a, b) => weigh(a) - weigh(b))[0]);
}
exports.rustProbe = rustProbe;
