"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_shared_flags = require("./shared.flags.js");
const require_shell_quote = require("./support.shell-quote.js");
const require_interpreter = require("./targets.python.interpreter.js");
// src/targets/python/record/probe.ts
const pythonProbe = async ({ command, words, cwd, env, scratch, observations, specFolder }) => {
	(0, node_fs.cpSync)(require_shared_flags.assetPath("targets/python/record/assets"), scratch, { recursive: true });
	const isIsolated = words.some((word, index) => /^-[IES]+$/.test(word) && /python/.test(words[index - 1] ?? ""));
	return {
		command: command.replace(/(?<=^|[\s;&|(])PYTHONPATH=/g, (name) => `${name}"$HAIKU_RECORD_PROBE"${node_path.delimiter}`),
		env: {
			PYTHONPATH: [scratch, env.PYTHONPATH].filter(Boolean).join(node_path.delimiter),
			HAIKU_RECORD_PROBE: scratch,
			HAIKU_RECORD_ROOT: (0, node_fs.realpathSync)(require_interpreter.projectOf(cwd, cwd))
		},
		fallback() {
			const noted = (0, node_path.join)(observations, "interpreter");
			const [own, usual] = [(0, node_fs.existsSync)(noted) ? (0, node_fs.readFileSync)(noted, "utf8") : "", require_interpreter.findPython(specFolder, env)];
			if (!(0, node_fs.existsSync)(own) || (0, node_path.dirname)(own) === (0, node_path.dirname)(usual)) return void 0;
			const note = `The spec does not run in ${usual}, so it is recited in the command's own Python. To do the same, set HAIKU_PYTHON=${require_shell_quote.shellQuote(own)}.`;
			return {
				env: { HAIKU_PYTHON: own },
				note
			};
		},
		explainNothing: () => isIsolated ? "With -I, -E or -S, Python does not load the hook that observes calls. Leave that flag out." : [
			"Calls are observed in the project's own modules, on Python 3.8 or later: not in tests, nor in site-packages.",
			"If an older copy of the project is installed, install it with \"pip install -e .\".",
			"A script's own functions count only if it has an `if __name__ == \"__main__\":` guard."
		].join("\n")
	};
};
exports.pythonProbe = pythonProbe;
