"use strict";
const require_signatures = require("./engine.backend.signatures.js");
const require_refusal = require("./engine.backend.refusal.js");
const require_usage = require("./engine.backend.typed.usage.js");
const require_syntax = require("./engine.backend.syntax.js");
const require_source_text = require("./engine.backend.typed.source-text.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
// src/targets/rust/read/modules.ts
const ITEMS = [
	"function_item",
	"struct_item",
	"enum_item",
	"type_item",
	"trait_item",
	"const_item",
	"static_item"
];
function readCrate(file, parse) {
	const root = {
		kind: "module",
		name: "crate",
		visibility: "pub",
		file,
		inline: [],
		members: [],
		impls: [],
		uses: []
	};
	fill(root, parse((0, node_fs.readFileSync)(file, "utf8")), (0, node_path.dirname)(file), parse);
	return root;
}
function modulesIn(module) {
	return [module, ...module.members.flatMap((member) => member.kind === "module" ? modulesIn(member) : [])];
}
function lineageOf(member) {
	return member.parent ? [...lineageOf(member.parent), member] : [];
}
function publicPaths(root) {
	const paths = new Map([[root, []]]);
	for (const [module, path] of paths) {
		if (module.kind !== "module") continue;
		for (const [name, member] of exportsOf(module, new Set())) if (!paths.has(member)) paths.set(member, [...path, name]);
	}
	return paths;
}
function exportsOf(module, visiting) {
	if (visiting.has(module)) return [];
	const inner = new Set([...visiting, module]);
	const own = module.members.filter(({ visibility }) => visibility === "pub").map((one) => [one.name, one]);
	const used = module.uses.filter(({ isPublic, name }) => isPublic && name !== "_").flatMap((use) => resolvePath(module, use.path).flatMap((found) => {
		if (use.name !== "*") return found.visibility === "pub" ? [[use.name, found]] : [];
		return found.kind === "module" ? exportsOf(found, inner) : [];
	}));
	return [...own, ...used];
}
function resolvePath(from, path, following = []) {
	const root = lineageOf(from)[0]?.parent ?? from;
	const lookUp = (module, name) => {
		if (module.kind !== "module") return [];
		if (name === "crate") return [root];
		if (name === "self") return [module];
		if (name === "super") return module.parent ? [module.parent] : [];
		const own = module.members.filter((member) => member.name === name);
		const isWorthFollowing = (use) => !following.includes(use) && (use.name === name || use.name === "*" && own.length === 0 && following.length < 3);
		const used = module.uses.filter(isWorthFollowing).flatMap((use) => resolvePath(module, use.name === "*" ? [...use.path, name] : use.path, [...following, use]));
		return [...own, ...used];
	};
	const walk = (start) => path.reduce((found, name) => [...new Set(found.flatMap((module) => lookUp(module, name)))], [start]);
	const found = walk(from);
	return found.length > 0 || from === root || path[0] === "self" ? found : walk(root);
}
function visibilityOf(node) {
	return require_syntax.childrenOf(node, "visibility_modifier")[0]?.text.replace(/\s/g, "") ?? "";
}
function attributesOf(node) {
	return require_syntax.notesAbove(node).filter(({ type }) => type === "attribute_item").map(({ text }) => text).join("\n");
}
function conditionsOn(node) {
	return require_syntax.notesAbove(node).filter(({ text }) => /^#\[\s*cfg\s*\(/.test(text));
}
function fill(module, body, folder, parse) {
	for (const node of require_syntax.childrenOf(body, ...ITEMS, "mod_item", "impl_item", "use_declaration")) {
		const attributes = attributesOf(node);
		if (/#\[(?:cfg\((?:(?:test|doc|windows)\)|all\((?:[^()]*, *)?test\b)|(?:\w+::)?test\b|bench\b)/.test(attributes)) continue;
		const name = require_syntax.textOf(node, "name");
		const visibility = visibilityOf(node);
		if (node.type === "impl_item") module.impls.push(node);
		else if (node.type === "use_declaration") module.uses.push(...readUses(require_syntax.fieldOf(node, "argument"), [], visibility === "pub"));
		else if (node.type !== "mod_item") module.members.push({
			kind: "item",
			name,
			parent: module,
			visibility,
			node
		});
		else {
			const child = {
				...module,
				name,
				parent: module,
				visibility,
				members: [],
				impls: [],
				uses: []
			};
			const inlineBody = require_syntax.fieldOf(node, "body");
			const plain = name.replace(/^r#/, "");
			const named = /#\[path\s*=\s*"(.*?)"/.exec(attributes)?.[1];
			const file = named ? (0, node_path.resolve)(module.inline.length > 0 ? folder : (0, node_path.dirname)(module.file), named) : [(0, node_path.join)(folder, `${plain}.rs`), (0, node_path.join)(folder, plain, "mod.rs")].find((path) => (0, node_fs.existsSync)(path));
			if (inlineBody) fill(Object.assign(child, { inline: [...module.inline, name] }), inlineBody, (0, node_path.join)(folder, plain), parse);
			else if (file && (0, node_fs.existsSync)(file) && !lineageOf(module).some((one) => one.parent?.file === file)) {
				const below = named || (0, node_path.basename)(file) === "mod.rs" ? (0, node_path.dirname)(file) : (0, node_path.join)(folder, plain);
				fill(Object.assign(child, {
					file,
					inline: []
				}), parse((0, node_fs.readFileSync)(file, "utf8")), below, parse);
			}
			module.members.push(child);
		}
	}
}
function readUses(node, prefix, isPublic) {
	if (!node) return [];
	const extend = (part) => [...prefix, ...part?.text.match(/[^\s:*]+/g) ?? []];
	if (node.type === "use_list") return require_syntax.childrenOf(node).flatMap((child) => readUses(child, prefix, isPublic));
	if (node.type === "scoped_use_list") return readUses(require_syntax.fieldOf(node, "list"), extend(require_syntax.fieldOf(node, "path")), isPublic);
	if (node.type === "use_wildcard") return [{
		path: extend(node),
		name: "*",
		isPublic
	}];
	if (node.type.endsWith("comment")) return [];
	const written = extend(node.type === "use_as_clause" ? require_syntax.fieldOf(node, "path") : node);
	const path = written.at(-1) === "self" ? written.slice(0, -1) : written;
	return [{
		path,
		name: require_syntax.fieldOf(node, "alias")?.text ?? path.at(-1) ?? "",
		isPublic
	}];
}
function pathOf(member) {
	return lineageOf(member).map(({ name }) => name);
}
// src/targets/rust/read/types.ts
const STR = {
	kind: "string",
	text: "&str"
};
const STRING = {
	kind: "string",
	text: "String"
};
const ITERATOR = "impl Iterator";
function headOf({ text = "" }) {
	return /^(?:\w+::)*(\w+)/.exec(text)?.[1] ?? "";
}
function readType(node, scope) {
	if (!node) return { kind: "void" };
	const { text } = node;
	const bound = scope.bound.get(text);
	if (bound) return bound;
	switch (node.type) {
		case "unit_type":
		case "never_type": return { kind: "void" };
		case "reference_type": return referenceTo(readType(require_syntax.fieldOf(node, "type"), scope), require_syntax.childrenOf(node, "mutable_specifier").length > 0);
		case "tuple_type": return {
			kind: "tuple",
			items: require_syntax.childrenOf(node).map((item) => readType(item, scope)),
			text
		};
		case "array_type": {
			const item = readType(require_syntax.fieldOf(node, "element"), scope);
			return item.text === "u8" ? {
				kind: "bytes",
				text
			} : {
				kind: "list",
				item,
				text
			};
		}
		case "abstract_type":
		case "bounded_type":
		case "dynamic_type": return typeMeeting(boundsIn(node), scope);
		case "function_type": return { kind: "function" };
		case "generic_type": return readPath(require_syntax.textOf(node, "type"), argumentsOf(node).map((one) => readType(one, scope)), text, scope);
		default: return /^[\w:]+$/.test(text) ? readPath(text, [], text, scope) : require_signatures.UNKNOWN;
	}
}
function withGenerics(node, scope, given = []) {
	const bound = new Map(scope.bound);
	const parameters = require_syntax.childrenOf(require_syntax.fieldOf(node, "type_parameters")).filter(({ text }) => !/^(?:'|const\b|#)/.test(text));
	const names = parameters.map(({ text }) => /^\w+/.exec(text)?.[0] ?? "");
	const predicates = require_syntax.childrenOf(require_syntax.childrenOf(node, "where_clause")[0]);
	for (const name of names) bound.set(name, require_signatures.UNKNOWN);
	for (const [index, parameter] of [...parameters.entries(), ...parameters.entries()]) {
		const name = names[index] ?? "";
		const bounds = [parameter, ...predicates.filter((one) => require_syntax.fieldOf(one, "left")?.text === name)].flatMap((one) => require_syntax.childrenOf(require_syntax.fieldOf(one, "bounds")));
		const fallback = require_syntax.fieldOf(parameter, "default_type");
		const inner = {
			...scope,
			bound
		};
		bound.set(name, given[index] ?? (fallback ? readType(fallback, inner) : typeMeeting(bounds, inner)));
	}
	return {
		...scope,
		bound
	};
}
function referenceTo(of, mutable) {
	const text = `&${mutable ? "mut " : ""}${of.text ?? "_"}`;
	if (!mutable && /^(?:str|Path|OsStr|\[u8\])$/.test(of.text ?? "")) return {
		...of,
		text
	};
	return !mutable && of === STR ? of : {
		kind: "reference",
		of,
		mutable,
		text
	};
}
function readPath(path, args, text, scope) {
	const found = scope.find(path);
	if (found?.node.type === "type_item") return readType(require_syntax.fieldOf(found.node, "type"), withGenerics(found.node, found.scope, args));
	if (found) return {
		kind: "named",
		name: found.name,
		module: found.module,
		text
	};
	const [first = require_signatures.UNKNOWN, second = require_signatures.UNKNOWN] = args;
	const name = path.split("::").at(-1) ?? "";
	if (/^[iu](?:\d+|size)$/.test(name)) return {
		kind: "integer",
		unsigned: name.startsWith("u"),
		text: name
	};
	if (/^f(?:32|64)$/.test(name)) return {
		kind: "float",
		text: name
	};
	if (/^(?:str|String|Path|PathBuf|OsStr|OsString)$/.test(name)) return {
		kind: "string",
		text: name
	};
	if (name === "bool") return {
		kind: "boolean",
		text: name
	};
	if (name === "char") return {
		kind: "char",
		text: name
	};
	if (name === "Option") return {
		kind: "optional",
		of: first,
		text
	};
	if (name === "Result") return {
		kind: "result",
		of: args[0] ?? { kind: "void" },
		error: second,
		text
	};
	if (name === "Vec" && first.text === "u8") return {
		kind: "bytes",
		text
	};
	if (/^(?:Vec|VecDeque|LinkedList)$/.test(name)) return {
		kind: "list",
		item: first,
		text
	};
	if (/^(?:Hash|BTree|Index)Set$/.test(name)) return {
		kind: "set",
		item: first,
		text
	};
	if (/^(?:Hash|BTree|Index)Map$/.test(name)) return {
		kind: "map",
		key: first,
		value: second,
		text
	};
	if (name === "Cow") return first.kind === "unknown" ? require_signatures.UNKNOWN : {
		...first,
		text
	};
	if (/^(?:Pin|Box)$/.test(name) && first.text === "impl Future") return first;
	if (/^(?:Box|Rc|Arc)$/.test(name)) return first.text === "str" || first.text === "impl Iterator" ? {
		...first,
		text: first.text === "str" ? text : ITERATOR
	} : {
		kind: "reference",
		of: first,
		text
	};
	return scope.bound.has(path.split("::")[0] ?? "") ? require_signatures.UNKNOWN : {
		kind: "unknown",
		text
	};
}
function typeMeeting(bounds, scope) {
	for (const bound of bounds) {
		const name = headOf({
			kind: "unknown",
			text: bound.text
		});
		const [argument] = argumentsOf(bound);
		const inner = readType(argument?.type === "type_binding" ? require_syntax.fieldOf(argument, "type") : argument, scope);
		if (/^Fn(?:Mut|Once)?$/.test(name)) return { kind: "function" };
		if (name === "IntoIterator") return {
			kind: "list",
			item: argument ? inner : require_signatures.UNKNOWN,
			text: "Vec<_>"
		};
		if (/^(?:DoubleEnded|ExactSize)?Iterator$/.test(name)) return {
			kind: "list",
			item: argument ? inner : require_signatures.UNKNOWN,
			text: ITERATOR
		};
		if (name === "Future") return {
			kind: "tuple",
			items: [inner],
			text: "impl Future"
		};
		if (name === "Read" || name === "BufRead") return {
			kind: "bytes",
			text: "&[u8]"
		};
		if (!/^(?:AsRef|Into|Borrow)$/.test(name)) continue;
		if (inner.kind === "string") return STR;
		if (inner.kind === "bytes") return {
			kind: "bytes",
			text: "&[u8]"
		};
		if (inner.kind === "integer") return {
			...inner,
			loose: true
		};
		return inner.kind === "list" ? {
			...inner,
			text: "Vec<_>"
		} : inner;
	}
	return require_signatures.UNKNOWN;
}
function boundsIn(node) {
	if (node.type === "bounded_type") return require_syntax.childrenOf(node).flatMap(boundsIn);
	const inner = /^(?:abstract|dynamic)_type$/.test(node.type) ? require_syntax.fieldOf(node, "trait") : void 0;
	return inner ? boundsIn(inner) : [node];
}
function argumentsOf(node) {
	return require_syntax.childrenOf(require_syntax.fieldOf(node, "type_arguments")).filter(({ type }) => type !== "lifetime");
}
// src/targets/rust/emit/literal.ts
const POINTERS = {
	Box: "Box",
	Rc: "std::rc::Rc",
	Arc: "std::sync::Arc"
};
const NANOSECONDS = {
	ns: 1,
	us: 1e3,
	µs: 1e3,
	ms: 1e6,
	s: 1e9,
	m: 6e10,
	h: 36e11
};
function quote(text, mark = "\"") {
	return require_source_text.quoteText(text, mark, (code) => `\\u{${code.toString(16)}}`);
}
function emitLiteral(term, wanted, body) {
	if (wanted.kind === "reference") {
		const code = emitLiteral(term, wanted.of, body);
		if (POINTERS[headOf(wanted)]) return `${POINTERS[headOf(wanted)]}::new(${code})`;
		if (!wanted.mutable && !/[(!{]/.test(code.replace(/"(?:[^"\\]|\\.)*"/g, ""))) return `&${code}`;
		const place = body.hold({
			code,
			type: wanted.of
		}, "value");
		if (wanted.mutable) body.mutate(place);
		return `&${wanted.mutable ? "mut " : ""}${place.code}`;
	}
	if (term.kind === "nothing") return ["optional", "unknown"].includes(wanted.kind) ? "None" : "Default::default()";
	if (term.kind === "wrapped") return `${term.wrapper}(${body.emitPart(term.value, require_signatures.wrappedType(wanted, term.wrapper))})`;
	if (wanted.kind === "optional") return `Some(${emitLiteral(term, wanted.of, body)})`;
	const declaration = body.declarationOf(wanted);
	if (declaration && term.kind !== "struct" && term.kind !== "variant") return emitConverted(term, declaration, body);
	switch (term.kind) {
		case "boolean": return String(term.value);
		case "integer":
			if (headOf(wanted) === "Duration") throw new require_refusal.Refusal("A duration needs a unit.", `Write "${term.digits}s" or "${term.digits}ms".`);
			if (wanted.kind === "integer" && wanted.loose) return `${term.digits}_${wanted.text}`;
			return wanted.kind === "float" ? `${term.digits}.0` : term.digits + (wanted.kind === "integer" && wanted.text ? "" : suffixFor(term.digits));
		case "float": {
			const constant = {
				NaN: "NAN",
				Infinity: "INFINITY",
				"-Infinity": "NEG_INFINITY"
			}[term.digits];
			return constant ? `${wanted.text === "f32" ? "f32" : "f64"}::${constant}` : term.digits.replace(/^(-?)\./, "$10.").replace(/\.(?!\d)/, ".0");
		}
		case "bytes": return emitBytes(term.hex, wanted);
		case "string":
			if (wanted.kind === "char" && [...term.value].length === 1) return quote(term.value, "'");
			if (wanted.kind === "bytes") return emitBytes(Buffer.from(term.value).toString("hex"), wanted);
			return headOf(wanted) === "Duration" ? emitDuration(term.value) : fromText(quote(term.value), wanted);
		case "template": {
			const parts = term.parts.map((part) => typeof part === "string" ? quote(part) : `&haiku::env(${quote(part.variable)})`);
			const code = parts.length === 1 ? (parts[0] ?? "").slice(1) : `[${parts.map((part) => part.replace(/^&(.*)/, "$1.as_str()")).join(", ")}].concat()`;
			return wanted.text === "String" ? code : fromText(`${body.hold({
				code,
				type: STRING
			}, "text").code}.as_str()`, wanted);
		}
		case "list":
		case "set":
		case "tuple": return emitItems(term, wanted, body);
		case "map": {
			const { key, value } = wanted.kind === "map" ? wanted : {
				key: require_signatures.UNKNOWN,
				value: require_signatures.UNKNOWN
			};
			return emitCollection(term.entries.map((one) => `(${body.emitPart(one.key, key)}, ${body.emitPart(one.value, value)})`), wanted.kind === "map" ? headOf(wanted) || "HashMap" : "HashMap");
		}
		case "struct": return emitStruct(term, body);
		case "variant": {
			const fields = fieldsOf$1(term.declaration, term.name);
			const args = term.args.map((value, index) => ({
				name: fields[index]?.name ?? String(index),
				value
			}));
			return emitStruct({
				...term,
				kind: "struct",
				variant: term.name,
				fields: args
			}, body);
		}
		default: return body.emitPart(term, wanted);
	}
}
function inferType(term) {
	const first = "items" in term && term.items[0] ? inferType(term.items[0]) : require_signatures.UNKNOWN;
	if (term.kind === "string" || term.kind === "template") return STR;
	if (term.kind === "integer" || term.kind === "float" || term.kind === "boolean") return { kind: term.kind };
	if (term.kind === "bytes") return {
		kind: "bytes",
		text: "&[u8]"
	};
	if (term.kind === "list") return {
		kind: "list",
		item: first,
		text: "Vec<_>"
	};
	if (term.kind === "set") return {
		kind: "set",
		item: first,
		text: "HashSet<_>"
	};
	if (term.kind === "tuple") return {
		kind: "tuple",
		items: term.items.map(inferType)
	};
	if (term.kind === "struct" || term.kind === "variant") return {
		kind: "named",
		name: term.declaration.name,
		module: term.declaration.module
	};
	const [entry] = term.kind === "map" ? term.entries : [];
	return entry ? {
		kind: "map",
		key: inferType(entry.key),
		value: inferType(entry.value),
		text: "HashMap<_, _>"
	} : term.type;
}
function fieldsOf$1(declaration, variant) {
	return variant ? declaration.variants?.find(({ name }) => name === variant)?.fields ?? [] : declaration.fields;
}
function emitConverted(term, declaration, body) {
	const name = body.file.imports.nameOf(declaration);
	if ((term.kind === "string" || term.kind === "template") && declaration.traits.has("FromStr")) return `ok!(${emitLiteral(term, STR, body)}.parse::<${name}>())`;
	const [only, second] = declaration.fields;
	if (only?.name === "0" && !second && !declaration.traits.has("From")) return emitStruct({
		kind: "struct",
		declaration,
		fields: [{
			name: "0",
			value: term
		}],
		type: require_signatures.UNKNOWN
	}, body);
	return `${name}::from(${emitLiteral(term, require_signatures.UNKNOWN, body)})`;
}
function emitStruct(term, body) {
	const declaration = term.declaration;
	const { imports } = body.file;
	const path = imports.nameOf(declaration) + (term.variant ? `::${term.variant}` : "");
	const declared = fieldsOf$1(declaration, term.variant);
	if (!term.variant && declaration.privateFields?.size > 0) imports.reachInto(declaration);
	const typeOf = (name) => declared.find((field) => field.name === name)?.type ?? require_signatures.UNKNOWN;
	const values = term.fields.map(({ name, value }) => ({
		name,
		code: body.emitPart(value, typeOf(name))
	}));
	const absent = declared.filter(({ name }) => !values.some((value) => value.name === name));
	if (absent.length > 0 && !term.variant && declaration.traits.has("Default")) return `${path} { ${values.map(({ name, code }) => `${name}: ${code}, `).join("")}..Default::default() }`;
	values.push(...absent.map(({ name }) => ({
		name,
		code: "Default::default()"
	})));
	if (values.length === 0) return term.variant ? path : `${path} {}`;
	if (values.every(({ name }, index) => name === String(index))) return `${path}(${values.map(({ code }) => code).join(", ")})`;
	return `${path} { ${values.map(({ name, code }) => `${name}: ${code}`).join(", ")} }`;
}
function emitItems(term, wanted, body) {
	const isMixed = term.items.some(({ kind }) => kind === "float");
	const fallback = wanted.kind === "bytes" ? {
		kind: "integer",
		text: "u8"
	} : { kind: isMixed ? "float" : "unknown" };
	const isTuple = wanted.kind === "tuple" || wanted.kind === "unknown" && term.kind === "tuple";
	const items = term.items.map((item, index) => {
		const type = require_usage.itemType(wanted, index);
		return body.emitPart(item, (type.kind === "unknown" || type.kind === "integer") && !type.text && !isTuple ? fallback : type);
	});
	const list = items.join(", ");
	if (isTuple) return `(${list}${items.length === 1 ? "," : ""})`;
	if (/^&?\[/.test(wanted.text ?? "")) return `${wanted.text?.startsWith("&") ? "&" : ""}[${list}]`;
	if (wanted.text === "impl Iterator") return `vec![${list}].into_iter()`;
	const head = wanted.kind === "unknown" ? "" : headOf(wanted);
	if (head === "Cow") return `vec![${list}].into()`;
	if (head === "Vec" || !head && term.kind !== "set") return `vec![${list}]`;
	return emitCollection(items, head || "HashSet");
}
function emitCollection(items, name) {
	if (name.startsWith("Index")) return `vec![${items.join(", ")}].into_iter().collect()`;
	return `std::collections::${name}::${items.length > 0 ? `from([${items.join(", ")}])` : "new()"}`;
}
function emitBytes(hex, wanted) {
	const literal = `b"${require_source_text.escapeBytes(hex)}"`;
	if (wanted.text?.startsWith("[")) return `*${literal}`;
	return `${literal}.${{
		Vec: "to_vec()",
		Cow: "to_vec().into()"
	}[headOf(wanted)] ?? "as_slice()"}`;
}
function fromText(code, wanted) {
	if (wanted.text === "String") return `String::from(${code})`;
	if (wanted.text === "&Path") return `std::path::Path::new(${code})`;
	if (wanted.text === "&OsStr") return `std::ffi::OsStr::new(${code})`;
	if (wanted.kind === "bytes") return `${code}.as_bytes()${wanted.text?.startsWith("&") ? "" : ".to_vec()"}`;
	if (wanted.kind === "string") return /^&?str$/.test(wanted.text ?? "str") ? code : `${code}.into()`;
	if (!wanted.text) return code;
	return `ok!(${code}.parse::<${wanted.kind === "unknown" ? "_" : wanted.text}>())`;
}
function emitDuration(text) {
	const parts = [...text.matchAll(/(\d+(?:\.\d+)?)\s*(ns|us|µs|ms|s|m|h)\s*/gy)];
	if (!text || parts.map(([whole]) => whole).join("") !== text) throw new require_refusal.Refusal(`"${text}" is no duration.`, "Write it as \"1m30s\" or \"250ms\".");
	const total = Math.round(parts.reduce((sum, [, amount, unit = ""]) => sum + Number(amount) * (NANOSECONDS[unit] ?? 0), 0));
	if (total % 1e9 === 0) return `std::time::Duration::from_secs(${total / 1e9})`;
	return `std::time::Duration::${total % 1e6 === 0 ? `from_millis(${total / 1e6})` : `from_nanos(${total})`}`;
}
function suffixFor(digits) {
	const value = BigInt(digits);
	const bits = [
		32,
		64,
		128
	].find((size) => BigInt.asIntN(size, value) === value);
	if (bits === 32) return "";
	return bits ? `_i${bits}` : "_u128";
}
// src/targets/rust/read/items.ts
function readFunction(node, declaration, outer, owner) {
	const scope = withGenerics(node, outer);
	const { self, others } = parametersOf(node);
	const parameters = others.map((one, index) => ({
		name: /^_?(?:r#)?(\w+)$/.exec(require_syntax.textOf(one, "pattern"))?.[1] ?? `arg${index + 1}`,
		type: readType(require_syntax.fieldOf(one, "type"), scope)
	}));
	const modifiers = require_syntax.childrenOf(node, "function_modifiers")[0]?.text ?? "";
	const returns = readType(require_syntax.fieldOf(node, "return_type"), scope);
	const awaited = returns.kind === "tuple" && returns.text === "impl Future" ? returns.items[0] : void 0;
	const borrow = /&.*\bmut\b/.test(self?.text ?? "") ? "mutable" : "reference";
	return {
		...declaration,
		kind: self ? "method" : owner ? "static" : "function",
		owner,
		parameters,
		returns: awaited ?? returns,
		async: modifiers.includes("async") || awaited !== void 0,
		isUnsafe: modifiers.includes("unsafe"),
		receiver: self && (self.text.includes("&") ? borrow : "value"),
		summary: require_syntax.summaryAbove(node)
	};
}
function readDataType(node, declaration, outer) {
	const self = {
		kind: "named",
		name: declaration.name,
		module: declaration.module,
		text: declaration.name
	};
	const scope = withGenerics(node, {
		...outer,
		bound: new Map([["Self", self]])
	});
	const derives = [...attributesOf(node).matchAll(/\bderive\(([^)]*)\)/g)];
	const traits = new Set(derives.flatMap(([, list = ""]) => list.match(/\w+(?!\w|::)/g) ?? []));
	const derived = {
		module: declaration.module,
		owner: declaration.name,
		parameters: [],
		returns: self
	};
	const methods = [];
	if (traits.has("Default")) methods.push({
		...derived,
		name: "default",
		kind: "static"
	});
	if (traits.has("Clone")) methods.push({
		...derived,
		name: "clone",
		kind: "method",
		receiver: "reference"
	});
	if (node.type === "enum_item") {
		const variants = require_syntax.childrenOf(require_syntax.fieldOf(node, "body"), "enum_variant").map((variant) => ({
			name: require_syntax.textOf(variant, "name"),
			fields: require_syntax.fieldOf(variant, "body") && readFields(variant, scope)
		}));
		return {
			...declaration,
			kind: "enum",
			fields: [],
			methods,
			variants,
			traits,
			privateFields: new Set()
		};
	}
	const privateFields = new Set(fieldsOf(node).flatMap(({ name, visibility }) => visibility === "pub" ? [] : name));
	return {
		...declaration,
		kind: "struct",
		fields: readFields(node, scope),
		methods,
		traits,
		privateFields
	};
}
function readFields(holder, scope) {
	return fieldsOf(holder).map(({ name, type }) => ({
		name,
		type: readType(type, scope)
	}));
}
function fieldsOf(holder) {
	const body = require_syntax.fieldOf(holder, "body");
	if (body?.type === "ordered_field_declaration_list") return body.childrenForFieldName("type").map((type, index) => {
		const before = type?.previousNamedSibling;
		const visibility = before?.type === "visibility_modifier" ? before.text : "";
		return {
			name: String(index),
			type: type ?? void 0,
			visibility,
			isConditional: false
		};
	});
	return require_syntax.childrenOf(body, "field_declaration").map((field) => ({
		name: require_syntax.textOf(field, "name"),
		type: require_syntax.fieldOf(field, "type"),
		visibility: visibilityOf(field),
		isConditional: conditionsOn(field).length > 0
	}));
}
function parametersOf(node) {
	const all = require_syntax.childrenOf(require_syntax.fieldOf(node, "parameters"), "parameter", "self_parameter");
	const self = all.find((one) => one.type === "self_parameter" || require_syntax.fieldOf(one, "pattern")?.text === "self");
	return {
		self,
		others: all.filter((one) => one !== self)
	};
}
Object.defineProperty(exports, "ITERATOR", {
	enumerable: true,
	get: function() {
		return ITERATOR;
	}
});
Object.defineProperty(exports, "STR", {
	enumerable: true,
	get: function() {
		return STR;
	}
});
Object.defineProperty(exports, "STRING", {
	enumerable: true,
	get: function() {
		return STRING;
	}
});
Object.defineProperty(exports, "attributesOf", {
	enumerable: true,
	get: function() {
		return attributesOf;
	}
});
Object.defineProperty(exports, "conditionsOn", {
	enumerable: true,
	get: function() {
		return conditionsOn;
	}
});
Object.defineProperty(exports, "emitLiteral", {
	enumerable: true,
	get: function() {
		return emitLiteral;
	}
});
Object.defineProperty(exports, "exportsOf", {
	enumerable: true,
	get: function() {
		return exportsOf;
	}
});
Object.defineProperty(exports, "fieldsOf", {
	enumerable: true,
	get: function() {
		return fieldsOf;
	}
});
Object.defineProperty(exports, "fieldsOf$1", {
	enumerable: true,
	get: function() {
		return fieldsOf$1;
	}
});
Object.defineProperty(exports, "headOf", {
	enumerable: true,
	get: function() {
		return headOf;
	}
});
Object.defineProperty(exports, "inferType", {
	enumerable: true,
	get: function() {
		return inferType;
	}
});
Object.defineProperty(exports, "lineageOf", {
	enumerable: true,
	get: function() {
		return lineageOf;
	}
});
Object.defineProperty(exports, "modulesIn", {
	enumerable: true,
	get: function() {
		return modulesIn;
	}
});
Object.defineProperty(exports, "parametersOf", {
	enumerable: true,
	get: function() {
		return parametersOf;
	}
});
Object.defineProperty(exports, "pathOf", {
	enumerable: true,
	get: function() {
		return pathOf;
	}
});
Object.defineProperty(exports, "publicPaths", {
	enumerable: true,
	get: function() {
		return publicPaths;
	}
});
Object.defineProperty(exports, "quote", {
	enumerable: true,
	get: function() {
		return quote;
	}
});
Object.defineProperty(exports, "readCrate", {
	enumerable: true,
	get: function() {
		return readCrate;
	}
});
Object.defineProperty(exports, "readDataType", {
	enumerable: true,
	get: function() {
		return readDataType;
	}
});
Object.defineProperty(exports, "readFunction", {
	enumerable: true,
	get: function() {
		return readFunction;
	}
});
Object.defineProperty(exports, "readType", {
	enumerable: true,
	get: function() {
		return readType;
	}
});
Object.defineProperty(exports, "resolvePath", {
	enumerable: true,
	get: function() {
		return resolvePath;
	}
});
Object.defineProperty(exports, "visibilityOf", {
	enumerable: true,
	get: function() {
		return visibilityOf;
	}
});
Object.defineProperty(exports, "withGenerics", {
	enumerable: true,
	get: function() {
		return withGenerics;
	}
});
