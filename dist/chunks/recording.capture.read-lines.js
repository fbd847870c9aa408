"use strict";
const require_shared_run = require("./shared.run.js");
// src/recording/capture/read-lines.ts
const LONGEST_LINE = 25165824;
async function* readJsonLines(stream) {
	let parts = [];
	let length = 0;
	function* finishLine() {
		const line = length > LONGEST_LINE ? "?" : Buffer.concat(parts).toString("utf8").trim();
		[parts, length] = [[], 0];
		if (line !== "") yield require_shared_run.parseJson(line);
	}
	for await (const chunk of stream) for (let from = 0; from < chunk.length;) {
		const newline = chunk.indexOf(10, from);
		const end = newline < 0 ? chunk.length : newline;
		length += end - from;
		if (length <= LONGEST_LINE) parts.push(chunk.subarray(from, end));
		if (newline >= 0) yield* finishLine();
		from = end + 1;
	}
	yield* finishLine();
}
Object.defineProperty(exports, "readJsonLines", {
	enumerable: true,
	get: function() {
		return readJsonLines;
	}
});
