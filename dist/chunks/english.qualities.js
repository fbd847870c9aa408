"use strict";
const require_query = require("./english.effort.js");
// src/english/qualities.ts
const ELEMENT_STATES = [
	"enabled",
	"disabled",
	"checked",
	"selected",
	"focused",
	"empty",
	"expanded",
	"collapsed",
	"editable",
	"readonly",
	"required",
	"loaded"
];
const STATES = new require_query.Lexicon([
	["enabled | clickable | tappable", ["enabled", false]],
	["disabled | greyed/grayed out | greyed-out/grayed-out | unclickable", ["disabled", false]],
	["checked | ticked | turned/switched/toggled? on", ["checked", false]],
	["unchecked | unticked | turned/switched/toggled? off", ["checked", true]],
	["selected | chosen", ["selected", false]],
	["unselected | deselected", ["selected", true]],
	["focused | focussed | in focus | has/have/gets/receives/receive/keeps the? keyboard? focus", ["focused", false]],
	["unfocused | lose/loses/lost the? focus", ["focused", true]],
	["empty | blank | cleared | emptied", ["empty", false]],
	["non-empty/nonempty | filled in? | populated | prefilled/pre-filled", ["empty", true]],
	["expanded | expands", ["expanded", false]],
	["collapsed | collapses", ["collapsed", false]],
	["editable", ["editable", false]],
	["read-only/readonly | read only", ["readonly", false]],
	["marked? as? required/mandatory", ["required", false]],
	["optional", ["required", true]]
]);
const COLOUR_WORDS = "red/green/blue/yellow/orange/purple/pink/black/white/grey/gray/brown/teal/violet/cyan/magenta";
const COLOURS = require_query.words(COLOUR_WORDS);
const LOOKS = require_query.words(`${COLOUR_WORDS} | color/colour/colored/coloured/background/font/bold/italic/italics/underlined/underline/strikethrough/opacity
  | aligned/left-aligned/right-aligned/centered/centred/justified/blurred/blurry/faded/dimmed/highlighted/transparent/rounded
  | truncated/cropped/clipped/overlapping/overlap/overlaps/misaligned/distorted/animated/responsive/styled/readable/legible
  | struck/crossed through/out | cut off | pixels/px/wider/narrower/taller/bigger/smaller/larger | look/looks`);
const SORT_ORDERS = require_query.words(`asc/desc/ascending/descending/order/first/to | highest/lowest/largest/smallest/biggest/greatest/fewest/longest/shortest/tallest
  | newest/oldest/latest/earliest/youngest/soonest/freshest/cheapest/dearest/priciest/costliest/nearest/closest/farthest/furthest
  | best/fastest/quickest/slowest/heaviest/lightest/widest/deepest/hottest/coldest/busiest/easiest/hardest/strongest/weakest`);
Object.defineProperty(exports, "COLOURS", {
	enumerable: true,
	get: function() {
		return COLOURS;
	}
});
Object.defineProperty(exports, "ELEMENT_STATES", {
	enumerable: true,
	get: function() {
		return ELEMENT_STATES;
	}
});
Object.defineProperty(exports, "LOOKS", {
	enumerable: true,
	get: function() {
		return LOOKS;
	}
});
Object.defineProperty(exports, "SORT_ORDERS", {
	enumerable: true,
	get: function() {
		return SORT_ORDERS;
	}
});
Object.defineProperty(exports, "STATES", {
	enumerable: true,
	get: function() {
		return STATES;
	}
});
