"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_syntax = require("./engine.backend.syntax.js");
const require_shared_flags = require("./shared.flags.js");
const require_shell_quote = require("./support.shell-quote.js");
const require_read_declarations = require("./targets.go.package-files.js");
const require_shared_run = require("./shared.run.js");
const require_module = require("./targets.go.module.js");
const require_edits = require("./engine.backend.record.edits.js");
let node_child_process = require("node:child_process");
let node_util = require("node:util");
// src/targets/go/record/catalogue.ts
const MARKS = {
	effects: 0,
	unsteady: 1,
	shuffled: 2,
	sorted: 3
};
const FIRST_BRANCH = 4;
const BRANCH_IDS = 65e3;
var Catalogue = class {
	functions = [];
	ids = new Map();
	types = new Map();
	branches = 0;
	addFunction(entry) {
		const key = JSON.stringify([
			entry.file,
			entry.owner,
			entry.name
		]);
		const id = this.ids.get(key) ?? this.functions.push(entry) - 1;
		this.ids.set(key, id);
		return id;
	}
	typeOf(packagePath, name) {
		const entry = this.types.get(`${packagePath}.${name}`) ?? { getters: {} };
		this.types.set(`${packagePath}.${name}`, entry);
		return entry;
	}
	addBranches(count) {
		const first = FIRST_BRANCH + this.branches % BRANCH_IDS;
		this.branches += count;
		return first;
	}
	serialise(limit) {
		return JSON.stringify({
			functions: this.functions,
			types: Object.fromEntries(this.types),
			limit
		});
	}
};
// src/targets/go/record/mark-branches.ts
const CASES = new Set([
	"expression_case",
	"type_case",
	"default_case",
	"communication_case"
]);
const BRANCHING = new Set(["if_statement", "for_statement"]);
const ORDERINGS = new Set([
	"<",
	"<=",
	">",
	">="
]);
const PASSED_OVER = new Set([
	"func_literal",
	"const_declaration",
	"type_declaration",
	"array_type",
	"keyed_element"
]);
const HARMLESS = /^(?:(?:len|cap)\([\w.]+\)|'[^'\n]+'|[\w.[\] +-])+$/;
const SPELLINGS = {
	effects: [
		/^(?:os|ioutil)\.(?:Create|WriteFile|OpenFile|Remove|Rename|Mkdir|Temp(?:Dir|File)|Ch(?:mod|own|times|dir)|Truncate|Symlink|Link|CopyFS|StartProcess|Setenv|Unsetenv|Exit)/,
		/^(?:exec\.Command|(?:net|tls|grpc|smtp)\.(?:Dial|Listen|Lookup|NewClient|SendMail)|(?:sqlx?|gorm|pgx|pgxpool)\.(?:Open|Connect|New)|syscall\.)/,
		/^http\.(?:Get|Head|Post|ListenAndServe|Serve|NewRequest|DefaultClient)/,
		/(?:[cC]lient\.(?:Do|Get|Head|Post|PostForm)|\.(?:Dial|DialContext|ListenAndServe|ListenAndServeTLS|ExecContext))$/
	],
	unsteady: [
		/^(?:time\.(?:Since|Until)|(?:\w+\.)*(?:time)?[nN]ow)$/,
		/^\w?rand\.(?!New)\w+$/,
		/^uuid\.New(?:String|Random|UUID|V[1467])?$/,
		/^os\.(?:Getenv|LookupEnv|Environ|Hostname|Getpid|Getwd|Getuid|User\w+Dir|Executable)$/
	],
	shuffled: [/^maps\.(?:Keys|Values|All)$|\.Map(?:Keys|Range)$/],
	sorted: [/^(?:sort\.|slices\.Sort)/]
};
function markBranches(body, edits, catalogue, hasTrail) {
	const marks = [];
	const traits = [];
	const visit = (node, parentType, outerStart) => {
		const { type } = node;
		if (PASSED_OVER.has(type)) return;
		const start = branchStart(node, type, parentType) ?? outerStart;
		if (start !== outerStart) marks.push({
			at: start,
			text: `_haikuTrail.Mark(${catalogue.addBranches(1)});`
		});
		const trait = type === "call_expression" && traitOf(require_syntax.textOf(node, "function"));
		if (trait) traits.push({
			at: start,
			text: `_haikuTrail.Mark(${MARKS[trait]});`
		});
		const ranged = type === "for_statement" && rangedOver(node);
		if (ranged) {
			const statement = `if _haikuTrail != nil { _haikuTrail.Range(${ranged}) };`;
			traits.push({
				at: (require_syntax.fieldOf(node, "body")?.startIndex ?? 0) + 1,
				text: statement
			});
		}
		const wrap = type === "binary_expression" ? wrapComparison(node, catalogue) : wrapPanic(node, type);
		if (wrap) marks.push({
			at: wrap.node.startIndex,
			text: wrap.before
		});
		for (const child of require_syntax.childrenOf(node)) visit(child, type, start);
		if (wrap) marks.push({
			at: wrap.node.endIndex,
			text: wrap.after
		});
	};
	visit(body, "", body.startIndex + 1);
	if (!hasTrail && marks.length + traits.length > 0) edits.push({
		at: body.startIndex + 1,
		text: "_haikuTrail, _ := _haiku.Follow();"
	});
	for (const edit of [...traits, ...marks]) edits.push(edit);
}
function branchStart(node, type, parentType) {
	if (type === "block" && BRANCHING.has(parentType)) return node.startIndex + 1;
	return CASES.has(type) ? node.children.find((child) => child?.type === ":")?.endIndex : void 0;
}
function rangedOver(loop) {
	const clause = require_syntax.childrenOf(loop, "range_clause")[0];
	const [over = "", root = ""] = /^\*?(\w+)(?:\.\w+)*$/.exec(require_syntax.textOf(clause, "right")) ?? [];
	const names = require_syntax.fieldOf(clause, "left")?.text.match(/\w+/g) ?? [];
	return names.length > 0 && !names.includes(root) ? over : void 0;
}
function wrapComparison(node, catalogue) {
	const operator = require_syntax.textOf(node, "operator");
	if (!ORDERINGS.has(operator) && operator !== "==" && operator !== "!=") return void 0;
	const sides = [require_syntax.textOf(node, "left"), require_syntax.textOf(node, "right")];
	const level = ORDERINGS.has(operator) && sides.every((side) => HARMLESS.test(side)) ? sides.join(" == ") : "false";
	return {
		node,
		before: `(_haikuTrail.Compare(${catalogue.addBranches(3)}, `,
		after: `, ${level}) == true)`
	};
}
function wrapPanic(node, type) {
	if (type !== "call_expression" || require_syntax.fieldOf(node, "function")?.text !== "panic") return void 0;
	const [cause, ...others] = require_syntax.childrenOf(require_syntax.fieldOf(node, "arguments"));
	return cause && others.length === 0 ? {
		node: cause,
		before: "_haikuTrail.Panic(",
		after: ")"
	} : void 0;
}
function traitOf(callee) {
	return Object.keys(SPELLINGS).find((trait) => SPELLINGS[trait].some((one) => one.test(callee)));
}
// src/targets/go/record/watch-function.ts
const LOOP_NAME = /^(?:run|serve|listen|start|execute|main)/i;
const BARE_SCOPE = {
	module: "own",
	imported: (module) => ({
		module,
		isRead: false
	}),
	typeParameters: new Set()
};
function watchFunction(node, body, file, edits, catalogue) {
	const name = require_syntax.textOf(node, "name");
	const [owner, ...ownersTypes] = require_read_declarations.receiverWords(node);
	const typeParameters = require_syntax.childrenOf(require_syntax.fieldOf(node, "type_parameters")).flatMap((one) => require_read_declarations.namesIn(one));
	const anyType = new Set([
		"any",
		"interface{}",
		...ownersTypes,
		...typeParameters.map(({ text }) => text)
	]);
	const receiver = nameAll(require_syntax.fieldOf(node, "receiver"), "_haikuSelf", edits);
	const all = nameAll(require_syntax.fieldOf(node, "parameters"), "_haikuArgument", edits);
	const parameters = all.slice(all[0]?.type?.text === "context.Context" ? 1 : 0);
	const results = nameResults(require_syntax.fieldOf(node, "result"), edits);
	const returns = require_read_declarations.joinResults(results.map(({ type }) => require_read_declarations.readType(type, BARE_SCOPE)));
	const givesNothing = (returns.kind === "result" ? returns.of : returns).kind === "void";
	const id = catalogue.addFunction({
		file,
		name,
		owner,
		params: parameters.map((one) => one.name),
		loose: parameters.map(({ type }) => anyType.has(type?.text ?? "")),
		variadic: parameters.at(-1)?.type?.parent?.type === "variadic_parameter_declaration",
		results: returns.kind,
		generic: results[0]?.type?.text.endsWith(`[${typeParameters.map(({ text }) => text).join(", ")}]`) === true,
		driver: givesNothing && (LOOP_NAME.test(name) || !owner && parameters.length === 0)
	});
	const list = (named) => named.map((one) => one.name).join(", ");
	const enter = `if _haikuCall := _haiku.Enter(${id}); _haikuCall != nil { ${`if _haikuCall.Wanted { _haikuCall.Begin(${list([...receiver, ...parameters])}) }`}; ${`defer func() { if _haikuCall.Leave() { _haikuCall.End(${list(results)}) } }()`} }`;
	edits.push({
		at: body.startIndex + 1,
		text: `_haikuTrail, _haikuInside := _haiku.Follow(); _ = _haikuTrail; if !_haikuInside { ${enter}; _haikuTrail, _ = _haiku.Follow() };`
	});
}
function nameAll(list, stem, edits) {
	let count = 0;
	return require_syntax.childrenOf(list).flatMap((declaration) => {
		const type = require_syntax.fieldOf(declaration, "type");
		const names = require_read_declarations.namesIn(declaration);
		if (names.length === 0) {
			edits.push({
				at: declaration.startIndex,
				text: `${stem}${++count} `
			});
			return {
				name: `${stem}${count}`,
				type
			};
		}
		return names.map((name) => {
			if (name.text !== "_") return {
				name: name.text,
				type
			};
			edits.push({
				at: name.startIndex,
				length: 1,
				text: `${stem}${++count}`
			});
			return {
				name: `${stem}${count}`,
				type
			};
		});
	});
}
function nameResults(result, edits) {
	if (!result || result.type === "parameter_list") return nameAll(result, "_haikuResult", edits);
	const isBracketed = result.type === "parenthesized_type";
	edits.push({
		at: result.startIndex + (isBracketed ? 1 : 0),
		text: isBracketed ? "_haikuResult " : "(_haikuResult "
	});
	if (!isBracketed) edits.push({
		at: result.endIndex,
		text: ")"
	});
	return [{
		name: "_haikuResult",
		type: result
	}];
}
// src/targets/go/record/instrument.ts
const REQUEST = /^(?:http\.ResponseWriter|\*http\.Request|net\.Conn|\*?(?:gin|echo)\.Context|\*?fiber\.Ctx)$/;
const RESTRICTED = /^\/\/go:(?:nosplit|norace|nowritebarrier|systemstack|uintptr|nocheckptr)/m;
function instrument(file, root, catalogue, runtime) {
	const clause = require_syntax.childrenOf(root, "package_clause")[0];
	if (!clause) return void 0;
	const edits = [];
	const isMain = require_syntax.childrenOf(clause)[0]?.text === "main";
	let opening = [];
	if (file.path.endsWith("_test.go")) for (const node of require_syntax.childrenOf(root, "function_declaration")) watchTest(node, `${file.packagePath}::`, edits);
	else {
		watchFunctions(file, root, isMain, edits, catalogue);
		for (const path of isMain ? ["main", file.packagePath] : [file.packagePath]) listTypes(file, root, path, catalogue);
		opening = [...file.isCovered ? ["_haiku.Covering()"] : [], ...nameGlobals(file, root)];
	}
	if (edits.length === 0 && opening.length === 0) return void 0;
	edits.push({
		at: clause.endIndex,
		text: `; import _haiku "${runtime}"`
	});
	return require_edits.applyEdits(file.text, edits) + (opening.length > 0 ? `\nfunc init() { ${opening.join("; ")} }\n` : "");
}
function watchFunctions(file, root, isMain, edits, catalogue) {
	const isOutOfReach = isMain && !file.isNear;
	const isCalledFromOutside = (name) => require_read_declarations.isExported(name) || file.isNear && (isMain || file.testWords.has(name)) && !["init", "_"].includes(name);
	for (const node of root.descendantsOfType([
		"function_declaration",
		"method_declaration",
		"func_literal"
	])) {
		const body = require_syntax.fieldOf(node, "body");
		if (!node || !body || RESTRICTED.test(commentsAbove(node))) continue;
		const name = require_syntax.textOf(node, "name");
		const types = require_syntax.childrenOf(require_syntax.fieldOf(node, "parameters")).map((one) => require_syntax.textOf(one, "type"));
		let isWatched = false;
		if (isMain && name === "main" && node.type === "function_declaration") edits.push({
			at: body.startIndex + 1,
			text: "defer _haiku.Flush();"
		});
		else if (types.some((type) => REQUEST.test(type))) edits.push({
			at: body.startIndex + 1,
			text: "defer _haiku.Serve().Leave();"
		});
		else if (name && !isOutOfReach && isCalledFromOutside(name)) {
			watchFunction(node, body, file.path, edits, catalogue);
			isWatched = true;
		}
		markBranches(body, edits, catalogue, isWatched);
	}
}
function watchTest(node, prefix, edits) {
	const name = require_syntax.textOf(node, "name");
	const kind = /^(Test|Fuzz|Benchmark|Example)(?!\p{Ll})/u.exec(name)?.[1];
	const body = require_syntax.fieldOf(node, "body");
	const parameters = require_syntax.fieldOf(node, "parameters");
	if (!kind || !body) return;
	const open = (statement) => edits.push({
		at: body.startIndex + 1,
		text: `defer _haiku.${statement};`
	});
	if (kind === "Benchmark" || body.text.includes("AllocsPerRun")) open("Mute().Leave()");
	else if (kind === "Example") open(`Example("${prefix}${name}").Leave()`);
	else if (/^\([^,]*\*(?:\w+\.)?[TF],?\s*\)$/.test(parameters?.text ?? "")) open(`Test("${prefix}", ${nameAll(parameters, "_haikuTest", edits)[0]?.name})()`);
}
function listTypes(file, root, packagePath, catalogue) {
	for (const spec of require_syntax.childrenOf(root, "type_declaration").flatMap((node) => require_syntax.childrenOf(node, "type_spec"))) {
		const entry = catalogue.typeOf(packagePath, require_syntax.textOf(spec, "name"));
		Object.assign(entry, {
			file: file.path,
			near: file.isNear
		});
	}
	for (const method of require_syntax.childrenOf(root, "method_declaration")) {
		const name = require_syntax.textOf(method, "name");
		const [, subject, field] = /^\{\s*return (\w+)\.(\w+)\s*\}$/.exec(require_syntax.textOf(method, "body")) ?? [];
		const receiver = require_syntax.childrenOf(require_syntax.fieldOf(method, "receiver")).flatMap(require_read_declarations.namesIn)[0]?.text;
		if (!field || subject !== receiver || !require_read_declarations.isExported(name) || require_syntax.fieldOf(method, "parameters")?.text !== "()") continue;
		catalogue.typeOf(packagePath, require_read_declarations.receiverWords(method)[0] ?? "").getters[name] = field;
	}
}
function nameGlobals(file, root) {
	const path = JSON.stringify(file.path);
	const visible = (spec) => require_read_declarations.namesIn(spec).flatMap(({ text }) => require_read_declarations.isExported(text) || file.isNear && /^err\p{Lu}/u.test(text) ? text : []);
	const variables = require_syntax.childrenOf(root, "var_declaration").flatMap((node) => [node, ...require_syntax.childrenOf(node, "var_spec_list")]).flatMap((node) => require_syntax.childrenOf(node, "var_spec").flatMap(visible));
	return [...require_syntax.childrenOf(root, "const_declaration").flatMap((node) => {
		let isTyped = false;
		return require_syntax.childrenOf(node, "const_spec").flatMap((spec) => {
			if (require_syntax.fieldOf(spec, "value")) isTyped = require_syntax.fieldOf(spec, "type") !== void 0;
			return isTyped ? visible(spec) : [];
		});
	}).map((name) => `_haiku.Name(${path}, "${name}", ${name})`), ...variables.map((name) => `_haiku.NameVariable(${path}, "${name}", &${name})`)];
}
function commentsAbove(node) {
	const above = node.previousNamedSibling;
	return above?.type === "comment" ? `${commentsAbove(above)}\n${above.text}` : "";
}
// src/targets/go/record/overlay.ts
const ASSETS = "targets/go/record/assets";
const NOT_BUILT = [
	"**/vendor/**",
	"**/testdata/**",
	"**/node_modules/**",
	"**/_*/**",
	"**/_*.go"
];
const GENERATED = /^\/\/ Code generated .* DO NOT EDIT\.\r?$/m;
var Overlay = class {
	parse;
	catalogue = new Catalogue();
	unread = [];
	runtime;
	packages;
	files = new Map();
	constructor(toolchain, parse) {
		this.parse = parse;
		this.runtime = placeRuntime(toolchain);
		this.packages = listPackages(toolchain);
	}
	isImported(folder) {
		const own = this.packages.find((one) => one.folder === folder);
		const imports = (text) => text.includes(`"${own?.packagePath}"`) && !/^package main\b/m.test(text);
		return (own ? this.packages.flatMap((one) => one === own ? [] : one.paths) : []).some((path) => !path.endsWith("_test.go") && imports((0, node_fs.readFileSync)(path, "utf8")));
	}
	write(scratch, nearFolder, theirs) {
		const replacements = { ...theirs };
		const read = (path) => theirs[path] === "" ? "" : (0, node_fs.readFileSync)(theirs[path] ?? path, "utf8");
		for (const [index, { folder, packagePath, paths }] of this.packages.entries()) {
			const isNear = folder === nearFolder;
			const tests = paths.filter((path) => isNear && path.endsWith("_test.go")).map(read);
			const testWords = new Set(tests.flatMap((text) => text.match(/[\p{L}\p{N}_]+/gu) ?? []));
			for (const path of paths) {
				this.files.set(path, {
					path,
					packagePath,
					isNear,
					testWords
				});
				const text = read(path);
				const changed = GENERATED.test(text) ? void 0 : this.instrument(path, text);
				if (changed === void 0) continue;
				replacements[path] = (0, node_path.join)(scratch, String(index), (0, node_path.basename)(path));
				(0, node_fs.mkdirSync)((0, node_path.dirname)(replacements[path]), { recursive: true });
				(0, node_fs.writeFileSync)(replacements[path], changed);
			}
		}
		for (const name of (0, node_fs.readdirSync)(require_shared_flags.assetPath(ASSETS)).filter((one) => one.endsWith(".go"))) replacements[(0, node_path.join)(this.runtime.folder, name)] = require_shared_flags.assetPath(`${ASSETS}/${name}`);
		const overlay = (0, node_path.join)(scratch, "overlay.json");
		(0, node_fs.writeFileSync)(overlay, JSON.stringify({ Replace: replacements }));
		return overlay;
	}
	instrument(path, text, isCovered = false) {
		const file = this.files.get(path);
		if (!file) return void 0;
		const root = this.parse(text);
		try {
			if (!root.hasError) return instrument({
				...file,
				text,
				isCovered
			}, root, this.catalogue, this.runtime.path);
			this.unread.push(path);
			return;
		} finally {
			root.tree.delete();
		}
	}
};
function placeRuntime({ root, moduleCache, modules: [module] }) {
	const folder = (0, node_path.join)(root, "src", "debug");
	const isFree = (0, node_fs.existsSync)(folder) && !(0, node_fs.readdirSync)(folder).some((name) => name.endsWith(".go"));
	if (!module || isFree && !root.startsWith(moduleCache + node_path.sep)) return {
		path: "debug",
		folder,
		exists: true
	};
	return {
		path: `${module.path}/_haiku`,
		folder: (0, node_path.join)(module.folder, "_haiku"),
		exists: false
	};
}
function listPackages({ modules }) {
	return modules.flatMap((module) => {
		const folders = new Map();
		const options = {
			cwd: module.folder,
			ignore: NOT_BUILT,
			followSymbolicLinks: false
		};
		for (const file of require_shared_run.globSync("**/*.go", options).sort()) {
			const path = (0, node_path.join)(module.folder, file);
			folders.set((0, node_path.dirname)(path), [...folders.get((0, node_path.dirname)(path)) ?? [], path]);
		}
		return [...folders].filter(([folder]) => require_module.findModule(folder)?.folder === module.folder).map(([folder, paths]) => ({
			folder,
			packagePath: require_module.importPathOf(folder) ?? module.path,
			paths
		}));
	});
}
// src/targets/go/record/toolchain.ts
async function findToolchain(request) {
	const { words, cwd } = request;
	const moves = words.flatMap((word, index) => word === "-C" || word === "cd" && index < words.indexOf("go") ? words[index + 1] ?? [] : []);
	const folder = (0, node_path.resolve)(cwd, ...moves);
	const ask = (...args) => askGo(args, folder, request);
	const [[root = "", moduleCache = "", flags = ""], listed] = await Promise.all([ask("env", "GOROOT", "GOMODCACHE", "GOFLAGS"), ask("list", "-m", "-f", "{{.Dir}}	{{.Path}}")]);
	const modules = listed.flatMap((line) => {
		const [moduleFolder, path] = line.split("	");
		return moduleFolder && path ? {
			folder: moduleFolder,
			path
		} : [];
	});
	if (modules.length === 0) throw new require_shared_flags.HaikuError("usage", `There is no go.mod in ${folder} or above it.`, { hint: "Record from within a Go module, or make one with `go mod init`." });
	return {
		folder,
		root,
		moduleCache,
		flags,
		modules
	};
}
async function askGo(args, cwd, { words, env, signal }) {
	const go = words.find((word) => /\/go$/.test(word) && word === words[0]) ?? "go";
	const assigned = words.flatMap((word) => /^GO\w+=/.test(word) ? [word.split(/=(.*)/s, 2)] : []);
	try {
		const options = {
			cwd,
			env: {
				...env,
				...Object.fromEntries(assigned),
				PWD: cwd
			},
			signal
		};
		return (await (0, node_util.promisify)(node_child_process.execFile)(go, args, options)).stdout.split(/\r?\n/);
	} catch (cause) {
		const { code, stderr } = cause;
		throw new require_shared_flags.HaikuError("usage", `\`go ${args[0]}\` failed in ${cwd}: ${stderr?.trim() || require_shared_flags.messageOf(cause)}`, {
			hint: code === "ENOENT" ? require_module.INSTALL_HINT : void 0,
			cause
		});
	}
}
// src/targets/go/record/probe.ts
const OVERLAY_FLAG = /(?<=^|[\s='"])--?overlay[= ]("[^"]*"|'[^']*'|[^\s'"]+)/g;
const POLL_MS = 50;
async function goProbe(request) {
	const { scratch, command, specFolder } = request;
	const [toolchain, parse] = await Promise.all([findToolchain(request), require_syntax.loadParser("go")]);
	const overlay = new Overlay(toolchain, parse);
	const isCyclic = namesOtherPackages(request, toolchain) && overlay.isImported(specFolder);
	const overlayPath = overlay.write(scratch, isCyclic ? void 0 : specFolder, readOwnOverlay(command, toolchain));
	const cataloguePath = (0, node_path.join)(scratch, "catalogue.json");
	(0, node_fs.writeFileSync)(cataloguePath, overlay.catalogue.serialise(request.limit));
	const notes = overlay.unread.map((path) => `${(0, node_path.relative)(request.cwd, path)} could not be parsed, and was not observed.`);
	if (!overlay.runtime.exists) notes.push("Go's toolchain is in the module cache, so the tests ran with -vet=off.");
	const flags = [
		`'-overlay=${overlayPath}'`,
		"-count=1",
		...process.platform === "win32" ? [] : [`'-toolexec=sh "${require_shared_flags.assetPath(`${ASSETS}/toolexec.sh`)}"'`],
		...overlay.runtime.exists ? [] : ["-vet=off"]
	].join(" ");
	const coverFolder = (0, node_path.join)(scratch, "cover");
	const stopCover = serveCover(coverFolder, overlay, request.log);
	return {
		command: command.replace(OVERLAY_FLAG, () => `-overlay=${require_shell_quote.shellQuote(overlayPath)}`).replace(/(?<=^|\s)GOFLAGS=/g, () => `GOFLAGS=${require_shell_quote.shellQuote(`${flags} `)}`),
		env: {
			GOFLAGS: `${flags} ${toolchain.flags.replace(OVERLAY_FLAG, "")}`.trim(),
			PWD: request.cwd,
			HAIKU_RECORD_GO: cataloguePath,
			HAIKU_RECORD_COVER: coverFolder
		},
		finish() {
			stopCover();
			return notes.map((message) => ({
				e: "note",
				message
			}));
		},
		explainNothing: () => "Only a spec in a package's own folder can call its unexported functions, or any of package main. To record those, put the spec there with -o. Benchmarks are not recorded.",
		moduleOf: (file) => require_read_declarations.readPackage((0, node_path.dirname)(file))?.name ?? ""
	};
}
function namesOtherPackages({ words, specFolder }, { folder }) {
	return words.some((word) => /^\.+\/|\.\.\.$/.test(word) && (0, node_path.resolve)(folder, word) !== specFolder);
}
function readOwnOverlay(command, { flags, folder }) {
	const named = [...`${flags} ${command}`.matchAll(OVERLAY_FLAG)].at(-1)?.[1]?.replace(/^["']|["']$/g, "");
	if (!named) return {};
	try {
		const { Replace } = JSON.parse((0, node_fs.readFileSync)((0, node_path.resolve)(folder, named), "utf8"));
		return Object.fromEntries(Object.entries(Replace).map(([from, to]) => [(0, node_path.resolve)(folder, from), to && (0, node_path.resolve)(folder, to)]));
	} catch (cause) {
		throw new require_shared_flags.HaikuError("usage", `The overlay ${named} could not be read: ${require_shared_flags.messageOf(cause)}`, {
			hint: "Give -overlay the plain path of a JSON file that has a Replace object.",
			cause
		});
	}
}
function serveCover(folder, overlay, log) {
	(0, node_fs.mkdirSync)(folder);
	const timer = setInterval(() => {
		try {
			for (const name of (0, node_fs.readdirSync)(folder).filter((one) => one.endsWith(".list"))) answer((0, node_path.join)(folder, name), overlay);
		} catch (error) {
			log(`cover: ${require_shared_flags.messageOf(error)}`);
		}
	}, POLL_MS).unref();
	return () => clearInterval(timer);
}
function answer(request, overlay) {
	try {
		for (const output of (0, node_fs.readFileSync)(request, "utf8").split("\n").filter(Boolean)) {
			const text = (0, node_fs.readFileSync)(output, "utf8");
			const original = /^\/\/line (.*):1:1$/m.exec(text)?.[1];
			const changed = original && overlay.instrument(original, text, true);
			if (changed) (0, node_fs.writeFileSync)(output, changed);
		}
	} finally {
		(0, node_fs.rmSync)(request, { force: true });
	}
}
exports.goProbe = goProbe;
