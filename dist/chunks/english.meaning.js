"use strict";
const require_words = require("./english.normalise.js");
// src/english/synonyms.ts
const SYNONYMS = [
	"login, log in, sign in, log on, sign on",
	"logout, log out, sign out, log off, sign off",
	"register, sign up, create account, create an account",
	"delete, remove, destroy, trash, bin",
	"add, create, new, add new, create new",
	"edit, modify, change",
	"save, update, save changes, save my changes",
	"discard, discard changes",
	"apply, apply changes",
	"home, home page",
	"submit, send",
	"search, find, look up",
	"next, continue, proceed",
	"previous, back, go back, prev",
	"close, dismiss",
	"done, finish, finished, completed",
	"ok, okay, got it",
	"accept, agree",
	"decline, reject, deny",
	"select, choose, pick",
	"show, view, see, display, visit",
	"start, begin, get started",
	"refresh, reload",
	"retry, try again",
	"buy, purchase",
	"checkout, check out",
	"place order, submit order, complete order, confirm order, complete purchase",
	"cart, basket, bag, shopping cart, shopping basket, shopping bag, trolley",
	"settings, preferences",
	"help, support",
	"error, danger, invalid, failure",
	"spinner, loader",
	"drawer, offcanvas",
	"calendar, date picker",
	"contact, contact us, get in touch",
	"about, about us",
	"learn more, read more, find out more",
	"forgot, forgotten",
	"email, e mail, email address, e mail address",
	"phone, telephone, tel, phone number, telephone number",
	"username, user name",
	"password, pwd, passwd",
	"first name, given name, forename",
	"last name, surname, family name",
	"postcode, zip, zip code, postal code, post code",
	"birthday, date of birth, birth date, dob",
	"quantity, qty",
	"confirm, confirmation, repeat, retype, re enter",
	"shipping, delivery",
	"coupon, promo, discount code, promo code, coupon code, voucher",
	"photo, picture, image",
	"color, colour",
	"favorite, favourite",
	"organization, organisation"
];
const FILLERS = require_words.wordSet("a an the your my our this please now here enter type btn button link field input");
const DECISIVE = require_words.wordSet(`
  and or then not no dont never without all every everything everyone everybody selected other another only as with via using
  draft copy later forever permanently anyway again new old current first last middle confirm second alternate
  account billing shipping backup recovery forgot reset hint test preview template default
  login logout register delete add edit save submit search next previous close cancel discard clear accept decline
  publish unpublish archive restore export import upload download print share pay buy approve enable disable
  show hide start stop pause undo redo subscribe unsubscribe exit quit leave move merge lock unlock block off on
`);
const SYMBOLS = [
	[/^[x×✕✖✗✘╳⨯❌]$/iu, "close delete clear x cross"],
	[/^🗑$/u, "delete"],
	[/^[☰≡]$/u, "menu hamburger"],
	[/^(?:[⋮⋯]|\.\.\.)$/u, "more"],
	[/^[+＋➕]$/u, "add plus increase increment"],
	[/^[-–➖]$/u, "minus decrease decrement"],
	[/^[›»→>❯]$/u, "next"],
	[/^[‹«←<❮]$/u, "previous"],
	[/^[✎✏🖉]$/u, "edit pencil"],
	[/^[🔍🔎]$/u, "search"],
	[/^🛒$/u, "cart"],
	[/^⚙$/u, "settings gear"]
];
// src/english/meaning.ts
const LONGEST_PHRASE = 3;
const LEADING_ONLY = new Set([
	"a",
	"type",
	"link"
]);
const BACKS_OUT = require_words.wordSet("cancel close");
const SURFACES = require_words.wordSet("dialog modal popup window panel menu form banner editing changes");
const MEANINGS = new Map(SYNONYMS.flatMap((line) => {
	const phrases = line.split(", ").map(require_words.wordsOf);
	return phrases.map((phrase) => [phrase.join(""), phrases[0] ?? []]);
}));
function compareLabels(before, after) {
	if (before === after) return "same";
	const [was, is] = [require_words.undecorated(before), require_words.undecorated(after)];
	if (was.toLowerCase() === is.toLowerCase()) return "same";
	if (signsOf(was) !== signsOf(is)) return "different";
	const [a, b] = [meaningOf(require_words.wordsOf(was)), meaningOf(require_words.wordsOf(is))];
	if (a.length === 0 || b.length === 0) return compareSymbols(was, is);
	if (a.join("") === b.join("")) return "reworded";
	if (a.length === 2 && a.includes("confirm") && a.join() === b.toReversed().join()) return "reworded";
	const [short, long] = a.length < b.length ? [a, b] : [b, a];
	const extra = long.filter((word) => !short.includes(word));
	if (!short.every((word) => long.includes(word)) || extra.length === 0 || extra.length > 2) return "different";
	if (extra.some(isDecisive)) return "different";
	if (BACKS_OUT.has(short.join(" ")) && !extra.every((word) => SURFACES.has(word))) return "different";
	return long === b ? "longer" : "shorter";
}
function meaningOf(words) {
	const meaning = [];
	for (let at = 0; at < words.length;) {
		let size = Math.min(LONGEST_PHRASE, words.length - at);
		while (size > 1 && !MEANINGS.has(words.slice(at, at + size).join(""))) size--;
		const phrase = words.slice(at, at + size);
		meaning.push(...MEANINGS.get(phrase.join("")) ?? phrase);
		at += size;
	}
	const kept = meaning.filter((word, at) => !FILLERS.has(word) || at === meaning.length - 1 && LEADING_ONLY.has(word));
	return kept.length > 0 ? kept : meaning;
}
function isDecisive(word) {
	return DECISIVE.has(word) || /^\d/.test(word);
}
function namesOfSymbol(text) {
	return text.length > 3 ? [] : require_words.wordsOf(SYMBOLS.find(([symbols]) => symbols.test(text))?.[1] ?? "");
}
function compareSymbols(was, is) {
	const namesOf = (text) => [...namesOfSymbol(text), meaningOf(require_words.wordsOf(text)).join(" ")].filter(Boolean);
	return namesOf(was).some((name) => namesOf(is).includes(name)) ? "reworded" : "different";
}
function signsOf(text) {
	return (text.match(/[-+\p{Sc}](?=\d)|(?<=\d)%|(?<=\p{L})[+#]+/gu) ?? []).join("");
}
Object.defineProperty(exports, "compareLabels", {
	enumerable: true,
	get: function() {
		return compareLabels;
	}
});
Object.defineProperty(exports, "isDecisive", {
	enumerable: true,
	get: function() {
		return isDecisive;
	}
});
Object.defineProperty(exports, "meaningOf", {
	enumerable: true,
	get: function() {
		return meaningOf;
	}
});
Object.defineProperty(exports, "namesOfSymbol", {
	enumerable: true,
	get: function() {
		return namesOfSymbol;
	}
});
