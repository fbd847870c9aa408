"use strict";
// src/locate/identifiers.ts
const GENERATED = [
	/^(?:radix|rc[-_]|headlessui|downshift|mui-|react-(?:aria|select)|mantine-|ember\d|ext-|yui_|ui-id|gwt-uid|j_idt?|cdk-|mat-[a-z-]+\d|el-id|css-|sc-|jsx-|svelte-|ng-|base-ui|reka-|v-)/i,
	/[:«»]|(?:^|[-_])_?r_[0-9a-z]+_/i,
	/\d{2}|(?:^|[-_.[])\d/,
	/\d[a-z]+\d|\d[a-z]{2}|__(?=[\w-]{5}$).*[A-Z\d]|(?:[a-z][A-Z]{1,2}){3}|^[a-f\d]{8}/
];
function isStableIdentifier(identifier) {
	return identifier.length <= 60 && !GENERATED.some((pattern) => pattern.test(identifier));
}
function stablePath(href) {
	if (!href || /^(?!https?:)[a-z][a-z\d+.-]*:/i.test(href)) return void 0;
	const path = href.replace(/^(?:https?:)?\/\/[^/?#]*/i, "").replace(/[?;][^#]*/, "");
	return /^(?:#!?)?$|\d|[^/]{40}/.test(path) ? void 0 : path;
}
Object.defineProperty(exports, "isStableIdentifier", {
	enumerable: true,
	get: function() {
		return isStableIdentifier;
	}
});
Object.defineProperty(exports, "stablePath", {
	enumerable: true,
	get: function() {
		return stablePath;
	}
});
