"use strict";
const require_shared_project = require("./shared.project.js");
const require_template = require("./support.template.js");
const require_qualities = require("./english.qualities.js");
const require_tones = require("./english.tones.js");
const require_query = require("./english.effort.js");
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
const tone = require_query.optional(require_shared_project._enum(require_tones.TONES));
const SIMPLE_CHECKS = {
	text: {
		reads: "tree",
		fields: {
			text: require_query.wording,
			match,
			target: require_query.optional(require_query.target),
			tone
		}
	},
	visible: {
		reads: "tree",
		fields: {
			target: require_query.target,
			tone
		}
	},
	state: {
		reads: "tree",
		fields: {
			target: require_query.target,
			state: require_shared_project._enum(require_qualities.ELEMENT_STATES)
		}
	},
	value: {
		reads: "tree",
		fields: {
			target: require_query.target,
			text: require_query.wording,
			match
		}
	},
	attribute: {
		reads: "app",
		webOnly: "An HTML attribute",
		fields: {
			target: require_query.target,
			name: require_query.text,
			text: require_query.optional(require_query.wording),
			match
		}
	},
	count: {
		reads: "tree",
		fields: {
			target: require_query.target,
			comparison,
			count: require_query.template
		}
	},
	number: {
		reads: "tree",
		fields: {
			target: require_query.target,
			comparison,
			number: require_query.template
		}
	},
	list: {
		reads: "memory",
		fields: {
			target: require_query.target,
			name: require_query.text
		}
	},
	saved: {
		reads: "memory",
		fields: {
			name: require_query.text,
			text: require_query.wording,
			match
		}
	},
	savedNumber: {
		reads: "memory",
		fields: {
			name: require_query.text,
			comparison,
			number: require_query.template
		}
	},
	url: {
		reads: "tree",
		webOnly: "The page's address",
		fields: {
			text: require_query.wording,
			match
		}
	},
	parameter: {
		reads: "tree",
		webOnly: "The page's address",
		fields: {
			name: require_query.text,
			text: require_query.optional(require_query.wording)
		}
	},
	page: {
		reads: "tree",
		fields: { page: require_query.template }
	},
	title: {
		reads: "tree",
		fields: {
			text: require_query.wording,
			match
		}
	},
	toast: {
		reads: "app",
		fields: {
			text: require_query.optional(require_query.wording),
			tone
		}
	},
	dialog: {
		reads: "app",
		fields: { text: require_query.optional(require_query.wording) }
	},
	download: {
		reads: "app",
		webOnly: "A download",
		fields: {
			name: require_query.optional(require_query.wording),
			content: require_query.optional(require_query.wording)
		}
	},
	tab: {
		reads: "app",
		webOnly: "A browser tab",
		fields: { text: require_query.optional(require_query.wording) }
	},
	healthy: {
		reads: "app",
		fields: {
			concerns: require_query.nonEmpty(concern),
			ignore: require_query.optional(require_shared_project.array(require_query.template))
		}
	},
	loaded: {
		reads: "app",
		fields: {}
	},
	script: {
		reads: "app",
		webOnly: "JavaScript",
		fields: { code: require_query.text }
	}
};
const condition = require_shared_project._lazy(() => require_query.schemaOf("is", CHECKS));
const CHECKS = {
	...SIMPLE_CHECKS,
	any: {
		reads: "tree",
		fields: { conditions: require_query.nonEmpty(condition) }
	},
	all: {
		reads: "tree",
		fields: { checks: require_query.nonEmpty(require_shared_project.strictObject({
			condition,
			negated: require_query.flag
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
		url: require_query.optional(require_query.template),
		page: require_query.optional(require_query.template)
	} },
	click: { fields: {
		target: require_query.target,
		modifiers: require_query.optional(require_shared_project.array(require_query.text)),
		expands: require_query.optional(require_shared_project.boolean())
	} },
	dblclick: { fields: { target: require_query.target } },
	rightclick: {
		webOnly: "A right click",
		fields: { target: require_query.target }
	},
	longpress: { fields: { target: require_query.target } },
	hover: {
		webOnly: "Hovering",
		fields: { target: require_query.target }
	},
	focus: { fields: { target: require_query.target } },
	clear: { fields: { target: require_query.target } },
	check: { fields: { target: require_query.target } },
	uncheck: { fields: { target: require_query.target } },
	fill: { fields: {
		target: require_query.optional(require_query.target),
		value: require_query.template,
		append: require_query.flag
	} },
	select: { fields: {
		target: require_query.optional(require_query.target),
		value: require_query.optional(require_query.template),
		position: require_query.optional(require_shared_project.int()),
		add: require_query.flag
	} },
	press: { fields: {
		key: require_query.text,
		target: require_query.optional(require_query.target),
		times: require_query.optional(require_query.amount)
	} },
	upload: {
		webOnly: "Uploading a file",
		fields: {
			target: require_query.optional(require_query.target),
			files: require_shared_project.array(require_query.template)
		}
	},
	drag: { fields: {
		target: require_query.target,
		to: require_query.target
	} },
	scroll: { fields: {
		target: require_query.optional(require_query.target),
		direction: require_query.optional(direction),
		to: require_query.optional(require_shared_project.union([require_shared_project._enum(["top", "bottom"]), require_query.target])),
		percent: require_query.optional(require_query.amount),
		pixels: require_query.optional(require_query.amount)
	} },
	swipe: { fields: {
		target: require_query.optional(require_query.target),
		direction,
		until: require_query.optional(require_query.target)
	} },
	wait: { fields: {
		ms: require_query.optional(require_query.amount),
		condition: require_query.optional(condition),
		negated: require_query.flag
	} },
	back: { fields: {} },
	forward: {
		webOnly: "Going forward",
		fields: {}
	},
	reload: { fields: {} },
	relaunch: { fields: {} },
	hidekeyboard: { fields: {} },
	dismiss: { fields: { target: require_query.optional(require_query.target) } },
	dialog: { fields: {
		action: require_shared_project._enum(["accept", "dismiss"]),
		value: require_query.optional(require_query.template)
	} },
	tab: {
		webOnly: "A browser tab",
		fields: {
			action: require_shared_project._enum([
				"open",
				"switch",
				"close"
			]),
			which: require_query.optional(require_shared_project.union([
				require_shared_project.int(),
				require_shared_project._enum(["new", "previous"]),
				require_query.wording
			])),
			url: require_query.optional(require_query.template)
		}
	},
	remember: { fields: {
		name: require_query.text,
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
		target: require_query.optional(require_query.target),
		value: require_query.optional(require_query.template)
	} },
	expect: { fields: {
		condition,
		negated: require_query.flag
	} },
	if: { fields: {
		condition,
		negated: require_query.flag
	} },
	foreach: { fields: {
		name: require_query.text,
		values: require_query.optional(require_shared_project.array(require_query.template)),
		list: require_query.optional(require_query.text)
	} },
	run: { fields: {
		scenario: require_query.text,
		file: require_query.optional(require_query.text),
		args: require_query.optional(require_shared_project.record(require_query.text, require_query.template))
	} },
	script: {
		webOnly: "JavaScript",
		fields: { code: require_query.text }
	},
	screenshot: { fields: { name: require_query.optional(require_query.text) } }
};
const stepSchema = require_query.schemaOf("kind", STEPS);
// src/steps/walk.ts
const SHAPES = [...Object.values(STEPS), ...Object.values(CHECKS)].map(({ fields }) => fields);
const TEMPLATE_FIELDS = new Set([
	...SHAPES,
	require_query.wording.shape,
	require_query.selector.shape
].flatMap((shape) => Object.entries(shape).flatMap(([name, field]) => require_query.holdsTemplates(field) ? name : [])));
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
