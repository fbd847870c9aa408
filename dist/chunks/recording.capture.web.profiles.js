"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
let node_os = require("node:os");
let node_path = require("node:path");
const require_shared_flags = require("./shared.flags.js");
// src/recording/capture/web/profiles.ts
var profiles_exports = require_rolldown_runtime.__exportAll({
	listProfiles: () => listProfiles,
	removeProfile: () => removeProfile
});
const NAME = /^\w[\w.-]*$/;
const home = () => (0, node_path.join)((0, node_os.homedir)(), ".haiku/profiles");
function profileFolder(name) {
	if (NAME.test(name)) return (0, node_path.join)(home(), name);
	throw new require_shared_flags.HaikuError("usage", `A profile's name has only letters, digits, ".", "_" and "-", unlike "${name}".`);
}
function listProfiles() {
	return ((0, node_fs.existsSync)(home()) ? (0, node_fs.readdirSync)(home(), { withFileTypes: true }) : []).flatMap((entry) => !entry.isFile() && NAME.test(entry.name) ? [entry.name] : []).sort();
}
function removeProfile(name) {
	const names = listProfiles();
	if (name === void 0 || !names.includes(name)) {
		const message = name === void 0 ? "Name the profile to remove." : `There is no profile "${name}".`;
		const hint = names.length > 0 ? `The profiles are: ${names.join(", ")}.` : "There are none.";
		throw new require_shared_flags.HaikuError("usage", message, { hint });
	}
	(0, node_fs.rmSync)(profileFolder(name), { recursive: true });
}
Object.defineProperty(exports, "profileFolder", {
	enumerable: true,
	get: function() {
		return profileFolder;
	}
});
Object.defineProperty(exports, "profiles_exports", {
	enumerable: true,
	get: function() {
		return profiles_exports;
	}
});
