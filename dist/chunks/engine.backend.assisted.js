"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
let node_util = require("node:util");
const require_code_style = require("./grammar.backend.code-style.js");
const require_tokens = require("./grammar.backend.quoted.js");
const require_shared_run = require("./shared.run.js");
const require_template = require("./support.template.js");
const require_numbers = require("./english.numbers.js");
const require_vocabulary = require("./grammar.backend.vocabulary.js");
const require_shared_flags = require("./shared.flags.js");
const require_shared_project = require("./shared.project.js");
const require_assist = require("./engine.assist.js");
const require_outline = require("./engine.backend.outline.js");
const require_names = require("./engine.backend.ground.names.js");
const require_signatures = require("./engine.backend.signatures.js");
const require_refusal = require("./engine.backend.refusal.js");
const require_catalogue = require("./engine.backend.ground.catalogue.js");
const require_standard_types = require("./engine.backend.scripted.standard-types.js");
const require_success = require("./engine.backend.success.js");
const require_program = require("./engine.backend.program.js");
const require_usage = require("./engine.backend.typed.usage.js");
// src/grammar/backend/checks.ts
const that = (outcome) => [(about) => ({
	subject: about,
	outcome
})];
const within = (select, checks) => checks.map((check) => (of) => check(select(of)));
const lengthOf = (of) => ({
	kind: "length",
	of
});
const NO_ERROR = {
	is: "succeeding",
	orFalse: true
};
const noneReturned = (returned) => ({
	is: "succeeding",
	orFalse: true,
	returned
});
const ABSENT = {
	kind: "described",
	quality: "missing",
	noun: ""
};
const ZERO = {
	kind: "integer",
	digits: "0"
};
function deny(checks) {
	const [check, ...others] = checks;
	if (!check || others.length > 0) return void 0;
	const { outcome } = check(ZERO);
	if (outcome.is === "succeeding") return that({
		is: "failing",
		how: "any"
	});
	if (outcome.is === "failing") {
		if (outcome.type || outcome.message || outcome.fields || outcome.beside) return void 0;
		return that(outcome.how === "error" ? noneReturned("error") : NO_ERROR);
	}
	return [(about) => {
		const stated = check(about);
		const { negated, ...plain } = stated.outcome;
		return {
			subject: stated.subject,
			outcome: negated ? plain : {
				...plain,
				negated: true
			}
		};
	}];
}
function equalTo(value) {
	if (value.kind === "nothing" && !value.undefined && !value.null) return that({ is: "nothing" });
	return that({
		is: "equal",
		value
	});
}
function identicalTo(value) {
	return /^(?:name|member|index|call|result)$/.test(value.kind) ? that({
		is: "equal",
		value,
		identical: true
	}) : equalTo(value);
}
// src/steps/statement.ts
const QUALITIES = [
	"empty",
	"blank",
	"negative",
	"zero",
	"positive",
	"missing",
	"unknown",
	"valid",
	"invalid"
];
// src/grammar/backend/nouns.ts
const ARTICLES = "a|an|the";
const MAX_NAME_WORDS = 6;
function nameOfWords(opens) {
	return function* ({ tokens }, at) {
		const parts = [];
		for (const { kind, text } of tokens.slice(at, at + MAX_NAME_WORDS)) {
			const lower = text.toLowerCase();
			const free = opens === "any" && (parts.length === 0 ? !/^(?:an?|the|it)$/.test(lower) : /^(?:to|from|by|empty)$/.test(lower));
			if (kind !== "word" || require_code_style.startsCode(tokens, at + parts.length)) break;
			if (!free && (require_vocabulary.STOP_WORDS.has(lower) || require_vocabulary.LITERAL_WORDS.has(lower))) break;
			parts.push(text);
		}
		for (let count = parts.length; count > 0; count--) yield [parts.slice(0, count).join(" "), at + count];
	};
}
const nounPhrase = nameOfWords("plain");
const nameOf = (name) => ({
	kind: "name",
	name
});
const callOf = (callee, args) => ({
	kind: "call",
	callee,
	args
});
const typeName = require_code_style.alt(require_code_style.token(({ value }) => {
	const text = value?.kind === "code" ? value.code : value?.kind === "cell" ? value.text : "";
	return /^[\p{L}_]\w*(?:(?:\.|::)\w+)*$/u.test(text) ? text.replaceAll("::", ".") : void 0;
}), require_code_style.map(require_code_style.maybeAfter("*", require_code_style.dottedName), (name) => require_vocabulary.STOP_WORDS.has(name) || require_vocabulary.LITERAL_WORDS.has(name.toLowerCase()) ? void 0 : name));
const described = require_code_style.alt(require_code_style.map(require_code_style.seq(require_code_style.after("a|an", nounPhrase), require_code_style.words("that does not exist|which does not exist|that is unknown|that is not known")), ([noun]) => ({
	kind: "described",
	quality: "unknown",
	noun
})), ...QUALITIES.map((quality) => require_code_style.map(require_code_style.maybeAfter(ARTICLES, require_code_style.after(require_vocabulary.QUALITY_WORDS[quality], nounPhrase)), (noun) => ({
	kind: "described",
	quality,
	noun
}))));
function partOf(of, part) {
	const [first = "", second, ...rest] = part.toLowerCase().split(" ");
	if (!second && /^(?:length|len)$/.test(first)) return {
		kind: "length",
		of
	};
	const ordinal = require_numbers.ordinalOf(first);
	if (ordinal === void 0 || rest.length > 0 || !/^(?:item|element|entry|value|character)$/.test(second ?? "")) return {
		kind: "member",
		of,
		name: part.replace(/(?<=.) (?:field|property|attribute)$|^(?:field|property|attribute) /, "")
	};
	return {
		kind: "index",
		of,
		key: {
			kind: "integer",
			digits: String(ordinal > 0 ? ordinal - 1 : ordinal)
		}
	};
}
const partName = require_code_style.alt(require_code_style.after("field|property|attribute", require_code_style.words("a")), nounPhrase, require_code_style.map(require_code_style.seq(require_code_style.opt(require_code_style.words("field|property|attribute")), require_code_style.literal, require_code_style.opt(require_code_style.words("field|property|attribute"))), ([, name]) => {
	const text = name.kind === "string" ? name.value : name.kind === "code" ? name.code : "";
	return /^[\p{L}_][\p{L}\p{N}_]*$/u.test(text) ? text : void 0;
}));
// src/grammar/backend/expressions.ts
const WITH = "with|using|given|passing|called with|when called with|when given|with the arguments|with arguments";
const and = require_code_style.words(",|and|, and");
const pronoun = require_code_style.alt(require_code_style.map(require_code_style.words("it|the result|the return value|the returned value"), () => ({ kind: "result" })), require_code_style.after("the", require_code_style.withSuffixes(require_code_style.token(({ text }) => text === "result" ? { kind: "result" } : void 0))));
const negativeNumber = require_code_style.map(require_code_style.after("minus|negative", require_code_style.literal), (number) => "digits" in number && /^[1-9I]|^0\./.test(number.digits) ? {
	...number,
	digits: `-${number.digits}`
} : void 0);
const announced = require_code_style.map(require_code_style.seq(require_code_style.words(ARTICLES), require_code_style.identifier, require_code_style.codeExpression), ([, noun, value]) => {
	const kind = require_vocabulary.TYPE_NOUNS.get(noun);
	return (kind === value.kind || kind === "number" && "digits" in value) && noun !== "text" && noun !== "word" ? value : void 0;
});
const holder = require_code_style.rule(() => require_code_style.alt(pronoun, require_code_style.codeExpression, require_code_style.map(require_code_style.after("the", nounPhrase), nameOf), require_code_style.map(nounPhrase, (name) => /^\p{L}{2,}ing /u.test(name) ? void 0 : nameOf(name)), require_code_style.after("the", require_code_style.codeExpression)));
const part = require_code_style.rule(() => require_code_style.alt(require_code_style.map(require_code_style.after("the number of items in|the number of elements in|the number of entries in", subject), (of) => ({
	kind: "length",
	of
})), require_code_style.map(require_code_style.seq(require_code_style.maybeAfter("the", partName), require_code_style.words("of"), subject), ([name, , of]) => name === "result" ? void 0 : partOf(of, name)), require_code_style.map(require_code_style.seq(holder, require_code_style.words("'s"), require_code_style.separated(partName, require_code_style.words("'s"))), ([of, , names]) => names.reduce(partOf, of)), require_code_style.map(require_code_style.after("its", partName), (name) => partOf({ kind: "result" }, name))));
const simpleValue = require_code_style.rule(() => require_code_style.alt(negativeNumber, announced, described, require_code_style.map(require_code_style.after("a new|an new|new", typeName), (type) => ({
	kind: "new",
	type,
	args: []
})), pronoun, require_code_style.codeExpression, part, holder));
const isName = (value) => value.kind === "name";
const argumentName = require_code_style.maybeAfter(ARTICLES, require_code_style.alt(nounPhrase, require_code_style.map(require_code_style.seq(require_code_style.identifier, lookAhead("=|:")), ([name]) => name)));
const argument = require_code_style.rule(() => require_code_style.alt(require_code_style.map(require_code_style.seq(simpleValue, require_code_style.words("as|for"), argumentName), ([value, , name]) => ({
	name,
	value
})), require_code_style.map(require_code_style.alt(negativeNumber, announced, described, pronoun), (value) => ({ value })), require_code_style.map(require_code_style.seq(argumentName, require_code_style.words("=|:|of|set to|equal to|being|as"), simpleValue), ([name, link, value]) => link === "of" && (isName(value) || value.kind === "result") ? void 0 : {
	name,
	value
}), require_code_style.map(require_code_style.seq(argumentName, require_code_style.alt(negativeNumber, require_code_style.codeExpression)), ([name, value]) => isName(value) ? void 0 : {
	name,
	value
}), require_code_style.map(require_code_style.seq(argumentName, require_code_style.words("enabled|disabled|on|off|turned on|turned off")), ([name, state]) => ({
	name,
	value: {
		kind: "boolean",
		value: /enabled|on$/.test(state)
	}
})), require_code_style.map(require_code_style.after("no", nounPhrase), (noun) => ({ value: {
	kind: "described",
	quality: "missing",
	noun
} })), require_code_style.map(simpleValue, (value) => ({ value })), require_code_style.map(require_code_style.seq(require_code_style.words("a"), lookAhead(",|and|returns|gives|raises|throws|is|should")), () => ({ value: nameOf("a") }))));
const argumentsInWords = require_code_style.rule(() => require_code_style.alt(require_code_style.map(require_code_style.words("no arguments|no argument|no args|no parameters"), () => []), require_code_style.separated(argument, require_code_style.words(",|and|, and|with|and with|, with|using"))));
const without = require_code_style.alt(require_code_style.map(require_code_style.words("without arguments|without any arguments"), () => []), require_code_style.map(require_code_style.after("without|but without|and without", require_code_style.maybeAfter(ARTICLES, nounPhrase)), (noun) => [{ value: {
	kind: "described",
	quality: "missing",
	noun
} }]));
const withArguments = require_code_style.rule(() => require_code_style.alt(without, require_code_style.map(require_code_style.seq(require_code_style.after(WITH, argumentsInWords), require_code_style.opt(without)), ([given, absent = []]) => [...given, ...absent])));
const callee = require_code_style.rule(() => require_code_style.maybeAfter("the|the function|the method", require_code_style.alt(require_code_style.map(require_code_style.seq(require_code_style.alt(require_code_style.codeExpression, require_code_style.map(require_code_style.identifier, nameOf)), require_code_style.words("function|method")), ([name]) => name), require_code_style.map(require_code_style.codeExpression, (name) => /^(?:integer|float|boolean|nothing)$/.test(name.kind) ? void 0 : name), require_code_style.map(nameOfWords("any"), nameOf), require_code_style.map(require_code_style.seq(holder, require_code_style.words("'s"), nounPhrase), ([of, , name]) => ({
	kind: "member",
	of,
	name
})))));
const invocation = require_code_style.rule(() => require_code_style.alt(require_code_style.map(require_code_style.seq(callee, require_code_style.after("on", simpleValue), require_code_style.opt(withArguments)), ([name, on, args]) => callOn(name, on, args ?? [])), require_code_style.map(require_code_style.seq(callee, withArguments, require_code_style.after("on", simpleValue)), ([name, args, on]) => callOn(name, on, args)), require_code_style.map(require_code_style.seq(callee, require_code_style.alt(withArguments, require_code_style.after("for", argumentsInWords))), ([name, args]) => name.kind !== "call" ? callOf(name, args) : name.args.length === 0 ? {
	...name,
	args
} : void 0), require_code_style.map(callee, (name) => /^(?:call|new|code)$/.test(name.kind) ? name : callOf(name, []))));
function callOn(name, on, args) {
	if (name.kind === "call") return args.length === 0 ? callOn(name.callee, on, name.args) : void 0;
	const method = name.kind === "code" ? name.code : require_code_style.pathOf(name);
	if (method === void 0) return void 0;
	if (/^(?:name|member|call|new|result|struct)$/.test(on.kind) && !method.includes(".")) return {
		kind: "call",
		callee: {
			kind: "member",
			of: on,
			name: method
		},
		args,
		on: true
	};
	return callOf(name, [{ value: on }, ...args]);
}
const construction = require_code_style.rule(() => require_code_style.map(require_code_style.seq(require_code_style.words("a new|new|a|an|an empty|a new empty|an instance of|a new instance of"), typeName, require_code_style.opt(require_code_style.alt(withArguments, require_code_style.after("of|from|for", argumentsInWords)))), ([article, type, args = []]) => require_vocabulary.TYPE_NOUNS.has(type) || article === "an empty" && !/^\p{Lu}/u.test(type) ? void 0 : {
	kind: "new",
	type,
	args
}));
const PREPOSITIONS = "by|to|from|into|onto|in|on|of|for|at";
const objects = require_code_style.joined(require_code_style.alt(withArguments, require_code_style.map(require_code_style.seq(require_code_style.words(PREPOSITIONS), argumentsInWords), ([name, [first, ...rest]]) => first && [{
	name,
	...first
}, ...rest]), argumentsInWords), lookAhead(`${PREPOSITIONS}|with|without|using`));
function actionWith(verb) {
	const thing = require_code_style.maybeAfter("a|an|the|a new", require_code_style.map(nounPhrase, (noun) => isQuality(noun) ? void 0 : noun));
	const particle = require_code_style.opt(require_code_style.words("up|out|down|off|in"));
	return require_code_style.alt(require_code_style.map(require_code_style.seq(verb, particle, require_code_style.after("a|an|a new", thing), require_code_style.opt(objects)), ([head, tail, noun, args = []]) => act([
		head,
		tail,
		noun
	], args)), require_code_style.map(require_code_style.seq(verb, particle, require_code_style.opt(objects)), ([head, tail, args = []]) => act([head, tail], args)));
}
function act(parts, args) {
	return {
		kind: "action",
		words: parts.filter(Boolean).join(" ").toLowerCase(),
		args
	};
}
function isQuality(noun) {
	return Object.values(require_vocabulary.QUALITY_WORDS).some((spellings) => spellings.split("|").includes(noun.split(" ")[0] ?? ""));
}
const gerund = require_code_style.token(({ kind, text }) => kind === "word" && /^\p{L}\p{Ll}+ing$/u.test(text) && !/^(?:calling|invoking|running|nothing|string)$/i.test(text) ? text : void 0);
const CALLING = "calling|invoking|running|executing|awaiting|a call to|the call to";
const subject = require_code_style.rule(() => require_code_style.alt(require_code_style.maybeAfter("the result of|the return value of", require_code_style.after(CALLING, invocation)), require_code_style.map(require_code_style.seq(require_code_style.after("passing", argumentsInWords), require_code_style.after("to", require_code_style.codeExpression)), ([args, name]) => require_code_style.pathOf(name) ? callOf(name, args) : void 0), require_code_style.after("the result of|the return value of", require_code_style.alt(require_code_style.codeExpression, invocation, actionWith(gerund))), require_code_style.after("creating|constructing|making|instantiating", require_code_style.map(construction, (made) => made.kind === "new" && /^\p{Lu}/u.test(made.type) ? made : void 0)), simpleValue, construction, actionWith(gerund), require_code_style.map(require_code_style.seq(require_code_style.codeExpression, require_code_style.alt(withArguments, require_code_style.after("applied to|on", argumentsInWords))), ([name, args]) => require_code_style.pathOf(name) || name.kind === "code" ? callOf(name, args) : void 0), require_code_style.map(require_code_style.seq(nounPhrase, withArguments), ([name, args]) => callOf(nameOf(name), args)), require_code_style.map(require_code_style.seq(require_code_style.maybeAfter("the", nounPhrase), require_code_style.after("of", argumentsInWords)), ([name, args]) => callOf(nameOf(name), args))));
function lookAhead(phrases) {
	const parser = require_code_style.words(phrases);
	return (input, at) => [...parser(input, at)].length > 0 ? [[true, at]] : [];
}
// src/grammar/backend/failures.ts
const pattern = require_code_style.maybeAfter("the pattern|the regex|the regular expression|pattern|regex", require_code_style.token((found) => found.pattern ?? (found.value?.kind === "cell" ? found.value.text.replace(/^(["/`])(.*)\1$/, "$2") : void 0)));
const text$1 = require_code_style.map(require_code_style.codeExpression, (value) => /^(?:string|variable|cell)$/.test(value.kind) ? value : void 0);
const messageTest = require_code_style.alt(require_code_style.map(require_code_style.after("matching|matches|that matches|which matches|should match", pattern), (source) => ({
	match: "matching",
	pattern: source
})), require_code_style.map(require_code_style.token((found) => found.kind === "pattern" ? found.pattern : void 0), (source) => ({
	match: "matching",
	pattern: source
})), require_code_style.map(require_code_style.after("exactly|equal to|equals|is|is exactly|should be|should equal|that is|that equals", text$1), (value) => ({
	match: "equal",
	value
})), require_code_style.map(require_code_style.maybeAfter(`containing|contains|that contains|which contains|should contain|including|includes|that includes|should include|
       mentioning|mentions|that mentions|should mention|saying|says|that says|should say|about|:`, text$1), (value) => ({
	match: "containing",
	value
})));
const message = require_code_style.alt(require_code_style.after(`with message|with the message|with a message|with an error message|with the error message|whose message|
     and the message|and its message|and message|the message|message|with the text|with text`, messageTest), require_code_style.map(require_code_style.after("with the exact message|with exactly the message", text$1), (value) => ({
	match: "equal",
	value
})), require_code_style.maybeAfter("with", messageTest), require_code_style.map(require_code_style.between("(", text$1, ")"), (value) => ({
	match: "containing",
	value
})));
const genericError = require_code_style.maybeAfter("a|an|some|any|the|a non-nil", require_code_style.token(({ kind, text: word }) => kind === "word" && /^(?:error|exception|err|Err)$/.test(word) ? word : void 0));
const errorType = require_code_style.map(require_code_style.seq(require_code_style.maybeAfter("a|an|the", typeName), require_code_style.opt(require_code_style.words("error|exception"))), ([type]) => /\p{Lu}|\./u.test(type) && type !== "Err" ? type : void 0);
const typedError = require_code_style.alt(require_code_style.after("of type|of the type|of class|of kind|that is|wrapping|that wraps|matching", errorType), errorType);
const errorFields = require_code_style.after("with", require_code_style.separated(require_code_style.map(require_code_style.seq(require_code_style.maybeAfter("a|an|the", partName), require_code_style.maybeAfter("of|=|:|set to", require_code_style.codeExpression)), ([name, value]) => /^(?:message|text|exact\b.*|error\b.*)$/i.test(name) || value.kind === "name" ? void 0 : {
	name,
	value
}), require_code_style.words(",|and")));
const anError = require_code_style.map(require_code_style.seq(genericError, require_code_style.opt(typedError), require_code_style.opt(message)), ([, type, said]) => detail(type, said));
const failureDetail = require_code_style.alt(require_code_style.maybeAfter("with", anError), require_code_style.map(require_code_style.seq(require_code_style.opt(require_code_style.maybeAfter("with", errorType)), require_code_style.opt(message)), ([type, said]) => detail(type, said)), require_code_style.map(require_code_style.seq(require_code_style.maybeAfter("with", require_code_style.alt(anError, require_code_style.map(errorType, detail))), errorFields), ([known, fields]) => known.message ? void 0 : {
	...known,
	fields
}));
const returnedError = require_code_style.alt(require_code_style.map(variantWith("Err", text$1), (value) => ({ message: {
	match: "equal",
	value
} })), require_code_style.map(variantWith("Err", require_code_style.words("_")), () => ({})), anError, require_code_style.map(require_code_style.seq(anError, errorFields), ([known, fields]) => known.message ? void 0 : {
	...known,
	fields
}), require_code_style.map(require_code_style.seq(require_code_style.maybeAfter("a|an|the", typeName), require_code_style.words("error"), require_code_style.opt(message)), ([type, , said]) => /\p{Lu}/u.test(type) ? detail(type, said) : void 0));
function variantWith(name, inside) {
	const variant = require_code_style.token((found) => found.text === name ? name : void 0);
	return require_code_style.map(require_code_style.seq(variant, require_code_style.between("(", inside, ")")), ([, found]) => found);
}
function detail(type, said) {
	return {
		...type && { type },
		...said && { message: said }
	};
}
// src/grammar/backend/outcomes.ts
const TRUTHY = {
	is: "equal",
	value: {
		kind: "boolean",
		value: true
	},
	truthy: true
};
const COMPARISONS$1 = {
	">=": ">=|≥|at least|greater than or equal to|more than or equal to|no less than|no fewer than",
	"<=": "<=|≤|at most|less than or equal to|no more than|no greater than",
	">": ">|greater than|more than|larger than|bigger than|higher than|above|over|later than|after",
	"<": "<|less than|fewer than|smaller than|lower than|below|under|earlier than|before"
};
function verbs(lemmas) {
	return lemmas.split("|").flatMap((lemma) => {
		const [verb = "", ...rest] = lemma.split(" ");
		const participle = verb === "begin" ? "beginning" : `${verb.replace(/e$/, "")}ing`;
		return [
			verb,
			`${verb}${/(?:ch|s)$/.test(verb) ? "es" : "s"}`,
			participle
		].map((form) => [form, ...rest].join(" "));
	}).join("|");
}
const meaning = (phrases, outcome) => require_code_style.map(require_code_style.words(phrases), () => that({ ...outcome }));
const bound = require_code_style.alt(...Object.keys(COMPARISONS$1).map((comparison) => require_code_style.map(require_code_style.after(COMPARISONS$1[comparison], simpleValue), (value) => that({
	is: "ordered",
	comparison,
	value
}))), require_code_style.map(require_code_style.seq(require_code_style.literal, require_code_style.words("or more|or greater|or higher|or less|or fewer|or lower")), ([value, side]) => that({
	is: "ordered",
	comparison: /less|fewer|lower/.test(side) ? "<=" : ">=",
	value
})), require_code_style.map(require_code_style.seq(require_code_style.words("between|strictly between"), simpleValue, require_code_style.after("and", simpleValue), require_code_style.opt(require_code_style.maybeAfter(",", require_code_style.words("inclusive|exclusive")))), ([opening, low, high, ends]) => {
	const isOpen = opening !== "between" || ends === "exclusive";
	if (isOpen && ends === "inclusive") return void 0;
	return [...that({
		is: "ordered",
		comparison: isOpen ? ">" : ">=",
		value: low
	}), ...that({
		is: "ordered",
		comparison: isOpen ? "<" : "<=",
		value: high
	})];
}));
const tolerance = require_code_style.alt(require_code_style.maybeAfter(",", require_code_style.after("within|to within|±|+/-|plus or minus|give or take|with tolerance|with a tolerance of", simpleValue)), require_code_style.map(require_code_style.seq(require_code_style.words("to"), require_code_style.literal, require_code_style.words("places|decimals|decimal place|decimal places")), ([, count]) => count.kind === "integer" && /^\d\d?$/.test(count.digits) ? {
	kind: "float",
	digits: `5e-${Number(count.digits) + 1}`
} : void 0));
const NEAR = `close to|about|around|near|≈|${[
	"approximately",
	"roughly",
	"nearly",
	"almost"
].flatMap((word) => [word, `${word} equal to`]).join("|")}`;
const closeness = require_code_style.alt(require_code_style.map(require_code_style.seq(require_code_style.after(NEAR, simpleValue), require_code_style.opt(tolerance)), ([value, margin]) => that({
	is: "close",
	value,
	...margin && { tolerance: margin }
})), require_code_style.map(require_code_style.seq(simpleValue, tolerance), ([value, margin]) => that({
	is: "close",
	value,
	tolerance: margin
})), require_code_style.map(require_code_style.seq(require_code_style.after("within", simpleValue), require_code_style.after("of", simpleValue)), ([margin, value]) => that({
	is: "close",
	value,
	tolerance: margin
})));
const amount = require_code_style.alt(bound, require_code_style.map(require_code_style.maybeAfter("exactly", require_code_style.alt(require_code_style.literal, require_code_style.codeExpression)), equalTo), require_code_style.map(require_code_style.words("no"), () => equalTo(ZERO)));
const UNITS = "item|items|element|elements|entry|entries|character|characters|keys|results|values";
const length = require_code_style.map(amount, (checks) => within(lengthOf, checks));
const count = require_code_style.map(require_code_style.seq(length, require_code_style.words(UNITS)), ([checks]) => checks);
const hasKey = (value) => that({
	is: "containing",
	value,
	asKey: true
});
const fields = require_code_style.rule(() => require_code_style.joined(require_code_style.alt(count, require_code_style.map(require_code_style.after("key|the key|a key", simpleValue), hasKey), require_code_style.map(require_code_style.after("property|a property|the property|attribute|an attribute|the attribute", require_code_style.literal), hasKey), require_code_style.map(require_code_style.after("keys|the keys", several(and)), (keys) => keys.flatMap(hasKey)), require_code_style.map(require_code_style.after("no key|no property|no attribute", simpleValue), (value) => deny(hasKey(value))), require_code_style.map(require_code_style.after("no", partName), (name) => within((of) => partOf(of, name), equalTo(ABSENT))), require_code_style.map(require_code_style.seq(require_code_style.maybeAfter("a|an|the", partName), require_code_style.alt(require_code_style.maybeAfter("of|=|:|set to", complement), predicate)), ([name, checks]) => within((of) => partOf(of, name), checks))), require_code_style.alt(and, require_code_style.words("and whose|, whose|and with"))));
const likeness = require_code_style.map(construction, (made) => {
	if (made.kind !== "new" || made.args.length === 0) return void 0;
	const fields = made.args.flatMap(({ name, value }) => name ? [{
		name,
		value
	}] : []);
	return fields.length === made.args.length ? {
		kind: "struct",
		type: made.type,
		fields
	} : void 0;
});
const contents = require_code_style.alt(count, require_code_style.map(likeness, (value) => that({
	is: "containing",
	value
})), require_code_style.joined(require_code_style.alt(require_code_style.map(require_code_style.after("the key|key", simpleValue), hasKey), require_code_style.map(require_code_style.maybeAfter("the item|the substring|the text|the word", simpleValue), (value) => that({
	is: "containing",
	value
}))), and));
const writtenOut = require_code_style.map(require_code_style.codeExpression, (value) => /^(?:name|member|call|index|new)$/.test(value.kind) ? void 0 : value);
const textual = require_code_style.alt(require_code_style.after(verbs("contain|include"), contents), require_code_style.map(require_code_style.seq(require_code_style.after(verbs("contain|include"), contents), require_code_style.after("but not|, but not|and not", writtenOut)), ([checks, value]) => [...checks, ...that({
	is: "containing",
	value,
	negated: true
})]), require_code_style.map(require_code_style.after(verbs("start with|begin with"), simpleValue), (value) => that({
	is: "starting",
	value
})), require_code_style.map(require_code_style.after(verbs("end with|end in"), simpleValue), (value) => that({
	is: "ending",
	value
})), require_code_style.map(require_code_style.after(verbs("match"), pattern), (source) => that({
	is: "matching",
	pattern: source
})), require_code_style.map(require_code_style.after(verbs("match"), require_code_style.codeExpression), (value) => value.kind === "map" && value.entries.length > 0 ? that({
	is: "containing",
	value
}) : void 0));
const qualifier = require_code_style.rule(() => require_code_style.alt(require_code_style.after("with|whose|having", fields), require_code_style.after("of", require_code_style.alt(count, require_code_style.after("length", length))), require_code_style.after("that|which", predicate), textual, bound, closeness));
const instance = require_code_style.alt(require_code_style.map(require_code_style.seq(require_code_style.words("text"), qualifier), ([type, checks]) => [...that({
	is: "instance",
	type
}), ...checks]), require_code_style.map(require_code_style.seq(require_code_style.words("something|a value|a result|an object"), qualifier), ([, checks]) => checks), require_code_style.map(require_code_style.seq(require_code_style.after("a|an|an instance of|of type|a value of type", typeName), require_code_style.opt(require_code_style.words("instance|object")), require_code_style.opt(qualifier)), ([type, , checks = []]) => [...that({
	is: "instance",
	type
}), ...checks]));
const sign = require_code_style.map(require_code_style.seq(require_code_style.opt(require_code_style.words("a")), require_code_style.words("positive|negative|non-negative"), require_code_style.opt(require_code_style.words("number|value"))), ([, word]) => that({
	is: "ordered",
	comparison: word === "positive" ? ">" : word === "negative" ? "<" : ">=",
	value: ZERO
}));
const several = (separator) => require_code_style.map(require_code_style.separated(writtenOut, separator), (items) => items.length > 1 ? items : void 0);
const or = require_code_style.words(",|or|, or|nor|, nor");
const anyOrder = require_code_style.map(require_code_style.seq(require_code_style.alt(several(and), require_code_style.map(writtenOut, (list) => "items" in list ? list.items : void 0)), require_code_style.words("in any order|, in any order")), ([items]) => {
	const keys = items.map((item) => "digits" in item ? Number(item.digits) : item.kind === "string" ? item.value : void 0);
	if (keys.includes(void 0) || new Set(keys).size < items.length) return void 0;
	return [
		...that({
			is: "instance",
			type: "string",
			negated: true
		}),
		...within(lengthOf, equalTo({
			kind: "integer",
			digits: String(items.length)
		})),
		...items.flatMap((value) => that({
			is: "containing",
			value
		}))
	];
});
const noneOf = require_code_style.alt(require_code_style.map(require_code_style.after("does not contain|does not include|should not contain|must not contain|contains neither", several(or)), (values) => values.flatMap((value) => that({
	is: "containing",
	value,
	negated: true
}))), require_code_style.map(require_code_style.after("is not|is neither|does not return|returns neither|should not be", several(or)), (values) => values.flatMap((value) => deny(equalTo(value)) ?? [])));
const among = (list) => [(value) => ({
	subject: list,
	outcome: {
		is: "containing",
		value
	}
})];
const failing = (how) => (detail) => that({
	is: "failing",
	how,
	...detail
});
const sentinel = require_code_style.map(typeName, (type) => /(?:^|\.)Err\p{Lu}/u.test(type) ? { type } : void 0);
const complement = require_code_style.rule(() => require_code_style.alt(require_code_style.map(require_code_style.after("not|anything but|something other than|different from", complement), deny), require_code_style.map(require_code_style.words("no error|no errors"), (said) => that(noneReturned(said === "no error" ? "error" : "errors"))), meaning("without error|without an error|without errors|normally", NO_ERROR), require_code_style.map(require_code_style.after("the same object as|the same instance as|the very same object as", subject), identicalTo), meaning("ok|successfully", { is: "succeeding" }), require_code_style.map(variantWith("Ok", require_code_style.words("_")), () => that(NO_ERROR)), require_code_style.map(variantWith("Some", require_code_style.words("_")), () => that({
	is: "nothing",
	negated: true
})), require_code_style.map(returnedError, failing("error")), meaning("empty|an empty result|an empty value", { is: "empty" }), meaning("truthy|a truthy value", TRUTHY), require_code_style.map(require_code_style.words("falsy|falsey|a falsy value"), () => deny(that(TRUTHY))), meaning("non-empty|nonempty", {
	is: "empty",
	negated: true
}), require_code_style.map(require_code_style.seq(require_code_style.words("a non-empty|a nonempty"), typeName), ([, type]) => [...that({
	is: "instance",
	type
}), ...that({
	is: "empty",
	negated: true
})]), meaning("something|some|a value|defined|present", {
	is: "nothing",
	negated: true
}), meaning("no value|no result", { is: "nothing" }), anyOrder, sign, bound, closeness, require_code_style.map(require_code_style.seq(count, require_code_style.opt(require_code_style.words("long"))), ([checks]) => checks), require_code_style.map(require_code_style.after("one of|in|among", require_code_style.codeExpression), among), require_code_style.map(require_code_style.after("either|one of", several(require_code_style.words(",|or|, or"))), (items) => among({
	kind: "list",
	items
})), require_code_style.map(require_code_style.maybeAfter("equal to|the same as|exactly|exactly equal to|the value", simpleValue), equalTo), instance, require_code_style.map(require_code_style.maybeAfter("equal to|the same as|the same value as|the same result as", subject), equalTo)));
const BE = "is|are|be|was|remains|stays|becomes|is now|is still";
const RETURN = verbs("return|give|give back|yield|produce|equal|evaluate to|result in|resolve to|resolve with|output");
const DEEP = "deep equal|deep equals|deeply equal|deeply equals|strictly equal|strictly equals";
const affirmed = require_code_style.rule(() => require_code_style.alt(require_code_style.map(require_code_style.after("===", simpleValue), identicalTo), require_code_style.map(require_code_style.after("!==", simpleValue), (value) => deny(identicalTo(value))), require_code_style.map(require_code_style.after(`${verbs("raise|throw|fail|reject|error|error out")}|is rejected|be rejected|are rejected|is refused|be refused`, failureDetail), failing("any")), require_code_style.map(require_code_style.after("panic|panics|causes a panic|cause a panic", failureDetail), failing("panic")), meaning(`${verbs("succeed|work")}|is accepted|be accepted`, { is: "succeeding" }), meaning(verbs("resolve|raise nothing|throw nothing|raise no error|throw no error|raise no exception"), NO_ERROR), require_code_style.map(require_code_style.after(verbs("yield"), writtenOut), (value) => value.kind === "nothing" ? void 0 : that({
	is: "equal",
	value,
	yielded: true
})), require_code_style.map(require_code_style.seq(require_code_style.after(`${BE}|${RETURN}|${DEEP}|${verbs("succeed with")}|==|===|->|=>|→`, complement), require_code_style.opt(require_code_style.words("and no error|with no error|without error|without an error|and a nil error"))), ([checks, clean]) => clean && checks.some((check) => check(ZERO).outcome.is === "failing") ? void 0 : checks), require_code_style.map(require_code_style.after(verbs("return|yield|give|produce"), several(and)), (items) => equalTo({
	kind: "tuple",
	items,
	inWords: true
})), require_code_style.map(require_code_style.seq(require_code_style.after(verbs("return"), writtenOut), require_code_style.after("and", require_code_style.alt(returnedError, sentinel))), ([beside, detail]) => failing("error")({
	...detail,
	beside
})), require_code_style.after(verbs("contain exactly|contain only"), anyOrder), require_code_style.map(require_code_style.after("!=|≠|differs from|differ from", simpleValue), (value) => deny(equalTo(value))), require_code_style.map(require_code_style.after(verbs("exceed"), simpleValue), (value) => that({
	is: "ordered",
	comparison: ">",
	value
})), require_code_style.after("has|have", fields), textual, bound, require_code_style.map(require_code_style.after("≈", simpleValue), (value) => that({
	is: "close",
	value
}))));
const MODAL = "should|must|will|shall|does|do|to|can|always|still|now|then|also|should always|should still|should now";
const predicate = require_code_style.rule(() => require_code_style.alt(meaning("is not rejected|is not refused", { is: "succeeding" }), require_code_style.map(require_code_style.words("is not accepted"), () => that({
	is: "failing",
	how: "any"
})), require_code_style.maybeAfter(MODAL, affirmed), noneOf, require_code_style.map(require_code_style.maybeAfter(MODAL, require_code_style.after("not|never|not to|no longer", affirmed)), deny)));
// src/grammar/backend/clauses.ts
const RESULT = { kind: "result" };
const TRUE = {
	kind: "boolean",
	value: true
};
const expectThat = (about, outcome) => [{
	kind: "expect",
	subject: about,
	outcome
}];
function applyChecks(about, checks) {
	const expectations = (of) => checks.map((check) => ({
		kind: "expect",
		...check(of)
	}));
	if (checks.length === 1 || !JSON.stringify(about).match(/"kind":"(?:call|new|action|code)"/)) return expectations(about);
	return [{
		kind: "call",
		call: about
	}, ...expectations(RESULT)];
}
const localName = require_code_style.alt(require_code_style.maybeAfter("the", nounPhrase), require_code_style.map(require_code_style.identifier, (name) => require_vocabulary.LITERAL_WORDS.has(name.toLowerCase()) || name === "it" ? void 0 : name));
const bind = (name, value) => [{
	kind: "let",
	name,
	value
}];
const topic = require_code_style.alt(subject, require_code_style.map(require_code_style.words("a"), () => ({
	kind: "name",
	name: "a"
})));
const introduction = require_code_style.map(require_code_style.seq(construction, require_code_style.opt(require_code_style.seq(require_code_style.after("called|named|as", localName), require_code_style.opt(withArguments)))), ([made, naming]) => {
	const [name, late] = naming ?? [];
	if (made.kind !== "new" || late && made.args.length > 0) return void 0;
	const known = name ?? made.type.replace(/^.*\./, "").replace(/^./, (first) => first.toLowerCase());
	return bind(known, {
		...made,
		args: late ?? made.args
	});
});
const equation = require_code_style.seq(require_code_style.codeExpression, require_code_style.after("=", subject));
const binding = require_code_style.alt(require_code_style.map(require_code_style.seq(require_code_style.after("let|let mut|const|var", localName), require_code_style.after("be|=|equal|be equal to", subject)), ([name, value]) => bind(name, value)), require_code_style.map(require_code_style.seq(localName, require_code_style.after(":=", subject)), ([name, value]) => bind(name, value)), require_code_style.map(require_code_style.seq(require_code_style.after("remember|store|save|keep", subject), require_code_style.after("as|in", localName)), ([value, name]) => bind(name, value)), require_code_style.map(require_code_style.alt(require_code_style.seq(require_code_style.after("set", simpleValue), require_code_style.after("to", subject)), require_code_style.map(equation, (sides) => /^(?:name|call)$/.test(sides[0].kind) ? sides : void 0)), ([target, value]) => {
	if (target.kind === "name") return bind(target.name, value);
	if (target.kind === "call") return expectThat(target, {
		is: "equal",
		value
	});
	return target.kind === "member" || target.kind === "index" ? [{
		kind: "set",
		target,
		value
	}] : void 0;
}), require_code_style.after("create|make|construct|instantiate|start with|i create|we create|i have|we have|there is", introduction));
const called = (call) => [{
	kind: "call",
	call
}];
const imperative = require_code_style.map(require_code_style.identifier, (verb) => require_vocabulary.STOP_WORDS.has(verb.toLowerCase()) || /^(?:call|let|set|verify|check|expect|assert|ensure|confirm|i|we)$/i.test(verb) ? void 0 : verb);
const MOST_REPEATS = 100;
const times = require_code_style.alt(require_code_style.map(require_code_style.words("once|twice"), (word) => word === "once" ? 1 : 2), require_code_style.map(require_code_style.seq(require_code_style.literal, require_code_style.words("times")), ([count]) => {
	const number = count.kind === "integer" ? Number(count.digits) : 0;
	return number >= 1 && number <= MOST_REPEATS ? number : void 0;
}));
const ordered = require_code_style.maybeAfter("i|we|you", require_code_style.after("call|invoke|run|execute|await|after calling", invocation));
const call = require_code_style.alt(require_code_style.map(require_code_style.seq(ordered, times), ([made, count]) => Array.from({ length: count }, () => called({ ...made })).flat()), require_code_style.map(ordered, called), require_code_style.map(require_code_style.seq(require_code_style.codeExpression, require_code_style.words("is called|is invoked"), require_code_style.opt(withArguments)), ([callee, , args = []]) => called(callOf(callee, args))), require_code_style.map(require_code_style.codeExpression, (value) => value.kind === "call" && value.callee.kind === "member" ? [{
	kind: "call",
	call: value,
	bare: true
}] : void 0));
const predicates = require_code_style.joined(predicate, require_code_style.words("and|but|, and|, but|,"));
const functionName = require_code_style.maybeAfter("the function", require_code_style.alt(require_code_style.map(require_code_style.codeExpression, (name) => require_code_style.pathOf(name) || name.kind === "code" ? name : void 0), require_code_style.map(nounPhrase, (name) => ({
	kind: "name",
	name
}))));
const condition = require_code_style.map(require_code_style.separated(require_code_style.seq(require_code_style.maybeAfter("the|its", nounPhrase), require_code_style.words("is|are"), require_code_style.alt(require_code_style.words("empty|blank|negative|missing|unknown"), simpleValue)), require_code_style.words("and")), (parts) => parts.map(([name, , value]) => typeof value === "string" ? { value: {
	kind: "described",
	quality: value,
	noun: name
} } : {
	name,
	value
}));
const CONVERTS = "turn convert map transform format parse render".split(" ").flatMap((verb) => [verb, `${verb}s`]).join("|");
const expectation = require_code_style.alt(require_code_style.map(require_code_style.after("the message|the error message|its message|the exception message", messageTest), (message) => expectThat(RESULT, {
	is: "failing",
	how: "any",
	message
})), require_code_style.map(require_code_style.seq(functionName, require_code_style.words("rejects|refuses|should reject|must reject|accepts|should accept|must accept"), argumentsInWords), ([name, verb, args]) => expectThat(callOf(name, args), verb.includes("accept") ? { is: "succeeding" } : {
	is: "failing",
	how: "any"
})), require_code_style.map(require_code_style.seq(topic, predicates), ([about, checks]) => applyChecks(about, checks)), require_code_style.map(require_code_style.seq(require_code_style.codeExpression, require_code_style.after("and", require_code_style.codeExpression), require_code_style.words("are equal|are the same")), ([about, value]) => expectThat(about, {
	is: "equal",
	value
})), require_code_style.map(require_code_style.seq(functionName, predicates, require_code_style.alt(require_code_style.after("for|on|given|when given|when passed|when called with|with", argumentsInWords), require_code_style.after("when|if", condition))), ([name, checks, args]) => applyChecks(callOf(name, args), checks)), require_code_style.map(require_code_style.seq(functionName, require_code_style.maybeAfter("should|must", require_code_style.after(CONVERTS, argumentsInWords)), require_code_style.after("into|to|as", simpleValue)), ([name, args, value]) => expectThat(callOf(name, args), {
	is: "equal",
	value
})), require_code_style.map(require_code_style.seq(argumentsInWords, require_code_style.after("is rejected by|are rejected by|should be rejected by", functionName), failureDetail), ([args, name, detail]) => expectThat(callOf(name, args), {
	is: "failing",
	how: "any",
	...detail
})), require_code_style.map(require_code_style.seq(failureDetail, require_code_style.words("is raised|is thrown|should be raised|should be thrown")), ([detail]) => expectThat(RESULT, {
	is: "failing",
	how: "any",
	...detail
})), require_code_style.map(require_code_style.words("no error is raised|no error is thrown|no exception is raised|there is no error"), () => expectThat(RESULT, NO_ERROR)), require_code_style.map(require_code_style.after("i get|we get|i should get|we should get", simpleValue), (value) => expectThat(RESULT, {
	is: "equal",
	value
})));
const VERIFY = [
	"verify",
	"check",
	"assert",
	"ensure",
	"confirm",
	"expect",
	"make sure",
	"i expect",
	"we expect",
	"test"
].flatMap((verb) => [verb, `${verb} that`]).join("|");
const arrangement = require_code_style.alt(require_code_style.after("given|given that", require_code_style.alt(require_code_style.map(require_code_style.seq(localName, require_code_style.after("is", subject)), ([name, value]) => bind(name, value)), introduction)), require_code_style.after("and", introduction), require_code_style.map(require_code_style.after("given|when", equation), ([target, value]) => target.kind === "member" || target.kind === "index" ? [{
	kind: "set",
	target,
	value
}] : void 0), require_code_style.map(require_code_style.after("given|when|after", subject), (value) => /^(?:call|action|code)$/.test(value.kind) ? called(value) : void 0));
const clause = require_code_style.rule(() => require_code_style.alt(arrangement, require_code_style.map(require_code_style.after(`then|${VERIFY}`, equation), ([about, value]) => expectThat(about, {
	is: "equal",
	value
})), require_code_style.map(require_code_style.after(VERIFY, require_code_style.codeExpression), (about) => /^(?:call|member)$/.test(about.kind) ? expectThat(about, {
	is: "equal",
	value: TRUE
}) : void 0), require_code_style.maybeAfter("given|given that|when|then|and|but|now|next|first|finally|also|afterwards|then ,|now ,|next ,|first ,|finally ,", require_code_style.alt(binding, call, require_code_style.maybeAfter(VERIFY, expectation), require_code_style.map(require_code_style.after("i|we", actionWith(imperative)), called)))));
const command = require_code_style.map(actionWith(imperative), (action) => action.kind === "action" && action.args.some(({ name }) => /^(?:to|from|into|onto|on)$/.test(name ?? "")) ? called(action) : void 0);
const sentence = require_code_style.map(require_code_style.seq(require_code_style.alt(require_code_style.joined(clause, require_code_style.words(",|;|and|, and|then|, then|and then|, and then")), command), require_code_style.opt(require_code_style.words(".|!|:"))), ([statements]) => statements);
// src/grammar/backend/read.ts
const MAX_DEPTH = 60;
const MAX_WORDS = 400;
const EXAMPLE = "Write it like: Calling slugify with \"A b\" returns \"a-b\". Code may go in backticks.";
const HAS_OUTCOME = /\b(?:is|are|has|returns?|gives?|yields?|raises?|throws?|fails?|panics?|contains?|equals?)\b/i;
const ADVICE = [
	[/\b(?:not|never) (?:raise|throw|fail|panic)s? \w/, "Say what it does instead: \"succeeds\", or the error that it raises."],
	[/^(?:and )?\w+ (?:\. \w+ |\[ _ \] )+= /i, "To check it, write \"is\". To change it, write \"Set … to …\"."],
	[/\bnot between\b/, "Say which side: \"is less than\" or \"is greater than\"."],
	[/\bnot \w+ _ (?:, _ )*and _/, "To deny each of them, write \"or\"."],
	[/\b(?:is|returns) _ (?:, _ )*or _/, "Write: is one of [1, 2]."],
	[/^\w+ , \w+ :?= /, "Errors need no name. Write \"Let x be f(…)\", or \"f(…) returns an error\"."],
	[/_ (?:milliseconds?|seconds?|minutes?|hours?|days?)\b/, "In Go and Rust, write a duration as \"1m30s\". Elsewhere, put it in backticks."],
	[/=>|\blambda\b|\bfunc \(/, "Put the function in backticks."],
	[/^(?:assert_eq|assert_ne|assert) !/, "Write it like: add(2, 3) is 5."],
	[/^\w+(?: (?:\.|::) \w+)* \( .*\)(?: \.)?$/, "Add what it gives, such as \"is true\". To make the call and check nothing, put \"Call\" before it."],
	[/\bfails with [\w:. ]+ \(/, "For a variant with its values, write: returns Err(Error::Short(2))."],
	[/\b(?:has|have) _ [a-z]+s\b/, "To count a collection, write: has 2 items. To count a field: the lines of order has 2 items."],
	[/\bin any order\b/, "This takes texts or numbers that all differ."],
	[/\bprints\b/, "What a function prints is not checked. Check what it returns."]
];
const readShared = require_shared_run.rememberRecent((text) => readAfresh(text));
function read(text, row) {
	return row ? readAfresh(text, row) : structuredClone(readShared(text));
}
function readAfresh(text, row) {
	const tokens = require_tokens.tokenize(text);
	const tooBig = findExcess(tokens);
	if (tooBig) return { refusal: {
		message: tooBig,
		hint: "Name its parts with \"Let\".",
		offset: 0
	} };
	const input = {
		tokens: row ? tokens.map((token) => fillToken(token, row)) : tokens,
		furthest: 0
	};
	let statements = require_code_style.parseAll(sentence, input);
	for (const token of row && !statements ? tokens.toReversed() : []) {
		const cell = token.kind === "placeholder" ? row?.get(token.text.slice(1, -1)) : void 0;
		if (cell === void 0) continue;
		const spliced = input.tokens.flatMap((other) => other.start === token.start ? require_tokens.tokenize(cell) : [other]);
		statements ??= require_code_style.parseAll(sentence, {
			tokens: spliced,
			furthest: 0
		});
	}
	return statements ? { statements } : { refusal: explain(text, input) };
}
function readValue(text) {
	const tokens = require_tokens.tokenize(text);
	return findExcess(tokens) ? void 0 : require_code_style.parseAll(require_code_style.codeExpression, {
		tokens,
		furthest: 0
	});
}
function readCell(text) {
	const value = readValue(text);
	return {
		kind: "cell",
		text,
		...value && { value }
	};
}
function fillToken(token, row) {
	if (token.kind === "placeholder") {
		const cell = row.get(token.text.slice(1, -1));
		return cell === void 0 ? token : {
			...token,
			kind: "value",
			value: readCell(cell)
		};
	}
	if (token.value?.kind !== "string") return token;
	const fill = (text, protect) => text.replace(/<([^<>]+)>/g, (whole, column) => row.has(column) ? protect(row.get(column) ?? "") : whole);
	const value = fill(token.value.value, (cell) => /^\$\w+$/.test(cell) ? cell : require_template.escapeTemplate(cell));
	return {
		...token,
		value: {
			kind: "string",
			value
		},
		pattern: fill(token.pattern ?? "", String)
	};
}
function findExcess(tokens) {
	let [depth, outside] = [0, 0];
	for (const { kind, text } of tokens) {
		if (kind === "sign") depth += Number("([{".includes(text)) - Number(")]}".includes(text));
		if (depth > MAX_DEPTH) return `This sentence nests values deeper than the limit of ${MAX_DEPTH}.`;
		if (depth === 0 && ++outside > MAX_WORDS) return `This sentence is longer than the limit of ${MAX_WORDS} words.`;
	}
}
function explain(text, { tokens, furthest }) {
	const stuck = tokens.find(({ kind }) => kind === "invalid" || kind === "placeholder") ?? tokens[furthest];
	const prose = tokens.map((token) => token.kind === "word" || token.kind === "sign" ? token.text : "_").join(" ");
	const advice = ADVICE.find(([wording]) => wording.test(prose))?.[1];
	if (!stuck || stuck === tokens.at(-1) && stuck.text === ".") return {
		message: advice && !/\)(?: \.)?$/.test(prose) || HAS_OUTCOME.test(prose) ? "This sentence is not understood as a whole." : "This sentence does not say what should happen.",
		hint: advice ?? EXAMPLE,
		offset: stuck?.start ?? text.length
	};
	const offset = stuck.start;
	if (stuck.kind === "placeholder") return {
		message: `No table has a column for ${stuck.text}.`,
		hint: "Put a table of examples under it.",
		offset
	};
	if (stuck.kind !== "invalid") return {
		message: `This sentence is not understood from "${stuck.text}" on.`,
		hint: advice ?? EXAMPLE,
		offset
	};
	if (/^[br]?["“„«'‘`]/.test(stuck.text)) return {
		message: "This quotation is never closed.",
		hint: "Close it, and write \\\" for a quote inside it.",
		offset
	};
	return {
		message: `${stuck.text} is not a value or a word.`,
		hint: "Put text in double quotes, and code in backticks.",
		offset
	};
}
// src/grammar/backend/phrase.ts
const COMPARISONS = {
	"<": "less than",
	"<=": "at most",
	">": "greater than",
	">=": "at least"
};
function phrase(statement, style) {
	const inWords = writeStatement(statement, style, true);
	const asCode = writeStatement(statement, style, false);
	return inWords === asCode || (0, node_util.isDeepStrictEqual)(read(inWords), { statements: [withoutHints(statement)] }) ? inWords : asCode;
}
function withoutHints(statement) {
	if (statement.kind === "call") return {
		kind: "call",
		call: statement.call
	};
	if (statement.kind !== "expect" || statement.outcome.is !== "equal") return statement;
	const { yielded: _yielded, byItems: _byItems, ...outcome } = statement.outcome;
	return {
		...statement,
		outcome
	};
}
function isPlainName(name) {
	const lower = name.toLowerCase();
	return /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name) && !require_vocabulary.STOP_WORDS.has(lower) && !require_vocabulary.LITERAL_WORDS.has(lower) && !/^(?:ok|truthy|falsy|falsey|err|error|exception|some|something|defined|present|positive|negative|nonempty|successfully|normally|rejected|refused|accepted|await|result)$/.test(lower);
}
function phraseValue(expression, style) {
	const value = (inner) => phraseValue(inner, style);
	const list = (args) => args.map((arg) => writeArgument(arg, style, "=")).join(", ");
	switch (expression.kind) {
		case "string": return require_tokens.quoteText(expression.value);
		case "integer": return expression.digits + (expression.big ? "n" : "");
		case "float": return expression.digits;
		case "boolean": return style.booleans[expression.value ? 1 : 0];
		case "nothing": return expression.undefined ? "undefined" : expression.null ? "null" : style.nothing;
		case "bytes": return require_tokens.quoteBytes(expression.hex);
		case "list": return `[${expression.items.map(value).join(", ")}]`;
		case "tuple": return `(${expression.items.map(value).join(", ")}${expression.items.length === 1 ? "," : ""})`;
		case "set": return expression.items.length === 0 ? "set{}" : `{${expression.items.map(value).join(", ")}}`;
		case "map": {
			const key = (inner) => inner.kind === "name" ? `(${inner.name})` : value(inner);
			return `{${expression.entries.map((entry) => `${key(entry.key)}: ${value(entry.value)}`).join(", ")}}`;
		}
		case "struct": return `${expression.type}{${expression.fields.map((field) => `${field.name}: ${value(field.value)}`).join(", ")}}`;
		case "variable": return /^[A-Za-z_]\w*$/.test(expression.name) ? `$${expression.name}` : `\${${expression.name}}`;
		case "code": {
			const fence = "`".repeat(1 + Math.max(0, ...(expression.code.match(/`+/g) ?? []).map((run) => run.length)));
			return fence.length > 1 ? `${fence} ${expression.code} ${fence}` : `\`${expression.code}\``;
		}
		case "name": return expression.name;
		case "member": return expression.name.includes(" ") ? `the ${expression.name} of ${value(expression.of)}` : `${value(expression.of)}.${expression.name}`;
		case "index": return `${value(expression.of)}[${value(expression.key)}]`;
		case "length": return `the length of ${value(expression.of)}`;
		case "call": return `${value(expression.callee)}(${list(expression.args)})`;
		case "new": return `new ${expression.type}(${list(expression.args)})`;
		case "action": return `${expression.words}${writeArguments(expression.args, style)}`;
		case "described": return `${/^[eiu]/.test(expression.quality) ? "an" : "a"} ${expression.quality} ${expression.noun}`;
		case "cell": return expression.value ? value(expression.value) : require_tokens.quoteText(expression.text);
		case "result": return "the result";
	}
}
function writeStatement(statement, style, inWords) {
	const value = (expression) => phraseValue(expression, style);
	const invocation = (call) => inWords && call.kind === "call" && call.args.length > 0 && require_code_style.pathOf(call.callee) ? value(call.callee) + writeArguments(call.args, style) : void 0;
	switch (statement.kind) {
		case "let": {
			const made = statement.value;
			const worded = inWords && made.kind === "new" && `a new ${made.type}${writeArguments(made.args, style)}`;
			return `Let ${statement.name} be ${worded || value(made)}.`;
		}
		case "set": return `Set ${value(statement.target)} to ${value(statement.value)}.`;
		case "call": return `Call ${invocation(statement.call) ?? value(statement.call)}.`;
		case "expect": {
			const { subject, outcome } = statement;
			const call = invocation(subject);
			return `${call ? `Calling ${call}` : value(subject).replace(/^the /, "The ")} ${writeOutcome(outcome, style, subject.kind === "call")}.`;
		}
	}
}
function writeArguments(args, style) {
	const parts = args.map((arg) => writeArgument(arg, style, " "));
	if (parts.length === 0) return "";
	return ` with ${[parts.slice(0, -1).join(", "), parts.at(-1)].filter(Boolean).join(" and ")}`;
}
function writeArgument({ name, value }, style, link) {
	if (name === void 0) return phraseValue(value, style);
	return `${name}${link === " " && value.kind === "name" ? " set to " : link}${phraseValue(value, style)}`;
}
function writeOutcome(outcome, style, ofCall) {
	if (outcome.is === "failing") return writeFailure(outcome, style);
	if (outcome.is === "succeeding") return outcome.returned ? `returns no ${outcome.returned}` : outcome.orFalse ? "does not raise an error" : "succeeds";
	const value = (expression) => phraseValue(expression, style);
	const verb = (plain, third) => outcome.negated ? `does not ${plain}` : third;
	const is = outcome.negated ? "is not" : "is";
	const returns = ofCall ? verb("return", "returns") : is;
	switch (outcome.is) {
		case "equal":
			if (outcome.identical) return `${is} the same object as ${value(outcome.value)}`;
			return outcome.truthy ? `${is} truthy` : `${returns} ${value(outcome.value)}`;
		case "nothing": return `${returns} ${style.nothing}`;
		case "instance": return `${is} an instance of ${outcome.type}`;
		case "empty": return `${is} empty`;
		case "close": return `${is} close to ${value(outcome.value)}${outcome.tolerance ? ` within ${value(outcome.tolerance)}` : ""}`;
		case "ordered": return `${is} ${COMPARISONS[outcome.comparison]} ${value(outcome.value)}`;
		case "containing": return `${verb("contain", "contains")} ${outcome.asKey ? "the key " : ""}${value(outcome.value)}`;
		case "starting": return `${verb("start", "starts")} with ${value(outcome.value)}`;
		case "ending": return `${verb("end", "ends")} with ${value(outcome.value)}`;
		case "matching": return `${verb("match", "matches")} ${require_tokens.quoteText(outcome.pattern)}`;
	}
}
function writeFailure({ how, type, message, fields, beside }, style) {
	const head = {
		any: style.raises === "fails" ? `fails${type ? ` with ${type}` : ""}` : `${style.raises} ${type ?? "an error"}`,
		panic: `panics${type ? ` with ${type}` : ""}`,
		error: `returns ${beside ? `${phraseValue(beside, style)} and ` : ""}an error${type ? ` of type ${type}` : ""}`
	}[how];
	if (fields) return head + writeArguments(fields, style);
	if (!message) return head;
	if (message.match === "matching") return `${head} with a message matching ${require_tokens.quoteText(message.pattern)}`;
	return `${head} with ${message.match === "equal" ? "the exact message" : "a message containing"} ${phraseValue(message.value, style)}`;
}
// src/engine/backend/assisted.ts
async function buildWithModel({ spec, api, build }, { previous, findCompileError }, context) {
	const wordings = new Map();
	const objections = new Map();
	let compiled = build(wordings);
	for (const { sentences } of spec.scenarios) for (const [index, sentence] of sentences.entries()) {
		const refused = compiled.lines.find((line) => line.sentence === sentence && line.error);
		if (!refused || !mayAsk(refused)) continue;
		const buildWith = (wording) => build(new Map([...wordings, [sentence, wording]]));
		const ground = (wording) => {
			const own = buildWith(wording).lines.filter((line) => line.sentence === sentence);
			return own.find(({ error }) => error)?.error?.message.replace(/\.$/, "") ?? own[0]?.actions ?? [];
		};
		const kept = previous && !context.options.fresh ? require_outline.findReading(previous, refused.text) : void 0;
		const assist = context.assist();
		if (kept !== void 0 && typeof ground(kept) !== "string") wordings.set(sentence, kept);
		else if (assist) {
			const before = sentences.slice(0, index);
			const earlier = compiled.lines.filter((line) => before.includes(line.sentence) || isHook(line, spec));
			const rewriting = await assist.rewriteBackendSentence({
				sentence: sentence.text,
				language: spec.target,
				api,
				earlier: [...new Set(earlier.map(({ text }) => text))],
				locals: earlier.flatMap(({ actions }) => actions.flatMap((one) => one.kind === "let" ? [one.name] : [])),
				ground,
				build: findCompileError && ((wording) => findCompileError(buildWith(wording).text, sentence.line))
			});
			if (rewriting.wording === void 0) objections.set(sentence, rewriting.objection);
			else wordings.set(sentence, rewriting.wording);
		}
		if (wordings.has(sentence)) compiled = build(wordings);
	}
	for (const { sentence, error } of compiled.lines) if (error && objections.has(sentence)) error.hint = [objections.get(sentence), error.hint].filter(Boolean).join("\n");
	return compiled;
}
function mayAsk({ sentence, refusal }) {
	const { table, children, code, text } = sentence;
	return !table && !children && !code && !refusal?.details.code && !require_assist.isPlaceholder(text);
}
function isHook({ sentence }, spec) {
	return spec.scenarios.some(({ role, sentences }) => role.startsWith("before") && sentences.includes(sentence));
}
// src/engine/backend/ground/scope.ts
function findLocal(name, scope) {
	const exact = scope.locals.get(name);
	if (exact || [...scope.api.types, ...scope.api.constants].some((declared) => declared.name === name)) return exact;
	return [...scope.locals].find(([written]) => require_names.fold(written) === require_names.fold(name))?.[1];
}
function bindLocal(name, type, scope) {
	const { api, dialect, identifiers } = scope;
	const base = require_names.toIdentifier(name, dialect.casing).normalize("NFKC").replace(/[^\p{ID_Continue}]/gu, "_");
	const declared = require_signatures.definitionsIn(api);
	const isTaken = (candidate) => candidate === "_" || identifiers.has(candidate) || dialect.reserved.has(candidate) || declared.some((entry) => entry.name === candidate);
	const identifier = require_shared_run.freeName(base, isTaken, dialect.casing === "snake" ? "_" : "");
	identifiers.add(identifier);
	const local = {
		kind: "local",
		name: identifier,
		type
	};
	scope.locals.set(name, local);
	return local;
}
// src/engine/backend/bare-functions.ts
function callBareFunctions(lines, scope) {
	const bound = lines.flatMap(({ statements }) => statements.filter((statement) => statement.kind === "let"));
	const { functions, types, constants } = scope.api;
	const isFunction = (name, { row }) => require_names.named(name, functions).length > 0 && require_names.named(name, [
		...bound,
		...types,
		...constants
	]).length === 0 && !findLocal(name, scope) && !row?.has(name);
	for (const line of lines) {
		let called;
		line.statements = line.statements.flatMap((statement) => {
			if (statement.kind !== "expect") return [statement];
			const root = rootOf(statement.subject);
			const isShared = line.statements.filter((other) => other.kind === "expect" && rootOf(other.subject) === root).length > 1;
			const isMeasured = statement.subject.kind === "length" && statement.subject.of === root;
			if (root.kind !== "name" || !(isShared || isMeasured) || !isFunction(root.name, line)) return [statement];
			const check = {
				...statement,
				subject: onResult(statement.subject)
			};
			if (called === root) return [check];
			called = root;
			return [{
				kind: "call",
				call: {
					kind: "call",
					callee: root,
					args: []
				}
			}, check];
		});
	}
}
function rootOf(expression) {
	return "of" in expression ? rootOf(expression.of) : expression;
}
function onResult(expression) {
	return "of" in expression ? {
		...expression,
		of: onResult(expression.of)
	} : { kind: "result" };
}
// src/engine/backend/ground/fit.ts
const TAKES = {
	string: [
		"string",
		"template",
		"choice"
	],
	choice: [
		"string",
		"template",
		"choice"
	],
	char: ["string", "char"],
	integer: ["integer"],
	float: ["integer", "float"],
	boolean: ["boolean"],
	bytes: [
		"bytes",
		"string",
		"template",
		"list"
	],
	list: [
		"list",
		"tuple",
		"set",
		"bytes"
	],
	set: ["list", "set"],
	tuple: ["list", "tuple"],
	map: ["map", "struct"]
};
function fits(term, type, api) {
	const shape = require_catalogue.shapeOf(type, api);
	if (shape.kind === "union") return shape.options.some((option) => fits(term, option, api));
	if (term.kind === "nothing") return type.kind === "optional" || !/^(?:string|char|integer|float|boolean)$/.test(type.kind);
	if (term.kind === "template" && term.bare) return true;
	if (term.kind === "variant" && term.declaration === require_catalogue.declarationOf(type, api)) return true;
	const isComputed = /^(?:local|call|field|index|global|code|wrapped|length)$/.test(term.kind);
	const kind = isComputed ? require_catalogue.shapeOf(term.type, api).kind : term.kind;
	if (isComputed && (!(kind in TAKES) || term.kind === "code" || term.kind === "wrapped")) return true;
	if (kind === "string" && require_catalogue.declarationOf(type, api)?.textual) return true;
	if (shape.kind === "named" && /^(?:integer|float|boolean)$/.test(kind)) {
		const { fields = [], methods = [] } = require_catalogue.declarationOf(shape, api) ?? {};
		const isDecimal = kind !== "boolean" && methods.some(({ name }) => name === "Sign");
		return fields.length === 0 || isDecimal;
	}
	if (term.kind === "integer" && shape.kind === "integer" && shape.unsigned) return !term.digits.startsWith("-");
	if (term.kind === "string" && (shape.kind === "char" || shape.text === "byte")) return [...term.value].length === 1;
	if ("items" in term && "item" in shape) return term.items.every((item) => fits(item, shape.item, api));
	return TAKES[shape.kind]?.includes(kind) ?? true;
}
function describeType(type) {
	return type.text ?? (type.kind === "named" ? type.name : type.kind);
}
// src/engine/backend/ground/described.ts
const text = (value) => ({
	kind: "string",
	value
});
const whole = (digits) => ({
	kind: "integer",
	digits
});
const TEXTS = [
	[
		"email mail",
		"ada@example.com",
		"nobody@example.invalid"
	],
	[
		"url uri link href endpoint",
		"https://example.com/",
		"https://example.invalid/"
	],
	["password passphrase pwd", "Correct-horse-42"],
	[
		"uuid guid",
		"123e4567-e89b-42d3-a456-426614174000",
		"00000000-0000-4000-8000-000000000000"
	],
	[
		"phone mobile",
		"+15555550100",
		"+15555550199"
	],
	["date day birthday", "2024-01-15"],
	[
		"currency",
		"USD",
		"ZZZ"
	],
	[
		"country",
		"US",
		"ZZ"
	],
	[
		"locale lang language",
		"en",
		"zz"
	],
	[
		"version",
		"1.0.0",
		"987.654.321"
	],
	[
		"host hostname domain",
		"example.com",
		"example.invalid"
	],
	[
		"path file filename",
		"example.txt",
		"no-such-file.txt"
	],
	["username login", "ada"],
	["name", "Ada"]
];
const FORMATS = require_shared_run.setOf("email url uri uuid phone date version json");
const NUMBERS = {
	age: "30",
	year: "2024",
	port: "8080"
};
const NUMERIC = require_shared_run.setOf(`id n x y a b i k num number count amount quantity qty age price cost total size length width height index limit offset
  rate percent year month port value balance score weight radius seconds minutes hours days divisor denominator`);
const EMPTIES = {
	string: text(""),
	choice: text(""),
	bytes: {
		kind: "bytes",
		hex: ""
	},
	list: {
		kind: "list",
		items: []
	},
	set: {
		kind: "set",
		items: []
	},
	tuple: {
		kind: "tuple",
		items: []
	},
	map: {
		kind: "map",
		entries: []
	}
};
function describedValue(quality, noun, place, scope) {
	if (quality === "valid") return validValue(place, scope);
	const shape = require_catalogue.shapeOf(place.type, scope.api);
	const standard = scope.dialect.typed ? void 0 : require_standard_types.standardTypeOf(place.type, scope.api);
	const { unknown: nobody } = standard && require_standard_types.STANDARD_TYPES.get(standard) || {};
	if (nobody && (quality === "unknown" || quality === "missing" && standard === "Path")) return text(nobody);
	const said = require_names.wordsOf(noun).map((word) => require_vocabulary.TYPE_NOUNS.get(word)).find((kind) => kind && kind !== "any");
	const kinds = shape.kind === "union" ? shape.options.map((option) => require_catalogue.shapeOf(option, scope.api).kind) : [shape.kind];
	const isOpen = shape.kind === "unknown" || shape.kind === "named" && !require_catalogue.declarationOf(shape, scope.api);
	const isNumeric = isOpen || kinds.some((kind) => kind === "integer" || kind === "float");
	const guess = isOpen ? guessKind(place.name) : kinds.find((kind) => kind in EMPTIES) ?? shape.kind;
	const value = (() => {
		switch (quality) {
			case "empty":
				if (said && said in EMPTIES && (isOpen || !scope.dialect.typed)) return EMPTIES[said];
				if (shape.kind === "named" && !isOpen) return emptyObject(shape.name, scope);
				return EMPTIES[guess] ?? (shape.kind === "unknown" ? text("") : void 0);
			case "invalid": {
				const format = require_names.wordsOf(`${place.name} ${noun}`).find((word) => FORMATS.has(word));
				return format && (isOpen || guess === "string") ? text(`not a valid ${format}`) : void 0;
			}
			case "blank": return isOpen || guess === "string" ? text("   ") : void 0;
			case "negative": return isNumeric ? whole("-1") : void 0;
			case "zero": return isNumeric ? whole("0") : void 0;
			case "positive": return isNumeric ? whole("1") : void 0;
			case "missing":
				if (guess === "string" && /\b(?:file|path|folder|directory|key)$/.test(require_names.wordsOf(noun).join(" "))) return unknownText(place.name);
				if (!scope.dialect.typed) return {
					kind: "nothing",
					...scope.dialect.optionsObject && { undefined: true }
				};
				if (place.type.kind === "optional" || place.type.kind === "reference" && shape.kind === "named") return { kind: "nothing" };
				return EMPTIES[shape.kind] ?? (isNumeric ? whole("0") : { kind: "nothing" });
			case "unknown":
				if (guess === "string" || guess === "choice") return unknownText(place.name);
				return isNumeric ? whole(/\b[iu](?:nt|int)?(?:8|16)\b/.test(shape.text ?? "") ? "127" : "987654321") : void 0;
		}
	})();
	if (value) return value;
	const typed = place.type.kind === "unknown" ? "" : `, which is ${describeType(place.type)},`;
	throw new require_refusal.Refusal(`${place.name}${typed} has no ${quality} value.`, "Write the value itself.");
}
function createFiller(scope) {
	let [texts, numbers] = [0, 0];
	return (place) => {
		const value = validValue(place, scope);
		if (value.kind === "integer" && value.digits === "1") return whole(String(++numbers));
		return value.kind === "string" && value.value === "example" && ++texts > 1 ? text(`example${texts}`) : value;
	};
}
function validValue({ name, type }, scope, depth = 0) {
	const shape = require_catalogue.shapeOf(type, scope.api);
	const words = require_names.wordsOf(name).reverse();
	const inner = (of) => validValue({
		name: name.replace(/s$/, ""),
		type: of
	}, scope, depth + 1);
	const standard = scope.dialect.typed ? void 0 : require_standard_types.STANDARD_TYPES.get(require_standard_types.standardTypeOf(type, scope.api) ?? "");
	if (standard) return text(standard.valid);
	if (type.kind === "optional" && (depth > 0 || shape.kind === "named")) return { kind: "nothing" };
	switch (shape.kind === "unknown" ? guessKind(name) : shape.kind) {
		case "string": return text(textsFor(name)?.[1] ?? "example");
		case "char": return text("a");
		case "integer":
		case "float": return whole(words.map((word) => Object.hasOwn(NUMBERS, word) ? NUMBERS[word] : void 0).find(Boolean) ?? "1");
		case "boolean": return {
			kind: "boolean",
			value: false
		};
		case "bytes": return {
			kind: "bytes",
			hex: Buffer.from("example").toString("hex")
		};
		case "list": return {
			kind: "list",
			items: depth > 2 ? [] : [inner("item" in shape ? shape.item : require_signatures.UNKNOWN)]
		};
		case "map": return {
			kind: "map",
			entries: []
		};
	}
	if (shape.kind === "set") return {
		kind: "set",
		items: [inner(shape.item)]
	};
	if (shape.kind === "tuple") return {
		kind: "tuple",
		items: shape.items.map(inner)
	};
	if (shape.kind === "choice") return text((shape.values[0] ?? "").replaceAll("$", "$$$$"));
	if (shape.kind === "union" && shape.options[0]) return inner(shape.options[0]);
	const declaration = require_catalogue.declarationOf(shape, scope.api);
	const variant = declaration?.variants?.find(({ fields }) => !fields?.length);
	if (declaration && variant) return {
		kind: "member",
		of: {
			kind: "name",
			name: declaration.name
		},
		name: variant.name
	};
	if (declaration && depth < 4 && declaration.kind !== "enum") return {
		kind: "new",
		type: declaration.name,
		args: []
	};
	throw new require_refusal.Refusal(`There is no plain value for ${name}, which is ${describeType(type)}.`, `Give ${name} a value in the sentence.`);
}
function emptyObject(name, scope) {
	const declaration = require_catalogue.declarationOf({
		kind: "named",
		name
	}, scope.api);
	if (declaration?.kind === "shape") return EMPTIES.map;
	const needsArguments = declaration?.methods.some(({ kind, parameters }) => kind === "constructor" && parameters?.some((p) => !p.optional && !p.rest));
	if (!declaration || declaration.kind === "enum" || needsArguments) return void 0;
	return declaration.kind === "struct" && declaration.methods.length === 0 && require_catalogue.fieldsOf(declaration, scope.api).length > 0 ? {
		kind: "struct",
		type: name,
		fields: []
	} : {
		kind: "new",
		type: name,
		args: []
	};
}
function textsFor(name) {
	const words = require_names.wordsOf(name);
	return TEXTS.find(([known]) => known.split(" ").some((word) => words.includes(word)));
}
function unknownText(name) {
	return text(textsFor(name)?.[2] ?? `no-such-${require_names.wordsOf(name).join("-")}`);
}
function guessKind(name) {
	const words = require_names.wordsOf(name);
	const last = words.at(-1) ?? "";
	if (/^(?:is|has|should|allow|enable)$/.test(words[0] ?? "") || /^(?:flag|enabled|active)$/.test(last)) return "boolean";
	if (NUMERIC.has(last)) return "integer";
	if (/^(?:options|config|settings|mapping|dict|map)$/.test(last)) return "map";
	return /..[^sua]s$|^(?:list|array|arr|xs|seq|iterable)$/.test(last) ? "list" : "string";
}
// src/engine/backend/ground/bind.ts
const QUALIFIERS = /^(?:about|roughly|approximately|almost|nearly|least|most|more|less|over|under|any|every|each|some|all)$/;
const OPTIONS_WORDS = require_shared_run.setOf("opt opts option options config configs configuration setting settings param params parameter parameters props");
const PADDING = new Set([
	"address",
	"user",
	"option",
	"parameter",
	"field",
	"flag",
	...require_vocabulary.TYPE_NOUNS.keys()
].map(require_names.stem));
function bindArguments(callable, args, scope, options = {}) {
	if (!callable.parameters) return args.map((arg) => passAsWritten(arg, callable, scope));
	const { parameters } = callable;
	const binding = {
		callable,
		parameters,
		given: new Map(),
		fields: new Map(),
		scope,
		strict: options.strict ?? false
	};
	const isAllValid = ({ value }) => value.kind === "described" && value.quality === "valid" && /^(?:arguments|inputs?|values|data|parameters)$/.test(value.noun);
	const placed = args.filter((arg, index) => !isAllValid(arg) && !(index === 0 && callable.takesContext && isPlainContext(arg, scope))).map((arg) => splitNamed(arg, scope)).map((arg) => arg.value.kind === "cell" && require_names.named(arg.value.column ?? "", parameters)[0] ? {
		...arg,
		name: arg.value.column
	} : arg);
	const inOrder = placed.filter((arg) => !placeByName(arg, binding));
	const placedByName = new Set(binding.given.keys());
	const isComplete = inOrder.length >= openParameters(binding).filter(isRequired).length;
	for (const { value } of inOrder) placeInOrder(value, binding, isComplete);
	return passAll(binding, options.fill || args.some(isAllValid) || placed.some(({ name, value }) => name !== void 0 || value.kind === "described" && !isTypeNoun(value.noun)), placedByName);
}
function signatureOf({ name, parameters = [] }) {
	return `${name}(${parameters.map((p) => `${p.rest ? "..." : ""}${p.name}${p.optional ? "?" : ""}`).join(", ")})`;
}
const isRequired = (parameter) => !parameter.optional && !parameter.rest;
const isOptionLike = ({ name }) => /^(?:opts?|options|config|callback|cb)$/i.test(name);
const namesOptions = (name) => require_names.wordsOf(name).some((word) => OPTIONS_WORDS.has(word));
const isTypeNoun = (noun) => require_vocabulary.TYPE_NOUNS.has(noun.toLowerCase());
function isPlainContext({ value }, scope) {
	if (value.kind === "name") return value.name === "ctx" && !findLocal("ctx", scope);
	return value.kind === "call" && /^context\.(?:Background|TODO)$/.test(require_code_style.pathOf(value.callee) ?? "");
}
function splitNamed(arg, scope) {
	if (arg.name || arg.value.kind !== "name" || findLocal(arg.value.name, scope)) return arg;
	const [, name, local = ""] = /^(.+) (\S+)$/.exec(arg.value.name) ?? [];
	return name && scope.locals.has(local) ? {
		name,
		value: {
			kind: "name",
			name: local
		}
	} : arg;
}
function passAsWritten({ name, value }, callable, scope) {
	if (value.kind === "described" && !isTypeNoun(value.noun)) throw new require_refusal.Refusal(`The parameters of ${callable.name} are not known, so its ${value.noun} cannot be described.`, "Write the value itself.");
	return {
		value: scope.ground(value),
		...name && { name: require_names.toIdentifier(name, scope.dialect.casing) }
	};
}
function openParameters({ parameters, given, fields }) {
	return parameters.filter((p) => p.rest === "positional" || !p.rest && !given.has(p) && !fields.has(p));
}
function placeByName(arg, binding) {
	const { callable, parameters, given, fields, scope } = binding;
	const { value } = arg;
	const name = arg.name ?? (value.kind === "described" ? value.noun : void 0);
	if (name === void 0) return false;
	const spread = parameters.find(({ rest }) => rest === "named");
	const plain = parameters.filter(({ rest }) => rest !== "named");
	const holders = plain.filter((p) => !p.rest && require_names.named(name, fieldsIn(p, scope)).length > 0);
	const parameter = arg.name !== void 0 && (spread || holders.length > 0 || isTypeNoun(name)) || isTypeNoun(name) ? require_names.named(name, plain)[0] : findByWords(name, plain);
	if (parameter) {
		if (given.has(parameter) && !parameter.rest) throw new require_refusal.Refusal(`${parameter.name} is given twice.`, "Give it once.");
		given.set(parameter, [...given.get(parameter) ?? [], value]);
		return true;
	}
	if (isTypeNoun(name) && holders.length === 0 && (!spread || arg.name === void 0 || openParameters(binding).some(isRequired))) return false;
	const last = plain.at(-1);
	const options = scope.dialect.optionsObject && last && !last.rest && !last.fields?.length && namesOptions(last.name) && isOpenObject(last.type, scope) ? last : void 0;
	const catchAll = arg.name !== void 0 || options && plain.length === 1 && !namesOptions(name) ? spread ?? options : void 0;
	const holder = holders.length === 1 ? holders[0] : catchAll;
	if (holder && !QUALIFIERS.test(name)) {
		fields.set(holder, [...fields.get(holder) ?? [], {
			name,
			value
		}]);
		return true;
	}
	const [only, other] = plain.filter(isRequired);
	const isItsSubject = require_names.wordsOf(`${callable.name} ${callable.owner ?? ""}`).map(require_names.stem).includes(require_names.stem(require_names.wordsOf(name).at(-1) ?? ""));
	if (value.kind === "described" && arg.name === void 0 && only && !other && !given.has(only) && (isItsSubject || !binding.strict)) {
		given.set(only, [value]);
		return true;
	}
	const known = plain.flatMap((p) => [p, ...fieldsIn(p, scope)]);
	throw new require_refusal.Refusal(`${signatureOf(callable)} has no parameter "${name}".`, require_catalogue.suggest(name, known));
}
function isOpenObject(type, scope) {
	const shape = require_catalogue.shapeOf(type, scope.api);
	if (shape.kind === "union") return shape.options.some((option) => isOpenObject(option, scope));
	return /^(?:map|unknown)$/.test(shape.kind) || shape.kind === "named" && !require_catalogue.declarationOf(type, scope.api);
}
function fieldsIn(parameter, { api }) {
	const declaration = require_catalogue.declarationOf(parameter.type, api);
	return declaration && /^(?:shape|struct|class)$/.test(declaration.kind) ? require_catalogue.fieldsOf(declaration, api) : parameter.fields ?? [];
}
function placeInOrder(value, binding, isComplete) {
	const open = openParameters(binding).filter((p) => p.only !== "named" || isRequired(p));
	const parameter = value.kind === "described" && !isComplete ? byType(value, open, binding) : open[0];
	if (!parameter) throw new require_refusal.Refusal(`${signatureOf(binding.callable)} does not take so many arguments.`, "Remove one, or give its name.");
	binding.given.set(parameter, [...binding.given.get(parameter) ?? [], value]);
}
function byType({ noun }, open, { scope, callable }) {
	const kind = require_vocabulary.TYPE_NOUNS.get(noun.toLowerCase());
	const wanted = kind === "number" ? ["integer", "float"] : [kind];
	const [first, second] = open.filter((p) => isRequired(p) && wanted.includes(require_catalogue.shapeOf(p.type, scope.api).kind));
	const [leading, ...others] = open.filter(isRequired);
	if (!first && leading && others.every(isOptionLike)) return leading;
	if (!first || second) throw new require_refusal.Refusal(`Which parameter of ${signatureOf(callable)} is the ${noun}?`, "Use the parameter's name in its place.");
	return first;
}
function passAll(binding, mayFill, placedByName) {
	const { callable, parameters, given, fields, scope } = binding;
	const fill = mayFill || [...given.values()].flat().some(({ kind }) => kind === "described");
	const mayName = !parameters.some((parameter) => parameter.rest === "positional" && given.has(parameter));
	let needsName = false;
	const fillIn = createFiller(scope);
	return parameters.flatMap((parameter) => {
		const parts = fields.get(parameter);
		if (parameter.rest === "named") return (parts ?? []).map((part) => passAsWritten(resolve(part, scope), callable, scope));
		if (parts && given.has(parameter)) throw new require_refusal.Refusal(`${parameter.name} is given twice.`, "Give it once.");
		let values = parts ? [objectFor(parameter, parts, scope)] : given.get(parameter) ?? [];
		if (parameter.optional) values = values.filter((value) => value.kind !== "described" || value.quality !== "missing");
		if (values.length === 0 && isRequired(parameter) && (!callable.lenient || fill && !isOptionLike(parameter))) {
			if (!fill) throw new require_refusal.Refusal(`${signatureOf(callable)} also needs ${parameter.name}.`, `Give it a value, or write "a valid ${parameter.name}".`);
			values = [fillIn(parameter)];
		}
		const isNamed = placedByName.has(parameter) || !given.has(parameter) && !parts;
		needsName ||= values.length === 0 || isNamed && mayName && parameter.only !== "positional";
		const spelledOut = (written) => {
			if (written.kind !== "described") return written;
			const { quality, noun } = written;
			return quality === "valid" ? fillIn(parameter) : describedValue(quality, noun, parameter, scope);
		};
		return values.map((written) => {
			const value = scope.ground(spelledOut(written), parameter.type);
			const isSpread = parameter.rest && values.length === 1 && fits(value, {
				kind: "list",
				item: parameter.type
			}, scope.api);
			if (scope.dialect.typed && !isSpread && !fits(value, parameter.type, scope.api)) throw new require_refusal.Refusal(`${parameter.name} of ${callable.name} is ${describeType(parameter.type)}, which this value is not.`, "Give a value of that type.");
			return {
				value,
				parameter,
				...originOf(parameter, binding),
				...(needsName || parameter.only === "named") && !parameter.rest && { name: parameter.name }
			};
		});
	});
}
function originOf(parameter, { given, fields, scope }) {
	const parts = fields.get(parameter) ?? given.get(parameter)?.map((value) => ({
		name: parameter.name,
		value
	}));
	if (!parts) return { filled: [parameter.name] };
	const isPlain = ({ value }) => value.kind === "described" && value.quality === "valid";
	const namesOf = (args) => args.map(({ name = "" }) => name);
	const isNeeded = ({ optional }) => !optional || scope.dialect.typed;
	const filled = (fields.has(parameter) ? fieldsIn(parameter, scope).filter(isNeeded) : []).filter((field) => !parts.some(({ name = "" }) => require_names.named(name, [field]).length > 0));
	return {
		said: namesOf(parts.filter((part) => !isPlain(part))),
		filled: [...filled.map(({ name }) => name), ...namesOf(parts.filter(isPlain))]
	};
}
function resolve({ name = "", value }, scope, known = []) {
	const field = require_names.named(name, known)[0] ?? {
		name: require_names.toIdentifier(name, scope.dialect.casing),
		type: require_signatures.UNKNOWN
	};
	return {
		name: field.name,
		value: value.kind === "described" ? describedValue(value.quality, value.noun, field, scope) : value
	};
}
function objectFor(parameter, parts, scope) {
	const declaration = require_catalogue.declarationOf(parameter.type, scope.api);
	if (declaration) return {
		kind: "new",
		type: declaration.name,
		args: parts
	};
	const known = parameter.fields ?? [];
	const given = parts.map((part) => resolve(part, scope, known));
	const others = known.filter((field) => !field.optional && !given.some(({ name }) => name === field.name));
	const fillIn = createFiller(scope);
	return {
		kind: "map",
		entries: [...given, ...others.map((field) => ({
			name: field.name,
			value: fillIn(field)
		}))].map(({ name, value }) => ({
			key: {
				kind: "string",
				value: name
			},
			value
		}))
	};
}
function findByWords(name, candidates) {
	const said = require_names.wordsOf(name).map(require_names.stem);
	const stemsOf = (candidate) => require_names.wordsOf(candidate.name).map(require_names.stem);
	const [first, second] = [
		require_names.named(name, candidates),
		candidates.filter((candidate) => said.every((word) => stemsOf(candidate).includes(word))),
		candidates.filter((candidate) => said.length === stemsOf(candidate).length + 1 && stemsOf(candidate).every((word) => said.includes(word)) && said.some((word) => PADDING.has(word)))
	].find((tier) => tier.length > 0) ?? [];
	if (first && second) throw require_refusal.ambiguous(`"${name}"`, [first.name, second.name], "Use its whole name.");
	return first;
}
// src/engine/backend/ground/overloads.ts
function callOverloads(overloads, receiver, args, scope, options) {
	let refusal;
	let loose;
	for (const callable of overloads) {
		const passed = require_refusal.orRefusal(() => bindArguments(callable, args, scope, options));
		if (passed instanceof require_refusal.Refusal) {
			refusal ??= passed;
			continue;
		}
		const call = {
			kind: "call",
			callable,
			args: passed,
			type: callable.returns,
			...receiver && { receiver }
		};
		if (allFit(passed, scope)) return call;
		loose ??= call;
	}
	if (loose) return loose;
	throw refusal;
}
function allFit(passed, { api }) {
	return passed.every(({ value, parameter }) => !parameter || fits(value, parameter.type, api));
}
function construct(declaration, args, scope, options) {
	const { api } = scope;
	const type = typeOf(declaration);
	const own = (require_catalogue.lineageOf(declaration, api).map(({ methods }) => methods.filter(({ kind }) => kind === "constructor")).find((found) => found.length > 0) ?? []).map((found) => ({
		...found,
		...placeOf(declaration),
		returns: type
	}));
	if (own.length > 0) return callOverloads(own, void 0, args, scope, options);
	if (!scope.dialect.typed && declaration.kind !== "shape") return callOverloads([{
		...placeOf(declaration),
		kind: "constructor",
		returns: type
	}], void 0, args, scope);
	const makers = [...declaration.methods.filter(({ kind, name }) => kind === "static" && (name === "new" || name === "default" && args.length === 0)), ...api.functions.filter(({ name, returns }) => (name === `New${declaration.name}` || name === "New") && require_catalogue.declarationOf(returns, api) === declaration)];
	const fields = require_catalogue.fieldsOf(declaration, api);
	try {
		if (makers.length > 0) return callOverloads(makers, void 0, args, scope, options);
	} catch (error) {
		if (!args.every(({ name }) => require_names.named(name ?? "", fields).length > 0) || args.length === 0) throw error;
	}
	if (declaration.underlying && args.length === 1 && args[0]) return scope.ground(args[0].value, type);
	const isZero = scope.dialect.typed && args.length === 0 && declaration.methods.length > 0;
	return {
		kind: "struct",
		declaration,
		type,
		fields: bindArguments({
			...placeOf(declaration),
			kind: "constructor",
			parameters: isZero ? [] : fields,
			returns: type
		}, args, scope, options).map(({ parameter, ...given }) => ({
			...given,
			name: parameter?.name ?? ""
		}))
	};
}
function typeOf({ name, module }) {
	return {
		kind: "named",
		name,
		module
	};
}
const placeOf = ({ name, module, access }) => ({
	name,
	owner: name,
	module,
	access
});
// src/engine/backend/ground/calls.ts
function groundCall({ callee: written, args, on }, expected, scope) {
	const [, generic, types] = written.kind === "code" && /^([\w.]+)(\[.+\])$/.exec(written.code) || [];
	if (generic && scope.dialect.typed) {
		const term = groundCall({
			kind: "call",
			callee: {
				kind: "code",
				code: generic
			},
			args
		}, expected, scope);
		return term.kind === "call" ? {
			...term,
			callable: {
				...term.callable,
				access: term.callable.name + types
			}
		} : term;
	}
	const callee = unquote(written);
	const path = require_code_style.pathOf(callee);
	const root = path?.split(".")[0] ?? "";
	const isLocal = findLocal(root, scope) && (callee.kind === "member" || require_names.named(root, scope.api.functions).length === 0);
	const declared = path !== void 0 && !isLocal ? callDeclared(path, args, expected, scope) : void 0;
	if (declared) return declared;
	if (callee.kind === "member") {
		const receiver = scope.ground(callee.of);
		const methods = methodsFor(receiver, callee.name, scope);
		const mayHaveIt = receiver.type.kind === "unknown" && scope.api.types.some((type) => require_names.named(callee.name, type.methods).length > 0);
		const functions = on && methods.length === 0 && !mayHaveIt ? require_catalogue.lookUp(callee.name, scope.api.functions) : [];
		if (functions.length > 0) return callOverloads(functions, void 0, [{ value: callee.of }, ...args], scope);
		return callOverloads(methods.length > 0 ? methods : [unlistedMethod(receiver, callee.name, scope)], receiver, args, scope);
	}
	if (callee.kind === "name" && !isLocal) return callByBareName(callee.name, args, scope);
	if (scope.dialect.typed) throw new require_refusal.Refusal("Only a function or a method can be called.", "Put the whole call in backticks.");
	const name = scope.dialect.optionsObject ? "call" : "__call__";
	const leading = name === "call" ? [{ value: {
		kind: "nothing",
		undefined: true
	} }] : [];
	return callOverloads([{
		kind: "method",
		name,
		module: "",
		returns: require_signatures.UNKNOWN
	}], scope.ground(callee), [...leading, ...args], scope);
}
function groundNew(type, args, scope) {
	const [declaration] = require_catalogue.lookUp(type, scope.api.types);
	if (declaration) return construct(declaration, args, scope, { fill: args.length === 0 });
	if (scope.dialect.builtIns?.has(type)) return callOverloads([{
		kind: "constructor",
		name: type,
		module: "",
		returns: require_signatures.UNKNOWN
	}], void 0, args, scope);
	return callMissing({
		kind: "constructor",
		name: type,
		owner: type
	}, args, scope);
}
function methodsFor(receiver, name, scope) {
	const declaration = require_catalogue.declarationOf(receiver.type, scope.api);
	const own = declaration ? require_names.named(name, require_catalogue.methodsOf(declaration, scope.api)) : [];
	return own.length > 0 ? own : extensionsFor(receiver, name, scope);
}
function extensionsFor(receiver, name, { api }) {
	const all = require_names.named(name, api.extensions ?? []);
	const fitting = all.filter(({ selfType }) => fits(receiver, selfType ?? require_signatures.UNKNOWN, api));
	return fitting.length > 0 ? fitting : all;
}
function staticsOf(declaration, scope) {
	return require_catalogue.methodsOf(declaration, scope.api).filter(({ kind }) => kind === "static").map((callable) => callable.owner === declaration.name ? callable : {
		...callable,
		...placeOf(declaration),
		name: callable.name
	});
}
function unquote(expression) {
	return expression.kind === "code" && /^[\p{L}_][\p{L}\p{N}_]*(?:(?:\.|::)[\p{L}_][\p{L}\p{N}_]*)*$/u.test(expression.code) ? require_code_style.fromPath(expression.code.replaceAll("::", ".")) : expression;
}
function callDeclared(path, args, expected, scope) {
	const { api } = scope;
	const name = path.replace(/^.*\./, "");
	const prefix = path.slice(0, -name.length - 1);
	const isInModule = !api.types.some((type) => `.${prefix}`.endsWith(`.${type.name}`)) && require_catalogue.lookUp(path, api.functions).length > 0;
	const [owner] = name === path || isInModule ? [] : require_catalogue.lookUp(prefix, api.types);
	if (owner) return callOnType(owner, name, args, scope);
	const [type] = require_catalogue.lookUp(path, api.types);
	const functions = require_catalogue.lookUp(path, api.functions);
	if (type && (functions.length === 0 || type.name === name && functions[0]?.name !== name)) return construct(type, args, scope);
	if (functions.length > 0) return callOverloads(functions, void 0, args, scope);
	const [first, second] = args;
	if (first && !second && !first.name) {
		if (path === "len") return {
			kind: "length",
			of: scope.ground(first.value),
			type: { kind: "integer" }
		};
		if ((path === "Some" || path === "Ok" || path === "Err") && scope.dialect.typed) {
			const held = "of" in expected ? expected.of : require_signatures.UNKNOWN;
			const inside = path === "Err" ? expected.kind === "result" && expected.error || require_signatures.UNKNOWN : held;
			return {
				kind: "wrapped",
				wrapper: path,
				value: scope.ground(first.value, inside),
				type: expected
			};
		}
	}
	const enums = api.types.filter(({ variants }) => variants?.some((variant) => variant.name === path));
	const home = enums.length === 1 ? enums[0] : enums.find((candidate) => candidate === require_catalogue.declarationOf(expected, api));
	return home && callOnType(home, path, args, scope);
}
function callOnType(owner, name, args, scope) {
	const statics = require_names.named(name, staticsOf(owner, scope));
	const [variant] = require_names.named(name, owner.variants ?? []);
	if (variant && statics[0]?.name !== name) {
		const values = bindArguments({
			...placeOf(owner),
			kind: "static",
			name: variant.name,
			parameters: variant.fields,
			returns: typeOf(owner)
		}, args, scope).map(({ value }) => value);
		return {
			kind: "variant",
			declaration: owner,
			name: variant.name,
			args: values,
			type: typeOf(owner)
		};
	}
	if (statics.length > 0) return callOverloads(statics, void 0, args, scope);
	const methods = require_names.named(name, require_catalogue.methodsOf(owner, scope.api));
	if (methods.length > 0) return callWithoutReceiver(owner, methods, args, scope);
	if (name === "new") return construct(owner, args, scope);
	warnOfUnlisted(owner, name, scope);
	const returns = /^(?:default|from\w*)$/.test(name) ? typeOf(owner) : require_signatures.UNKNOWN;
	return callOverloads([{
		...placeOf(owner),
		kind: "static",
		name,
		returns
	}], void 0, args, scope);
}
function callWithoutReceiver(owner, methods, args, scope) {
	const [first, ...rest] = args;
	const candidate = first && !first.name && first.value.kind !== "described" ? scope.ground(first.value) : void 0;
	const takesFewer = methods.every(({ parameters }) => (parameters?.length ?? 0) < args.length);
	if (candidate && takesFewer && require_catalogue.declarationOf(candidate.type, scope.api) === owner) return callOverloads(methods, candidate, rest, scope);
	let made;
	try {
		made = construct(owner, [], scope);
	} catch {
		const name = methods[0]?.name;
		throw new require_refusal.Refusal(`${name} is a method of ${owner.name}, and needs an object.`, `Write "Let x be a new ${owner.name} with …", then call x.${name}.`);
	}
	return callOverloads(methods, made, args, scope);
}
function callByBareName(name, args, scope) {
	const { api } = scope;
	const [first, ...rest] = args;
	const extensions = require_names.named(name, api.extensions ?? []);
	if (first && extensions.length > 0) {
		const subject = scope.ground(first.value);
		return callOverloads(extensionsFor(subject, name, scope), subject, rest, scope);
	}
	const holders = [...scope.locals].filter(([, local]) => methodsFor(local, name, scope).length > 0);
	const owners = api.types.filter(({ methods }) => require_names.named(name, methods).length > 0);
	const meanings = (holders.length > 0 ? holders.map(([written]) => written) : owners.map((owner) => owner.name)).map((choice) => `${choice}.${name}`);
	if (meanings.length > 1) throw require_refusal.ambiguous(name, meanings, "Write the one that is meant.");
	const receiver = holders[0]?.[1];
	if (receiver) return callOverloads(methodsFor(receiver, name, scope), receiver, args, scope);
	if (owners[0]) return callOnType(owners[0], name, args, scope);
	const [constant] = require_catalogue.lookUp(name, api.constants);
	if (constant) return callOverloads([{
		...constant,
		kind: "function",
		returns: require_signatures.UNKNOWN
	}], void 0, args, scope);
	if (scope.dialect.builtIns?.has(name)) return groundNew(name, args, scope);
	return callMissing({
		kind: "function",
		name
	}, args, scope);
}
function callMissing(wanted, args, scope) {
	const { api } = scope;
	const message = `${wanted.name} is not in the sources.`;
	const hint = require_catalogue.suggest(wanted.name, [
		...api.functions,
		...api.types,
		...api.extensions ?? [],
		...api.types.flatMap(({ methods }) => methods)
	]);
	if (/[\s.-]/.test(wanted.name) || scope.dialect.reserved.has(wanted.name) || args.some(({ value }) => value.kind === "described")) throw new require_refusal.Refusal(message, hint ?? "Name its file in sources. If it is yet to be written, spell out its name and every argument.");
	scope.warnings.push(`${message} This sentence fails until it is.${hint ? ` ${hint}` : ""}`);
	return callOverloads([{
		...wanted,
		module: api.home ?? "",
		missing: true,
		summary: hint,
		returns: require_signatures.UNKNOWN
	}], void 0, args, scope);
}
function unlistedMethod(receiver, name, scope) {
	const declaration = require_catalogue.declarationOf(receiver.type, scope.api);
	if (declaration) warnOfUnlisted(declaration, name, scope);
	const isText = /^(?:to_?string|String)$/i.test(name);
	return {
		kind: "method",
		name: require_names.toIdentifier(name, scope.dialect.casing),
		module: "",
		returns: isText ? { kind: "string" } : require_signatures.UNKNOWN
	};
}
function warnOfUnlisted(declaration, name, scope) {
	const hint = require_catalogue.suggest(name, [
		...require_catalogue.methodsOf(declaration, scope.api),
		...require_catalogue.fieldsOf(declaration, scope.api),
		...declaration.variants ?? []
	]);
	const message = `${declaration.name} declares no ${name}.`;
	if (name.includes(" ")) throw new require_refusal.Refusal(message, hint);
	if (hint) scope.warnings.push(`${message} ${hint}`);
}
// src/engine/backend/ground/cause.ts
const COMMON = require_shared_run.setOf(`value type error err exception data input text string number code kind message field argument
  arg param parameter valid invalid bad wrong illegal validation request not found missing unknown failed for the new`);
const INCIDENTAL = require_shared_run.setOf("default key index option options opts config args kwargs empty blank negative zero positive");
const CONTENT = require_shared_run.setOf(`name email password title text message note body description reason value data amount quantity
  qty count price age force`);
const READERS = /\b(?:pars(?:e|er|ing)|loads?|decode|deserialize|compile|eval|evaluate|from|syntax|format)\b/;
const WORDS_OF_QUALITY = {
	empty: ["empty", "blank"],
	blank: ["empty", "blank"],
	missing: ["empty"],
	negative: ["negative", "positive"],
	zero: ["zero", "positive"],
	unknown: [
		"not found",
		"no such",
		"unknown",
		"not exist"
	]
};
function causeOf(written, subject, scope, type = "", isValue = false) {
	if (subject.kind !== "call") return void 0;
	const args = "args" in written ? written.args : [];
	const inputs = readInputs(args, subject, scope);
	const { filledNames, faults, saidNames, defaults } = inputs;
	const said = saidNames.flat();
	const onlyDefaults = filledNames.length === 0;
	const blamesArgument = faults.length > 0 || args.some(isNamedFault);
	if (said.length === 0 || onlyDefaults && !(blamesArgument && defaults.length > 0)) return void 0;
	const [typeWords, functionWords] = [require_names.wordsOf(type.replace(/^.*\./, "")), require_names.wordsOf(subject.callable.name)];
	const onlyClears = onlyDefaults && (faults.length === 0 || READERS.test([...functionWords, ...typeWords].join(" ")));
	const control = (faults.length > 0 ? faults.some(({ quality }) => quality !== "unknown") : onlyDefaults) ? controlOf(written, scope, faults.length === 0) : void 0;
	const isDecisive = control !== void 0 && !onlyClears;
	const about = wordsAbout(inputs, functionWords, isDecisive);
	if (about.some((words) => ` ${typeWords.join(" ")} `.includes(` ${words} `)) || isValue && typeWords.some((word) => !COMMON.has(word))) return void 0;
	const valued = defaults.filter((field) => require_catalogue.shapeOf(field.type, scope.api).kind !== "boolean");
	const filled = wordsAgainst(inputs, valued, functionWords);
	if (!isDecisive && filled.length === 0) return void 0;
	const loose = [...qualityWords(inputs), ...saidNames.flatMap((words) => words.slice(0, -1))];
	const shared = (control || onlyDefaults) && valued.length > 0 ? about.filter((words) => loose.includes(words)) : [];
	return {
		about: about.filter((words) => !shared.includes(words)),
		filled,
		lastResort: onlyDefaults ? [] : shared,
		onlyDefaults,
		onlyClears,
		...control && { control }
	};
}
function readInputs(args, call, scope) {
	const partsOf = (term) => {
		if (term.kind === "call") return term.args;
		return term.kind === "struct" ? term.fields : [];
	};
	const passed = call.args.flatMap((arg) => [arg, ...require_program.termsIn(arg.value).flatMap(partsOf)]);
	const faults = args.flatMap(({ value }) => "quality" in value && value.quality !== "valid" ? value : []);
	const saidNames = [...passed.flatMap(({ said = [] }) => said), ...faults.map(({ noun }) => noun)].map(require_names.wordsOf);
	const said = saidNames.flat();
	const defaults = defaultsOf(call, scope).filter(({ name }) => !require_names.wordsOf(name).every((word) => said.includes(word)));
	return {
		passed,
		filledNames: passed.flatMap(({ filled = [] }) => filled),
		faults,
		saidNames,
		defaults
	};
}
function wordsAbout(inputs, functionWords, isDecisive) {
	const vague = [...inputs.filledNames.flatMap(require_names.wordsOf), ...isDecisive ? functionWords : []];
	const isTelling = (word) => (word.length > 2 || word === "id") && !COMMON.has(word) && !vague.includes(word);
	const echoes = isDecisive ? [] : inputs.passed.flatMap(echoOf);
	const all = [
		...inputs.saidNames.flat().filter(isTelling),
		...qualityWords(inputs),
		...echoes
	];
	return [...new Set(all)].filter((words) => /^[a-z\d ]+$/.test(words));
}
function wordsAgainst(inputs, defaults, functionWords) {
	const said = inputs.saidNames.flat();
	const keyWordOf = (name) => require_names.wordsOf(name).findLast((word) => word !== "id" && !said.includes(word)) ?? require_names.wordsOf(name).join(" ");
	const isTelling = (word) => /^[a-z\d ]{3,}$/.test(word) && !COMMON.has(word) && !INCIDENTAL.has(word) && !functionWords.includes(word);
	const ofDefaults = defaults.map(({ name }) => keyWordOf(name)).filter(isTelling);
	return [...new Set([...inputs.filledNames.map(keyWordOf), ...ofDefaults])];
}
function qualityWords({ passed, faults }) {
	const ofValues = passed.flatMap(({ value, said }) => said?.length ? qualitiesOf(value) : []);
	return [...faults.map(({ quality }) => quality), ...ofValues].filter((quality) => !isSharedByFilled(quality, passed)).flatMap((quality) => WORDS_OF_QUALITY[quality] ?? []);
}
function defaultsOf(call, scope) {
	const omitted = (call.callable.parameters ?? []).filter((one) => !call.args.some((arg) => arg.parameter === one));
	const inner = call.args.flatMap(({ value, parameter, said = [] }) => {
		if (!parameter || said.includes(parameter.name)) return [];
		if (value.kind === "call") return defaultsOf(value, scope);
		const declaration = require_catalogue.declarationOf(parameter.type, scope.api);
		const fields = declaration ? require_catalogue.fieldsOf(declaration, scope.api) : parameter.fields ?? [];
		if (scope.dialect.typed) return [];
		return fields.length === 0 && said.length > 0 ? [parameter] : fields.filter(({ optional }) => optional);
	});
	return [...omitted, ...inner];
}
function isNamedFault({ name, value }) {
	return name !== void 0 && qualitiesOf(value).length > 0;
}
function controlOf(written, scope, ofNamed) {
	if (!("args" in written) || written.args.some(({ value }) => "args" in value || value.kind === "code")) return;
	const args = written.args.map((arg) => {
		if (arg.value.kind === "described") return {
			...arg,
			value: {
				...arg.value,
				quality: "valid"
			}
		};
		const noun = ofNamed && isNamedFault(arg) && arg.name;
		return noun ? {
			...arg,
			value: {
				kind: "described",
				quality: "valid",
				noun
			}
		} : arg;
	});
	return tryGrounding({
		...written,
		args
	}, scope);
}
function tryGrounding(expression, scope) {
	const term = require_refusal.orRefusal(() => scope.ground(expression));
	return term instanceof require_refusal.Refusal ? void 0 : term;
}
function fillZeroFields(written, subject, scope) {
	if (subject.kind !== "call" || !("args" in written) || !written.args.some(({ value }) => "quality" in value)) return [written, subject];
	const more = subject.args.flatMap(zeroFieldsOf).filter(({ name, type }) => /^(?:string|integer|float)$/.test(type.kind) && /^(?!ID$)\p{Lu}/u.test(name)).filter(({ name }) => require_names.named(name, subject.callable.parameters ?? []).length === 0).map(({ name }) => ({
		name,
		value: {
			kind: "described",
			quality: "valid",
			noun: name
		}
	}));
	const fuller = {
		...written,
		args: [...written.args, ...more]
	};
	const grounded = more.length > 0 && tryGrounding(fuller, scope);
	return grounded ? [fuller, grounded] : [written, subject];
}
function zeroFieldsOf({ value, filled = [] }) {
	if (value.kind !== "struct") return [];
	const isSet = (name) => value.fields.some((field) => field.name === name);
	return value.declaration.fields.filter(({ name }) => filled.includes(name) && !isSet(name));
}
function qualitiesOf(value) {
	if (value.kind === "string") return value.value.trim() ? [] : ["empty"];
	if (value.kind !== "integer" && value.kind !== "float") return [];
	if (Number(value.digits) < 0) return ["negative"];
	return Number(value.digits) === 0 ? ["zero"] : [];
}
function echoOf({ value, said }) {
	const text = value.kind === "string" ? value.value : value.kind === "integer" ? value.digits : "";
	return said?.length && text.length > 2 ? [require_names.wordsOf(text).join(" ")] : [];
}
function isSharedByFilled(quality, passed) {
	return passed.some((arg) => {
		const { value, filled = [] } = arg;
		if (quality !== "negative" && zeroFieldsOf(arg).length > 0) return true;
		if (quality === "unknown") return filled.some((name) => !CONTENT.has(require_names.wordsOf(name).at(-1) ?? ""));
		return filled.length > 0 && /^(?:empty|blank|missing)$/.test(quality) && /^(?:map|nothing)$/.test(value.kind);
	});
}
// src/engine/backend/ground/failures.ts
const TEXT = { kind: "string" };
const REPORT_WORDS = require_shared_run.setOf("result results report reports valid validated validation validator validity error errors problem problems issue issues");
function withCause(action, original, scope) {
	if (action.kind !== "expect" || action.outcome.is !== "failing") return action;
	const { declaration, outcome } = action;
	const [written, subject] = fillZeroFields(original, action.subject, scope);
	const isValue = declaration && (!("fields" in declaration) || outcome.type?.includes("."));
	const cause = outcome.message || outcome.fields ? void 0 : causeOf(written, subject, scope, outcome.type, isValue);
	return {
		...action,
		subject,
		...cause && { cause }
	};
}
function listsErrors(subject, { api, dialect }) {
	const shape = require_catalogue.shapeOf(subject.type, api);
	if (dialect.typed && (shape.kind !== "list" || subject.type.kind === "result")) return false;
	const declared = shape.kind === "named" ? require_catalogue.declarationOf(shape, api) : void 0;
	if (declared && declared.fields.length > 0 && !require_names.wordsOf(declared.name).some((word) => REPORT_WORDS.has(word))) return false;
	const item = "item" in shape ? `${shape.item.kind} ${"name" in shape.item ? shape.item.name : ""}` : "";
	const name = subject.kind === "call" ? subject.callable.name : "name" in subject ? subject.name : "";
	return require_success.REPORTERS.test(require_names.wordsOf(`${name} ${item}`).join(" "));
}
function asError(value, returns, { api }) {
	const own = errorTypeOf(returns, api);
	return (value.kind === "variant" || value.kind === "struct") && value.declaration === own && own?.kind === "enum" ? {
		kind: "wrapped",
		wrapper: "Err",
		value,
		type: returns
	} : void 0;
}
function groundFailure(subject, { how, type, message, fields, beside }, scope) {
	const found = type === void 0 ? void 0 : findErrorType(type, subject.type, scope);
	const outcome = {
		is: "failing",
		how,
		...type && { type: found?.name ?? type }
	};
	if (message) outcome.message = message.match === "matching" ? message : {
		match: message.match,
		value: scope.ground(message.value, TEXT)
	};
	if (beside && !scope.dialect.errorsBesideValues) throw new require_refusal.Refusal("Only Go returns a value together with an error.", "Write only \"returns an error\".");
	if (beside) outcome.beside = scope.ground(beside, subject.type);
	if (fields) {
		const known = found && "fields" in found.declaration ? require_catalogue.fieldsOf(found.declaration, scope.api) : [];
		outcome.fields = fields.map(({ name, value }) => {
			const field = require_names.named(name, known)[0] ?? {
				name: require_names.toIdentifier(name, scope.dialect.casing),
				type: require_signatures.UNKNOWN
			};
			return {
				name: field.name,
				value: scope.ground(value, field.type)
			};
		});
	}
	return [{
		kind: "expect",
		subject,
		outcome,
		...found && { declaration: found.declaration }
	}];
}
function findErrorType(path, returns, { api }) {
	const last = path.replace(/^.*\./, "");
	const own = errorTypeOf(returns, api);
	if (own?.name === path) return {
		name: path,
		declaration: own
	};
	if (own?.variants?.some(({ name }) => name === path || `${own.name}.${name}` === path)) return {
		name: `${own.name}.${last}`,
		declaration: own
	};
	const [declaration] = [...require_catalogue.lookUp(path, api.types), ...require_catalogue.lookUp(path, api.constants)].filter(({ name }) => name === last);
	if (declaration) return {
		name: declaration.name,
		declaration
	};
	const [owner, rival] = require_catalogue.enumsWith(path, api);
	if (owner && rival) throw require_refusal.ambiguous(last, [`${owner.name}.${last}`, `${rival.name}.${last}`], "Write the one that is meant.");
	return owner && {
		name: `${owner.name}.${last}`,
		declaration: owner
	};
}
function errorTypeOf(returns, api) {
	return returns.kind === "result" && returns.error ? require_catalogue.declarationOf(returns.error, api) : void 0;
}
// src/engine/backend/ground/flags.ts
function groundFlag(subject, outcome, scope) {
	const word = adjectiveOf(subject, outcome, scope);
	const asked = word && (ownFlag(subject, word, scope) ?? (outcome.is !== "empty" && askFunction(subject, word, scope)));
	if (!asked) return void 0;
	return expectBoolean(asked, !("negated" in outcome && outcome.negated));
}
const QUESTIONS = /^(?:is|are|has|can|should|was|does|contains|includes|equals?|matches|exists|starts|ends|valid|allows|accepts|supports|needs)$/;
const COMMANDS = /^(?:add|insert|put|push|set|remove|delete|pop|update|save|store|register|close|clear|try)$/;
function groundClaim(call) {
	if (call.kind !== "call") return void 0;
	const [verb = ""] = require_names.wordsOf(call.callable.name);
	const { kind } = call.type;
	const isAsked = QUESTIONS.test(verb) && (kind === "boolean" || kind === "unknown");
	if (!isAsked && (kind !== "boolean" || COMMANDS.test(verb))) return void 0;
	if (!isAsked) throw new require_refusal.Refusal(`${call.callable.name} gives true or false, and this sentence does not say which.`, "Add \"is true\" or \"is false\". To make the call and check nothing, put \"Call\" before it.");
	return expectBoolean(call, true);
}
function expectBoolean(subject, value) {
	return {
		kind: "expect",
		subject,
		outcome: {
			is: "equal",
			value: {
				kind: "boolean",
				value,
				type: { kind: "boolean" }
			}
		}
	};
}
function adjectiveOf(subject, outcome, scope) {
	if (outcome.is === "empty") return "empty";
	if (outcome.is === "instance") return /\p{Lu}|\./u.test(outcome.type) || require_vocabulary.TYPE_NOUNS.has(outcome.type) || require_names.named(outcome.type, scope.api.types).length > 0 ? void 0 : outcome.type;
	if (outcome.is !== "equal" || outcome.value.kind !== "name") return void 0;
	const value = require_refusal.orRefusal(() => scope.ground(outcome.value, subject.type));
	return value instanceof require_refusal.Refusal || value.kind === "global" && "returns" in value.declaration ? outcome.value.name : void 0;
}
function ownFlag(subject, word, scope) {
	const declaration = require_catalogue.declarationOf(subject.type, scope.api);
	if (!declaration) return void 0;
	const fields = require_catalogue.fieldsOf(declaration, scope.api);
	for (const name of [`is ${word}`, word]) {
		const isFlag = ({ kind }) => kind === "boolean" || kind === "unknown" && name !== word;
		const field = require_names.named(name, fields).find(({ type }) => isFlag(type) || type.kind === "unknown");
		if (field) return {
			kind: "field",
			of: subject,
			name: field.name,
			type: field.type
		};
		const callable = methodsFor(subject, name, scope).find((method) => isFlag(method.returns) && takes(0, method));
		if (callable) return {
			kind: "call",
			callable,
			receiver: subject,
			args: [],
			type: callable.returns
		};
	}
}
function askFunction(subject, word, { api }) {
	const callable = require_catalogue.lookUp(`is ${word}`, api.functions).find((candidate) => takes(1, candidate));
	const parameter = callable?.parameters?.[0];
	if (!callable || !parameter || !fits(subject, parameter.type, api)) return void 0;
	return {
		kind: "call",
		callable,
		args: [{
			value: subject,
			parameter
		}],
		type: callable.returns
	};
}
function takes(count, { parameters }) {
	return parameters?.filter(({ optional, rest }) => !optional && !rest).length === count;
}
// src/engine/backend/ground/statements.ts
const isComputed = (term) => /^(?:call|code|field|index|length)$/.test(term.kind);
function groundStatement(statement, scope) {
	switch (statement.kind) {
		case "let": {
			let value;
			try {
				value = scope.ground(statement.value);
				const type = value.type.kind === "result" ? value.type.of : value.type;
				return [{
					kind: "let",
					name: bindLocal(statement.name, type, scope).name,
					value,
					used: true
				}];
			} finally {
				if (!value) bindLocal(statement.name, require_signatures.UNKNOWN, scope);
			}
		}
		case "set": {
			const target = scope.ground(statement.target);
			if (target.kind !== "field" && target.kind !== "index") throw new require_refusal.Refusal("Only a field or an item can be set.", "Use \"Let\" to name a value.");
			return [{
				kind: "set",
				target,
				value: scope.ground(statement.value, target.type)
			}];
		}
		case "call": {
			const call = groundSubject(statement.call, scope);
			return [statement.bare && groundClaim(call) || {
				kind: "call",
				call
			}];
		}
		case "expect": return groundCheck(groundSubject(statement.subject, scope), statement.outcome, scope).map((action) => withCause(action, statement.subject, scope));
	}
}
function groundSubject(subject, scope) {
	const name = unquote(subject);
	const isFunction = name.kind === "name" && subject.kind === "code" && scope.api.functions.some((known) => known.name === name.name);
	const term = scope.ground(isFunction ? name : subject);
	return term.kind === "global" && "returns" in term.declaration ? scope.ground({
		kind: "call",
		callee: name,
		args: []
	}) : term;
}
function groundCheck(subject, outcome, scope) {
	const check = (grounded, declaration) => [{
		kind: "expect",
		subject,
		outcome: grounded,
		...declaration && { declaration }
	}];
	const shape = require_catalogue.shapeOf(subject.type, scope.api);
	const flag = groundFlag(subject, outcome, scope);
	if (flag) return [flag];
	refuseMisspeltField(subject, outcome, scope);
	switch (outcome.is) {
		case "failing":
			if (!isComputed(subject)) throw new require_refusal.Refusal("Only a call can fail.", "Put the call itself in this sentence.");
			return groundFailure(subject, outcome, scope);
		case "succeeding":
			if (!outcome.orFalse && shape.kind === "boolean" && subject.type.kind !== "optional") return check({
				is: "equal",
				value: {
					kind: "boolean",
					value: true,
					type: shape
				}
			});
			if (outcome.returned === "errors" && listsErrors(subject, scope)) return check(shape.kind === "list" && subject.type.kind !== "optional" ? { is: "empty" } : outcome);
			if (outcome.returned === "errors") return groundCheck(subject, {
				...outcome,
				returned: "error"
			}, scope);
			if (subject.kind === "local") return scope.dialect.typed && (outcome.orFalse || subject.type.kind !== "optional") ? [] : check(outcome);
			if (!isComputed(subject) && subject.kind !== "struct") throw new require_refusal.Refusal("Only a call can succeed.", "Put the call itself in this sentence.");
			return check(outcome);
		case "equal": return groundEqual(subject, outcome, scope);
		case "close": {
			const { tolerance, ...rest } = outcome;
			return check({
				...rest,
				value: scope.ground(outcome.value, subject.type),
				...tolerance && { tolerance: scope.ground(tolerance, { kind: "float" }) }
			});
		}
		case "ordered": return check({
			...outcome,
			value: scope.ground(outcome.value, subject.type)
		});
		case "containing":
		case "starting":
		case "ending": return check({
			...outcome,
			value: scope.ground(outcome.value, partTypeOf(shape))
		});
		case "instance": {
			const [declaration] = require_vocabulary.TYPE_NOUNS.has(outcome.type) ? [] : require_catalogue.lookUp(outcome.type, scope.api.types);
			if (subject.type.kind === "result" && /Err(?:or)?$/.test(outcome.type) && !outcome.negated) return groundFailure(subject, {
				is: "failing",
				how: "error",
				type: outcome.type
			}, scope);
			if (!(declaration || require_vocabulary.TYPE_NOUNS.has(outcome.type) || scope.dialect.builtIns?.has(outcome.type)) && !scope.dialect.typed && !/[\p{Lu}.]/u.test(outcome.type)) throw new require_refusal.Refusal(`"${outcome.type}" is not a type in the sources.`, "Name a class, or write the value itself.");
			return check({
				...outcome,
				type: declaration?.name ?? outcome.type
			}, declaration);
		}
		default: return check(outcome);
	}
}
function partTypeOf(shape) {
	if ("item" in shape) return shape.item;
	if (shape.kind === "map") return shape.key;
	return /^(?:string|bytes)$/.test(shape.kind) ? shape : require_signatures.UNKNOWN;
}
function refuseMisspeltField(subject, outcome, { api, dialect }) {
	if (!dialect.optionsObject || subject.kind !== "field") return;
	const isOfAbsence = outcome.is === "nothing" || outcome.is === "equal" && (outcome.truthy || outcome.value.kind === "nothing");
	const owner = require_catalogue.declarationOf(subject.of.type, api);
	const names = owner && isOfAbsence ? require_catalogue.fieldsOf(owner, api).map(({ name }) => name) : [];
	const guess = names.includes(subject.name) ? void 0 : require_shared_project.nearest(subject.name, names);
	if (guess) throw new require_refusal.Refusal(`${owner?.name} declares no ${subject.name}, so this would check nothing.`, `Did you mean ${guess}? If not, write: does not contain "${subject.name}".`);
}
function groundEqual(subject, outcome, scope) {
	const { value: written, is: _is, yielded, identical, ...sense } = outcome;
	const shape = require_catalogue.shapeOf(subject.type, scope.api);
	if (identical && !/^(?:string|char|integer|float|boolean)$/.test(shape.kind)) {
		if (scope.dialect.typed) throw new require_refusal.Refusal("Go and Rust values are compared by content.", "Write \"is\", or compare them in backticks.");
		return [{
			kind: "expect",
			subject,
			outcome: {
				...outcome,
				value: scope.ground(written, subject.type)
			}
		}];
	}
	if ((0, node_util.isDeepStrictEqual)(written, ABSENT)) return groundCheck(subject, {
		is: absenceOf(subject, shape),
		...sense
	}, scope);
	if (written.kind === "described") {
		if (written.quality !== "empty") throw new require_refusal.Refusal(`Many values are "${written.quality}", so this cannot be checked.`, "Write the value itself.");
		if (scope.dialect.typed || !require_vocabulary.TYPE_NOUNS.has(written.noun) || sense.negated) return groundCheck(subject, {
			is: "empty",
			...sense
		}, scope);
	}
	const inWords = written.kind === "tuple" && written.inWords ? written.items : void 0;
	const items = inWords ?? (yielded && !("items" in written) ? [written] : void 0);
	const isList = shape.kind === "list" || shape.text?.startsWith("iter.Seq[");
	const value = scope.ground(items && isList ? {
		kind: "list",
		items
	} : written, subject.type);
	const error = asError(value, subject.type, scope);
	if (error && !sense.negated && value.kind === "variant" && value.args.length === 0) return groundFailure(subject, {
		is: "failing",
		how: "error",
		type: `${value.declaration.name}.${value.name}`
	}, scope);
	if (error) return [{
		kind: "expect",
		subject,
		outcome: {
			is: "equal",
			value: error,
			...sense
		}
	}];
	const isExact = value.kind === "nothing" && scope.dialect.optionsObject && (value.undefined || value.null && !sense.negated);
	if (value.kind === "nothing" && !isExact) return groundCheck(subject, {
		is: "nothing",
		...sense
	}, scope);
	if (value.kind === "global") {
		const { declaration } = value;
		if ("fields" in declaration) return groundCheck(subject, {
			is: "instance",
			type: declaration.name,
			...sense
		}, scope);
		if (value.type.kind === "error" && subject.type.kind === "result" && !sense.negated) return groundFailure(subject, {
			is: "failing",
			how: "error",
			type: declaration.name
		}, scope);
	}
	const isPair = "of" in subject.type && /^(?:tuple|boolean)$/.test(value.kind);
	if (scope.dialect.typed && !isPair && !fits(value, subject.type, scope.api)) throw new require_refusal.Refusal(`The result is ${describeType(require_signatures.innerType(subject.type))}, which this value is not.`, "Give a value of that type.");
	const byItems = !scope.dialect.typed && "items" in value && inWords && shape.kind === "unknown";
	return [{
		kind: "expect",
		subject,
		outcome: {
			is: "equal",
			value,
			...sense,
			...byItems && { byItems }
		}
	}];
}
function absenceOf({ type }, shape) {
	if (type.kind === "optional" || type.kind === "reference") return "nothing";
	if (/^(?:list|set|map|string|bytes|tuple)$/.test(shape.kind)) return "empty";
	throw new require_refusal.Refusal("The sources do not say whether this can be empty or nothing.", "Write \"is empty\" or \"is None\".");
}
// src/engine/backend/ground/choose-function.ts
const SYNONYMS = [
	"lookup look find get fetch retrieve",
	"create make new register build",
	"delete remove",
	"add append insert",
	"update edit change modify",
	"validate check verify",
	"calculate compute",
	"save store",
	"login signin authenticate",
	"divide div",
	"multiply mul",
	"subtract sub"
].map((group) => group.split(" ").map(require_names.stem));
const PREPOSITION = /^(?:by|to|from|into|onto|in|on|of|for|at)$/;
const PARTICLE = /^(?:up|out|down|off|in)$/;
function groundAction(action, scope) {
	const tiers = [
		[],
		[],
		[]
	];
	let nearMiss;
	for (const { callable, receiver, args } of candidatesFor(action, scope)) {
		const tier = tiers[rank(action.words, callable) ?? -1];
		if (!tier || !actsOn(action, callable)) continue;
		const call = require_refusal.orRefusal(() => {
			const placed = args.map((arg) => placePreposition(arg, callable));
			const options = {
				strict: true,
				fill: nounsOf(action.words).length > 0
			};
			return callOverloads([callable], receiver, placed, {
				...scope,
				warnings: []
			}, options);
		});
		const isOverload = tier.some((other) => other.callable.name === callable.name && other.callable.module === callable.module && other.receiver === receiver);
		if (call instanceof require_refusal.Refusal) nearMiss ??= call;
		else if (allFit(call.args, scope) && !isOverload) tier.push(call);
	}
	const [first, ...others] = tiers.find((tier) => tier.length > 0) ?? [];
	if (first && others.length === 0) return first;
	if (first) {
		const signatures = [first, ...others].map(({ callable }) => signatureOf(callable));
		throw require_refusal.ambiguous(`"${action.words}"`, signatures, `Name the function: Calling ${first.callable.name} with …`);
	}
	const [verb = ""] = action.words.split(" ");
	const [made] = require_names.named(nounsOf(action.words).join(" "), scope.api.types);
	if (made && isSynonym(require_names.stem(verb), require_names.stem("create"))) return groundNew(made.name, action.args, scope);
	throw new require_refusal.Refusal(`No function in the sources fits "${action.words}" with these arguments.`, nearMiss?.message ?? "Name the function: Calling NAME with …");
}
function candidatesFor({ args }, scope) {
	const { api } = scope;
	const methodsOn = (receiver, rest) => {
		const declaration = require_catalogue.declarationOf(receiver.type, api);
		return (declaration ? require_catalogue.methodsOf(declaration, api).filter(({ kind }) => kind === "method") : []).map((callable) => ({
			callable,
			receiver,
			args: rest
		}));
	};
	const onNamed = args.flatMap((arg) => {
		const local = arg.value.kind === "name" && findLocal(arg.value.name, scope);
		const others = args.filter((other) => other !== arg);
		return local ? methodsOn(local, others) : [];
	});
	const onAny = onNamed.length > 0 ? [] : [...scope.locals.values()].flatMap((local) => methodsOn(local, args));
	const free = [...api.functions, ...api.types.flatMap((type) => staticsOf(type, scope))];
	return [
		...onNamed,
		...onAny,
		...free.map((callable) => ({
			callable,
			args
		}))
	];
}
function nounsOf(words) {
	return require_names.wordsOf(words).slice(1).filter((word) => !PARTICLE.test(word));
}
function isSynonym(a, b) {
	return SYNONYMS.some((group) => group.includes(a) && group.includes(b));
}
function rank(words, callable) {
	const said = require_names.wordsOf(words);
	const name = require_names.wordsOf(callable.name).map(require_names.stem);
	const summary = require_names.wordsOf(callable.summary ?? "").map(require_names.stem);
	const particle = said.find((word, index) => index === 1 && PARTICLE.test(word)) ?? "";
	const verb = require_names.stem(said[0] ?? "");
	const nouns = nounsOf(words).map(require_names.stem);
	const context = [
		...name,
		...summary,
		...require_names.wordsOf(`${callable.owner ?? ""} ${callable.module} ${callable.parameters?.map((p) => p.name).join(" ")}`).map(require_names.stem)
	];
	if (!nouns.every((noun) => context.includes(noun))) return void 0;
	if (name.join("") === [
		verb,
		particle,
		...nouns
	].join("")) return 0;
	if (name.some((word) => PARTICLE.test(word) && word !== particle)) return void 0;
	if (name[0] === verb || name[0] === verb + particle) return 1;
	return (summary[0] === name.join("") ? summary[1] : summary[0]) === verb && (!particle || summary.includes(particle)) || isSynonym(verb + particle, name[0] ?? "") ? 2 : void 0;
}
function actsOn({ words, args: [first] }, { name, parameters = [] }) {
	const described = first?.value.kind === "described" && !first.name ? require_names.wordsOf(first.value.noun) : [];
	const said = nounsOf(words).length > 0 ? nounsOf(words) : described;
	const last = said.at(-1);
	if (!last || require_vocabulary.TYPE_NOUNS.has(last)) return true;
	const isLastWordOf = (other) => require_names.stem(require_names.wordsOf(other).at(-1) ?? "") === require_names.stem(last);
	if (parameters.some((parameter) => isLastWordOf(parameter.name))) return true;
	const nouns = nounsOf(name);
	const end = nouns.findIndex((word) => PREPOSITION.test(word) || /^(?:or|with|if|async|sync)$/.test(word));
	const object = nouns.slice(0, end < 0 ? void 0 : end).at(-1);
	return object === void 0 || said.map(require_names.stem).includes(require_names.stem(object));
}
function placePreposition(arg, { parameters = [], name }) {
	if (!arg.name || !PREPOSITION.test(arg.name)) return arg;
	const parameter = parameters.find((candidate) => require_names.wordsOf(candidate.name)[0] === arg.name);
	if (parameter) return {
		name: parameter.name,
		value: arg.value
	};
	if (/^(?:from|into|onto|in)$/.test(arg.name) && parameters.length > 1 && arg.value.kind !== "described") throw new require_refusal.Refusal(`"${arg.name}" does not say which parameter of ${name} is meant.`);
	return { value: arg.value };
}
// src/engine/backend/ground/standard.ts
function readStandard(expression, expected, scope) {
	const { standard } = scope.dialect;
	if (!standard) return void 0;
	const { callee, args } = expression.kind === "call" ? expression : {
		callee: expression,
		args: void 0
	};
	if (callee.kind === "member" && callee.of.kind === "string" && args?.length === 0) return /^(?:to_string|to_owned|into)$/.test(callee.name) ? callee.of : void 0;
	const path = require_code_style.pathOf(callee);
	const [root = "", ...members] = path?.split(".") ?? [];
	const isOwn = findLocal(root, scope) || require_signatures.definitionsIn(scope.api).some(({ name }) => name === root);
	const [only, second] = args ?? [];
	if (path === "String.from" && !isOwn && only?.value.kind === "string" && !second) return only.value;
	const full = standard.names.get(root);
	if (!full || isOwn && expected?.replace(/^.*::/, "") !== root || members.length === 0 && !args) return void 0;
	const numbers = args?.flatMap(({ name, value }) => !name && "digits" in value ? value.digits : []);
	if (numbers?.length !== args?.length || members.length > 1) return void 0;
	return {
		kind: "code",
		code: [full, ...members].join(standard.separator) + (numbers ? `(${numbers.join(", ")})` : "")
	};
}
// src/engine/backend/ground/terms.ts
function groundTerm(expression, type, scope) {
	const shape = require_catalogue.shapeOf(type, scope.api);
	const declaration = require_catalogue.declarationOf(type, scope.api);
	const standard = readStandard(expression, declaration ? void 0 : shape.text, scope);
	if (standard) return groundTerm(standard, type, scope);
	if ("typed" in expression && shape.kind === "unknown" && /^(?:any|interface ?\{\})?$/.test(shape.text ?? "")) throw new require_refusal.Refusal("A value of any type can go here, so the type that is written would be lost.", "Put the value in backticks.");
	switch (expression.kind) {
		case "string": {
			const term = groundText(expression.value, type);
			return scope.dialect.typed && declaration?.kind === "enum" && !declaration.underlying && term.kind === "string" && variantOf(declaration, term.value) || term;
		}
		case "variable": return {
			kind: "template",
			parts: [{ variable: expression.name }],
			bare: true,
			type
		};
		case "list":
		case "tuple":
		case "set": {
			const itemType = (index) => "item" in shape ? shape.item : shape.kind === "tuple" && shape.items[index] || require_signatures.UNKNOWN;
			return {
				kind: expression.kind,
				items: expression.items.map((item, index) => groundTerm(item, itemType(index), scope)),
				type
			};
		}
		case "map": return groundMap(expression, type, scope);
		case "struct": return groundStruct(expression, type, scope);
		case "code": return groundCode(expression.code, type, scope);
		case "name": return groundName(expression.name, type, scope);
		case "member": return groundMember(expression, scope);
		case "index": return groundIndex(groundTerm(expression.of, require_signatures.UNKNOWN, scope), expression.key, scope);
		case "length": return {
			kind: "length",
			of: groundTerm(expression.of, require_signatures.UNKNOWN, scope),
			type: { kind: "integer" }
		};
		case "call": return groundCall(expression, type, scope);
		case "new": return groundNew(expression.type, expression.args, scope);
		case "action": return groundAction(expression, scope);
		case "described": {
			const { quality, noun } = expression;
			const [made] = require_names.named(noun, scope.api.types);
			if (!require_vocabulary.TYPE_NOUNS.has(noun) && !made) throw new require_refusal.Refusal(`Only an argument can be described as "${quality} ${noun}".`, "Write the value itself.");
			return groundTerm(describedValue(quality, noun, {
				name: noun,
				type: made ? typeOf(made) : type
			}, scope), type, scope);
		}
		case "cell": return groundCell(expression, type, scope);
		case "result": throw new require_refusal.Refusal("No call comes before this, so there is no \"it\" or \"result\".", "Call something first, in the same scenario.");
		default: return {
			...expression,
			type
		};
	}
}
function groundText(template, type) {
	if (require_template.referencesIn(template).length === 0) return {
		kind: "string",
		value: require_template.fillTemplate(template, String),
		type
	};
	let mark = "\0";
	while (template.includes(mark)) mark += "";
	return {
		kind: "template",
		parts: require_template.fillTemplate(template, (name) => `${mark}${name}${mark}`).split(mark).map((piece, index) => index % 2 ? { variable: piece } : piece).filter(Boolean),
		type
	};
}
function groundCell({ text, value }, type, scope) {
	const asText = {
		kind: "string",
		value: text,
		type
	};
	const shape = require_catalogue.shapeOf(type, scope.api);
	const kinds = (shape.kind === "union" ? shape.options : [shape]).map(({ kind }) => kind);
	const wantsText = !kinds.some((kind) => kind === value?.kind || kind === "float" && value?.kind === "integer") && kinds.some((kind) => /^(?:string|char|choice)$/.test(kind));
	if (!value) return asText;
	if (/^(?:string|code|variable)$/.test(value.kind)) return groundTerm(value, type, scope);
	if (value.kind === "nothing") return /^(?:None|nil|null|undefined)$/.test(text) ? groundTerm(value, type, scope) : asText;
	if (wantsText || /^(?:integer|float)$/.test(value.kind) && /^(?:\p{L}+)$/u.test(text) && !/^(?:NaN|Infinity)$/.test(text)) return asText;
	const root = require_code_style.pathOf(value)?.split(".")[0];
	const isVariant = root && require_names.named(root, require_catalogue.declarationOf(type, scope.api)?.variants ?? []).length > 0;
	const isDeclared = root && (scope.locals.has(root) || [...scope.api.types, ...scope.api.constants].some(({ name }) => name === root));
	return root && !isVariant && !isDeclared ? asText : groundTerm(value, type, {
		...scope,
		row: void 0
	});
}
function groundMap({ entries }, type, scope) {
	const shape = require_catalogue.shapeOf(type, scope.api);
	const declaration = require_catalogue.declarationOf(type, scope.api);
	if (scope.dialect.typed && declaration?.kind === "struct" && shape.kind === "named") {
		const fields = entries.map(({ key, value }) => ({
			name: key.kind === "string" ? key.value : "",
			value
		}));
		return groundStruct({
			kind: "struct",
			type: declaration.name,
			fields
		}, type, scope);
	}
	const fields = declaration ? require_catalogue.fieldsOf(declaration, scope.api) : [];
	return {
		kind: "map",
		entries: entries.map(({ key, value }) => {
			const valueType = shape.kind === "map" ? shape.value : fields.find(({ name }) => key.kind === "string" && name === key.value)?.type;
			return {
				key: groundTerm(key, shape.kind === "map" ? shape.key : require_signatures.UNKNOWN, scope),
				value: groundTerm(value, valueType ?? require_signatures.UNKNOWN, scope)
			};
		}),
		type
	};
}
function groundStruct(written, expected, scope) {
	const { api } = scope;
	const last = written.type.replace(/^.*\./, "");
	const [direct] = require_catalogue.lookUp(written.type, api.types);
	const declaration = direct ?? require_catalogue.enumsWith(written.type, api)[0];
	if (!declaration) throw new require_refusal.Refusal(`${written.type} is not in the sources.`, require_catalogue.suggest(last, api.types));
	const variant = direct ? void 0 : declaration.variants?.find(({ name }) => name === last);
	const known = variant?.fields ?? require_catalogue.fieldsOf(declaration, api);
	const knownNames = known.map(({ name }) => name);
	return {
		kind: "struct",
		declaration,
		fields: written.fields.map(({ name, value }) => {
			const [field] = require_names.named(name, known);
			if (!field && (scope.dialect.typed || require_shared_project.nearest(name, knownNames))) throw new require_refusal.Refusal(`${last} has no field "${name}".`, require_catalogue.suggest(name, known));
			return {
				name: field?.name ?? name,
				value: groundTerm(value, field?.type ?? require_signatures.UNKNOWN, scope)
			};
		}),
		type: require_catalogue.declarationOf(expected, api) === declaration ? expected : typeOf(declaration),
		...variant && { variant: variant.name }
	};
}
function groundCode(code, type, scope) {
	const local = scope.locals.get(code);
	if (local) return local;
	for (const word of require_names.identifiersIn(code)) {
		if ((scope.locals.get(word)?.name ?? word) === word) continue;
		throw new require_refusal.Refusal(`Code cannot use "${word}", as that name means something else too.`, "Give the value another name.");
	}
	return {
		kind: "code",
		code,
		type
	};
}
function variantOf(declaration, name) {
	const [variant] = require_names.named(name, declaration?.variants ?? []);
	return declaration && variant && {
		kind: "variant",
		declaration,
		name: variant.name,
		args: [],
		type: typeOf(declaration)
	};
}
function globalAt(path, { api }) {
	const found = [
		api.constants,
		api.types,
		api.functions
	].flatMap((list) => require_catalogue.lookUp(path, list));
	const declaration = found.find(({ name }) => path === name || path.endsWith(`.${name}`)) ?? found[0];
	return declaration && {
		kind: "global",
		declaration,
		type: "type" in declaration ? declaration.type : require_signatures.UNKNOWN
	};
}
function groundName(name, type, scope) {
	const { api } = scope;
	const cell = scope.row?.get(name);
	if (cell !== void 0 && !scope.locals.has(name)) return groundCell(readCell(cell), type, scope);
	const word = require_vocabulary.LITERAL_WORDS.get(name.toLowerCase());
	const isDeclared = [...api.constants, ...require_catalogue.declarationOf(type, api)?.variants ?? []].some((one) => one.name === name);
	if (word && !isDeclared) return groundTerm(word, type, scope);
	const found = findLocal(name, scope) ?? variantOf(require_catalogue.declarationOf(type, api), name) ?? globalAt(name, scope);
	if (found) return found;
	const [home, rival] = api.types.filter(({ variants }) => variants?.some((variant) => variant.name === name));
	const variant = rival ? void 0 : variantOf(home, name);
	if (variant) return variant;
	const locals = [...scope.locals.keys()].map((local) => ({ name: local }));
	const guess = require_catalogue.suggest(name, [
		...locals,
		...api.constants,
		...api.types,
		...api.functions
	]);
	throw new require_refusal.Refusal(`"${name}" is not in the sources, and no "Let" gives it a value.`, guess ?? "Put text in double quotes, and code in backticks.");
}
function groundMember(member, scope) {
	const { api } = scope;
	const { name } = member;
	if (/^(?:every|each|all|any|some|no|both|either|neither) /i.test(name)) throw new require_refusal.Refusal(`"${name}" cannot be checked.`, "Compare the whole collection, or put the test in backticks.");
	const ownerPath = require_code_style.pathOf(member.of);
	if (ownerPath && !findLocal(ownerPath.split(".")[0] ?? "", scope)) {
		const [owner] = require_catalogue.lookUp(ownerPath, api.types);
		const found = variantOf(owner, name) ?? globalAt(`${ownerPath}.${name}`, scope);
		if (found) return found;
		if (owner?.kind === "enum" && !name.includes(" ")) throw new require_refusal.Refusal(`${owner.name} has no ${name}.`, require_catalogue.suggest(name, owner.variants ?? []));
		if (require_catalogue.isModule(ownerPath, api) && !globalAt(ownerPath, scope)) throw new require_refusal.Refusal(`${ownerPath} has no ${name}.`, require_catalogue.suggest(name, [...api.constants, ...api.types]));
	}
	const of = groundTerm(member.of, require_signatures.UNKNOWN, scope);
	const declaration = require_catalogue.declarationOf(of.type, api);
	const [field] = declaration ? require_names.named(name, require_catalogue.fieldsOf(declaration, api)) : [];
	if (field) return {
		kind: "field",
		of,
		name: field.name,
		type: field.type
	};
	const methods = [name, `get ${name}`].flatMap((spelling) => methodsFor(of, spelling, scope));
	if (methods.length > 0) return callOverloads(methods, of, [], scope);
	const isValue = /^(?:string|template|integer|float|boolean|list|bytes)$/.test(of.kind);
	const functions = isValue || declaration ? require_catalogue.lookUp(name, api.functions) : [];
	if (functions.length > 0) return callOverloads(functions, void 0, [{ value: member.of }], scope);
	const kind = require_catalogue.shapeOf(of.type, api).kind;
	const isLength = /^(?:length|size)$/.test(name) && (isValue || /^(?:list|string|set|bytes|tuple)$/.test(kind));
	const isMapSize = name === "size" && scope.dialect.optionsObject && require_catalogue.shapeOf(of.type, api).text?.endsWith("Map");
	if (isLength || isMapSize) return {
		kind: "length",
		of,
		type: { kind: "integer" }
	};
	if (isValue) throw new require_refusal.Refusal(`${name} is not in the sources.`, require_catalogue.suggest(name, api.functions));
	if (kind === "map" || of.kind === "map") return groundIndex(of, {
		kind: "string",
		value: require_template.escapeTemplate(require_names.toIdentifier(name, scope.dialect.casing))
	}, scope);
	if (declaration) warnOfUnlisted(declaration, name, scope);
	return {
		kind: "field",
		of,
		name: require_names.toIdentifier(name, scope.dialect.casing),
		type: require_signatures.UNKNOWN
	};
}
function groundIndex(of, written, scope) {
	const shape = require_catalogue.shapeOf(of.type, scope.api);
	const key = groundTerm(written, shape.kind === "map" ? shape.key : require_signatures.UNKNOWN, scope);
	const inTuple = shape.kind === "tuple" && key.kind === "integer" ? shape.items.at(Number(key.digits)) : void 0;
	if (shape.kind === "map") return {
		kind: "index",
		of,
		key,
		type: shape.value
	};
	return {
		kind: "index",
		of,
		key,
		type: shape.kind === "list" ? shape.item : inTuple ?? require_signatures.UNKNOWN
	};
}
// src/engine/backend/group.ts
function namesReadBy(action) {
	return require_program.termsOf(action).flatMap((term) => term.kind === "local" ? [term.name] : term.kind === "code" ? require_names.identifiersIn(term.code) : []);
}
function groupSteps(steps) {
	const leaders = steps.map((_step, index) => index);
	const leaderOf = (index) => {
		let leader = index;
		while (leaders[leader] !== leader) leader = leaders[leader] ?? 0;
		return leader;
	};
	const join = (a, b) => {
		const [first, second] = [leaderOf(a), leaderOf(b)];
		leaders[Math.max(first, second)] = Math.min(first, second);
	};
	const boundAt = new Map();
	let hiddenState;
	for (const [index, { actions }] of steps.entries()) {
		if (actions.length === 0) join(index, Math.min(index + 1, steps.length - 1));
		for (const action of actions) {
			const homes = namesReadBy(action).flatMap((name) => boundAt.get(name) ?? []);
			for (const home of homes) join(home, index);
			if (action.kind === "let") boundAt.set(action.name, index);
			else if (action.kind !== "expect" && !isOnLocal(action)) hiddenState ??= index;
		}
		if (hiddenState !== void 0) join(hiddenState, index);
	}
	keepOrder(steps, leaderOf, join);
	const groups = new Map();
	for (const [index, step] of steps.entries()) groups.set(leaderOf(index), [...groups.get(leaderOf(index)) ?? [], step]);
	return [...groups.values()];
}
function withholdControls(steps, groups) {
	for (const [index, step] of steps.entries()) for (const action of step.actions) {
		if (action.kind !== "expect" || !action.cause?.control) continue;
		const group = groups.find((members) => members.includes(step));
		const observes = (next, isInGroup = false) => next.kind === "expect" ? next.outcome.is !== "failing" && (isInGroup || readsState(next.subject)) : isInGroup;
		if (!steps.slice(index + 1).some((later) => later.actions.some((next) => observes(next, group?.includes(later))))) continue;
		delete action.cause.control;
		action.cause.about.push(...action.cause.lastResort);
	}
}
function readsState(subject) {
	if (subject.kind === "field" || subject.kind === "index" || subject.kind === "length") return readsState(subject.of);
	return subject.kind === "call" ? subject.args.length === 0 && !subject.receiver : subject.kind !== "local";
}
function isOnLocal(action) {
	return require_program.termsOf(action).some(({ kind }) => kind === "local");
}
function keepOrder(steps, leaderOf, join) {
	const subjects = steps.map(({ actions: [first] }) => first?.kind === "expect" ? first.subject : void 0);
	const keys = subjects.map((subject) => subject && JSON.stringify(subject, (key, value) => key === "callable" ? value.name : /^(?:type|parameter|declaration)$/.test(key) ? void 0 : value));
	for (const [index, subject] of subjects.entries()) {
		if (!subject || leaderOf(index) !== index) continue;
		const around = subject.kind !== "call" || subject.args.length === 0 || keys.lastIndexOf(keys[index]) > index ? steps.findIndex((_step, later) => later > index && leaderOf(later) < index) : -1;
		if (around >= 0) join(around, index);
	}
}
// src/engine/backend/lines.ts
const OUTCOME_COLUMNS = [
	[/^(?:returns?|result|expected|output|gives|want)$/i, "returns"],
	[/^(?:raises|throws|error)$/i, "raises"],
	[/^outcome$/i, ""]
];
function examplesOf(scenario) {
	const table = scenarioTable(scenario);
	return (table?.rows ?? []).map(({ line, cells }, index) => ({
		number: index + 1,
		line,
		row: rowOf(table?.columns ?? [], cells)
	}));
}
function readLines(scenario, spec, example) {
	const shared = scenarioTable(scenario);
	const lines = scenario.sentences.flatMap((sentence) => {
		const { table } = sentence;
		const alone = scenario.sentences.length === 1 ? shared : void 0;
		if (!table || table === shared) return [readLine(sentence, sentence.line, example, alone, spec)];
		return table.rows.map(({ line, cells }) => readLine(sentence, line, new Map([...example ?? [], ...rowOf(table.columns, cells)]), table, spec));
	});
	const [first] = lines;
	if (shared && first && scenario.sentences.length > 1) first.error ??= findUnusedColumn(shared, scenario.sentences, spec);
	return lines;
}
function reword(line, reading, spec) {
	if (reading === void 0) return line;
	const parts = reading.split("\n").map((text) => read(text, line.row));
	const [refusal] = parts.flatMap((part) => "refusal" in part ? [part.refusal] : []);
	const statements = refusal ? [] : parts.flatMap((part) => "statements" in part ? part.statements : []);
	return {
		...line,
		reading,
		statements,
		error: refusal && problemAt(line, spec, refusal.message)
	};
}
function refuseLine(line, spec, refusal) {
	if (!line.error) Object.assign(line, {
		refusal,
		error: problemAt(line, spec, refusal.message, refusal.hint)
	});
}
function problemAt(line, spec, message, hint, offset = 0) {
	return {
		code: "not-understood",
		message: message + (line.line === line.sentence.line ? "" : ` (the row on line ${line.line})`),
		hint,
		position: require_shared_flags.positionIn(spec, line.sentence, offset)
	};
}
function scenarioTable({ examples, sentences }) {
	const last = sentences.at(-1)?.table;
	const isShared = sentences.slice(0, -1).some(({ text, table }) => !table && last?.columns.some((column) => text.includes(`<${column}>`)));
	return examples ?? (isShared ? last : void 0);
}
function rowOf(columns, cells) {
	return new Map(columns.map((column, index) => [column, cells[index] ?? ""]));
}
function mentions(text, column) {
	return text.includes(`<${column}>`) || text.replace(/"(?:\\.|[^"\\])*"/g, "").split(/[^\p{L}\p{N}_]+/u).includes(column);
}
function findUnusedColumn(table, sentences, spec) {
	const unused = table.columns.find((column) => !/^(?:notes?|comments?|description|case|why|#)$/i.test(column) && !sentences.some(({ text }) => mentions(text, column)));
	const [sentence] = sentences;
	if (unused === void 0 || !sentence) return void 0;
	const hint = `Write <${unused}> where its value goes.`;
	return problemAt({
		sentence,
		line: sentence.line
	}, spec, `Nothing uses the column "${unused}".`, hint);
}
function readLine(sentence, line, row, table, spec) {
	const fill = (text) => text.replace(/<([^<>]+)>/g, (whole, column) => row?.get(column) ?? whole);
	const result = {
		sentence,
		line,
		text: fill(sentence.text),
		row,
		statements: [],
		actions: [],
		warnings: []
	};
	if (sentence.children || sentence.code) {
		const hint = "Write one sentence after another, with any code in backticks.";
		return {
			...result,
			error: problemAt(result, spec, "A backend sentence takes no block under it.", hint)
		};
	}
	const implied = table && row && readImplied(sentence.text, table.columns, row);
	const reading = implied ?? read(sentence.text, row);
	if (table && result.text === sentence.text) result.text += ` | ${table.columns.map((column) => row?.get(column)).join(" | ")} |`;
	if ("refusal" in reading) {
		const { message, hint, offset } = reading.refusal;
		return {
			...result,
			error: problemAt(result, spec, message, hint, offset)
		};
	}
	const error = table && !implied ? findUnusedColumn(table, [sentence], spec) : void 0;
	return {
		...result,
		statements: reading.statements,
		error
	};
}
function readImplied(text, columns, row) {
	const callee = readValue(text.replace(/^(?:Calling|Examples (?:for|of))\s+|\s+(?:returns|gives|examples|with (?:these|the following) \w+|as follows)\b|[.:]$/gi, ""));
	const verbOf = (column) => OUTCOME_COLUMNS.find(([pattern]) => pattern.test(column))?.[1];
	const isSplit = new Set(columns.slice(-2).map((column) => verbOf(column) ?? "")).size === 2 && columns.slice(-2).every(verbOf);
	const outcomes = columns.slice(isSplit ? -2 : -1);
	const filled = outcomes.filter((column) => row.get(column));
	const last = filled[0] ?? outcomes[0] ?? "";
	const verb = verbOf(last) ?? (/\b(?:returns|gives)\b/.test(text) ? "returns" : void 0);
	if (!callee || !/^(?:name|member|code)$/.test(callee.kind) || verb === void 0) return void 0;
	if (isSplit && filled.length !== 1) return { refusal: {
		message: `A row must fill just one of "${outcomes.join("\" and \"")}".`,
		hint: "For an empty text, write \"\".",
		offset: 0
	} };
	const args = columns.slice(0, -outcomes.length).map((column) => ({ value: {
		...readCell(row.get(column) ?? ""),
		column
	} }));
	const reading = read(`It ${/^(?:raises|throws|panics|fails)\b/.test(row.get(last) ?? "") ? "" : verb} <outcome>`, new Map([["outcome", row.get(last) ?? ""]]));
	if ("refusal" in reading) return { refusal: {
		...reading.refusal,
		offset: 0
	} };
	return { statements: [{
		kind: "call",
		call: {
			kind: "call",
			callee,
			args
		}
	}, ...reading.statements] };
}
// src/engine/backend/pronouns.ts
const RESULT_NAME = "result ";
function resolvePronouns(lines) {
	const isNamed = lines.some(({ statements }) => statements.some((statement) => statement.kind === "let" && statement.name === "result"));
	const slotsByLine = lines.map(({ statements, row }) => statements.map((statement) => ({ statement: isNamed || row?.has("result") ? statement : replace(statement, readBareResult) })));
	const slots = slotsByLine.flat();
	for (const [index, slot] of slots.entries()) {
		const source = sourceOf(slot.statement);
		if (!source) continue;
		const users = [];
		for (const later of slots.slice(index + 1)) {
			const isUser = usesResult(later.statement);
			if (isUser) users.push(later);
			if (!(isUser && later.statement?.kind === "expect") && sourceOf(later.statement)) break;
		}
		if (users.length > 0) share(source, slot, users, users[0] === slots[index + 1]);
	}
	for (const [index, line] of lines.entries()) line.statements = (slotsByLine[index] ?? []).flatMap(({ binding, statement }) => [binding, statement].filter((entry) => entry !== void 0));
}
function readBareResult(node) {
	return node.kind === "name" && node.name.toLowerCase() === "result" ? { kind: "result" } : node;
}
const settled = new WeakSet();
function sourceOf(statement) {
	if (!statement || settled.has(statement) || statement.kind === "set") return void 0;
	if (statement.kind === "let") return {
		kind: "name",
		name: statement.name
	};
	if (statement.kind === "call") return statement.call;
	let subject = statement.subject;
	while (subject.kind === "length" || (subject.kind === "member" || subject.kind === "index") && hasCall(subject)) subject = subject.of;
	return subject;
}
function share(source, producer, users, isAdjacent) {
	const substitute = (value, slots) => {
		for (const slot of slots) {
			slot.statement &&= replace(slot.statement, (node) => node.kind === "result" ? value : node);
			if (slot.statement?.kind === "expect") settled.add(slot.statement);
		}
	};
	const { statement } = producer;
	const isFailure = (slot) => slot.statement?.kind === "expect" && slot.statement.outcome.is === "failing";
	const isOnlyCheck = users.length === 1 && users[0]?.statement?.kind === "expect" && isAdjacent;
	if (!hasCall(source) || isOnlyCheck && statement?.kind === "call" || users.every(isFailure)) {
		if (statement?.kind === "call") producer.statement = void 0;
		substitute(source, users);
		const type = statement?.kind === "expect" && statement.outcome.is === "failing" && statement.outcome.type;
		for (const { statement: later } of users) if (type && later?.kind === "expect" && later.outcome.is === "failing") later.outcome.type ??= type;
		return;
	}
	const local = {
		kind: "name",
		name: RESULT_NAME
	};
	producer.binding = {
		kind: "let",
		name: RESULT_NAME,
		value: source
	};
	producer.statement = statement?.kind === "expect" ? replace(statement, (node) => node === source ? local : node) : void 0;
	substitute(local, users);
}
function has(node, test) {
	if (typeof node !== "object" || node === null || "kind" in node && node.kind === "cell") return false;
	return Object.entries(node).some(([key, value]) => key === "kind" ? test(value) : has(value, test));
}
const hasCall = (expression) => has(expression, (kind) => /^(?:call|new|action|code)$/.test(String(kind)));
const usesResult = (statement) => has(statement, (kind) => kind === "result");
function replace(node, change) {
	if (Array.isArray(node)) return node.map((item) => replace(item, change));
	if (typeof node !== "object" || node === null || "kind" in node && node.kind === "cell") return node;
	const changed = "kind" in node ? change(node) : node;
	if (changed !== node) return changed;
	return Object.fromEntries(Object.entries(node).map(([key, value]) => [key, replace(value, change)]));
}
// src/engine/backend/restate.ts
function restate(action) {
	switch (action.kind) {
		case "let": return {
			kind: "let",
			name: action.name,
			value: expressionOf(action.value)
		};
		case "set": return {
			kind: "set",
			target: expressionOf(action.target),
			value: expressionOf(action.value)
		};
		case "call": return {
			kind: "call",
			call: expressionOf(action.call)
		};
		case "expect": return {
			kind: "expect",
			subject: expressionOf(action.subject),
			outcome: outcomeOf(action.outcome)
		};
	}
}
function outcomeOf(outcome) {
	if (outcome.is === "failing") {
		const { message, fields, beside, ...plain } = outcome;
		const rest = {
			...plain,
			...fields && { fields: fields.map(({ name, value }) => ({
				name,
				value: expressionOf(value)
			})) },
			...beside && { beside: expressionOf(beside) }
		};
		if (!message) return rest;
		return {
			...rest,
			message: "value" in message ? {
				...message,
				value: expressionOf(message.value)
			} : message
		};
	}
	if (outcome.is === "close") {
		const { tolerance, ...rest } = outcome;
		return {
			...rest,
			value: expressionOf(outcome.value),
			...tolerance && { tolerance: expressionOf(tolerance) }
		};
	}
	return "value" in outcome ? {
		...outcome,
		value: expressionOf(outcome.value)
	} : outcome;
}
function expressionOf(term) {
	const call = (callee, values) => callOf(callee, values.map((value) => ({ value: expressionOf(value) })));
	switch (term.kind) {
		case "string": return {
			kind: "string",
			value: require_template.escapeTemplate(term.value)
		};
		case "template": {
			const [first] = term.parts;
			if (term.bare && typeof first === "object") return {
				kind: "variable",
				name: first.variable
			};
			return {
				kind: "string",
				value: term.parts.map((part) => typeof part === "string" ? require_template.escapeTemplate(part) : `\${${part.variable}}`).join("")
			};
		}
		case "list":
		case "tuple":
		case "set": return {
			kind: term.kind,
			items: term.items.map(expressionOf)
		};
		case "map": return {
			kind: "map",
			entries: term.entries.map(({ key, value }) => ({
				key: expressionOf(key),
				value: expressionOf(value)
			}))
		};
		case "struct": {
			const fields = term.fields.map((field) => ({
				name: field.name,
				value: expressionOf(field.value)
			}));
			return {
				kind: "struct",
				type: [term.declaration.name, term.variant].filter(Boolean).join("."),
				fields
			};
		}
		case "variant": {
			const variant = {
				kind: "member",
				of: nameOf(term.declaration.name),
				name: term.name
			};
			return term.args.length > 0 ? call(variant, term.args) : variant;
		}
		case "wrapped": return call(nameOf(term.wrapper), [term.value]);
		case "local": return nameOf(term.name);
		case "global": return nameOf(term.declaration.name);
		case "field": return {
			kind: "member",
			of: expressionOf(term.of),
			name: term.name
		};
		case "index": return {
			kind: "index",
			of: expressionOf(term.of),
			key: expressionOf(term.key)
		};
		case "length": return {
			kind: "length",
			of: expressionOf(term.of)
		};
		case "call": {
			const { callable, receiver } = term;
			const args = term.args.map((arg) => ({
				value: expressionOf(arg.value),
				...arg.name && { name: arg.name }
			}));
			if (callable.kind === "constructor") return {
				kind: "new",
				type: callable.name,
				args
			};
			const owner = callable.kind === "static" && callable.owner ? nameOf(callable.owner) : void 0;
			const of = receiver ? expressionOf(receiver) : owner;
			return callOf(of ? {
				kind: "member",
				of,
				name: callable.name
			} : nameOf(callable.name), args);
		}
		default: {
			const { type: _type, ...literal } = term;
			return literal;
		}
	}
}
// src/engine/backend/snapshots.ts
function markSnapshots(actions) {
	for (const [index, action] of actions.entries()) {
		if (action.kind !== "let" || /^(?:string|char|integer|float|boolean)$/.test(action.value.type.kind)) continue;
		const readers = actions.filter((other) => namesReadBy(other).includes(action.name));
		if (readers.some((reader) => reader !== actions[index + 1] && compares(reader, action)) && readers.every((reader) => onlyLooksAt(reader, action.name))) action.copied = true;
	}
}
const isLocal = (term, name) => term?.kind === "local" && term.name === name;
function compares(action, { name, value }) {
	const terms = action.kind === "expect" ? require_program.termsOf(action) : [];
	return terms.some((term) => isLocal(term, name)) && terms.some((term) => (0, node_util.isDeepStrictEqual)(term, value));
}
function onlyLooksAt(action, name) {
	if (action.kind !== "expect" || "identical" in action.outcome) return false;
	return require_program.termsOf(action).every((term) => term.kind !== "code" && (term.kind !== "call" || ![term.receiver, ...term.args.map(({ value }) => value)].some((one) => isLocal(one, name))));
}
// src/engine/backend/compile.ts
var compile_exports = require_rolldown_runtime.__exportAll({
	compileSpec: () => compileSpec,
	readSpec: () => readSpec
});
const UNUSED_ASSIGNMENT = new require_refusal.Refusal("This names a value that nothing uses.", "To check a value, write \"is\".");
async function compileSpec(spec, language, context, options = {}) {
	const { lines, text } = await compileLines(spec, language, context, options);
	const [first, ...others] = [...new Map(lines.flatMap(({ error, sentence }) => error ? [[sentence, error]] : [])).values()].sort((a, b) => (a.position?.line ?? 0) - (b.position?.line ?? 0));
	if (!first) return text;
	const more = others.length > 0 ? `"haiku check" shows ${others.length} more.` : void 0;
	throw new require_shared_flags.HaikuError("not-understood", first.message, {
		position: first.position,
		hint: [first.hint, more].filter(Boolean).join("\n")
	});
}
async function readSpec(spec, language, context, previous) {
	const { lines } = await compileLines(spec, language, context, { previous });
	return spec.scenarios.flatMap(({ sentences }) => sentences).map((sentence) => {
		const own = lines.filter((line) => line.sentence === sentence);
		const { line, text } = sentence;
		const error = own.find((entry) => entry.error)?.error;
		if (error) return {
			line,
			text,
			understood: "no",
			steps: [],
			error
		};
		const statements = own.map(({ actions }) => actions.map(restate));
		const readings = statements.map((row) => row.map((statement) => phrase(statement, language.style)).join(" ") || "The check after it makes this call.");
		const steps = (statements[0] ?? []).map((statement) => ({
			...statement,
			...statement.kind === "expect" && "negated" in statement.outcome && { negated: true }
		}));
		const wording = own[0]?.reading?.replaceAll("\n", " ");
		const warnings = [...new Set(own.flatMap((entry) => entry.warnings))];
		return {
			line,
			text,
			understood: wording ? "model" : "grammar",
			...wording && { wording },
			reading: [...new Set(readings)].join("\n"),
			steps,
			...warnings.length > 0 && { warnings }
		};
	});
}
async function compileLines(spec, language, context, options = {}) {
	const compiler = await language.loadCompiler();
	const project = await compiler.open({
		spec,
		artifactPath: require_shared_run.artifactPathFor(spec.path, language)
	}, context);
	const buildWith = (wordings) => build(spec, project, compiler, wordings);
	return buildWithModel({
		spec,
		api: project.api,
		build: buildWith
	}, options, context);
}
function build(spec, project, compiler, wordings) {
	const builder = new SuiteBuilder(spec, project, compiler, wordings);
	const suite = builder.build();
	for (;;) {
		const emitted = require_refusal.orRefusal(() => project.emit(suite));
		if (typeof emitted === "string") return {
			lines: builder.steps.map(({ source }) => source),
			text: emitted
		};
		const step = builder.steps.find((candidate) => candidate === emitted.step && candidate.actions.length > 0);
		if (!step) throw new require_shared_flags.HaikuError("spec", emitted.message, {
			hint: emitted.hint,
			position: {
				file: spec.file,
				line: 1
			}
		});
		refuseLine(step.source, spec, emitted);
		step.actions = [];
	}
}
var SuiteBuilder = class {
	spec;
	project;
	compiler;
	wordings;
	steps = [];
	constructor(spec, project, compiler, wordings) {
		this.spec = spec;
		this.project = project;
		this.compiler = compiler;
		this.wordings = wordings;
	}
	build() {
		const shared = this.#newScope();
		const once = this.compiler.dialect.runsHooksOnce;
		const beforeAll = once ? this.#ground(this.#linesOf("beforeAll"), "before all", shared) : [];
		const tests = this.spec.scenarios.filter(({ role }) => role === "test").flatMap((scenario) => this.#testsOf(scenario, shared));
		const afterAll = once ? this.#ground(this.#linesOf("afterAll"), "after all", this.#newScope(shared)) : [];
		const width = Math.max(3, String(tests.length).length);
		const all = tests.map(({ heading, steps, cleanup }, index) => {
			const id = `t${String(index + 1).padStart(width, "0")}_${labelOf(steps, heading.scenario)}`;
			const actions = [...steps, ...cleanup].flatMap((step) => step.actions);
			markUses(actions);
			markSnapshots(actions);
			for (const { source } of steps.filter(isUnusedAssignment)) refuseLine(source, this.spec, UNUSED_ASSIGNMENT);
			return {
				id,
				comments: require_outline.writeTestHeading({
					...heading,
					id
				}),
				steps,
				cleanup
			};
		});
		return {
			comments: this.#settings(),
			tests: all,
			beforeAll,
			afterAll
		};
	}
	#testsOf(scenario, shared) {
		const once = this.compiler.dialect.runsHooksOnce;
		const examples = examplesOf(scenario);
		return (examples.length > 0 ? examples : [void 0]).flatMap((example) => {
			const scope = this.#newScope(shared);
			const before = this.#ground([...once ? [] : this.#linesOf("beforeAll"), ...this.#linesOf("beforeEach")], "before each", scope);
			const own = this.#ground(readLines(scenario, this.spec, example?.row), "test", scope);
			const cleanup = this.#ground([...this.#linesOf("afterEach"), ...once ? [] : this.#linesOf("afterAll")], "after each", scope);
			const heading = {
				scenario: scenario.name,
				line: scenario.line,
				tags: scenario.tags,
				example
			};
			const groups = cleanup.length > 0 ? [[...before, ...own]] : groupSteps([...before, ...own]);
			withholdControls([...before, ...own], groups);
			return groups.map((steps) => ({
				heading,
				steps,
				cleanup
			}));
		});
	}
	#linesOf(role) {
		return this.spec.scenarios.filter((scenario) => scenario.role === role).flatMap((hook) => {
			const rows = examplesOf(hook).map(({ row }) => row);
			return (rows.length > 0 ? rows : [void 0]).flatMap((row) => readLines(hook, this.spec, row));
		});
	}
	#newScope(outer) {
		const scope = {
			api: this.project.api,
			dialect: this.compiler.dialect,
			locals: new Map(outer?.locals),
			identifiers: new Set(outer?.identifiers),
			warnings: [],
			ground: (expression, expected = require_signatures.UNKNOWN) => groundTerm(expression, expected, scope)
		};
		return scope;
	}
	#ground(written, phase, scope) {
		const lines = written.map((line) => reword(line, this.wordings.get(line.sentence), this.spec));
		callBareFunctions(lines, scope);
		resolvePronouns(lines);
		const steps = lines.map((source) => {
			Object.assign(scope, {
				row: source.row,
				warnings: source.warnings
			});
			const actions = require_refusal.orRefusal(() => source.statements.flatMap((statement) => groundStatement(statement, scope)));
			if (actions instanceof require_refusal.Refusal) refuseLine(source, this.spec, actions);
			else source.actions = actions;
			const column = source.line === source.sentence.line ? source.sentence.column : 1;
			return {
				source,
				phase,
				actions: source.actions,
				comments: require_outline.writeStepHeading({
					...source,
					column,
					phase
				})
			};
		});
		this.steps.push(...steps);
		return steps;
	}
	#settings() {
		const { frontmatter, path } = this.spec;
		const terms = this.steps.flatMap(({ actions }) => actions.flatMap(require_program.termsOf));
		const variables = terms.flatMap((term) => term.kind === "template" ? term.parts.flatMap((part) => typeof part === "string" ? [] : part.variable) : []);
		const missing = terms.flatMap((term) => term.kind === "call" && term.callable.missing ? term.callable.name : []);
		return require_outline.writeSettings({
			spec: (0, node_path.basename)(path),
			variables: [...new Set(variables)],
			secrets: frontmatter.secrets ?? [],
			missing: [...new Set(missing)],
			signatures: digestSignatures(terms),
			timeoutMs: frontmatter.timeout,
			retries: frontmatter.retries
		});
	}
};
function digestSignatures(terms) {
	const signatures = [...new Set(terms.flatMap((term) => term.kind === "call" ? [term.callable] : []))].map(({ name, async, returns, parameters = [] }) => JSON.stringify([
		name,
		async,
		returns.kind,
		parameters.map((p) => [
			p.name,
			p.type.kind,
			p.optional,
			p.only
		])
	]));
	return require_shared_project.sha256([...new Set(signatures)].join()).slice(0, 12);
}
function labelOf(steps, scenario) {
	const called = steps.flatMap(({ actions }) => actions.flatMap(require_program.termsOf)).find((term) => term.kind === "call");
	const name = steps.length === 1 && called?.kind === "call" ? called.callable.name : scenario.replace(/\.\w+\.haiku$/, "");
	return require_names.wordsOf(name.normalize("NFKD").replace(/[^ -~]/g, "")).join("_").slice(0, 40).replace(/_$/, "") || "test";
}
function isUnusedAssignment({ source, phase, actions: [action, ...others] }) {
	return action?.kind === "let" && !action.used && others.length === 0 && require_usage.isLiteral(action.value) && phase === "test" && /^(?:and )?\w+ *=/i.test(source.text);
}
function markUses(actions) {
	const reads = actions.map(namesReadBy);
	for (const action of actions) {
		if (action.kind !== "let") continue;
		const [reader, another] = actions.filter((_, index) => reads[index]?.includes(action.name));
		action.used = reader !== void 0;
		if (reader?.kind === "expect" && reader.subject.kind === "local" && reader.subject.name === action.name && !another) reader.isSoleReader = true;
	}
}
Object.defineProperty(exports, "compileLines", {
	enumerable: true,
	get: function() {
		return compileLines;
	}
});
Object.defineProperty(exports, "compile_exports", {
	enumerable: true,
	get: function() {
		return compile_exports;
	}
});
Object.defineProperty(exports, "isPlainName", {
	enumerable: true,
	get: function() {
		return isPlainName;
	}
});
Object.defineProperty(exports, "phrase", {
	enumerable: true,
	get: function() {
		return phrase;
	}
});
