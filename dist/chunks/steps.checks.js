"use strict";
const require_shared_project = require("./shared.project.js");
const require_template = require("./support.template.js");
const require_qualities = require("./english.effort.js");
const require_tones = require("./english.tones.js");
// src/steps/checks.ts
const match = require_shared_project._enum([
	"contains",
	"equals",
	"startsWith",
	"endsWith",
	"matches"
]);
const comparison = require_shared_project._enum([
	"eq",
	"gt",
	"gte",
	"lt",
	"lte"
]);
const concern = require_shared_project._enum([
	"js",
	"hydration",
	"console",
	"alerts",
	"requests"
]);
const tone = require_qualities.optional(require_shared_project._enum(require_tones.TONES));
const SIMPLE_CHECKS = {
	text: {
		reads: "tree",
		fields: {
			text: require_qualities.wording,
			match,
			target: require_qualities.optional(require_qualities.target),
			tone
		}
	},
	visible: {
		reads: "tree",
		fields: {
			target: require_qualities.target,
			tone
		}
	},
	state: {
		reads: "tree",
		fields: {
			target: require_qualities.target,
			state: require_shared_project._enum(require_qualities.ELEMENT_STATES)
		}
	},
	value: {
		reads: "tree",
		fields: {
			target: require_qualities.target,
			text: require_qualities.wording,
			match
		}
	},
	attribute: {
		reads: "app",
		webOnly: "An HTML attribute",
		fields: {
			target: require_qualities.target,
			name: require_qualities.text,
			text: require_qualities.optional(require_qualities.wording),
			match
		}
	},
	count: {
		reads: "tree",
		fields: {
			target: require_qualities.target,
			comparison,
			count: require_qualities.template
		}
	},
	number: {
		reads: "tree",
		fields: {
			target: require_qualities.target,
			comparison,
			number: require_qualities.template
		}
	},
	list: {
		reads: "memory",
		fields: {
			target: require_qualities.target,
			name: require_qualities.text
		}
	},
	saved: {
		reads: "memory",
		fields: {
			name: require_qualities.text,
			text: require_qualities.wording,
			match
		}
	},
	savedNumber: {
		reads: "memory",
		fields: {
			name: require_qualities.text,
			comparison,
			number: require_qualities.template
		}
	},
	url: {
		reads: "tree",
		webOnly: "The page's address",
		fields: {
			text: require_qualities.wording,
			match
		}
	},
	parameter: {
		reads: "tree",
		webOnly: "The page's address",
		fields: {
			name: require_qualities.text,
			text: require_qualities.optional(require_qualities.wording)
		}
	},
	page: {
		reads: "tree",
		fields: { page: require_qualities.template }
	},
	title: {
		reads: "tree",
		fields: {
			text: require_qualities.wording,
			match
		}
	},
	toast: {
		reads: "app",
		fields: {
			text: require_qualities.optional(require_qualities.wording),
			tone
		}
	},
	dialog: {
		reads: "app",
		fields: { text: require_qualities.optional(require_qualities.wording) }
	},
	download: {
		reads: "app",
		webOnly: "A download",
		fields: {
			name: require_qualities.optional(require_qualities.wording),
			content: require_qualities.optional(require_qualities.wording)
		}
	},
	tab: {
		reads: "app",
		webOnly: "A browser tab",
		fields: { text: require_qualities.optional(require_qualities.wording) }
	},
	healthy: {
		reads: "app",
		fields: {
			concerns: require_qualities.nonEmpty(concern),
			ignore: require_qualities.optional(require_shared_project.array(require_qualities.template))
		}
	},
	loaded: {
		reads: "app",
		fields: {}
	},
	script: {
		reads: "app",
		webOnly: "JavaScript",
		fields: { code: require_qualities.text }
	}
};
const condition = require_shared_project._lazy(() => require_qualities.schemaOf("is", CHECKS));
const CHECKS = {
	...SIMPLE_CHECKS,
	any: {
		reads: "tree",
		fields: { conditions: require_qualities.nonEmpty(condition) }
	},
	all: {
		reads: "tree",
		fields: { checks: require_qualities.nonEmpty(require_shared_project.strictObject({
			condition,
			negated: require_qualities.flag
		})) }
	}
};
function definitionOf(condition) {
	return condition.is === "unverifiable" ? void 0 : CHECKS[condition.is];
}
// src/steps/steps.ts
const direction = require_shared_project._enum([
	"up",
	"down",
	"left",
	"right"
]);
const STEPS = {
	goto: { fields: {
		url: require_qualities.optional(require_qualities.template),
		page: require_qualities.optional(require_qualities.template)
	} },
	click: { fields: {
		target: require_qualities.target,
		modifiers: require_qualities.optional(require_shared_project.array(require_qualities.text)),
		expands: require_qualities.optional(require_shared_project.boolean())
	} },
	dblclick: { fields: { target: require_qualities.target } },
	rightclick: {
		webOnly: "A right click",
		fields: { target: require_qualities.target }
	},
	longpress: { fields: { target: require_qualities.target } },
	hover: {
		webOnly: "Hovering",
		fields: { target: require_qualities.target }
	},
	focus: { fields: { target: require_qualities.target } },
	clear: { fields: { target: require_qualities.target } },
	check: { fields: { target: require_qualities.target } },
	uncheck: { fields: { target: require_qualities.target } },
	fill: { fields: {
		target: require_qualities.optional(require_qualities.target),
		value: require_qualities.template,
		append: require_qualities.flag
	} },
	select: { fields: {
		target: require_qualities.optional(require_qualities.target),
		value: require_qualities.optional(require_qualities.template),
		position: require_qualities.optional(require_shared_project.int()),
		add: require_qualities.flag
	} },
	press: { fields: {
		key: require_qualities.text,
		target: require_qualities.optional(require_qualities.target),
		times: require_qualities.optional(require_qualities.amount)
	} },
	upload: {
		webOnly: "Uploading a file",
		fields: {
			target: require_qualities.optional(require_qualities.target),
			files: require_shared_project.array(require_qualities.template)
		}
	},
	drag: { fields: {
		target: require_qualities.target,
		to: require_qualities.target
	} },
	scroll: { fields: {
		target: require_qualities.optional(require_qualities.target),
		direction: require_qualities.optional(direction),
		to: require_qualities.optional(require_shared_project.union([require_shared_project._enum(["top", "bottom"]), require_qualities.target])),
		percent: require_qualities.optional(require_qualities.amount),
		pixels: require_qualities.optional(require_qualities.amount)
	} },
	swipe: { fields: {
		target: require_qualities.optional(require_qualities.target),
		direction,
		until: require_qualities.optional(require_qualities.target)
	} },
	wait: { fields: {
		ms: require_qualities.optional(require_qualities.amount),
		condition: require_qualities.optional(condition),
		negated: require_qualities.flag
	} },
	back: { fields: {} },
	forward: {
		webOnly: "Going forward",
		fields: {}
	},
	reload: { fields: {} },
	relaunch: { fields: {} },
	hidekeyboard: { fields: {} },
	dismiss: { fields: { target: require_qualities.optional(require_qualities.target) } },
	dialog: { fields: {
		action: require_shared_project._enum(["accept", "dismiss"]),
		value: require_qualities.optional(require_qualities.template)
	} },
	tab: {
		webOnly: "A browser tab",
		fields: {
			action: require_shared_project._enum([
				"open",
				"switch",
				"close"
			]),
			which: require_qualities.optional(require_shared_project.union([
				require_shared_project.int(),
				require_shared_project._enum(["new", "previous"]),
				require_qualities.wording
			])),
			url: require_qualities.optional(require_qualities.template)
		}
	},
	remember: { fields: {
		name: require_qualities.text,
		what: require_shared_project._enum([
			"text",
			"number",
			"state",
			"list",
			"count",
			"url",
			"title",
			"literal"
		]),
		target: require_qualities.optional(require_qualities.target),
		value: require_qualities.optional(require_qualities.template)
	} },
	expect: { fields: {
		condition,
		negated: require_qualities.flag
	} },
	if: { fields: {
		condition,
		negated: require_qualities.flag
	} },
	foreach: { fields: {
		name: require_qualities.text,
		values: require_qualities.optional(require_shared_project.array(require_qualities.template)),
		list: require_qualities.optional(require_qualities.text)
	} },
	run: { fields: {
		scenario: require_qualities.text,
		file: require_qualities.optional(require_qualities.text),
		args: require_qualities.optional(require_shared_project.record(require_qualities.text, require_qualities.template))
	} },
	script: {
		webOnly: "JavaScript",
		fields: { code: require_qualities.text }
	},
	screenshot: { fields: { name: require_qualities.optional(require_qualities.text) } }
};
const stepSchema = require_qualities.schemaOf("kind", STEPS);
// src/steps/walk.ts
const SHAPES = [...Object.values(STEPS), ...Object.values(CHECKS)].map(({ fields }) => fields);
const TEMPLATE_FIELDS = new Set([
	...SHAPES,
	require_qualities.wording.shape,
	require_qualities.selector.shape
].flatMap((shape) => Object.entries(shape).flatMap(([name, field]) => require_qualities.holdsTemplates(field) ? name : [])));
function mapTemplates(data, change, isTemplate = false) {
	if (typeof data === "string") return isTemplate ? change(data) : data;
	if (typeof data !== "object" || data === null) return data;
	if (Array.isArray(data)) return data.map((item) => mapTemplates(item, change, isTemplate));
	const fields = Object.entries(data).map(([key, field]) => [key, mapTemplates(field, change, isTemplate || TEMPLATE_FIELDS.has(key))]);
	return Object.fromEntries(fields);
}
function referencesOf(data, isTemplate = false, found = []) {
	if (typeof data === "string" && isTemplate) found.push(...require_template.referencesIn(data));
	if (typeof data !== "object") return found;
	for (const key in data) referencesOf(data[key], isTemplate || TEMPLATE_FIELDS.has(key), found);
	return found;
}
function partsOf(data, found = []) {
	if (typeof data !== "object" || data === null) return found;
	found.push(data);
	for (const key in data) partsOf(data[key], found);
	return found;
}
function conditionsIn(holder) {
	return partsOf("condition" in holder ? holder.condition : void 0).filter((part) => "is" in part);
}
function variablesInCode(code) {
	const uses = [...code.matchAll(/\bvars(?:\.([A-Za-z_]\w*)|\[["']([^"'\n]+)["']\])(\s*=(?!=))?/g)];
	const namesOf = (some) => some.map((use) => use[1] ?? use[2] ?? "");
	const set = namesOf(uses.filter((use) => use[3]));
	return {
		read: namesOf(uses).filter((name) => !set.includes(name)),
		set
	};
}
function codeOf(step) {
	return partsOf(step).map((part) => "code" in part ? part.code : void 0).filter((code) => typeof code === "string");
}
Object.defineProperty(exports, "STEPS", {
	enumerable: true,
	get: function() {
		return STEPS;
	}
});
Object.defineProperty(exports, "codeOf", {
	enumerable: true,
	get: function() {
		return codeOf;
	}
});
Object.defineProperty(exports, "conditionsIn", {
	enumerable: true,
	get: function() {
		return conditionsIn;
	}
});
Object.defineProperty(exports, "definitionOf", {
	enumerable: true,
	get: function() {
		return definitionOf;
	}
});
Object.defineProperty(exports, "mapTemplates", {
	enumerable: true,
	get: function() {
		return mapTemplates;
	}
});
Object.defineProperty(exports, "partsOf", {
	enumerable: true,
	get: function() {
		return partsOf;
	}
});
Object.defineProperty(exports, "referencesOf", {
	enumerable: true,
	get: function() {
		return referencesOf;
	}
});
Object.defineProperty(exports, "stepSchema", {
	enumerable: true,
	get: function() {
		return stepSchema;
	}
});
Object.defineProperty(exports, "variablesInCode", {
	enumerable: true,
	get: function() {
		return variablesInCode;
	}
});
