"use strict";
const require_shared_run = require("./shared.run.js");
const require_shared_project = require("./shared.project.js");
const require_shared_flags = require("./shared.flags.js");
const require_installers = require("./commands.setup.installers.js");
// src/commands/setup/tools.ts
const TOOLS = [
	{
		name: "browser",
		purpose: "web specs",
		target: "web",
		check: async ({ config, env }) => (await Promise.resolve().then(() => require("./commands.setup.browser.js"))).checkBrowser(config.browser, env),
		install: async (context) => (await Promise.resolve().then(() => require("./commands.setup.browser.js"))).installBrowser({
			...context,
			browser: context.config.browser
		})
	},
	...require_shared_run.LANGUAGES.map(toolOf),
	{
		name: "ios",
		purpose: "iOS specs",
		target: process.platform === "darwin" ? "ios" : void 0,
		check: async ({ env }) => (await Promise.resolve().then(() => require("./targets.ios.setup.js"))).checkIos(env),
		prepare: async ({ env, log }) => (await Promise.resolve().then(() => require("./targets.ios.setup.js"))).installIos(env, log)
	},
	{
		name: "model",
		purpose: "running a GGUF model",
		check: async ({ cwd, env }) => (await Promise.resolve().then(() => require("./assist.engines.install.js"))).checkEngine(cwd, env),
		install: async (context) => void await (await Promise.resolve().then(() => require("./assist.engines.install.js"))).installEngine(context)
	},
	{
		name: "sox",
		purpose: "recording narration",
		check: (context) => versionOf(["sox", "--version"], context, "Install the package \"sox\"."),
		install: (context) => require_installers.installSystemPackage({
			apt: "sox",
			brew: "sox"
		}, context)
	},
	{
		name: "whisper",
		purpose: "transcribing narration",
		check: async (context) => (await Promise.resolve().then(() => require("./commands.setup.whisper.js"))).checkWhisper(context),
		install: async (context) => (await Promise.resolve().then(() => require("./commands.setup.whisper.js"))).installWhisper(context)
	}
];
function toolOf({ name, title, tool }) {
	return {
		name: tool.name,
		purpose: `${title} specs`,
		target: name,
		check: async (context) => versionOf(await tool.versionCommand(context.cwd, context.env), context, tool.installHint)
	};
}
async function versionOf(command, { env, cwd }, hint) {
	const version = await require_installers.probe(command, env, cwd);
	if (version !== void 0) return version.replace(/\s+/g, " ");
	throw new require_shared_flags.HaikuError("toolchain", `"${command.join(" ")}" does not run.`, { hint });
}
// src/commands/setup/setup.ts
async function setUp(request) {
	const { cwd, names, install } = request;
	const context = {
		...request,
		config: require_shared_project.loadProject(cwd).config
	};
	const found = require_shared_run.targetsIn(cwd);
	const targets = found.length > 0 ? found : ["web"];
	const states = [];
	for (const tool of names.length > 0 ? names.map(toolNamed) : TOOLS) {
		const required = names.length > 0 || targets.includes(tool.target ?? "");
		const prepare = install && names.length > 0;
		states.push({
			name: tool.name,
			purpose: tool.purpose,
			required,
			...await examine(tool, context, {
				install: install && required,
				prepare
			})
		});
	}
	return states;
}
function renderToolStates(states) {
	const width = Math.max(...states.map(({ name }) => name.length));
	const lines = states.flatMap(({ name, purpose, required, state, detail, hint }) => {
		const label = name.padEnd(width);
		if (state !== "missing") return `✓ ${label}  ${detail}${state === "installed" ? " (installed now)" : ""}`;
		if (!required) return `- ${label}  Not set up, and needed only for ${purpose}. See "haiku setup ${name}".`;
		return `✗ ${label}  ${[detail, hint].filter(Boolean).join("\n").replaceAll("\n", `\n${" ".repeat(width + 4)}`)}`;
	});
	const lacking = states.filter(isLacking).map(({ name }) => name);
	return [
		...lines,
		"",
		lacking.length > 0 ? `Not ready: ${lacking.join(", ")}.` : "Ready."
	].join("\n");
}
function isLacking({ required, state }) {
	return required && state === "missing";
}
async function examine(tool, context, may) {
	const check = async () => {
		const detail = await tool.check(context);
		if (may.prepare) await tool.prepare?.(context);
		return detail;
	};
	try {
		return {
			state: "found",
			detail: await check()
		};
	} catch (error) {
		const { message, hint } = require_shared_flags.toHaikuError(error);
		if (!may.install || !tool.install) return {
			state: "missing",
			detail: message,
			hint
		};
		try {
			await tool.install(context);
			return {
				state: "installed",
				detail: await check()
			};
		} catch (failure) {
			return {
				state: "missing",
				detail: `${message}\nIt could not be installed: ${require_shared_flags.messageOf(failure)}`,
				hint
			};
		}
	}
}
function toolNamed(name) {
	const tool = TOOLS.find((candidate) => candidate.name === name || candidate.target === name);
	if (tool) return tool;
	const names = TOOLS.map((candidate) => candidate.name);
	const guess = require_shared_project.nearest(name, names);
	throw new require_shared_flags.HaikuError("usage", `There is no tool named "${name}".`, { hint: guess ? `Did you mean "${guess}"?` : `The tools are: ${names.join(", ")}.` });
}
exports.isLacking = isLacking;
exports.renderToolStates = renderToolStates;
exports.setUp = setUp;
