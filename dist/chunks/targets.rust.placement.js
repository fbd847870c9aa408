"use strict";
let node_path = require("node:path");
const require_shared_project = require("./shared.project.js");
// src/targets/rust/placement.ts
const GATE = "#![cfg(any())]";
function formatPlacement({ package: folder, inside, opens }, path) {
	const shown = (target) => JSON.stringify(require_shared_project.displayPath(target, (0, node_path.dirname)(path)));
	return [
		...folder ? [`// haiku-package: ${shown(folder)}`] : [],
		...inside ? [`// haiku-inside: ${[
			inside.target,
			shown(inside.file),
			...inside.modules
		].join(" ")}`] : [],
		...opens.map((file) => `// haiku-opens: ${shown(file)}`)
	];
}
function parsePlacement(text, path) {
	const absolute = (quoted) => (0, node_path.resolve)((0, node_path.dirname)(path), JSON.parse(quoted));
	const [, folder] = /^\/\/ haiku-package: (".*")\r?$/m.exec(text) ?? [];
	const [, target, file, modules = ""] = /^\/\/ haiku-inside: (\S+) (".*")([ \w#]*)\r?$/m.exec(text) ?? [];
	return {
		package: folder && absolute(folder),
		inside: target && file ? {
			target,
			file: absolute(file),
			modules: modules.split(" ").filter(Boolean)
		} : void 0,
		opens: [...text.matchAll(/^\/\/ haiku-opens: (".*")\r?$/gm)].map(([, quoted = ""]) => absolute(quoted))
	};
}
Object.defineProperty(exports, "GATE", {
	enumerable: true,
	get: function() {
		return GATE;
	}
});
Object.defineProperty(exports, "formatPlacement", {
	enumerable: true,
	get: function() {
		return formatPlacement;
	}
});
Object.defineProperty(exports, "parsePlacement", {
	enumerable: true,
	get: function() {
		return parsePlacement;
	}
});
