"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
// src/recording/capture/output-file.ts
function createOutputFile(path, mode = 420) {
	(0, node_fs.mkdirSync)((0, node_path.dirname)(path), { recursive: true });
	(0, node_fs.rmSync)(path, { force: true });
	const descriptor = (0, node_fs.openSync)(path, "wx", mode);
	return {
		write: (content) => (0, node_fs.writeFileSync)(descriptor, content),
		close: () => (0, node_fs.closeSync)(descriptor)
	};
}
function writeOutputFile(path, content) {
	const file = createOutputFile(path);
	file.write(content);
	file.close();
}
function createJsonList(path, before = "", after = "") {
	const file = createOutputFile(path);
	let separator = "";
	file.write(`${before}[`);
	return {
		add(item) {
			file.write(`${separator}\n  ${JSON.stringify(item, null, 2).replaceAll("\n", "\n  ")}`);
			separator = ",";
		},
		close() {
			file.write(`${separator && "\n"}]${after}\n`);
			file.close();
		}
	};
}
Object.defineProperty(exports, "createJsonList", {
	enumerable: true,
	get: function() {
		return createJsonList;
	}
});
Object.defineProperty(exports, "createOutputFile", {
	enumerable: true,
	get: function() {
		return createOutputFile;
	}
});
Object.defineProperty(exports, "writeOutputFile", {
	enumerable: true,
	get: function() {
		return writeOutputFile;
	}
});
