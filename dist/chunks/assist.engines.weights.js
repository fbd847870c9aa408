"use strict";
let node_fs_promises = require("node:fs/promises");
let node_os = require("node:os");
const require_shared_flags = require("./shared.flags.js");
const require_shared_run = require("./shared.run.js");
// src/assist/engines/weights.ts
const PULL_HINT = "Run \"haiku model pull\", or name another model with --model.";
const HEADER_BYTES = 24;
const MOST_ENTRIES = 1000000n;
const OVERHEAD = 1.2;
async function checkWeights(path) {
	const stats = await (0, node_fs_promises.stat)(path).catch(() => void 0);
	if (!stats?.isFile()) throw new require_shared_flags.HaikuError("model", `There is no model file at ${path}.`, { hint: PULL_HINT });
	const file = await (0, node_fs_promises.open)(path);
	const { buffer } = await file.read(Buffer.alloc(HEADER_BYTES), 0, HEADER_BYTES, 0).finally(() => file.close());
	if (buffer.toString("latin1", 0, 4) !== "GGUF") throw corrupt(path, "it is not a GGUF file");
	if ([8, 16].map((offset) => buffer.readBigUInt64LE(offset)).some((count) => count === 0n || count > MOST_ENTRIES)) throw corrupt(path, "its header is damaged");
	const memory = Math.min((0, node_os.totalmem)(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
	if (stats.size * OVERHEAD <= memory) return;
	const sizes = `it needs about ${require_shared_run.formatSize(stats.size * OVERHEAD)} of memory, and this machine has ${require_shared_run.formatSize(memory)}`;
	throw new require_shared_flags.HaikuError("model", `The model ${path} is too large: ${sizes}.`, { hint: "\"haiku model list\" shows smaller ones." });
}
function corrupt(path, reason) {
	return new require_shared_flags.HaikuError("model", `The model ${path} is corrupt: ${reason}.`, { hint: PULL_HINT });
}
Object.defineProperty(exports, "checkWeights", {
	enumerable: true,
	get: function() {
		return checkWeights;
	}
});
Object.defineProperty(exports, "corrupt", {
	enumerable: true,
	get: function() {
		return corrupt;
	}
});
