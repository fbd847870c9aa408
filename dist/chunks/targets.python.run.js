"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_events = require("./engine.backend.scripted.events.js");
const require_shared_flags = require("./shared.flags.js");
const require_interpreter = require("./targets.python.interpreter.js");
// src/targets/python/run.ts
function runPytest(files, context) {
	const groups = new Map();
	const pythons = new Map();
	for (const file of files) {
		const folder = (0, node_path.dirname)(file.path);
		const [project, modules] = [require_interpreter.projectOf(folder, context.projectRoot), modulesOf(file)];
		const python = pythons.get(folder) ?? require_interpreter.findPython(folder, context.options.env);
		pythons.set(folder, python);
		const agrees = (other) => other.project === project && other.python === python && [...modules].every(([name, root]) => (other.modules.get(name) ?? root) === root);
		const shared = [...groups.keys()].find(agrees) ?? {
			project,
			python,
			modules
		};
		for (const [name, root] of modules) shared.modules.set(name, root);
		groups.set(shared, [...groups.get(shared) ?? [], file]);
	}
	return require_events.runGroups(files, groups, context, (shared, members) => runOnce(shared, members, context));
}
function modulesOf({ path, text }) {
	const roots = [...text.matchAll(/^sys\.path\.insert\(\s*0,\s*str\(\s*Path\(__file__\)\.parent(?: \/ "([^"]*)")?/gm)].map(([, to = "."]) => (0, node_path.resolve)((0, node_path.dirname)(path), to));
	const isModule = (root, name) => /^(?!test_|conftest|setup\.|__init__).*\.py$/.test(name) || text.includes(`from ${name}.`) || !/^tests?$/.test(name) && (0, node_fs.existsSync)((0, node_path.join)(root, name, "__init__.py"));
	return new Map(roots.filter(node_fs.existsSync).flatMap((root) => (0, node_fs.readdirSync)(root).filter((name) => isModule(root, name)).map((name) => [name.replace(/\.py$/, ""), root])));
}
function runOnce({ project, python }, files, context) {
	const { options } = context;
	const install = `Install it with "${python} -m pip install pytest", or set HAIKU_PYTHON.`;
	const prepare = (folder, log) => {
		const planned = files.map((file) => ({
			...file,
			env: void 0,
			anchor: file.onDisk ? file.path : (0, node_path.resolve)(options.cwd, file.file)
		}));
		const plan = {
			log,
			files: planned,
			stopOnFail: options.stopOnFail === true
		};
		(0, node_fs.writeFileSync)((0, node_path.join)(folder, "plan.json"), JSON.stringify(plan));
		(0, node_fs.writeFileSync)((0, node_path.join)(folder, "haiku_pytest.py"), require_shared_flags.readAsset("targets/python/assets/haiku_pytest.py"));
		const env = {
			HAIKU_PLAN: (0, node_path.join)(folder, "plan.json"),
			PYTHONPATH: [options.env.PYTHONPATH, folder].filter(Boolean).join(node_path.delimiter),
			...(options.cacheMode === "replay" || files.some(({ onDisk }) => !onDisk)) && { PYTHONDONTWRITEBYTECODE: "1" }
		};
		return {
			command: python,
			args: [
				"-m",
				"pytest",
				...[
					"-p",
					"haiku_pytest",
					"-q",
					"--tb=no",
					"-o",
					`cache_dir=${(0, node_path.join)(folder, "cache")}`
				],
				...planned.map(({ anchor }) => anchor)
			],
			cwd: project,
			env,
			missingHint: "Install Python 3.9 or later and pytest, or set HAIKU_PYTHON."
		};
	};
	const findMissing = (output) => /No module named '?pytest/.test(output) ? {
		message: `pytest is not installed in ${python}.`,
		hint: install
	} : void 0;
	return require_events.followRunner({
		name: "pytest",
		prepare,
		findMissing
	}, files, context);
}
exports.runPytest = runPytest;
