"use strict";
const require_shared_flags = require("./shared.flags.js");
const require_shared_project = require("./shared.project.js");
const require_shared_run = require("./shared.run.js");
// src/spec/gherkin/descriptions.ts
const STEP = /^(?:Given|When|Then|And|But|\*) /;
const MISWRITTEN_STEP = /^(?:given|when|then|gvien|givne|giv[ie]?n|giben|wehn|whne|wh?en|tehn|thne)\b/i;
const STEP_ARGUMENT = /^(?:\||""")/;
const MISWRITTEN_HEADING = /^(?:s[cs]?en[ae]ri?o|back ?ground|example)/i;
const QUOTE = /["“”]/;
function refuseLostSteps(feature, lines, fail) {
	for (const part of partsOf(feature)) {
		const texts = part.description.split("\n").map((text) => text.trim());
		const isGroup = "children" in part;
		const lost = texts.find((text, index) => isGroup ? isStrayStep(text, texts[index - 1]) : looksLikeStep(text));
		if (lost === void 0) continue;
		const line = lines.findIndex((text, index) => index >= part.location.line && text.trim() === lost) + 1;
		const mend = "steps" in part ? "Start it with Given, When, Then, And, But or *." : "Put it under a \"Scenario:\".";
		const message = `This looks like a step, but Gherkin reads it as the description of the ${part.keyword}.`;
		fail({ line }, message, `${mend} If it is no step, start it with #.`);
	}
}
function* partsOf(group) {
	yield group;
	for (const child of group.children) {
		if (child.background) yield child.background;
		if (child.scenario) yield* [child.scenario, ...child.scenario.examples];
		if ("rule" in child && child.rule) yield* partsOf(child.rule);
	}
}
function isStrayStep(text, previous = "") {
	if (!STEP.test(text)) return false;
	return text.startsWith("Then ") || MISWRITTEN_HEADING.test(previous) || /^(?:Given|When) I /.test(text);
}
function looksLikeStep(text) {
	if (STEP.test(text) || MISWRITTEN_STEP.test(text) || STEP_ARGUMENT.test(text)) return true;
	return QUOTE.test(text) && (require_shared_run.startsWithVerb(text) || /^(?:I|and|but|\*)\b/i.test(text));
}
// node_modules/@cucumber/gherkin/dist/AstNode.js
var AstNode = class {
	ruleType;
	subItems = new Map();
	constructor(ruleType) {
		this.ruleType = ruleType;
	}
	add(type, obj) {
		let items = this.subItems.get(type);
		if (items === void 0) {
			items = [];
			this.subItems.set(type, items);
		}
		items.push(obj);
	}
	getSingle(ruleType) {
		return (this.subItems.get(ruleType) || [])[0];
	}
	getItems(ruleType) {
		return this.subItems.get(ruleType) || [];
	}
	getToken(tokenType) {
		return (this.subItems.get(tokenType) || [])[0];
	}
	getTokens(tokenType) {
		return this.subItems.get(tokenType) || [];
	}
};
// node_modules/@cucumber/gherkin/dist/Errors.js
var GherkinException = class extends Error {
	errors;
	location;
	constructor(message) {
		super(message);
		const actualProto = new.target.prototype;
		if (Object.setPrototypeOf) Object.setPrototypeOf(this, actualProto);
		else this.__proto__ = actualProto;
	}
	static _create(message, location) {
		const column = location != null ? location.column || 0 : -1;
		const m = `(${location != null ? location.line || 0 : -1}:${column}): ${message}`;
		const err = new this(m);
		err.location = location;
		return err;
	}
};
var ParserException = class ParserException extends GherkinException {
	static create(message, line, column) {
		const err = new ParserException(`(${line}:${column}): ${message}`);
		err.location = {
			line,
			column
		};
		return err;
	}
};
var CompositeParserException = class CompositeParserException extends GherkinException {
	static create(errors) {
		const message = `Parser errors:\n${errors.map((e) => e.message).join("\n")}`;
		const err = new CompositeParserException(message);
		err.errors = errors;
		return err;
	}
};
var AstBuilderException = class AstBuilderException extends GherkinException {
	static create(message, location) {
		return AstBuilderException._create(message, location);
	}
};
var NoSuchLanguageException = class NoSuchLanguageException extends GherkinException {
	static create(language, location) {
		const message = `Language not supported: ${language}`;
		return NoSuchLanguageException._create(message, location);
	}
};
// node_modules/@cucumber/gherkin/dist/TokenExceptions.js
var UnexpectedTokenException = class UnexpectedTokenException extends GherkinException {
	static create(token, expectedTokenTypes) {
		const message = `expected: ${expectedTokenTypes.join(", ")}, got '${token.getTokenValue().trim()}'`;
		const location = tokenLocation(token);
		return UnexpectedTokenException._create(message, location);
	}
};
var UnexpectedEOFException = class UnexpectedEOFException extends GherkinException {
	static create(token, expectedTokenTypes) {
		const message = `unexpected end of file, expected: ${expectedTokenTypes.join(", ")}`;
		const location = tokenLocation(token);
		return UnexpectedEOFException._create(message, location);
	}
};
function tokenLocation(token) {
	return token.location?.line && token.line && token.line.indent !== void 0 ? {
		line: token.location.line,
		column: token.line.indent + 1
	} : token.location;
}
// node_modules/@cucumber/gherkin/dist/TokenScanner.js
var TokenScanner = class {
	makeToken;
	lineNumber = 0;
	lines;
	constructor(source, makeToken) {
		this.makeToken = makeToken;
		this.lines = source.split(/\r?\n/);
		if (this.lines.length > 0 && this.lines[this.lines.length - 1].trim() === "") this.lines.pop();
	}
	read() {
		const line = this.lines[this.lineNumber++];
		const location = { line: this.lineNumber };
		return this.makeToken(line, location);
	}
};
// node_modules/@cucumber/gherkin/dist/countSymbols.js
const regexAstralSymbols = /[\uD800-\uDBFF][\uDC00-\uDFFF]/g;
function countSymbols(s) {
	return s.replace(regexAstralSymbols, "_").length;
}
// node_modules/@cucumber/gherkin/dist/GherkinLine.js
var GherkinLine = class {
	lineText;
	lineNumber;
	trimmedLineText;
	isEmpty;
	indent;
	column;
	text;
	constructor(lineText, lineNumber) {
		this.lineText = lineText;
		this.lineNumber = lineNumber;
		this.trimmedLineText = lineText.replace(/^\s+/g, "");
		this.isEmpty = this.trimmedLineText.length === 0;
		this.indent = countSymbols(lineText) - countSymbols(this.trimmedLineText);
	}
	startsWith(prefix) {
		return this.trimmedLineText.indexOf(prefix) === 0;
	}
	startsWithTitleKeyword(keyword) {
		return this.startsWith(`${keyword}:`);
	}
	match(regexp) {
		return this.trimmedLineText.match(regexp);
	}
	getLineText(indentToRemove) {
		if (indentToRemove < 0 || indentToRemove > this.indent) return this.trimmedLineText;
		else return this.lineText.substring(indentToRemove);
	}
	getRestTrimmed(length) {
		return this.trimmedLineText.substring(length).trim();
	}
	getTableCells() {
		const cells = [];
		let col = 0;
		let startCol = col + 1;
		let cell = "";
		let firstCell = true;
		while (col < this.trimmedLineText.length) {
			let chr = this.trimmedLineText[col];
			col++;
			if (chr === "|") {
				if (firstCell) firstCell = false;
				else {
					const trimmedLeft = cell.replace(/^[ \t\v\f\r\u0085\u00A0]*/g, "");
					const trimmed = trimmedLeft.replace(/[ \t\v\f\r\u0085\u00A0]*$/g, "");
					const cellIndent = cell.length - trimmedLeft.length;
					const span = {
						column: this.indent + startCol + cellIndent,
						text: trimmed
					};
					cells.push(span);
				}
				cell = "";
				startCol = col + 1;
			} else if (chr === "\\") {
				chr = this.trimmedLineText[col];
				col += 1;
				if (chr === "n") cell += "\n";
				else {
					if (chr !== "|" && chr !== "\\") cell += "\\";
					cell += chr;
				}
			} else cell += chr;
		}
		return cells;
	}
};
// node_modules/@cucumber/gherkin/dist/Parser.js
var Token = class {
	line;
	location;
	isEof;
	matchedText;
	matchedType;
	matchedItems;
	matchedKeyword;
	matchedIndent;
	matchedGherkinDialect;
	matchedKeywordType;
	constructor(line, location) {
		this.line = line;
		this.location = location;
		this.isEof = !line;
	}
	getTokenValue() {
		return this.isEof ? "EOF" : this.line.getLineText(-1);
	}
};
var TokenType;
(function(TokenType) {
	TokenType[TokenType["None"] = 0] = "None";
	TokenType[TokenType["EOF"] = 1] = "EOF";
	TokenType[TokenType["Empty"] = 2] = "Empty";
	TokenType[TokenType["Comment"] = 3] = "Comment";
	TokenType[TokenType["TagLine"] = 4] = "TagLine";
	TokenType[TokenType["FeatureLine"] = 5] = "FeatureLine";
	TokenType[TokenType["RuleLine"] = 6] = "RuleLine";
	TokenType[TokenType["BackgroundLine"] = 7] = "BackgroundLine";
	TokenType[TokenType["ScenarioLine"] = 8] = "ScenarioLine";
	TokenType[TokenType["ExamplesLine"] = 9] = "ExamplesLine";
	TokenType[TokenType["StepLine"] = 10] = "StepLine";
	TokenType[TokenType["DocStringSeparator"] = 11] = "DocStringSeparator";
	TokenType[TokenType["TableRow"] = 12] = "TableRow";
	TokenType[TokenType["Language"] = 13] = "Language";
	TokenType[TokenType["Other"] = 14] = "Other";
})(TokenType || (TokenType = {}));
var RuleType;
(function(RuleType) {
	RuleType[RuleType["None"] = 0] = "None";
	RuleType[RuleType["_EOF"] = 1] = "_EOF";
	RuleType[RuleType["_Empty"] = 2] = "_Empty";
	RuleType[RuleType["_Comment"] = 3] = "_Comment";
	RuleType[RuleType["_TagLine"] = 4] = "_TagLine";
	RuleType[RuleType["_FeatureLine"] = 5] = "_FeatureLine";
	RuleType[RuleType["_RuleLine"] = 6] = "_RuleLine";
	RuleType[RuleType["_BackgroundLine"] = 7] = "_BackgroundLine";
	RuleType[RuleType["_ScenarioLine"] = 8] = "_ScenarioLine";
	RuleType[RuleType["_ExamplesLine"] = 9] = "_ExamplesLine";
	RuleType[RuleType["_StepLine"] = 10] = "_StepLine";
	RuleType[RuleType["_DocStringSeparator"] = 11] = "_DocStringSeparator";
	RuleType[RuleType["_TableRow"] = 12] = "_TableRow";
	RuleType[RuleType["_Language"] = 13] = "_Language";
	RuleType[RuleType["_Other"] = 14] = "_Other";
	RuleType[RuleType["GherkinDocument"] = 15] = "GherkinDocument";
	RuleType[RuleType["Feature"] = 16] = "Feature";
	RuleType[RuleType["FeatureHeader"] = 17] = "FeatureHeader";
	RuleType[RuleType["Rule"] = 18] = "Rule";
	RuleType[RuleType["RuleHeader"] = 19] = "RuleHeader";
	RuleType[RuleType["Background"] = 20] = "Background";
	RuleType[RuleType["ScenarioDefinition"] = 21] = "ScenarioDefinition";
	RuleType[RuleType["Scenario"] = 22] = "Scenario";
	RuleType[RuleType["ExamplesDefinition"] = 23] = "ExamplesDefinition";
	RuleType[RuleType["Examples"] = 24] = "Examples";
	RuleType[RuleType["ExamplesTable"] = 25] = "ExamplesTable";
	RuleType[RuleType["Step"] = 26] = "Step";
	RuleType[RuleType["StepArg"] = 27] = "StepArg";
	RuleType[RuleType["DataTableAndMaybeDocString"] = 28] = "DataTableAndMaybeDocString";
	RuleType[RuleType["DocStringAndMaybeDataTable"] = 29] = "DocStringAndMaybeDataTable";
	RuleType[RuleType["DataTable"] = 30] = "DataTable";
	RuleType[RuleType["DocString"] = 31] = "DocString";
	RuleType[RuleType["Tags"] = 32] = "Tags";
	RuleType[RuleType["DescriptionHelper"] = 33] = "DescriptionHelper";
	RuleType[RuleType["Description"] = 34] = "Description";
})(RuleType || (RuleType = {}));
var Parser = class {
	builder;
	tokenMatcher;
	stopAtFirstError = false;
	context;
	constructor(builder, tokenMatcher) {
		this.builder = builder;
		this.tokenMatcher = tokenMatcher;
	}
	parse(gherkinSource) {
		const tokenScanner = new TokenScanner(gherkinSource, (line, location) => {
			return new Token(line === null || line === void 0 ? null : new GherkinLine(line, location.line), location);
		});
		this.builder.reset();
		this.tokenMatcher.reset();
		this.context = {
			tokenScanner,
			tokenQueue: [],
			errors: []
		};
		this.startRule(this.context, RuleType.GherkinDocument);
		let state = 0;
		let token = null;
		while (true) {
			token = this.readToken(this.context);
			state = this.matchToken(state, token, this.context);
			if (token.isEof) break;
		}
		this.endRule(this.context);
		if (this.context.errors.length > 0) throw CompositeParserException.create(this.context.errors);
		return this.getResult();
	}
	addError(context, error) {
		if (!context.errors.map((e) => {
			return e.message;
		}).includes(error.message)) {
			context.errors.push(error);
			if (context.errors.length > 10) throw CompositeParserException.create(context.errors);
		}
	}
	startRule(context, ruleType) {
		this.handleAstError(context, () => this.builder.startRule(ruleType));
	}
	endRule(context) {
		this.handleAstError(context, () => this.builder.endRule());
	}
	build(context, token) {
		this.handleAstError(context, () => this.builder.build(token));
	}
	getResult() {
		return this.builder.getResult();
	}
	handleAstError(context, action) {
		this.handleExternalError(context, true, action);
	}
	handleExternalError(context, defaultValue, action) {
		if (this.stopAtFirstError) return action();
		try {
			return action();
		} catch (e) {
			if (e instanceof CompositeParserException) e.errors.forEach((error) => this.addError(context, error));
			else if (e instanceof ParserException || e instanceof AstBuilderException || e instanceof UnexpectedTokenException || e instanceof NoSuchLanguageException) this.addError(context, e);
			else throw e;
		}
		return defaultValue;
	}
	readToken(context) {
		return context.tokenQueue.length > 0 ? context.tokenQueue.shift() : context.tokenScanner.read();
	}
	matchToken(state, token, context) {
		switch (state) {
			case 0: return this.matchTokenAt_0(token, context);
			case 1: return this.matchTokenAt_1(token, context);
			case 2: return this.matchTokenAt_2(token, context);
			case 3: return this.matchTokenAt_3(token, context);
			case 4: return this.matchTokenAt_4(token, context);
			case 5: return this.matchTokenAt_5(token, context);
			case 6: return this.matchTokenAt_6(token, context);
			case 7: return this.matchTokenAt_7(token, context);
			case 8: return this.matchTokenAt_8(token, context);
			case 9: return this.matchTokenAt_9(token, context);
			case 10: return this.matchTokenAt_10(token, context);
			case 11: return this.matchTokenAt_11(token, context);
			case 12: return this.matchTokenAt_12(token, context);
			case 13: return this.matchTokenAt_13(token, context);
			case 14: return this.matchTokenAt_14(token, context);
			case 15: return this.matchTokenAt_15(token, context);
			case 16: return this.matchTokenAt_16(token, context);
			case 17: return this.matchTokenAt_17(token, context);
			case 18: return this.matchTokenAt_18(token, context);
			case 19: return this.matchTokenAt_19(token, context);
			case 20: return this.matchTokenAt_20(token, context);
			case 21: return this.matchTokenAt_21(token, context);
			case 22: return this.matchTokenAt_22(token, context);
			case 23: return this.matchTokenAt_23(token, context);
			case 24: return this.matchTokenAt_24(token, context);
			case 25: return this.matchTokenAt_25(token, context);
			case 26: return this.matchTokenAt_26(token, context);
			case 27: return this.matchTokenAt_27(token, context);
			case 28: return this.matchTokenAt_28(token, context);
			case 29: return this.matchTokenAt_29(token, context);
			case 30: return this.matchTokenAt_30(token, context);
			case 31: return this.matchTokenAt_31(token, context);
			case 32: return this.matchTokenAt_32(token, context);
			case 33: return this.matchTokenAt_33(token, context);
			case 34: return this.matchTokenAt_34(token, context);
			case 35: return this.matchTokenAt_35(token, context);
			case 36: return this.matchTokenAt_36(token, context);
			case 37: return this.matchTokenAt_37(token, context);
			case 38: return this.matchTokenAt_38(token, context);
			case 39: return this.matchTokenAt_39(token, context);
			case 40: return this.matchTokenAt_40(token, context);
			case 41: return this.matchTokenAt_41(token, context);
			case 43: return this.matchTokenAt_43(token, context);
			case 44: return this.matchTokenAt_44(token, context);
			case 45: return this.matchTokenAt_45(token, context);
			case 46: return this.matchTokenAt_46(token, context);
			case 47: return this.matchTokenAt_47(token, context);
			case 48: return this.matchTokenAt_48(token, context);
			case 49: return this.matchTokenAt_49(token, context);
			case 50: return this.matchTokenAt_50(token, context);
			case 51: return this.matchTokenAt_51(token, context);
			case 52: return this.matchTokenAt_52(token, context);
			case 53: return this.matchTokenAt_53(token, context);
			case 54: return this.matchTokenAt_54(token, context);
			default: throw new Error("Unknown state: " + state);
		}
	}
	matchTokenAt_0(token, context) {
		if (this.match_EOF(context, token)) {
			this.build(context, token);
			return 42;
		}
		if (this.match_Language(context, token)) {
			this.startRule(context, RuleType.Feature);
			this.startRule(context, RuleType.FeatureHeader);
			this.build(context, token);
			return 1;
		}
		if (this.match_TagLine(context, token)) {
			this.startRule(context, RuleType.Feature);
			this.startRule(context, RuleType.FeatureHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 2;
		}
		if (this.match_FeatureLine(context, token)) {
			this.startRule(context, RuleType.Feature);
			this.startRule(context, RuleType.FeatureHeader);
			this.build(context, token);
			return 3;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 0;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 0;
		}
		const expectedTokens = [
			"#EOF",
			"#Language",
			"#TagLine",
			"#FeatureLine",
			"#Comment",
			"#Empty"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 0;
	}
	matchTokenAt_1(token, context) {
		if (this.match_TagLine(context, token)) {
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 2;
		}
		if (this.match_FeatureLine(context, token)) {
			this.build(context, token);
			return 3;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 1;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 1;
		}
		const expectedTokens = [
			"#TagLine",
			"#FeatureLine",
			"#Comment",
			"#Empty"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 1;
	}
	matchTokenAt_2(token, context) {
		if (this.match_TagLine(context, token)) {
			this.build(context, token);
			return 2;
		}
		if (this.match_FeatureLine(context, token)) {
			this.endRule(context);
			this.build(context, token);
			return 3;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 2;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 2;
		}
		const expectedTokens = [
			"#TagLine",
			"#FeatureLine",
			"#Comment",
			"#Empty"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 2;
	}
	matchTokenAt_3(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 3;
		}
		if (this.match_Comment(context, token)) {
			this.startRule(context, RuleType.Description);
			this.build(context, token);
			return 4;
		}
		if (this.match_BackgroundLine(context, token)) {
			this.endRule(context);
			this.startRule(context, RuleType.Background);
			this.build(context, token);
			return 5;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 11;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 12;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Other(context, token)) {
			this.startRule(context, RuleType.Description);
			this.build(context, token);
			return 4;
		}
		const expectedTokens = [
			"#EOF",
			"#Empty",
			"#Comment",
			"#BackgroundLine",
			"#TagLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Other"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 3;
	}
	matchTokenAt_4(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 4;
		}
		if (this.match_BackgroundLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Background);
			this.build(context, token);
			return 5;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 11;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 12;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Other(context, token)) {
			this.build(context, token);
			return 4;
		}
		const expectedTokens = [
			"#EOF",
			"#Comment",
			"#BackgroundLine",
			"#TagLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Other"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 4;
	}
	matchTokenAt_5(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 5;
		}
		if (this.match_Comment(context, token)) {
			this.startRule(context, RuleType.Description);
			this.build(context, token);
			return 6;
		}
		if (this.match_StepLine(context, token)) {
			this.startRule(context, RuleType.Step);
			this.build(context, token);
			return 7;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 11;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 12;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Other(context, token)) {
			this.startRule(context, RuleType.Description);
			this.build(context, token);
			return 6;
		}
		const expectedTokens = [
			"#EOF",
			"#Empty",
			"#Comment",
			"#StepLine",
			"#TagLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Other"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 5;
	}
	matchTokenAt_6(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 6;
		}
		if (this.match_StepLine(context, token)) {
			this.endRule(context);
			this.startRule(context, RuleType.Step);
			this.build(context, token);
			return 7;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 11;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 12;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Other(context, token)) {
			this.build(context, token);
			return 6;
		}
		const expectedTokens = [
			"#EOF",
			"#Comment",
			"#StepLine",
			"#TagLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Other"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 6;
	}
	matchTokenAt_7(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_TableRow(context, token)) {
			this.startRule(context, RuleType.DataTable);
			this.build(context, token);
			return 8;
		}
		if (this.match_DocStringSeparator(context, token)) {
			this.startRule(context, RuleType.DocString);
			this.build(context, token);
			return 52;
		}
		if (this.match_StepLine(context, token)) {
			this.endRule(context);
			this.startRule(context, RuleType.Step);
			this.build(context, token);
			return 7;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 11;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 12;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 7;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 7;
		}
		const expectedTokens = [
			"#EOF",
			"#TableRow",
			"#DocStringSeparator",
			"#StepLine",
			"#TagLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Comment",
			"#Empty"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 7;
	}
	matchTokenAt_8(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_TableRow(context, token)) {
			this.build(context, token);
			return 8;
		}
		if (this.match_DocStringSeparator(context, token)) {
			this.endRule(context);
			this.startRule(context, RuleType.DocString);
			this.build(context, token);
			return 9;
		}
		if (this.match_StepLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Step);
			this.build(context, token);
			return 7;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 11;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 12;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 8;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 8;
		}
		const expectedTokens = [
			"#EOF",
			"#TableRow",
			"#DocStringSeparator",
			"#StepLine",
			"#TagLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Comment",
			"#Empty"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 8;
	}
	matchTokenAt_9(token, context) {
		if (this.match_DocStringSeparator(context, token)) {
			this.build(context, token);
			return 10;
		}
		if (this.match_Other(context, token)) {
			this.build(context, token);
			return 9;
		}
		const expectedTokens = ["#DocStringSeparator", "#Other"];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 9;
	}
	matchTokenAt_10(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_StepLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Step);
			this.build(context, token);
			return 7;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 11;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 12;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 10;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 10;
		}
		const expectedTokens = [
			"#EOF",
			"#StepLine",
			"#TagLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Comment",
			"#Empty"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 10;
	}
	matchTokenAt_11(token, context) {
		if (this.match_TagLine(context, token)) {
			this.build(context, token);
			return 11;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 12;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 11;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 11;
		}
		const expectedTokens = [
			"#TagLine",
			"#ScenarioLine",
			"#Comment",
			"#Empty"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 11;
	}
	matchTokenAt_12(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 12;
		}
		if (this.match_Comment(context, token)) {
			this.startRule(context, RuleType.Description);
			this.build(context, token);
			return 13;
		}
		if (this.match_StepLine(context, token)) {
			this.startRule(context, RuleType.Step);
			this.build(context, token);
			return 14;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_1(context, token)) {
				this.startRule(context, RuleType.ExamplesDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 18;
			}
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 11;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ExamplesLine(context, token)) {
			this.startRule(context, RuleType.ExamplesDefinition);
			this.startRule(context, RuleType.Examples);
			this.build(context, token);
			return 19;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 12;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Other(context, token)) {
			this.startRule(context, RuleType.Description);
			this.build(context, token);
			return 13;
		}
		const expectedTokens = [
			"#EOF",
			"#Empty",
			"#Comment",
			"#StepLine",
			"#TagLine",
			"#ExamplesLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Other"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 12;
	}
	matchTokenAt_13(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 13;
		}
		if (this.match_StepLine(context, token)) {
			this.endRule(context);
			this.startRule(context, RuleType.Step);
			this.build(context, token);
			return 14;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_1(context, token)) {
				this.endRule(context);
				this.startRule(context, RuleType.ExamplesDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 18;
			}
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 11;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ExamplesLine(context, token)) {
			this.endRule(context);
			this.startRule(context, RuleType.ExamplesDefinition);
			this.startRule(context, RuleType.Examples);
			this.build(context, token);
			return 19;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 12;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Other(context, token)) {
			this.build(context, token);
			return 13;
		}
		const expectedTokens = [
			"#EOF",
			"#Comment",
			"#StepLine",
			"#TagLine",
			"#ExamplesLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Other"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 13;
	}
	matchTokenAt_14(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_TableRow(context, token)) {
			this.startRule(context, RuleType.DataTable);
			this.build(context, token);
			return 15;
		}
		if (this.match_DocStringSeparator(context, token)) {
			this.startRule(context, RuleType.DocString);
			this.build(context, token);
			return 49;
		}
		if (this.match_StepLine(context, token)) {
			this.endRule(context);
			this.startRule(context, RuleType.Step);
			this.build(context, token);
			return 14;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_1(context, token)) {
				this.endRule(context);
				this.startRule(context, RuleType.ExamplesDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 18;
			}
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 11;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ExamplesLine(context, token)) {
			this.endRule(context);
			this.startRule(context, RuleType.ExamplesDefinition);
			this.startRule(context, RuleType.Examples);
			this.build(context, token);
			return 19;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 12;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 14;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 14;
		}
		const expectedTokens = [
			"#EOF",
			"#TableRow",
			"#DocStringSeparator",
			"#StepLine",
			"#TagLine",
			"#ExamplesLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Comment",
			"#Empty"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 14;
	}
	matchTokenAt_15(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_TableRow(context, token)) {
			this.build(context, token);
			return 15;
		}
		if (this.match_DocStringSeparator(context, token)) {
			this.endRule(context);
			this.startRule(context, RuleType.DocString);
			this.build(context, token);
			return 16;
		}
		if (this.match_StepLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Step);
			this.build(context, token);
			return 14;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_1(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ExamplesDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 18;
			}
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 11;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ExamplesLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ExamplesDefinition);
			this.startRule(context, RuleType.Examples);
			this.build(context, token);
			return 19;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 12;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 15;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 15;
		}
		const expectedTokens = [
			"#EOF",
			"#TableRow",
			"#DocStringSeparator",
			"#StepLine",
			"#TagLine",
			"#ExamplesLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Comment",
			"#Empty"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 15;
	}
	matchTokenAt_16(token, context) {
		if (this.match_DocStringSeparator(context, token)) {
			this.build(context, token);
			return 17;
		}
		if (this.match_Other(context, token)) {
			this.build(context, token);
			return 16;
		}
		const expectedTokens = ["#DocStringSeparator", "#Other"];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 16;
	}
	matchTokenAt_17(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_StepLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Step);
			this.build(context, token);
			return 14;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_1(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ExamplesDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 18;
			}
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 11;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ExamplesLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ExamplesDefinition);
			this.startRule(context, RuleType.Examples);
			this.build(context, token);
			return 19;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 12;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 17;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 17;
		}
		const expectedTokens = [
			"#EOF",
			"#StepLine",
			"#TagLine",
			"#ExamplesLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Comment",
			"#Empty"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 17;
	}
	matchTokenAt_18(token, context) {
		if (this.match_TagLine(context, token)) {
			this.build(context, token);
			return 18;
		}
		if (this.match_ExamplesLine(context, token)) {
			this.endRule(context);
			this.startRule(context, RuleType.Examples);
			this.build(context, token);
			return 19;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 18;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 18;
		}
		const expectedTokens = [
			"#TagLine",
			"#ExamplesLine",
			"#Comment",
			"#Empty"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 18;
	}
	matchTokenAt_19(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 19;
		}
		if (this.match_Comment(context, token)) {
			this.startRule(context, RuleType.Description);
			this.build(context, token);
			return 20;
		}
		if (this.match_TableRow(context, token)) {
			this.startRule(context, RuleType.ExamplesTable);
			this.build(context, token);
			return 21;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_1(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ExamplesDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 18;
			}
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 11;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ExamplesLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ExamplesDefinition);
			this.startRule(context, RuleType.Examples);
			this.build(context, token);
			return 19;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 12;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Other(context, token)) {
			this.startRule(context, RuleType.Description);
			this.build(context, token);
			return 20;
		}
		const expectedTokens = [
			"#EOF",
			"#Empty",
			"#Comment",
			"#TableRow",
			"#TagLine",
			"#ExamplesLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Other"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 19;
	}
	matchTokenAt_20(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 20;
		}
		if (this.match_TableRow(context, token)) {
			this.endRule(context);
			this.startRule(context, RuleType.ExamplesTable);
			this.build(context, token);
			return 21;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_1(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ExamplesDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 18;
			}
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 11;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ExamplesLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ExamplesDefinition);
			this.startRule(context, RuleType.Examples);
			this.build(context, token);
			return 19;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 12;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Other(context, token)) {
			this.build(context, token);
			return 20;
		}
		const expectedTokens = [
			"#EOF",
			"#Comment",
			"#TableRow",
			"#TagLine",
			"#ExamplesLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Other"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 20;
	}
	matchTokenAt_21(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_TableRow(context, token)) {
			this.build(context, token);
			return 21;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_1(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ExamplesDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 18;
			}
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 11;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ExamplesLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ExamplesDefinition);
			this.startRule(context, RuleType.Examples);
			this.build(context, token);
			return 19;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 12;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 21;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 21;
		}
		const expectedTokens = [
			"#EOF",
			"#TableRow",
			"#TagLine",
			"#ExamplesLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Comment",
			"#Empty"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 21;
	}
	matchTokenAt_22(token, context) {
		if (this.match_TagLine(context, token)) {
			this.build(context, token);
			return 22;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.build(context, token);
			return 23;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 22;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 22;
		}
		const expectedTokens = [
			"#TagLine",
			"#RuleLine",
			"#Comment",
			"#Empty"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 22;
	}
	matchTokenAt_23(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 23;
		}
		if (this.match_Comment(context, token)) {
			this.startRule(context, RuleType.Description);
			this.build(context, token);
			return 24;
		}
		if (this.match_BackgroundLine(context, token)) {
			this.endRule(context);
			this.startRule(context, RuleType.Background);
			this.build(context, token);
			return 25;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 31;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 32;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Other(context, token)) {
			this.startRule(context, RuleType.Description);
			this.build(context, token);
			return 24;
		}
		const expectedTokens = [
			"#EOF",
			"#Empty",
			"#Comment",
			"#BackgroundLine",
			"#TagLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Other"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 23;
	}
	matchTokenAt_24(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 24;
		}
		if (this.match_BackgroundLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Background);
			this.build(context, token);
			return 25;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 31;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 32;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Other(context, token)) {
			this.build(context, token);
			return 24;
		}
		const expectedTokens = [
			"#EOF",
			"#Comment",
			"#BackgroundLine",
			"#TagLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Other"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 24;
	}
	matchTokenAt_25(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 25;
		}
		if (this.match_Comment(context, token)) {
			this.startRule(context, RuleType.Description);
			this.build(context, token);
			return 26;
		}
		if (this.match_StepLine(context, token)) {
			this.startRule(context, RuleType.Step);
			this.build(context, token);
			return 27;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 31;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 32;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Other(context, token)) {
			this.startRule(context, RuleType.Description);
			this.build(context, token);
			return 26;
		}
		const expectedTokens = [
			"#EOF",
			"#Empty",
			"#Comment",
			"#StepLine",
			"#TagLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Other"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 25;
	}
	matchTokenAt_26(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 26;
		}
		if (this.match_StepLine(context, token)) {
			this.endRule(context);
			this.startRule(context, RuleType.Step);
			this.build(context, token);
			return 27;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 31;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 32;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Other(context, token)) {
			this.build(context, token);
			return 26;
		}
		const expectedTokens = [
			"#EOF",
			"#Comment",
			"#StepLine",
			"#TagLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Other"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 26;
	}
	matchTokenAt_27(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_TableRow(context, token)) {
			this.startRule(context, RuleType.DataTable);
			this.build(context, token);
			return 28;
		}
		if (this.match_DocStringSeparator(context, token)) {
			this.startRule(context, RuleType.DocString);
			this.build(context, token);
			return 46;
		}
		if (this.match_StepLine(context, token)) {
			this.endRule(context);
			this.startRule(context, RuleType.Step);
			this.build(context, token);
			return 27;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 31;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 32;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 27;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 27;
		}
		const expectedTokens = [
			"#EOF",
			"#TableRow",
			"#DocStringSeparator",
			"#StepLine",
			"#TagLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Comment",
			"#Empty"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 27;
	}
	matchTokenAt_28(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_TableRow(context, token)) {
			this.build(context, token);
			return 28;
		}
		if (this.match_DocStringSeparator(context, token)) {
			this.endRule(context);
			this.startRule(context, RuleType.DocString);
			this.build(context, token);
			return 29;
		}
		if (this.match_StepLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Step);
			this.build(context, token);
			return 27;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 31;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 32;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 28;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 28;
		}
		const expectedTokens = [
			"#EOF",
			"#TableRow",
			"#DocStringSeparator",
			"#StepLine",
			"#TagLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Comment",
			"#Empty"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 28;
	}
	matchTokenAt_29(token, context) {
		if (this.match_DocStringSeparator(context, token)) {
			this.build(context, token);
			return 30;
		}
		if (this.match_Other(context, token)) {
			this.build(context, token);
			return 29;
		}
		const expectedTokens = ["#DocStringSeparator", "#Other"];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 29;
	}
	matchTokenAt_30(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_StepLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Step);
			this.build(context, token);
			return 27;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 31;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 32;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 30;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 30;
		}
		const expectedTokens = [
			"#EOF",
			"#StepLine",
			"#TagLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Comment",
			"#Empty"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 30;
	}
	matchTokenAt_31(token, context) {
		if (this.match_TagLine(context, token)) {
			this.build(context, token);
			return 31;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 32;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 31;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 31;
		}
		const expectedTokens = [
			"#TagLine",
			"#ScenarioLine",
			"#Comment",
			"#Empty"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 31;
	}
	matchTokenAt_32(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 32;
		}
		if (this.match_Comment(context, token)) {
			this.startRule(context, RuleType.Description);
			this.build(context, token);
			return 33;
		}
		if (this.match_StepLine(context, token)) {
			this.startRule(context, RuleType.Step);
			this.build(context, token);
			return 34;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_1(context, token)) {
				this.startRule(context, RuleType.ExamplesDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 38;
			}
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 31;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ExamplesLine(context, token)) {
			this.startRule(context, RuleType.ExamplesDefinition);
			this.startRule(context, RuleType.Examples);
			this.build(context, token);
			return 39;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 32;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Other(context, token)) {
			this.startRule(context, RuleType.Description);
			this.build(context, token);
			return 33;
		}
		const expectedTokens = [
			"#EOF",
			"#Empty",
			"#Comment",
			"#StepLine",
			"#TagLine",
			"#ExamplesLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Other"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 32;
	}
	matchTokenAt_33(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 33;
		}
		if (this.match_StepLine(context, token)) {
			this.endRule(context);
			this.startRule(context, RuleType.Step);
			this.build(context, token);
			return 34;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_1(context, token)) {
				this.endRule(context);
				this.startRule(context, RuleType.ExamplesDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 38;
			}
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 31;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ExamplesLine(context, token)) {
			this.endRule(context);
			this.startRule(context, RuleType.ExamplesDefinition);
			this.startRule(context, RuleType.Examples);
			this.build(context, token);
			return 39;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 32;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Other(context, token)) {
			this.build(context, token);
			return 33;
		}
		const expectedTokens = [
			"#EOF",
			"#Comment",
			"#StepLine",
			"#TagLine",
			"#ExamplesLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Other"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 33;
	}
	matchTokenAt_34(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_TableRow(context, token)) {
			this.startRule(context, RuleType.DataTable);
			this.build(context, token);
			return 35;
		}
		if (this.match_DocStringSeparator(context, token)) {
			this.startRule(context, RuleType.DocString);
			this.build(context, token);
			return 43;
		}
		if (this.match_StepLine(context, token)) {
			this.endRule(context);
			this.startRule(context, RuleType.Step);
			this.build(context, token);
			return 34;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_1(context, token)) {
				this.endRule(context);
				this.startRule(context, RuleType.ExamplesDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 38;
			}
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 31;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ExamplesLine(context, token)) {
			this.endRule(context);
			this.startRule(context, RuleType.ExamplesDefinition);
			this.startRule(context, RuleType.Examples);
			this.build(context, token);
			return 39;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 32;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 34;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 34;
		}
		const expectedTokens = [
			"#EOF",
			"#TableRow",
			"#DocStringSeparator",
			"#StepLine",
			"#TagLine",
			"#ExamplesLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Comment",
			"#Empty"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 34;
	}
	matchTokenAt_35(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_TableRow(context, token)) {
			this.build(context, token);
			return 35;
		}
		if (this.match_DocStringSeparator(context, token)) {
			this.endRule(context);
			this.startRule(context, RuleType.DocString);
			this.build(context, token);
			return 36;
		}
		if (this.match_StepLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Step);
			this.build(context, token);
			return 34;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_1(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ExamplesDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 38;
			}
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 31;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ExamplesLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ExamplesDefinition);
			this.startRule(context, RuleType.Examples);
			this.build(context, token);
			return 39;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 32;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 35;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 35;
		}
		const expectedTokens = [
			"#EOF",
			"#TableRow",
			"#DocStringSeparator",
			"#StepLine",
			"#TagLine",
			"#ExamplesLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Comment",
			"#Empty"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 35;
	}
	matchTokenAt_36(token, context) {
		if (this.match_DocStringSeparator(context, token)) {
			this.build(context, token);
			return 37;
		}
		if (this.match_Other(context, token)) {
			this.build(context, token);
			return 36;
		}
		const expectedTokens = ["#DocStringSeparator", "#Other"];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 36;
	}
	matchTokenAt_37(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_StepLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Step);
			this.build(context, token);
			return 34;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_1(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ExamplesDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 38;
			}
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 31;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ExamplesLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ExamplesDefinition);
			this.startRule(context, RuleType.Examples);
			this.build(context, token);
			return 39;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 32;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 37;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 37;
		}
		const expectedTokens = [
			"#EOF",
			"#StepLine",
			"#TagLine",
			"#ExamplesLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Comment",
			"#Empty"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 37;
	}
	matchTokenAt_38(token, context) {
		if (this.match_TagLine(context, token)) {
			this.build(context, token);
			return 38;
		}
		if (this.match_ExamplesLine(context, token)) {
			this.endRule(context);
			this.startRule(context, RuleType.Examples);
			this.build(context, token);
			return 39;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 38;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 38;
		}
		const expectedTokens = [
			"#TagLine",
			"#ExamplesLine",
			"#Comment",
			"#Empty"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 38;
	}
	matchTokenAt_39(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 39;
		}
		if (this.match_Comment(context, token)) {
			this.startRule(context, RuleType.Description);
			this.build(context, token);
			return 40;
		}
		if (this.match_TableRow(context, token)) {
			this.startRule(context, RuleType.ExamplesTable);
			this.build(context, token);
			return 41;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_1(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ExamplesDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 38;
			}
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 31;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ExamplesLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ExamplesDefinition);
			this.startRule(context, RuleType.Examples);
			this.build(context, token);
			return 39;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 32;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Other(context, token)) {
			this.startRule(context, RuleType.Description);
			this.build(context, token);
			return 40;
		}
		const expectedTokens = [
			"#EOF",
			"#Empty",
			"#Comment",
			"#TableRow",
			"#TagLine",
			"#ExamplesLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Other"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 39;
	}
	matchTokenAt_40(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 40;
		}
		if (this.match_TableRow(context, token)) {
			this.endRule(context);
			this.startRule(context, RuleType.ExamplesTable);
			this.build(context, token);
			return 41;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_1(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ExamplesDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 38;
			}
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 31;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ExamplesLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ExamplesDefinition);
			this.startRule(context, RuleType.Examples);
			this.build(context, token);
			return 39;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 32;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Other(context, token)) {
			this.build(context, token);
			return 40;
		}
		const expectedTokens = [
			"#EOF",
			"#Comment",
			"#TableRow",
			"#TagLine",
			"#ExamplesLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Other"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 40;
	}
	matchTokenAt_41(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_TableRow(context, token)) {
			this.build(context, token);
			return 41;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_1(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ExamplesDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 38;
			}
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 31;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ExamplesLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ExamplesDefinition);
			this.startRule(context, RuleType.Examples);
			this.build(context, token);
			return 39;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 32;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 41;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 41;
		}
		const expectedTokens = [
			"#EOF",
			"#TableRow",
			"#TagLine",
			"#ExamplesLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Comment",
			"#Empty"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 41;
	}
	matchTokenAt_43(token, context) {
		if (this.match_DocStringSeparator(context, token)) {
			this.build(context, token);
			return 44;
		}
		if (this.match_Other(context, token)) {
			this.build(context, token);
			return 43;
		}
		const expectedTokens = ["#DocStringSeparator", "#Other"];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 43;
	}
	matchTokenAt_44(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_TableRow(context, token)) {
			this.endRule(context);
			this.startRule(context, RuleType.DataTable);
			this.build(context, token);
			return 45;
		}
		if (this.match_StepLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Step);
			this.build(context, token);
			return 34;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_1(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ExamplesDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 38;
			}
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 31;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ExamplesLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ExamplesDefinition);
			this.startRule(context, RuleType.Examples);
			this.build(context, token);
			return 39;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 32;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 44;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 44;
		}
		const expectedTokens = [
			"#EOF",
			"#TableRow",
			"#StepLine",
			"#TagLine",
			"#ExamplesLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Comment",
			"#Empty"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 44;
	}
	matchTokenAt_45(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_TableRow(context, token)) {
			this.build(context, token);
			return 45;
		}
		if (this.match_StepLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Step);
			this.build(context, token);
			return 34;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_1(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ExamplesDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 38;
			}
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 31;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ExamplesLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ExamplesDefinition);
			this.startRule(context, RuleType.Examples);
			this.build(context, token);
			return 39;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 32;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 45;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 45;
		}
		const expectedTokens = [
			"#EOF",
			"#TableRow",
			"#StepLine",
			"#TagLine",
			"#ExamplesLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Comment",
			"#Empty"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 45;
	}
	matchTokenAt_46(token, context) {
		if (this.match_DocStringSeparator(context, token)) {
			this.build(context, token);
			return 47;
		}
		if (this.match_Other(context, token)) {
			this.build(context, token);
			return 46;
		}
		const expectedTokens = ["#DocStringSeparator", "#Other"];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 46;
	}
	matchTokenAt_47(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_TableRow(context, token)) {
			this.endRule(context);
			this.startRule(context, RuleType.DataTable);
			this.build(context, token);
			return 48;
		}
		if (this.match_StepLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Step);
			this.build(context, token);
			return 27;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 31;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 32;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 47;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 47;
		}
		const expectedTokens = [
			"#EOF",
			"#TableRow",
			"#StepLine",
			"#TagLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Comment",
			"#Empty"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 47;
	}
	matchTokenAt_48(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_TableRow(context, token)) {
			this.build(context, token);
			return 48;
		}
		if (this.match_StepLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Step);
			this.build(context, token);
			return 27;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 31;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 32;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 48;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 48;
		}
		const expectedTokens = [
			"#EOF",
			"#TableRow",
			"#StepLine",
			"#TagLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Comment",
			"#Empty"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 48;
	}
	matchTokenAt_49(token, context) {
		if (this.match_DocStringSeparator(context, token)) {
			this.build(context, token);
			return 50;
		}
		if (this.match_Other(context, token)) {
			this.build(context, token);
			return 49;
		}
		const expectedTokens = ["#DocStringSeparator", "#Other"];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 49;
	}
	matchTokenAt_50(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_TableRow(context, token)) {
			this.endRule(context);
			this.startRule(context, RuleType.DataTable);
			this.build(context, token);
			return 51;
		}
		if (this.match_StepLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Step);
			this.build(context, token);
			return 14;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_1(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ExamplesDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 18;
			}
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 11;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ExamplesLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ExamplesDefinition);
			this.startRule(context, RuleType.Examples);
			this.build(context, token);
			return 19;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 12;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 50;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 50;
		}
		const expectedTokens = [
			"#EOF",
			"#TableRow",
			"#StepLine",
			"#TagLine",
			"#ExamplesLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Comment",
			"#Empty"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 50;
	}
	matchTokenAt_51(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_TableRow(context, token)) {
			this.build(context, token);
			return 51;
		}
		if (this.match_StepLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Step);
			this.build(context, token);
			return 14;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_1(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ExamplesDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 18;
			}
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 11;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ExamplesLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ExamplesDefinition);
			this.startRule(context, RuleType.Examples);
			this.build(context, token);
			return 19;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 12;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 51;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 51;
		}
		const expectedTokens = [
			"#EOF",
			"#TableRow",
			"#StepLine",
			"#TagLine",
			"#ExamplesLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Comment",
			"#Empty"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 51;
	}
	matchTokenAt_52(token, context) {
		if (this.match_DocStringSeparator(context, token)) {
			this.build(context, token);
			return 53;
		}
		if (this.match_Other(context, token)) {
			this.build(context, token);
			return 52;
		}
		const expectedTokens = ["#DocStringSeparator", "#Other"];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 52;
	}
	matchTokenAt_53(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_TableRow(context, token)) {
			this.endRule(context);
			this.startRule(context, RuleType.DataTable);
			this.build(context, token);
			return 54;
		}
		if (this.match_StepLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Step);
			this.build(context, token);
			return 7;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 11;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 12;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 53;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 53;
		}
		const expectedTokens = [
			"#EOF",
			"#TableRow",
			"#StepLine",
			"#TagLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Comment",
			"#Empty"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 53;
	}
	matchTokenAt_54(token, context) {
		if (this.match_EOF(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.build(context, token);
			return 42;
		}
		if (this.match_TableRow(context, token)) {
			this.build(context, token);
			return 54;
		}
		if (this.match_StepLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Step);
			this.build(context, token);
			return 7;
		}
		if (this.match_TagLine(context, token)) {
			if (this.lookahead_0(context, token)) {
				this.endRule(context);
				this.endRule(context);
				this.endRule(context);
				this.startRule(context, RuleType.ScenarioDefinition);
				this.startRule(context, RuleType.Tags);
				this.build(context, token);
				return 11;
			}
		}
		if (this.match_TagLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.startRule(context, RuleType.Tags);
			this.build(context, token);
			return 22;
		}
		if (this.match_ScenarioLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.ScenarioDefinition);
			this.startRule(context, RuleType.Scenario);
			this.build(context, token);
			return 12;
		}
		if (this.match_RuleLine(context, token)) {
			this.endRule(context);
			this.endRule(context);
			this.endRule(context);
			this.startRule(context, RuleType.Rule);
			this.startRule(context, RuleType.RuleHeader);
			this.build(context, token);
			return 23;
		}
		if (this.match_Comment(context, token)) {
			this.build(context, token);
			return 54;
		}
		if (this.match_Empty(context, token)) {
			this.build(context, token);
			return 54;
		}
		const expectedTokens = [
			"#EOF",
			"#TableRow",
			"#StepLine",
			"#TagLine",
			"#ScenarioLine",
			"#RuleLine",
			"#Comment",
			"#Empty"
		];
		const error = token.isEof ? UnexpectedEOFException.create(token, expectedTokens) : UnexpectedTokenException.create(token, expectedTokens);
		if (this.stopAtFirstError) throw error;
		this.addError(context, error);
		return 54;
	}
	match_EOF(context, token) {
		return this.handleExternalError(context, false, () => this.tokenMatcher.match_EOF(token));
	}
	match_Empty(context, token) {
		if (token.isEof) return false;
		return this.handleExternalError(context, false, () => this.tokenMatcher.match_Empty(token));
	}
	match_Comment(context, token) {
		if (token.isEof) return false;
		return this.handleExternalError(context, false, () => this.tokenMatcher.match_Comment(token));
	}
	match_TagLine(context, token) {
		if (token.isEof) return false;
		return this.handleExternalError(context, false, () => this.tokenMatcher.match_TagLine(token));
	}
	match_FeatureLine(context, token) {
		if (token.isEof) return false;
		return this.handleExternalError(context, false, () => this.tokenMatcher.match_FeatureLine(token));
	}
	match_RuleLine(context, token) {
		if (token.isEof) return false;
		return this.handleExternalError(context, false, () => this.tokenMatcher.match_RuleLine(token));
	}
	match_BackgroundLine(context, token) {
		if (token.isEof) return false;
		return this.handleExternalError(context, false, () => this.tokenMatcher.match_BackgroundLine(token));
	}
	match_ScenarioLine(context, token) {
		if (token.isEof) return false;
		return this.handleExternalError(context, false, () => this.tokenMatcher.match_ScenarioLine(token));
	}
	match_ExamplesLine(context, token) {
		if (token.isEof) return false;
		return this.handleExternalError(context, false, () => this.tokenMatcher.match_ExamplesLine(token));
	}
	match_StepLine(context, token) {
		if (token.isEof) return false;
		return this.handleExternalError(context, false, () => this.tokenMatcher.match_StepLine(token));
	}
	match_DocStringSeparator(context, token) {
		if (token.isEof) return false;
		return this.handleExternalError(context, false, () => this.tokenMatcher.match_DocStringSeparator(token));
	}
	match_TableRow(context, token) {
		if (token.isEof) return false;
		return this.handleExternalError(context, false, () => this.tokenMatcher.match_TableRow(token));
	}
	match_Language(context, token) {
		if (token.isEof) return false;
		return this.handleExternalError(context, false, () => this.tokenMatcher.match_Language(token));
	}
	match_Other(context, token) {
		if (token.isEof) return false;
		return this.handleExternalError(context, false, () => this.tokenMatcher.match_Other(token));
	}
	lookahead_0(context, currentToken) {
		let token;
		const queue = [];
		let match = false;
		do {
			token = this.readToken(this.context);
			queue.push(token);
			if (this.match_ScenarioLine(context, token)) {
				match = true;
				break;
			}
		} while (this.match_Empty(context, token) || this.match_Comment(context, token) || this.match_TagLine(context, token));
		context.tokenQueue = context.tokenQueue.concat(queue);
		return match;
	}
	lookahead_1(context, currentToken) {
		let token;
		const queue = [];
		let match = false;
		do {
			token = this.readToken(this.context);
			queue.push(token);
			if (this.match_ExamplesLine(context, token)) {
				match = true;
				break;
			}
		} while (this.match_Empty(context, token) || this.match_Comment(context, token) || this.match_TagLine(context, token));
		context.tokenQueue = context.tokenQueue.concat(queue);
		return match;
	}
};
// node_modules/@cucumber/gherkin/dist/AstBuilder.js
var AstBuilder = class {
	stack;
	comments;
	newId;
	constructor(newId) {
		this.newId = newId;
		if (!newId) throw new Error("No newId");
		this.reset();
	}
	reset() {
		this.stack = [new AstNode(RuleType.None)];
		this.comments = [];
	}
	startRule(ruleType) {
		this.stack.push(new AstNode(ruleType));
	}
	endRule() {
		const node = this.stack.pop();
		const transformedNode = this.transformNode(node);
		this.currentNode().add(node.ruleType, transformedNode);
	}
	build(token) {
		if (token.matchedType === TokenType.Comment) this.comments.push({
			location: this.getLocation(token),
			text: token.matchedText
		});
		else this.currentNode().add(token.matchedType, token);
	}
	getResult() {
		return this.currentNode().getSingle(RuleType.GherkinDocument);
	}
	currentNode() {
		return this.stack[this.stack.length - 1];
	}
	getLocation(token, column) {
		return !column ? token.location : {
			line: token.location.line,
			column
		};
	}
	getTags(node) {
		const tags = [];
		const tagsNode = node.getSingle(RuleType.Tags);
		if (!tagsNode) return tags;
		const tokens = tagsNode.getTokens(TokenType.TagLine);
		for (const token of tokens) for (const tagItem of token.matchedItems) tags.push({
			location: this.getLocation(token, tagItem.column),
			name: tagItem.text,
			id: this.newId()
		});
		return tags;
	}
	getCells(tableRowToken) {
		return tableRowToken.matchedItems.map((cellItem) => ({
			location: this.getLocation(tableRowToken, cellItem.column),
			value: cellItem.text
		}));
	}
	getDescription(node) {
		return node.getSingle(RuleType.Description) || "";
	}
	getSteps(node) {
		return node.getItems(RuleType.Step);
	}
	getTableRows(node) {
		const rows = node.getTokens(TokenType.TableRow).map((token) => ({
			id: this.newId(),
			location: this.getLocation(token),
			cells: this.getCells(token)
		}));
		this.ensureCellCount(rows);
		return rows.length === 0 ? [] : rows;
	}
	ensureCellCount(rows) {
		if (rows.length === 0) return;
		const cellCount = rows[0].cells.length;
		rows.forEach((row) => {
			if (row.cells.length !== cellCount) throw AstBuilderException.create("inconsistent cell count within the table", row.location);
		});
	}
	transformNode(node) {
		switch (node.ruleType) {
			case RuleType.Step: {
				const stepLine = node.getToken(TokenType.StepLine);
				const dataTable = node.getSingle(RuleType.DataTable);
				const docString = node.getSingle(RuleType.DocString);
				const location = this.getLocation(stepLine);
				return {
					id: this.newId(),
					location,
					keyword: stepLine.matchedKeyword,
					keywordType: stepLine.matchedKeywordType,
					text: stepLine.matchedText,
					dataTable,
					docString
				};
			}
			case RuleType.DocString: {
				const separatorToken = node.getTokens(TokenType.DocStringSeparator)[0];
				const mediaType = separatorToken.matchedText.length > 0 ? separatorToken.matchedText : void 0;
				const content = node.getTokens(TokenType.Other).map((t) => t.matchedText).join("\n");
				const result = {
					location: this.getLocation(separatorToken),
					content,
					delimiter: separatorToken.matchedKeyword
				};
				if (mediaType) result.mediaType = mediaType;
				return result;
			}
			case RuleType.DataTable: {
				const rows = this.getTableRows(node);
				return {
					location: rows[0].location,
					rows
				};
			}
			case RuleType.Background: {
				const backgroundLine = node.getToken(TokenType.BackgroundLine);
				const description = this.getDescription(node);
				const steps = this.getSteps(node);
				return {
					id: this.newId(),
					location: this.getLocation(backgroundLine),
					keyword: backgroundLine.matchedKeyword,
					name: backgroundLine.matchedText,
					description,
					steps
				};
			}
			case RuleType.ScenarioDefinition: {
				const tags = this.getTags(node);
				const scenarioNode = node.getSingle(RuleType.Scenario);
				const scenarioLine = scenarioNode.getToken(TokenType.ScenarioLine);
				const description = this.getDescription(scenarioNode);
				const steps = this.getSteps(scenarioNode);
				const examples = scenarioNode.getItems(RuleType.ExamplesDefinition);
				return {
					id: this.newId(),
					tags,
					location: this.getLocation(scenarioLine),
					keyword: scenarioLine.matchedKeyword,
					name: scenarioLine.matchedText,
					description,
					steps,
					examples
				};
			}
			case RuleType.ExamplesDefinition: {
				const tags = this.getTags(node);
				const examplesNode = node.getSingle(RuleType.Examples);
				const examplesLine = examplesNode.getToken(TokenType.ExamplesLine);
				const description = this.getDescription(examplesNode);
				const examplesTable = examplesNode.getSingle(RuleType.ExamplesTable);
				return {
					id: this.newId(),
					tags,
					location: this.getLocation(examplesLine),
					keyword: examplesLine.matchedKeyword,
					name: examplesLine.matchedText,
					description,
					tableHeader: examplesTable ? examplesTable[0] : void 0,
					tableBody: examplesTable ? examplesTable.slice(1) : []
				};
			}
			case RuleType.ExamplesTable: return this.getTableRows(node);
			case RuleType.Description: {
				let lineTokens = node.getTokens(TokenType.Other);
				let end = lineTokens.length;
				while (end > 0 && lineTokens[end - 1].line.trimmedLineText === "") end--;
				lineTokens = lineTokens.slice(0, end);
				return lineTokens.map((token) => token.matchedText).join("\n");
			}
			case RuleType.Feature: {
				const header = node.getSingle(RuleType.FeatureHeader);
				if (!header) return null;
				const tags = this.getTags(header);
				const featureLine = header.getToken(TokenType.FeatureLine);
				if (!featureLine) return null;
				const children = [];
				const background = node.getSingle(RuleType.Background);
				if (background) children.push({ background });
				for (const scenario of node.getItems(RuleType.ScenarioDefinition)) children.push({ scenario });
				for (const rule of node.getItems(RuleType.Rule)) children.push({ rule });
				const description = this.getDescription(header);
				const language = featureLine.matchedGherkinDialect;
				return {
					tags,
					location: this.getLocation(featureLine),
					language,
					keyword: featureLine.matchedKeyword,
					name: featureLine.matchedText,
					description,
					children
				};
			}
			case RuleType.Rule: {
				const header = node.getSingle(RuleType.RuleHeader);
				if (!header) return null;
				const ruleLine = header.getToken(TokenType.RuleLine);
				if (!ruleLine) return null;
				const tags = this.getTags(header);
				const children = [];
				const background = node.getSingle(RuleType.Background);
				if (background) children.push({ background });
				for (const scenario of node.getItems(RuleType.ScenarioDefinition)) children.push({ scenario });
				const description = this.getDescription(header);
				return {
					id: this.newId(),
					location: this.getLocation(ruleLine),
					keyword: ruleLine.matchedKeyword,
					name: ruleLine.matchedText,
					description,
					children,
					tags
				};
			}
			case RuleType.GherkinDocument: return {
				feature: node.getSingle(RuleType.Feature),
				comments: this.comments
			};
			default: return node;
		}
	}
};
// node_modules/@cucumber/messages/dist/messages.js
var AttachmentContentEncoding;
(function(AttachmentContentEncoding) {
	AttachmentContentEncoding["IDENTITY"] = "IDENTITY";
	AttachmentContentEncoding["BASE64"] = "BASE64";
})(AttachmentContentEncoding || (AttachmentContentEncoding = {}));
var HookType;
(function(HookType) {
	HookType["BEFORE_TEST_RUN"] = "BEFORE_TEST_RUN";
	HookType["AFTER_TEST_RUN"] = "AFTER_TEST_RUN";
	HookType["BEFORE_TEST_CASE"] = "BEFORE_TEST_CASE";
	HookType["AFTER_TEST_CASE"] = "AFTER_TEST_CASE";
	HookType["BEFORE_TEST_STEP"] = "BEFORE_TEST_STEP";
	HookType["AFTER_TEST_STEP"] = "AFTER_TEST_STEP";
})(HookType || (HookType = {}));
var PickleStepType;
(function(PickleStepType) {
	PickleStepType["UNKNOWN"] = "Unknown";
	PickleStepType["CONTEXT"] = "Context";
	PickleStepType["ACTION"] = "Action";
	PickleStepType["OUTCOME"] = "Outcome";
})(PickleStepType || (PickleStepType = {}));
var SourceMediaType;
(function(SourceMediaType) {
	SourceMediaType["TEXT_X_CUCUMBER_GHERKIN_PLAIN"] = "text/x.cucumber.gherkin+plain";
	SourceMediaType["TEXT_X_CUCUMBER_GHERKIN_MARKDOWN"] = "text/x.cucumber.gherkin+markdown";
})(SourceMediaType || (SourceMediaType = {}));
var StepDefinitionPatternType;
(function(StepDefinitionPatternType) {
	StepDefinitionPatternType["CUCUMBER_EXPRESSION"] = "CUCUMBER_EXPRESSION";
	StepDefinitionPatternType["REGULAR_EXPRESSION"] = "REGULAR_EXPRESSION";
})(StepDefinitionPatternType || (StepDefinitionPatternType = {}));
var StepKeywordType;
(function(StepKeywordType) {
	StepKeywordType["UNKNOWN"] = "Unknown";
	StepKeywordType["CONTEXT"] = "Context";
	StepKeywordType["ACTION"] = "Action";
	StepKeywordType["OUTCOME"] = "Outcome";
	StepKeywordType["CONJUNCTION"] = "Conjunction";
})(StepKeywordType || (StepKeywordType = {}));
var TestStepResultStatus;
(function(TestStepResultStatus) {
	TestStepResultStatus["UNKNOWN"] = "UNKNOWN";
	TestStepResultStatus["PASSED"] = "PASSED";
	TestStepResultStatus["SKIPPED"] = "SKIPPED";
	TestStepResultStatus["PENDING"] = "PENDING";
	TestStepResultStatus["UNDEFINED"] = "UNDEFINED";
	TestStepResultStatus["AMBIGUOUS"] = "AMBIGUOUS";
	TestStepResultStatus["FAILED"] = "FAILED";
})(TestStepResultStatus || (TestStepResultStatus = {}));
// node_modules/@cucumber/messages/dist/IdGenerator.js
function incrementing() {
	let next = 0;
	return () => (next++).toString();
}
// node_modules/@cucumber/gherkin/dist/compareStepKeywords.js
function compareStepKeywords(a, b) {
	return b.length - a.length;
}
// node_modules/@cucumber/gherkin/dist/GherkinClassicTokenMatcher.js
const DIALECT_DICT = {
	af: {
		"and": ["* ", "En "],
		"background": ["Agtergrond"],
		"but": ["* ", "Maar "],
		"examples": ["Voorbeelde"],
		"feature": [
			"Funksie",
			"Besigheid Behoefte",
			"Vermoë"
		],
		"given": ["* ", "Gegewe "],
		"name": "Afrikaans",
		"native": "Afrikaans",
		"rule": ["Reël", "Reel"],
		"scenario": ["Voorbeeld", "Situasie"],
		"scenarioOutline": ["Situasie Uiteensetting"],
		"then": ["* ", "Dan "],
		"when": ["* ", "Wanneer "]
	},
	am: {
		"and": ["* ", "Եվ "],
		"background": ["Կոնտեքստ"],
		"but": ["* ", "Բայց "],
		"examples": ["Օրինակներ"],
		"feature": ["Ֆունկցիոնալություն", "Հատկություն"],
		"given": ["* ", "Դիցուք "],
		"name": "Armenian",
		"native": "հայերեն",
		"rule": ["Rule"],
		"scenario": ["Օրինակ", "Սցենար"],
		"scenarioOutline": ["Սցենարի կառուցվացքը"],
		"then": ["* ", "Ապա "],
		"when": [
			"* ",
			"Եթե ",
			"Երբ "
		]
	},
	an: {
		"and": [
			"* ",
			"Y ",
			"E "
		],
		"background": ["Antecedents"],
		"but": ["* ", "Pero "],
		"examples": ["Eixemplos"],
		"feature": ["Caracteristica"],
		"given": [
			"* ",
			"Dau ",
			"Dada ",
			"Daus ",
			"Dadas "
		],
		"name": "Aragonese",
		"native": "Aragonés",
		"rule": ["Rule"],
		"scenario": ["Eixemplo", "Caso"],
		"scenarioOutline": ["Esquema del caso"],
		"then": [
			"* ",
			"Alavez ",
			"Allora ",
			"Antonces "
		],
		"when": ["* ", "Cuan "]
	},
	ar: {
		"and": ["* ", "و "],
		"background": ["الخلفية"],
		"but": ["* ", "لكن "],
		"examples": ["امثلة"],
		"feature": ["خاصية"],
		"given": ["* ", "بفرض "],
		"name": "Arabic",
		"native": "العربية",
		"rule": ["Rule"],
		"scenario": ["مثال", "سيناريو"],
		"scenarioOutline": ["سيناريو مخطط"],
		"then": [
			"* ",
			"اذاً ",
			"ثم "
		],
		"when": [
			"* ",
			"متى ",
			"عندما "
		]
	},
	ast: {
		"and": [
			"* ",
			"Y ",
			"Ya "
		],
		"background": ["Antecedentes"],
		"but": ["* ", "Peru "],
		"examples": ["Exemplos"],
		"feature": ["Carauterística"],
		"given": [
			"* ",
			"Dáu ",
			"Dada ",
			"Daos ",
			"Daes "
		],
		"name": "Asturian",
		"native": "asturianu",
		"rule": ["Rule"],
		"scenario": ["Exemplo", "Casu"],
		"scenarioOutline": ["Esbozu del casu"],
		"then": ["* ", "Entós "],
		"when": ["* ", "Cuando "]
	},
	az: {
		"and": [
			"* ",
			"Və ",
			"Həm "
		],
		"background": ["Keçmiş", "Kontekst"],
		"but": [
			"* ",
			"Amma ",
			"Ancaq "
		],
		"examples": ["Nümunələr"],
		"feature": ["Özəllik"],
		"given": [
			"* ",
			"Tutaq ki ",
			"Verilir "
		],
		"name": "Azerbaijani",
		"native": "Azərbaycanca",
		"rule": ["Rule"],
		"scenario": ["Nümunə", "Ssenari"],
		"scenarioOutline": ["Ssenarinin strukturu"],
		"then": ["* ", "O halda "],
		"when": [
			"* ",
			"Əgər ",
			"Nə vaxt ki "
		]
	},
	be: {
		"and": [
			"* ",
			"I ",
			"Ды ",
			"Таксама "
		],
		"background": ["Кантэкст"],
		"but": [
			"* ",
			"Але ",
			"Інакш "
		],
		"examples": ["Прыклады"],
		"feature": ["Функцыянальнасць", "Фіча"],
		"given": [
			"* ",
			"Няхай ",
			"Дадзена "
		],
		"name": "Belarusian",
		"native": "Беларуская",
		"rule": ["Правілы"],
		"scenario": ["Сцэнарый", "Cцэнар"],
		"scenarioOutline": ["Шаблон сцэнарыя", "Узор сцэнара"],
		"then": ["* ", "Тады "],
		"when": ["* ", "Калі "]
	},
	bg: {
		"and": ["* ", "И "],
		"background": ["Предистория"],
		"but": ["* ", "Но "],
		"examples": ["Примери"],
		"feature": ["Функционалност"],
		"given": ["* ", "Дадено "],
		"name": "Bulgarian",
		"native": "български",
		"rule": ["Правило"],
		"scenario": ["Пример", "Сценарий"],
		"scenarioOutline": ["Рамка на сценарий"],
		"then": ["* ", "То "],
		"when": ["* ", "Когато "]
	},
	bm: {
		"and": ["* ", "Dan "],
		"background": ["Latar Belakang"],
		"but": [
			"* ",
			"Tetapi ",
			"Tapi "
		],
		"examples": ["Contoh"],
		"feature": ["Fungsi"],
		"given": [
			"* ",
			"Diberi ",
			"Bagi "
		],
		"name": "Malay",
		"native": "Bahasa Melayu",
		"rule": ["Rule"],
		"scenario": [
			"Senario",
			"Situasi",
			"Keadaan"
		],
		"scenarioOutline": [
			"Kerangka Senario",
			"Kerangka Situasi",
			"Kerangka Keadaan",
			"Garis Panduan Senario"
		],
		"then": [
			"* ",
			"Maka ",
			"Kemudian "
		],
		"when": ["* ", "Apabila "]
	},
	bs: {
		"and": [
			"* ",
			"I ",
			"A "
		],
		"background": ["Pozadina"],
		"but": ["* ", "Ali "],
		"examples": ["Primjeri"],
		"feature": ["Karakteristika"],
		"given": ["* ", "Dato "],
		"name": "Bosnian",
		"native": "Bosanski",
		"rule": ["Rule"],
		"scenario": [
			"Primjer",
			"Scenariju",
			"Scenario"
		],
		"scenarioOutline": ["Scenariju-obris", "Scenario-outline"],
		"then": ["* ", "Zatim "],
		"when": ["* ", "Kada "]
	},
	ca: {
		"and": ["* ", "I "],
		"background": ["Rerefons", "Antecedents"],
		"but": ["* ", "Però "],
		"examples": ["Exemples"],
		"feature": ["Característica", "Funcionalitat"],
		"given": [
			"* ",
			"Donat ",
			"Donada ",
			"Atès ",
			"Atesa "
		],
		"name": "Catalan",
		"native": "català",
		"rule": ["Rule"],
		"scenario": ["Exemple", "Escenari"],
		"scenarioOutline": ["Esquema de l'escenari"],
		"then": [
			"* ",
			"Aleshores ",
			"Cal "
		],
		"when": ["* ", "Quan "]
	},
	cs: {
		"and": [
			"* ",
			"A také ",
			"A "
		],
		"background": ["Pozadí", "Kontext"],
		"but": ["* ", "Ale "],
		"examples": ["Příklady"],
		"feature": ["Požadavek"],
		"given": [
			"* ",
			"Pokud ",
			"Za předpokladu "
		],
		"name": "Czech",
		"native": "Česky",
		"rule": ["Pravidlo"],
		"scenario": ["Příklad", "Scénář"],
		"scenarioOutline": ["Náčrt Scénáře", "Osnova scénáře"],
		"then": ["* ", "Pak "],
		"when": ["* ", "Když "]
	},
	"cy-GB": {
		"and": ["* ", "A "],
		"background": ["Cefndir"],
		"but": ["* ", "Ond "],
		"examples": ["Enghreifftiau"],
		"feature": ["Arwedd"],
		"given": ["* ", "Anrhegedig a "],
		"name": "Welsh",
		"native": "Cymraeg",
		"rule": ["Rule"],
		"scenario": ["Enghraifft", "Scenario"],
		"scenarioOutline": ["Scenario Amlinellol"],
		"then": ["* ", "Yna "],
		"when": ["* ", "Pryd "]
	},
	da: {
		"and": ["* ", "Og "],
		"background": ["Baggrund"],
		"but": ["* ", "Men "],
		"examples": ["Eksempler"],
		"feature": ["Egenskab"],
		"given": ["* ", "Givet "],
		"name": "Danish",
		"native": "dansk",
		"rule": ["Regel"],
		"scenario": ["Eksempel", "Scenarie"],
		"scenarioOutline": ["Abstrakt Scenario"],
		"then": ["* ", "Så "],
		"when": ["* ", "Når "]
	},
	de: {
		"and": ["* ", "Und "],
		"background": [
			"Grundlage",
			"Hintergrund",
			"Voraussetzungen",
			"Vorbedingungen"
		],
		"but": ["* ", "Aber "],
		"examples": ["Beispiele"],
		"feature": ["Funktionalität", "Funktion"],
		"given": [
			"* ",
			"Angenommen ",
			"Gegeben sei ",
			"Gegeben seien "
		],
		"name": "German",
		"native": "Deutsch",
		"rule": ["Rule", "Regel"],
		"scenario": ["Beispiel", "Szenario"],
		"scenarioOutline": ["Szenariogrundriss", "Szenarien"],
		"then": ["* ", "Dann "],
		"when": ["* ", "Wenn "]
	},
	el: {
		"and": ["* ", "Και "],
		"background": ["Υπόβαθρο"],
		"but": ["* ", "Αλλά "],
		"examples": ["Παραδείγματα", "Σενάρια"],
		"feature": ["Δυνατότητα", "Λειτουργία"],
		"given": ["* ", "Δεδομένου "],
		"name": "Greek",
		"native": "Ελληνικά",
		"rule": ["Rule"],
		"scenario": ["Παράδειγμα", "Σενάριο"],
		"scenarioOutline": ["Περιγραφή Σεναρίου", "Περίγραμμα Σεναρίου"],
		"then": ["* ", "Τότε "],
		"when": ["* ", "Όταν "]
	},
	em: {
		"and": ["* ", "😂"],
		"background": ["💤"],
		"but": ["* ", "😔"],
		"examples": ["📓"],
		"feature": ["📚"],
		"given": ["* ", "😐"],
		"name": "Emoji",
		"native": "😀",
		"rule": ["Rule"],
		"scenario": ["🥒", "📕"],
		"scenarioOutline": ["📖"],
		"then": ["* ", "🙏"],
		"when": ["* ", "🎬"]
	},
	en: {
		"and": ["* ", "And "],
		"background": ["Background"],
		"but": ["* ", "But "],
		"examples": ["Examples", "Scenarios"],
		"feature": [
			"Feature",
			"Business Need",
			"Ability"
		],
		"given": ["* ", "Given "],
		"name": "English",
		"native": "English",
		"rule": ["Rule"],
		"scenario": ["Example", "Scenario"],
		"scenarioOutline": ["Scenario Outline", "Scenario Template"],
		"then": ["* ", "Then "],
		"when": ["* ", "When "]
	},
	"en-Scouse": {
		"and": ["* ", "An "],
		"background": ["Dis is what went down"],
		"but": ["* ", "Buh "],
		"examples": ["Examples"],
		"feature": ["Feature"],
		"given": [
			"* ",
			"Givun ",
			"Youse know when youse got "
		],
		"name": "Scouse",
		"native": "Scouse",
		"rule": ["Rule"],
		"scenario": ["The thing of it is"],
		"scenarioOutline": ["Wharrimean is"],
		"then": [
			"* ",
			"Dun ",
			"Den youse gotta "
		],
		"when": [
			"* ",
			"Wun ",
			"Youse know like when "
		]
	},
	"en-au": {
		"and": ["* ", "Too right "],
		"background": ["First off"],
		"but": ["* ", "Yeah nah "],
		"examples": ["You'll wanna"],
		"feature": ["Pretty much"],
		"given": ["* ", "Y'know "],
		"name": "Australian",
		"native": "Australian",
		"rule": ["Rule"],
		"scenario": ["Awww, look mate"],
		"scenarioOutline": ["Reckon it's like"],
		"then": ["* ", "But at the end of the day I reckon "],
		"when": ["* ", "It's just unbelievable "]
	},
	"en-lol": {
		"and": ["* ", "AN "],
		"background": ["B4"],
		"but": ["* ", "BUT "],
		"examples": ["EXAMPLZ"],
		"feature": ["OH HAI"],
		"given": ["* ", "I CAN HAZ "],
		"name": "LOLCAT",
		"native": "LOLCAT",
		"rule": ["Rule"],
		"scenario": ["MISHUN"],
		"scenarioOutline": ["MISHUN SRSLY"],
		"then": ["* ", "DEN "],
		"when": ["* ", "WEN "]
	},
	"en-old": {
		"and": [
			"* ",
			"Ond ",
			"7 "
		],
		"background": ["Aer", "Ær"],
		"but": ["* ", "Ac "],
		"examples": [
			"Se the",
			"Se þe",
			"Se ðe"
		],
		"feature": ["Hwaet", "Hwæt"],
		"given": [
			"* ",
			"Thurh ",
			"Þurh ",
			"Ðurh "
		],
		"name": "Old English",
		"native": "Englisc",
		"rule": ["Rule"],
		"scenario": ["Swa"],
		"scenarioOutline": ["Swa hwaer swa", "Swa hwær swa"],
		"then": [
			"* ",
			"Tha ",
			"Þa ",
			"Ða ",
			"Tha the ",
			"Þa þe ",
			"Ða ðe "
		],
		"when": [
			"* ",
			"Bæþsealf ",
			"Bæþsealfa ",
			"Bæþsealfe ",
			"Ciricæw ",
			"Ciricæwe ",
			"Ciricæwa "
		]
	},
	"en-pirate": {
		"and": ["* ", "Aye "],
		"background": ["Yo-ho-ho"],
		"but": ["* ", "Avast! "],
		"examples": ["Dead men tell no tales"],
		"feature": ["Ahoy matey!"],
		"given": ["* ", "Gangway! "],
		"name": "Pirate",
		"native": "Pirate",
		"rule": ["Rule"],
		"scenario": ["Heave to"],
		"scenarioOutline": ["Shiver me timbers"],
		"then": ["* ", "Let go and haul "],
		"when": ["* ", "Blimey! "]
	},
	"en-tx": {
		"and": ["Come hell or high water "],
		"background": ["Lemme tell y'all a story"],
		"but": ["Well now hold on, I'll you what "],
		"examples": ["Now that's a story longer than a cattle drive in July"],
		"feature": ["This ain’t my first rodeo", "All gussied up"],
		"given": ["Fixin' to ", "All git out "],
		"name": "Texas",
		"native": "Texas",
		"rule": ["Rule"],
		"scenario": ["All hat and no cattle"],
		"scenarioOutline": ["Serious as a snake bite", "Busy as a hound in flea season"],
		"then": ["There’s no tree but bears some fruit "],
		"when": ["Quick out of the chute "]
	},
	eo: {
		"and": ["* ", "Kaj "],
		"background": ["Fono"],
		"but": ["* ", "Sed "],
		"examples": ["Ekzemploj"],
		"feature": ["Trajto"],
		"given": [
			"* ",
			"Donitaĵo ",
			"Komence "
		],
		"name": "Esperanto",
		"native": "Esperanto",
		"rule": ["Regulo"],
		"scenario": [
			"Ekzemplo",
			"Scenaro",
			"Kazo"
		],
		"scenarioOutline": [
			"Konturo de la scenaro",
			"Skizo",
			"Kazo-skizo"
		],
		"then": ["* ", "Do "],
		"when": ["* ", "Se "]
	},
	es: {
		"and": [
			"* ",
			"Y ",
			"E "
		],
		"background": ["Antecedentes"],
		"but": ["* ", "Pero "],
		"examples": ["Ejemplos"],
		"feature": [
			"Característica",
			"Necesidad del negocio",
			"Requisito"
		],
		"given": [
			"* ",
			"Dado ",
			"Dada ",
			"Dados ",
			"Dadas "
		],
		"name": "Spanish",
		"native": "español",
		"rule": ["Regla", "Regla de negocio"],
		"scenario": ["Ejemplo", "Escenario"],
		"scenarioOutline": ["Esquema del escenario"],
		"then": ["* ", "Entonces "],
		"when": ["* ", "Cuando "]
	},
	et: {
		"and": ["* ", "Ja "],
		"background": ["Taust"],
		"but": ["* ", "Kuid "],
		"examples": ["Juhtumid"],
		"feature": ["Omadus"],
		"given": ["* ", "Eeldades "],
		"name": "Estonian",
		"native": "eesti keel",
		"rule": ["Reegel"],
		"scenario": ["Juhtum", "Stsenaarium"],
		"scenarioOutline": ["Raamjuhtum", "Raamstsenaarium"],
		"then": ["* ", "Siis "],
		"when": ["* ", "Kui "]
	},
	fa: {
		"and": ["* ", "و "],
		"background": [
			"زمینه",
			"پیش زمینه",
			"مقدمات"
		],
		"but": ["* ", "اما "],
		"examples": ["نمونه ها"],
		"feature": ["ویژگی", "قابلیت"],
		"given": [
			"* ",
			"با فرض ",
			"فرض کنید ",
			"با در نظر گرفتن "
		],
		"name": "Persian",
		"native": "فارسی",
		"rule": ["قانون"],
		"scenario": ["مثال", "سناریو"],
		"scenarioOutline": ["الگوی سناریو"],
		"then": [
			"* ",
			"آنگاه ",
			"سپس ",
			"انتظار می رود "
		],
		"when": [
			"* ",
			"هنگامی ",
			"وقتی "
		]
	},
	fi: {
		"and": ["* ", "Ja "],
		"background": ["Tausta"],
		"but": ["* ", "Mutta "],
		"examples": ["Tapaukset"],
		"feature": ["Ominaisuus"],
		"given": ["* ", "Oletetaan "],
		"name": "Finnish",
		"native": "suomi",
		"rule": ["Rule"],
		"scenario": ["Tapaus"],
		"scenarioOutline": ["Tapausaihio"],
		"then": ["* ", "Niin "],
		"when": ["* ", "Kun "]
	},
	fr: {
		"and": [
			"* ",
			"Et que ",
			"Et qu'",
			"Et "
		],
		"background": ["Contexte"],
		"but": [
			"* ",
			"Mais que ",
			"Mais qu'",
			"Mais "
		],
		"examples": ["Exemples"],
		"feature": ["Fonctionnalité"],
		"given": [
			"* ",
			"Soit ",
			"Sachant que ",
			"Sachant qu'",
			"Sachant ",
			"Etant donné que ",
			"Etant donné qu'",
			"Etant donné ",
			"Etant donnée ",
			"Etant donnés ",
			"Etant données ",
			"Étant donné que ",
			"Étant donné qu'",
			"Étant donné ",
			"Étant donnée ",
			"Étant donnés ",
			"Étant données "
		],
		"name": "French",
		"native": "français",
		"rule": ["Règle"],
		"scenario": ["Exemple", "Scénario"],
		"scenarioOutline": ["Plan du scénario", "Plan du Scénario"],
		"then": [
			"* ",
			"Alors ",
			"Donc "
		],
		"when": [
			"* ",
			"Quand ",
			"Lorsque ",
			"Lorsqu'"
		]
	},
	ga: {
		"and": ["* ", "Agus "],
		"background": ["Cúlra"],
		"but": ["* ", "Ach "],
		"examples": ["Samplaí"],
		"feature": ["Gné"],
		"given": [
			"* ",
			"Cuir i gcás go ",
			"Cuir i gcás nach ",
			"Cuir i gcás gur ",
			"Cuir i gcás nár "
		],
		"name": "Irish",
		"native": "Gaeilge",
		"rule": ["Riail"],
		"scenario": ["Sampla", "Cás"],
		"scenarioOutline": ["Cás Achomair"],
		"then": ["* ", "Ansin "],
		"when": [
			"* ",
			"Nuair a ",
			"Nuair nach ",
			"Nuair ba ",
			"Nuair nár "
		]
	},
	gj: {
		"and": ["* ", "અને "],
		"background": ["બેકગ્રાઉન્ડ"],
		"but": ["* ", "પણ "],
		"examples": ["ઉદાહરણો"],
		"feature": [
			"લક્ષણ",
			"વ્યાપાર જરૂર",
			"ક્ષમતા"
		],
		"given": ["* ", "આપેલ છે "],
		"name": "Gujarati",
		"native": "ગુજરાતી",
		"rule": ["નિયમ"],
		"scenario": ["ઉદાહરણ", "સ્થિતિ"],
		"scenarioOutline": ["પરિદ્દશ્ય રૂપરેખા", "પરિદ્દશ્ય ઢાંચો"],
		"then": ["* ", "પછી "],
		"when": ["* ", "ક્યારે "]
	},
	gl: {
		"and": ["* ", "E "],
		"background": ["Contexto"],
		"but": [
			"* ",
			"Mais ",
			"Pero "
		],
		"examples": ["Exemplos"],
		"feature": ["Característica"],
		"given": [
			"* ",
			"Dado ",
			"Dada ",
			"Dados ",
			"Dadas "
		],
		"name": "Galician",
		"native": "galego",
		"rule": ["Rule"],
		"scenario": ["Exemplo", "Escenario"],
		"scenarioOutline": ["Esbozo do escenario"],
		"then": [
			"* ",
			"Entón ",
			"Logo "
		],
		"when": ["* ", "Cando "]
	},
	he: {
		"and": ["* ", "וגם "],
		"background": ["רקע"],
		"but": ["* ", "אבל "],
		"examples": ["דוגמאות"],
		"feature": ["תכונה"],
		"given": ["* ", "בהינתן "],
		"name": "Hebrew",
		"native": "עברית",
		"rule": ["כלל"],
		"scenario": ["דוגמא", "תרחיש"],
		"scenarioOutline": ["תבנית תרחיש"],
		"then": [
			"* ",
			"אז ",
			"אזי "
		],
		"when": ["* ", "כאשר "]
	},
	hi: {
		"and": [
			"* ",
			"और ",
			"तथा "
		],
		"background": ["पृष्ठभूमि"],
		"but": [
			"* ",
			"पर ",
			"परन्तु ",
			"किन्तु "
		],
		"examples": ["उदाहरण"],
		"feature": ["रूप लेख"],
		"given": [
			"* ",
			"अगर ",
			"यदि ",
			"चूंकि "
		],
		"name": "Hindi",
		"native": "हिंदी",
		"rule": ["नियम"],
		"scenario": ["परिदृश्य"],
		"scenarioOutline": ["परिदृश्य रूपरेखा"],
		"then": [
			"* ",
			"तब ",
			"तदा "
		],
		"when": [
			"* ",
			"जब ",
			"कदा "
		]
	},
	hr: {
		"and": ["* ", "I "],
		"background": ["Pozadina"],
		"but": ["* ", "Ali "],
		"examples": ["Primjeri", "Scenariji"],
		"feature": [
			"Osobina",
			"Mogućnost",
			"Mogucnost"
		],
		"given": [
			"* ",
			"Zadan ",
			"Zadani ",
			"Zadano ",
			"Ukoliko "
		],
		"name": "Croatian",
		"native": "hrvatski",
		"rule": ["Rule"],
		"scenario": ["Primjer", "Scenarij"],
		"scenarioOutline": ["Skica", "Koncept"],
		"then": ["* ", "Onda "],
		"when": [
			"* ",
			"Kada ",
			"Kad "
		]
	},
	ht: {
		"and": [
			"* ",
			"Ak ",
			"Epi ",
			"E "
		],
		"background": ["Kontèks", "Istorik"],
		"but": ["* ", "Men "],
		"examples": ["Egzanp"],
		"feature": [
			"Karakteristik",
			"Mak",
			"Fonksyonalite"
		],
		"given": [
			"* ",
			"Sipoze ",
			"Sipoze ke ",
			"Sipoze Ke "
		],
		"name": "Creole",
		"native": "kreyòl",
		"rule": ["Rule"],
		"scenario": ["Senaryo"],
		"scenarioOutline": [
			"Plan senaryo",
			"Plan Senaryo",
			"Senaryo deskripsyon",
			"Senaryo Deskripsyon",
			"Dyagram senaryo",
			"Dyagram Senaryo"
		],
		"then": [
			"* ",
			"Lè sa a ",
			"Le sa a "
		],
		"when": [
			"* ",
			"Lè ",
			"Le "
		]
	},
	hu: {
		"and": ["* ", "És "],
		"background": ["Háttér"],
		"but": ["* ", "De "],
		"examples": ["Példák"],
		"feature": ["Jellemző"],
		"given": [
			"* ",
			"Amennyiben ",
			"Adott "
		],
		"name": "Hungarian",
		"native": "magyar",
		"rule": ["Szabály"],
		"scenario": ["Példa", "Forgatókönyv"],
		"scenarioOutline": ["Forgatókönyv vázlat"],
		"then": ["* ", "Akkor "],
		"when": [
			"* ",
			"Majd ",
			"Ha ",
			"Amikor "
		]
	},
	id: {
		"and": ["* ", "Dan "],
		"background": ["Dasar", "Latar Belakang"],
		"but": [
			"* ",
			"Tapi ",
			"Tetapi "
		],
		"examples": ["Contoh", "Misal"],
		"feature": ["Fitur"],
		"given": [
			"* ",
			"Dengan ",
			"Diketahui ",
			"Diasumsikan ",
			"Bila ",
			"Jika "
		],
		"name": "Indonesian",
		"native": "Bahasa Indonesia",
		"rule": ["Rule", "Aturan"],
		"scenario": ["Skenario"],
		"scenarioOutline": ["Skenario konsep", "Garis-Besar Skenario"],
		"then": [
			"* ",
			"Maka ",
			"Kemudian "
		],
		"when": ["* ", "Ketika "]
	},
	is: {
		"and": ["* ", "Og "],
		"background": ["Bakgrunnur"],
		"but": ["* ", "En "],
		"examples": ["Dæmi", "Atburðarásir"],
		"feature": ["Eiginleiki"],
		"given": ["* ", "Ef "],
		"name": "Icelandic",
		"native": "Íslenska",
		"rule": ["Rule"],
		"scenario": ["Atburðarás"],
		"scenarioOutline": ["Lýsing Atburðarásar", "Lýsing Dæma"],
		"then": ["* ", "Þá "],
		"when": ["* ", "Þegar "]
	},
	it: {
		"and": [
			"* ",
			"E ",
			"Ed "
		],
		"background": ["Contesto"],
		"but": ["* ", "Ma "],
		"examples": ["Esempi"],
		"feature": [
			"Funzionalità",
			"Esigenza di Business",
			"Abilità"
		],
		"given": [
			"* ",
			"Dato ",
			"Data ",
			"Dati ",
			"Date "
		],
		"name": "Italian",
		"native": "italiano",
		"rule": ["Regola"],
		"scenario": ["Esempio", "Scenario"],
		"scenarioOutline": ["Schema dello scenario"],
		"then": ["* ", "Allora "],
		"when": ["* ", "Quando "]
	},
	ja: {
		"and": [
			"* ",
			"且つ",
			"かつ"
		],
		"background": ["背景"],
		"but": [
			"* ",
			"然し",
			"しかし",
			"但し",
			"ただし"
		],
		"examples": ["例", "サンプル"],
		"feature": ["フィーチャ", "機能"],
		"given": ["* ", "前提"],
		"name": "Japanese",
		"native": "日本語",
		"rule": ["ルール"],
		"scenario": ["シナリオ"],
		"scenarioOutline": [
			"シナリオアウトライン",
			"シナリオテンプレート",
			"テンプレ",
			"シナリオテンプレ"
		],
		"then": ["* ", "ならば"],
		"when": ["* ", "もし"]
	},
	jv: {
		"and": ["* ", "Lan "],
		"background": ["Dasar"],
		"but": [
			"* ",
			"Tapi ",
			"Nanging ",
			"Ananging "
		],
		"examples": ["Conto", "Contone"],
		"feature": ["Fitur"],
		"given": [
			"* ",
			"Nalika ",
			"Nalikaning "
		],
		"name": "Javanese",
		"native": "Basa Jawa",
		"rule": ["Rule"],
		"scenario": ["Skenario"],
		"scenarioOutline": ["Konsep skenario"],
		"then": [
			"* ",
			"Njuk ",
			"Banjur "
		],
		"when": [
			"* ",
			"Manawa ",
			"Menawa "
		]
	},
	ka: {
		"and": [
			"* ",
			"და ",
			"ასევე "
		],
		"background": ["კონტექსტი"],
		"but": [
			"* ",
			"მაგრამ ",
			"თუმცა "
		],
		"examples": ["მაგალითები"],
		"feature": ["თვისება", "მოთხოვნა"],
		"given": [
			"* ",
			"მოცემული ",
			"მოცემულია ",
			"ვთქვათ "
		],
		"name": "Georgian",
		"native": "ქართული",
		"rule": ["წესი"],
		"scenario": [
			"მაგალითად",
			"მაგალითი",
			"მაგ",
			"სცენარი"
		],
		"scenarioOutline": [
			"სცენარის ნიმუში",
			"სცენარის შაბლონი",
			"ნიმუში",
			"შაბლონი"
		],
		"then": ["* ", "მაშინ "],
		"when": [
			"* ",
			"როდესაც ",
			"როცა ",
			"როგორც კი ",
			"თუ "
		]
	},
	kn: {
		"and": ["* ", "ಮತ್ತು "],
		"background": ["ಹಿನ್ನೆಲೆ"],
		"but": ["* ", "ಆದರೆ "],
		"examples": ["ಉದಾಹರಣೆಗಳು"],
		"feature": ["ಹೆಚ್ಚಳ"],
		"given": ["* ", "ನೀಡಿದ "],
		"name": "Kannada",
		"native": "ಕನ್ನಡ",
		"rule": ["Rule"],
		"scenario": ["ಉದಾಹರಣೆ", "ಕಥಾಸಾರಾಂಶ"],
		"scenarioOutline": ["ವಿವರಣೆ"],
		"then": ["* ", "ನಂತರ "],
		"when": ["* ", "ಸ್ಥಿತಿಯನ್ನು "]
	},
	ko: {
		"and": ["* ", "그리고 "],
		"background": ["배경"],
		"but": [
			"* ",
			"하지만 ",
			"단 "
		],
		"examples": ["예"],
		"feature": ["기능"],
		"given": [
			"* ",
			"조건 ",
			"먼저 "
		],
		"name": "Korean",
		"native": "한국어",
		"rule": ["규칙"],
		"scenario": ["시나리오"],
		"scenarioOutline": ["시나리오 개요"],
		"then": ["* ", "그러면 "],
		"when": [
			"* ",
			"만일 ",
			"만약 "
		]
	},
	lt: {
		"and": ["* ", "Ir "],
		"background": ["Kontekstas"],
		"but": ["* ", "Bet "],
		"examples": [
			"Pavyzdžiai",
			"Scenarijai",
			"Variantai"
		],
		"feature": ["Savybė"],
		"given": ["* ", "Duota "],
		"name": "Lithuanian",
		"native": "lietuvių kalba",
		"rule": ["Rule"],
		"scenario": ["Pavyzdys", "Scenarijus"],
		"scenarioOutline": ["Scenarijaus šablonas"],
		"then": ["* ", "Tada "],
		"when": ["* ", "Kai "]
	},
	lu: {
		"and": [
			"* ",
			"an ",
			"a "
		],
		"background": ["Hannergrond"],
		"but": [
			"* ",
			"awer ",
			"mä "
		],
		"examples": ["Beispiller"],
		"feature": ["Funktionalitéit"],
		"given": ["* ", "ugeholl "],
		"name": "Luxemburgish",
		"native": "Lëtzebuergesch",
		"rule": ["Rule"],
		"scenario": ["Beispill", "Szenario"],
		"scenarioOutline": ["Plang vum Szenario"],
		"then": ["* ", "dann "],
		"when": ["* ", "wann "]
	},
	lv: {
		"and": ["* ", "Un "],
		"background": ["Konteksts", "Situācija"],
		"but": ["* ", "Bet "],
		"examples": ["Piemēri", "Paraugs"],
		"feature": ["Funkcionalitāte", "Fīča"],
		"given": ["* ", "Kad "],
		"name": "Latvian",
		"native": "latviešu",
		"rule": ["Rule"],
		"scenario": ["Piemērs", "Scenārijs"],
		"scenarioOutline": ["Scenārijs pēc parauga"],
		"then": ["* ", "Tad "],
		"when": ["* ", "Ja "]
	},
	"mk-Cyrl": {
		"and": ["* ", "И "],
		"background": ["Контекст", "Содржина"],
		"but": ["* ", "Но "],
		"examples": ["Примери", "Сценарија"],
		"feature": [
			"Функционалност",
			"Бизнис потреба",
			"Можност"
		],
		"given": [
			"* ",
			"Дадено ",
			"Дадена "
		],
		"name": "Macedonian",
		"native": "Македонски",
		"rule": ["Rule"],
		"scenario": [
			"Пример",
			"Сценарио",
			"На пример"
		],
		"scenarioOutline": [
			"Преглед на сценарија",
			"Скица",
			"Концепт"
		],
		"then": ["* ", "Тогаш "],
		"when": ["* ", "Кога "]
	},
	"mk-Latn": {
		"and": ["* ", "I "],
		"background": ["Kontekst", "Sodrzhina"],
		"but": ["* ", "No "],
		"examples": ["Primeri", "Scenaria"],
		"feature": [
			"Funkcionalnost",
			"Biznis potreba",
			"Mozhnost"
		],
		"given": [
			"* ",
			"Dadeno ",
			"Dadena "
		],
		"name": "Macedonian (Latin)",
		"native": "Makedonski (Latinica)",
		"rule": ["Rule"],
		"scenario": ["Scenario", "Na primer"],
		"scenarioOutline": [
			"Pregled na scenarija",
			"Skica",
			"Koncept"
		],
		"then": ["* ", "Togash "],
		"when": ["* ", "Koga "]
	},
	mn: {
		"and": [
			"* ",
			"Мөн ",
			"Тэгээд "
		],
		"background": ["Агуулга"],
		"but": [
			"* ",
			"Гэхдээ ",
			"Харин "
		],
		"examples": ["Тухайлбал"],
		"feature": ["Функц", "Функционал"],
		"given": [
			"* ",
			"Өгөгдсөн нь ",
			"Анх "
		],
		"name": "Mongolian",
		"native": "монгол",
		"rule": ["Rule"],
		"scenario": ["Сценар"],
		"scenarioOutline": ["Сценарын төлөвлөгөө"],
		"then": [
			"* ",
			"Тэгэхэд ",
			"Үүний дараа "
		],
		"when": ["* ", "Хэрэв "]
	},
	ne: {
		"and": [
			"* ",
			"र ",
			"अनि "
		],
		"background": ["पृष्ठभूमी"],
		"but": ["* ", "तर "],
		"examples": ["उदाहरण", "उदाहरणहरु"],
		"feature": ["सुविधा", "विशेषता"],
		"given": [
			"* ",
			"दिइएको ",
			"दिएको ",
			"यदि "
		],
		"name": "Nepali",
		"native": "नेपाली",
		"rule": ["नियम"],
		"scenario": ["परिदृश्य"],
		"scenarioOutline": ["परिदृश्य रूपरेखा"],
		"then": [
			"* ",
			"त्यसपछि ",
			"अनी "
		],
		"when": ["* ", "जब "]
	},
	nl: {
		"and": ["* ", "En "],
		"background": ["Achtergrond"],
		"but": ["* ", "Maar "],
		"examples": ["Voorbeelden"],
		"feature": ["Functionaliteit"],
		"given": [
			"* ",
			"Gegeven ",
			"Stel "
		],
		"name": "Dutch",
		"native": "Nederlands",
		"rule": ["Regel"],
		"scenario": ["Voorbeeld", "Scenario"],
		"scenarioOutline": ["Abstract Scenario"],
		"then": ["* ", "Dan "],
		"when": [
			"* ",
			"Als ",
			"Wanneer "
		]
	},
	no: {
		"and": ["* ", "Og "],
		"background": ["Bakgrunn"],
		"but": ["* ", "Men "],
		"examples": ["Eksempler"],
		"feature": ["Egenskap"],
		"given": ["* ", "Gitt "],
		"name": "Norwegian",
		"native": "norsk",
		"rule": ["Regel"],
		"scenario": ["Eksempel", "Scenario"],
		"scenarioOutline": ["Scenariomal", "Abstrakt Scenario"],
		"then": ["* ", "Så "],
		"when": ["* ", "Når "]
	},
	pa: {
		"and": ["* ", "ਅਤੇ "],
		"background": ["ਪਿਛੋਕੜ"],
		"but": ["* ", "ਪਰ "],
		"examples": ["ਉਦਾਹਰਨਾਂ"],
		"feature": [
			"ਖਾਸੀਅਤ",
			"ਮੁਹਾਂਦਰਾ",
			"ਨਕਸ਼ ਨੁਹਾਰ"
		],
		"given": [
			"* ",
			"ਜੇਕਰ ",
			"ਜਿਵੇਂ ਕਿ "
		],
		"name": "Panjabi",
		"native": "ਪੰਜਾਬੀ",
		"rule": ["Rule"],
		"scenario": ["ਉਦਾਹਰਨ", "ਪਟਕਥਾ"],
		"scenarioOutline": ["ਪਟਕਥਾ ਢਾਂਚਾ", "ਪਟਕਥਾ ਰੂਪ ਰੇਖਾ"],
		"then": ["* ", "ਤਦ "],
		"when": ["* ", "ਜਦੋਂ "]
	},
	pl: {
		"and": [
			"* ",
			"Oraz ",
			"I "
		],
		"background": ["Założenia"],
		"but": ["* ", "Ale "],
		"examples": ["Przykłady"],
		"feature": [
			"Właściwość",
			"Funkcja",
			"Aspekt",
			"Potrzeba biznesowa"
		],
		"given": [
			"* ",
			"Zakładając ",
			"Mając ",
			"Zakładając, że "
		],
		"name": "Polish",
		"native": "polski",
		"rule": ["Zasada", "Reguła"],
		"scenario": ["Przykład", "Scenariusz"],
		"scenarioOutline": ["Szablon scenariusza"],
		"then": ["* ", "Wtedy "],
		"when": [
			"* ",
			"Jeżeli ",
			"Jeśli ",
			"Gdy ",
			"Kiedy "
		]
	},
	pt: {
		"and": ["* ", "E "],
		"background": [
			"Contexto",
			"Cenário de Fundo",
			"Cenario de Fundo",
			"Fundo"
		],
		"but": ["* ", "Mas "],
		"examples": [
			"Exemplos",
			"Cenários",
			"Cenarios"
		],
		"feature": [
			"Funcionalidade",
			"Característica",
			"Caracteristica"
		],
		"given": [
			"* ",
			"Dado ",
			"Dada ",
			"Dados ",
			"Dadas "
		],
		"name": "Portuguese",
		"native": "português",
		"rule": ["Regra"],
		"scenario": [
			"Exemplo",
			"Cenário",
			"Cenario"
		],
		"scenarioOutline": [
			"Esquema do Cenário",
			"Esquema do Cenario",
			"Delineação do Cenário",
			"Delineacao do Cenario"
		],
		"then": [
			"* ",
			"Então ",
			"Entao "
		],
		"when": ["* ", "Quando "]
	},
	ro: {
		"and": [
			"* ",
			"Si ",
			"Și ",
			"Şi "
		],
		"background": ["Context"],
		"but": ["* ", "Dar "],
		"examples": ["Exemple"],
		"feature": [
			"Functionalitate",
			"Funcționalitate",
			"Funcţionalitate"
		],
		"given": [
			"* ",
			"Date fiind ",
			"Dat fiind ",
			"Dată fiind",
			"Dati fiind ",
			"Dați fiind ",
			"Daţi fiind "
		],
		"name": "Romanian",
		"native": "română",
		"rule": ["Rule"],
		"scenario": ["Exemplu", "Scenariu"],
		"scenarioOutline": ["Structura scenariu", "Structură scenariu"],
		"then": ["* ", "Atunci "],
		"when": [
			"* ",
			"Cand ",
			"Când "
		]
	},
	ru: {
		"and": [
			"* ",
			"И ",
			"К тому же ",
			"Также "
		],
		"background": ["Предыстория", "Контекст"],
		"but": [
			"* ",
			"Но ",
			"А ",
			"Иначе "
		],
		"examples": ["Примеры", "Значения"],
		"feature": [
			"Функция",
			"Функциональность",
			"Функционал",
			"Свойство",
			"Фича"
		],
		"given": [
			"* ",
			"Допустим ",
			"Дано ",
			"Пусть "
		],
		"name": "Russian",
		"native": "русский",
		"rule": ["Правило"],
		"scenario": ["Пример", "Сценарий"],
		"scenarioOutline": ["Структура сценария", "Шаблон сценария"],
		"then": [
			"* ",
			"То ",
			"Затем ",
			"Тогда "
		],
		"when": [
			"* ",
			"Когда ",
			"Если "
		]
	},
	sk: {
		"and": [
			"* ",
			"A ",
			"A tiež ",
			"A taktiež ",
			"A zároveň "
		],
		"background": ["Pozadie"],
		"but": ["* ", "Ale "],
		"examples": ["Príklady"],
		"feature": [
			"Požiadavka",
			"Funkcia",
			"Vlastnosť"
		],
		"given": [
			"* ",
			"Pokiaľ ",
			"Za predpokladu "
		],
		"name": "Slovak",
		"native": "Slovensky",
		"rule": ["Rule"],
		"scenario": ["Príklad", "Scenár"],
		"scenarioOutline": [
			"Náčrt Scenáru",
			"Náčrt Scenára",
			"Osnova Scenára"
		],
		"then": [
			"* ",
			"Tak ",
			"Potom "
		],
		"when": [
			"* ",
			"Keď ",
			"Ak "
		]
	},
	sl: {
		"and": ["In ", "Ter "],
		"background": [
			"Kontekst",
			"Osnova",
			"Ozadje"
		],
		"but": [
			"Toda ",
			"Ampak ",
			"Vendar "
		],
		"examples": ["Primeri", "Scenariji"],
		"feature": [
			"Funkcionalnost",
			"Funkcija",
			"Možnosti",
			"Moznosti",
			"Lastnost",
			"Značilnost"
		],
		"given": [
			"Dano ",
			"Podano ",
			"Zaradi ",
			"Privzeto "
		],
		"name": "Slovenian",
		"native": "Slovenski",
		"rule": ["Rule"],
		"scenario": ["Primer", "Scenarij"],
		"scenarioOutline": [
			"Struktura scenarija",
			"Skica",
			"Koncept",
			"Oris scenarija",
			"Osnutek"
		],
		"then": [
			"Nato ",
			"Potem ",
			"Takrat "
		],
		"when": [
			"Ko ",
			"Ce ",
			"Če ",
			"Kadar "
		]
	},
	"sr-Cyrl": {
		"and": ["* ", "И "],
		"background": [
			"Контекст",
			"Основа",
			"Позадина"
		],
		"but": ["* ", "Али "],
		"examples": ["Примери", "Сценарији"],
		"feature": [
			"Функционалност",
			"Могућност",
			"Особина"
		],
		"given": [
			"* ",
			"За дато ",
			"За дате ",
			"За дати "
		],
		"name": "Serbian",
		"native": "Српски",
		"rule": ["Правило"],
		"scenario": ["Сценарио", "Пример"],
		"scenarioOutline": [
			"Структура сценарија",
			"Скица",
			"Концепт"
		],
		"then": ["* ", "Онда "],
		"when": [
			"* ",
			"Када ",
			"Кад "
		]
	},
	"sr-Latn": {
		"and": ["* ", "I "],
		"background": [
			"Kontekst",
			"Osnova",
			"Pozadina"
		],
		"but": ["* ", "Ali "],
		"examples": ["Primeri", "Scenariji"],
		"feature": [
			"Funkcionalnost",
			"Mogućnost",
			"Mogucnost",
			"Osobina"
		],
		"given": [
			"* ",
			"Za dato ",
			"Za date ",
			"Za dati "
		],
		"name": "Serbian (Latin)",
		"native": "Srpski (Latinica)",
		"rule": ["Pravilo"],
		"scenario": ["Scenario", "Primer"],
		"scenarioOutline": [
			"Struktura scenarija",
			"Skica",
			"Koncept"
		],
		"then": ["* ", "Onda "],
		"when": [
			"* ",
			"Kada ",
			"Kad "
		]
	},
	sv: {
		"and": ["* ", "Och "],
		"background": ["Bakgrund"],
		"but": ["* ", "Men "],
		"examples": ["Exempel"],
		"feature": ["Egenskap"],
		"given": ["* ", "Givet "],
		"name": "Swedish",
		"native": "Svenska",
		"rule": ["Regel"],
		"scenario": ["Scenario"],
		"scenarioOutline": ["Abstrakt Scenario", "Scenariomall"],
		"then": ["* ", "Så "],
		"when": ["* ", "När "]
	},
	ta: {
		"and": [
			"* ",
			"மேலும் ",
			"மற்றும் "
		],
		"background": ["பின்னணி"],
		"but": ["* ", "ஆனால் "],
		"examples": [
			"எடுத்துக்காட்டுகள்",
			"காட்சிகள்",
			"நிலைமைகளில்"
		],
		"feature": [
			"அம்சம்",
			"வணிக தேவை",
			"திறன்"
		],
		"given": ["* ", "கொடுக்கப்பட்ட "],
		"name": "Tamil",
		"native": "தமிழ்",
		"rule": ["Rule"],
		"scenario": ["உதாரணமாக", "காட்சி"],
		"scenarioOutline": ["காட்சி சுருக்கம்", "காட்சி வார்ப்புரு"],
		"then": ["* ", "அப்பொழுது "],
		"when": ["* ", "எப்போது "]
	},
	th: {
		"and": ["* ", "และ "],
		"background": ["แนวคิด"],
		"but": ["* ", "แต่ "],
		"examples": ["ชุดของตัวอย่าง", "ชุดของเหตุการณ์"],
		"feature": [
			"โครงหลัก",
			"ความต้องการทางธุรกิจ",
			"ความสามารถ"
		],
		"given": ["* ", "กำหนดให้ "],
		"name": "Thai",
		"native": "ไทย",
		"rule": ["Rule"],
		"scenario": ["เหตุการณ์"],
		"scenarioOutline": ["สรุปเหตุการณ์", "โครงสร้างของเหตุการณ์"],
		"then": ["* ", "ดังนั้น "],
		"when": ["* ", "เมื่อ "]
	},
	te: {
		"and": ["* ", "మరియు "],
		"background": ["నేపథ్యం"],
		"but": ["* ", "కాని "],
		"examples": ["ఉదాహరణలు"],
		"feature": ["గుణము"],
		"given": ["* ", "చెప్పబడినది "],
		"name": "Telugu",
		"native": "తెలుగు",
		"rule": ["Rule"],
		"scenario": ["ఉదాహరణ", "సన్నివేశం"],
		"scenarioOutline": ["కథనం"],
		"then": ["* ", "అప్పుడు "],
		"when": ["* ", "ఈ పరిస్థితిలో "]
	},
	tlh: {
		"and": [
			"* ",
			"'ej ",
			"latlh "
		],
		"background": ["mo'"],
		"but": [
			"* ",
			"'ach ",
			"'a "
		],
		"examples": ["ghantoH", "lutmey"],
		"feature": [
			"Qap",
			"Qu'meH 'ut",
			"perbogh",
			"poQbogh malja'",
			"laH"
		],
		"given": [
			"* ",
			"ghu' noblu' ",
			"DaH ghu' bejlu' "
		],
		"name": "Klingon",
		"native": "tlhIngan",
		"rule": ["Rule"],
		"scenario": ["lut"],
		"scenarioOutline": ["lut chovnatlh"],
		"then": ["* ", "vaj "],
		"when": ["* ", "qaSDI' "]
	},
	tr: {
		"and": [
			"* ",
			"Ve ",
			"Hem de ",
			"Bir de ",
			"Ayrıca ",
			"İlaveten ",
			"Buna ek olarak "
		],
		"background": [
			"Geçmiş",
			"Arka Plan",
			"Ön Koşul",
			"Önkoşul",
			"Önceki Durum",
			"Giriş",
			"Mukaddime",
			"Mevcut Durum"
		],
		"but": [
			"* ",
			"Fakat ",
			"Ama ",
			"Ancak ",
			"Yalnız ",
			"Lakin ",
			"Meğer ki ",
			"Buna mukabil ",
			"Aksi halde "
		],
		"examples": ["Örnekler", "Değerler"],
		"feature": [
			"Özellik",
			"İş Gereksinimi",
			"Gereksinim",
			"İşlev",
			"Kullanıcı Hikayesi",
			"Yetenek",
			"Teknik Gereksinim"
		],
		"given": [
			"* ",
			"Mevcut ",
			"Önceden ",
			"Geçmişte ",
			"Daha önce ",
			"Halihazırda ",
			"Zaten ",
			"Sistemde ",
			"Diyelim ki ",
			"Varsayalım ki ",
			"Farz edelim ki ",
			"Kabul edelim ki ",
			"Başlangıçta ",
			"Varsayılan olarak ",
			"Biliniyor ki "
		],
		"name": "Turkish",
		"native": "Türkçe",
		"rule": [
			"Kural",
			"İş Kuralı",
			"Kaide",
			"Hüküm",
			"Madde"
		],
		"scenario": [
			"Örnek",
			"Senaryo",
			"Durum",
			"Vaka"
		],
		"scenarioOutline": ["Senaryo taslağı", "Senaryo şablonu"],
		"then": [
			"* ",
			"Beklenen ",
			"O zaman ",
			"Sonuç olarak ",
			"Böylece ",
			"Bunun üzerine ",
			"Bu durumda ",
			"O takdirde ",
			"Şu halde ",
			"Netice itibariyle ",
			"Buna binaen "
		],
		"when": [
			"* ",
			"Eğer ",
			"Eğer ki ",
			"Ne zaman ",
			"Ne zaman ki ",
			"Şayet "
		]
	},
	tt: {
		"and": [
			"* ",
			"Һәм ",
			"Вә "
		],
		"background": ["Кереш"],
		"but": [
			"* ",
			"Ләкин ",
			"Әмма "
		],
		"examples": ["Үрнәкләр", "Мисаллар"],
		"feature": ["Мөмкинлек", "Үзенчәлеклелек"],
		"given": ["* ", "Әйтик "],
		"name": "Tatar",
		"native": "Татарча",
		"rule": ["Rule"],
		"scenario": ["Сценарий"],
		"scenarioOutline": ["Сценарийның төзелеше"],
		"then": ["* ", "Нәтиҗәдә "],
		"when": ["* ", "Әгәр "]
	},
	uk: {
		"and": [
			"* ",
			"І ",
			"А також ",
			"Та "
		],
		"background": ["Передумова"],
		"but": ["* ", "Але "],
		"examples": ["Приклади"],
		"feature": ["Функціонал"],
		"given": [
			"* ",
			"Припустимо ",
			"Припустимо, що ",
			"Нехай ",
			"Дано "
		],
		"name": "Ukrainian",
		"native": "Українська",
		"rule": ["Rule"],
		"scenario": ["Приклад", "Сценарій"],
		"scenarioOutline": ["Структура сценарію"],
		"then": [
			"* ",
			"То ",
			"Тоді "
		],
		"when": [
			"* ",
			"Якщо ",
			"Коли "
		]
	},
	ur: {
		"and": ["* ", "اور "],
		"background": ["پس منظر"],
		"but": ["* ", "لیکن "],
		"examples": ["مثالیں"],
		"feature": [
			"صلاحیت",
			"کاروبار کی ضرورت",
			"خصوصیت"
		],
		"given": [
			"* ",
			"اگر ",
			"بالفرض ",
			"فرض کیا "
		],
		"name": "Urdu",
		"native": "اردو",
		"rule": ["Rule"],
		"scenario": ["منظرنامہ"],
		"scenarioOutline": ["منظر نامے کا خاکہ"],
		"then": [
			"* ",
			"پھر ",
			"تب "
		],
		"when": ["* ", "جب "]
	},
	uz: {
		"and": ["* ", "Ва "],
		"background": ["Тарих"],
		"but": [
			"* ",
			"Лекин ",
			"Бирок ",
			"Аммо "
		],
		"examples": ["Мисоллар"],
		"feature": ["Функционал"],
		"given": ["* ", "Belgilangan "],
		"name": "Uzbek",
		"native": "Узбекча",
		"rule": ["Rule"],
		"scenario": ["Сценарий"],
		"scenarioOutline": ["Сценарий структураси"],
		"then": ["* ", "Унда "],
		"when": ["* ", "Агар "]
	},
	vi: {
		"and": ["* ", "Và "],
		"background": ["Bối cảnh"],
		"but": ["* ", "Nhưng "],
		"examples": ["Dữ liệu"],
		"feature": ["Tính năng"],
		"given": [
			"* ",
			"Biết ",
			"Cho "
		],
		"name": "Vietnamese",
		"native": "Tiếng Việt",
		"rule": ["Quy tắc"],
		"scenario": ["Tình huống", "Kịch bản"],
		"scenarioOutline": ["Khung tình huống", "Khung kịch bản"],
		"then": ["* ", "Thì "],
		"when": ["* ", "Khi "]
	},
	"zh-CN": {
		"and": [
			"* ",
			"而且",
			"并且",
			"同时"
		],
		"background": ["背景"],
		"but": ["* ", "但是"],
		"examples": ["例子"],
		"feature": ["功能"],
		"given": [
			"* ",
			"假如",
			"假设",
			"假定"
		],
		"name": "Chinese simplified",
		"native": "简体中文",
		"rule": ["Rule", "规则"],
		"scenario": ["场景", "剧本"],
		"scenarioOutline": ["场景大纲", "剧本大纲"],
		"then": ["* ", "那么"],
		"when": ["* ", "当"]
	},
	ml: {
		"and": ["* ", "ഒപ്പം"],
		"background": ["പശ്ചാത്തലം"],
		"but": ["* ", "പക്ഷേ"],
		"examples": ["ഉദാഹരണങ്ങൾ"],
		"feature": ["സവിശേഷത"],
		"given": ["* ", "നൽകിയത്"],
		"name": "Malayalam",
		"native": "മലയാളം",
		"rule": ["നിയമം"],
		"scenario": ["രംഗം"],
		"scenarioOutline": ["സാഹചര്യത്തിന്റെ രൂപരേഖ"],
		"then": ["* ", "പിന്നെ"],
		"when": ["എപ്പോൾ"]
	},
	"zh-TW": {
		"and": [
			"* ",
			"而且",
			"並且",
			"同時"
		],
		"background": ["背景"],
		"but": ["* ", "但是"],
		"examples": ["例子"],
		"feature": ["功能"],
		"given": [
			"* ",
			"假如",
			"假設",
			"假定"
		],
		"name": "Chinese traditional",
		"native": "繁體中文",
		"rule": ["Rule"],
		"scenario": ["場景", "劇本"],
		"scenarioOutline": ["場景大綱", "劇本大綱"],
		"then": ["* ", "那麼"],
		"when": ["* ", "當"]
	},
	mr: {
		"and": [
			"* ",
			"आणि ",
			"तसेच "
		],
		"background": ["पार्श्वभूमी"],
		"but": [
			"* ",
			"पण ",
			"परंतु "
		],
		"examples": ["उदाहरण"],
		"feature": ["वैशिष्ट्य", "सुविधा"],
		"given": [
			"* ",
			"जर",
			"दिलेल्या प्रमाणे "
		],
		"name": "Marathi",
		"native": "मराठी",
		"rule": ["नियम"],
		"scenario": ["परिदृश्य"],
		"scenarioOutline": ["परिदृश्य रूपरेखा"],
		"then": [
			"* ",
			"मग ",
			"तेव्हा "
		],
		"when": ["* ", "जेव्हा "]
	},
	amh: {
		"and": ["* ", "እና "],
		"background": [
			"ቅድመ ሁኔታ",
			"መነሻ",
			"መነሻ ሀሳብ"
		],
		"but": ["* ", "ግን "],
		"examples": ["ምሳሌዎች", "ሁናቴዎች"],
		"feature": [
			"ስራ",
			"የተፈለገው ስራ",
			"የሚፈለገው ድርጊት"
		],
		"given": ["* ", "የተሰጠ "],
		"name": "Amharic",
		"native": "አማርኛ",
		"rule": ["ህግ"],
		"scenario": ["ምሳሌ", "ሁናቴ"],
		"scenarioOutline": ["ሁናቴ ዝርዝር", "ሁናቴ አብነት"],
		"then": ["* ", "ከዚያ "],
		"when": ["* ", "መቼ "]
	}
};
const LANGUAGE_PATTERN = /^\s*#\s*language\s*:\s*([a-zA-Z\-_]+)\s*$/;
function addKeywordTypeMappings(h, keywords, keywordType) {
	for (const k of keywords) {
		if (!(k in h)) h[k] = [];
		h[k].push(keywordType);
	}
}
var GherkinClassicTokenMatcher = class {
	defaultDialectName;
	dialect;
	dialectName;
	activeDocStringSeparator;
	indentToRemove;
	keywordTypesMap;
	sortedStepKeywords;
	constructor(defaultDialectName = "en") {
		this.defaultDialectName = defaultDialectName;
		this.reset();
	}
	changeDialect(newDialectName, location) {
		const newDialect = DIALECT_DICT[newDialectName];
		if (!newDialect) throw NoSuchLanguageException.create(newDialectName, location);
		this.dialectName = newDialectName;
		this.dialect = newDialect;
		this.initializeKeywordTypes();
		this.initializeSortedStepKeywords();
	}
	reset() {
		if (this.dialectName !== this.defaultDialectName) this.changeDialect(this.defaultDialectName);
		this.activeDocStringSeparator = null;
		this.indentToRemove = 0;
	}
	initializeKeywordTypes() {
		this.keywordTypesMap = {};
		addKeywordTypeMappings(this.keywordTypesMap, this.dialect.given, StepKeywordType.CONTEXT);
		addKeywordTypeMappings(this.keywordTypesMap, this.dialect.when, StepKeywordType.ACTION);
		addKeywordTypeMappings(this.keywordTypesMap, this.dialect.then, StepKeywordType.OUTCOME);
		addKeywordTypeMappings(this.keywordTypesMap, [].concat(this.dialect.and).concat(this.dialect.but), StepKeywordType.CONJUNCTION);
	}
	initializeSortedStepKeywords() {
		this.sortedStepKeywords = [].concat(this.dialect.given).concat(this.dialect.when).concat(this.dialect.then).concat(this.dialect.and).concat(this.dialect.but).sort(compareStepKeywords);
	}
	match_TagLine(token) {
		if (token.line.startsWith("@")) {
			this.setTokenMatched(token, TokenType.TagLine, null, null, null, null, this.getTags(token.line));
			return true;
		}
		return false;
	}
	match_FeatureLine(token) {
		return this.matchTitleLine(token, TokenType.FeatureLine, this.dialect.feature);
	}
	match_ScenarioLine(token) {
		return this.matchTitleLine(token, TokenType.ScenarioLine, this.dialect.scenario) || this.matchTitleLine(token, TokenType.ScenarioLine, this.dialect.scenarioOutline);
	}
	match_BackgroundLine(token) {
		return this.matchTitleLine(token, TokenType.BackgroundLine, this.dialect.background);
	}
	match_ExamplesLine(token) {
		return this.matchTitleLine(token, TokenType.ExamplesLine, this.dialect.examples);
	}
	match_RuleLine(token) {
		return this.matchTitleLine(token, TokenType.RuleLine, this.dialect.rule);
	}
	match_TableRow(token) {
		if (token.line.startsWith("|")) {
			this.setTokenMatched(token, TokenType.TableRow, null, null, null, null, token.line.getTableCells());
			return true;
		}
		return false;
	}
	match_Empty(token) {
		if (token.line.isEmpty) {
			this.setTokenMatched(token, TokenType.Empty, null, null, 0);
			return true;
		}
		return false;
	}
	match_Comment(token) {
		if (token.line.startsWith("#")) {
			const text = token.line.getLineText(0);
			this.setTokenMatched(token, TokenType.Comment, text, null, 0);
			return true;
		}
		return false;
	}
	match_Language(token) {
		const match = token.line.trimmedLineText.match(LANGUAGE_PATTERN);
		if (match) {
			const newDialectName = match[1];
			this.setTokenMatched(token, TokenType.Language, newDialectName);
			this.changeDialect(newDialectName, token.location);
			return true;
		}
		return false;
	}
	match_DocStringSeparator(token) {
		return this.activeDocStringSeparator == null ? this._match_DocStringSeparator(token, "\"\"\"", true) || this._match_DocStringSeparator(token, "```", true) : this._match_DocStringSeparator(token, this.activeDocStringSeparator, false);
	}
	_match_DocStringSeparator(token, separator, isOpen) {
		if (token.line.startsWith(separator)) {
			let mediaType = null;
			if (isOpen) {
				mediaType = token.line.getRestTrimmed(separator.length);
				this.activeDocStringSeparator = separator;
				this.indentToRemove = token.line.indent;
			} else {
				this.activeDocStringSeparator = null;
				this.indentToRemove = 0;
			}
			this.setTokenMatched(token, TokenType.DocStringSeparator, mediaType, separator);
			return true;
		}
		return false;
	}
	match_EOF(token) {
		if (token.isEof) {
			this.setTokenMatched(token, TokenType.EOF);
			return true;
		}
		return false;
	}
	match_StepLine(token) {
		for (const keyword of this.sortedStepKeywords) if (token.line.startsWith(keyword)) {
			const title = token.line.getRestTrimmed(keyword.length);
			const keywordTypes = this.keywordTypesMap[keyword];
			let keywordType = keywordTypes[0];
			if (keywordTypes.length > 1) keywordType = StepKeywordType.UNKNOWN;
			this.setTokenMatched(token, TokenType.StepLine, title, keyword, null, keywordType);
			return true;
		}
		return false;
	}
	match_Other(token) {
		const text = token.line.getLineText(this.indentToRemove);
		this.setTokenMatched(token, TokenType.Other, this.unescapeDocString(text), null, 0);
		return true;
	}
	getTags(line) {
		const uncommentedLine = line.trimmedLineText.split(/\s#/g, 2)[0];
		let column = line.indent + 1;
		const items = uncommentedLine.split("@");
		const tags = [];
		for (let i = 0; i < items.length; i++) {
			const item = items[i].trimRight();
			if (item.length === 0) continue;
			if (!item.match(/^\S+$/)) throw ParserException.create("A tag may not contain whitespace", line.lineNumber, column);
			const span = {
				column,
				text: `@${item}`
			};
			tags.push(span);
			column += countSymbols(items[i]) + 1;
		}
		return tags;
	}
	matchTitleLine(token, tokenType, keywords) {
		for (const keyword of keywords) if (token.line.startsWithTitleKeyword(keyword)) {
			const title = token.line.getRestTrimmed(keyword.length + 1);
			this.setTokenMatched(token, tokenType, title, keyword);
			return true;
		}
		return false;
	}
	setTokenMatched(token, matchedType, text, keyword, indent, keywordType, items) {
		token.matchedType = matchedType;
		token.matchedText = text;
		token.matchedKeyword = keyword;
		token.matchedKeywordType = keywordType;
		token.matchedIndent = typeof indent === "number" ? indent : token.line == null ? 0 : token.line.indent;
		token.matchedItems = items || [];
		token.location.column = token.matchedIndent + 1;
		token.matchedGherkinDialect = this.dialectName;
	}
	unescapeDocString(text) {
		if (this.activeDocStringSeparator === "\"\"\"") return text.replace("\\\"\\\"\\\"", "\"\"\"");
		if (this.activeDocStringSeparator === "```") return text.replace("\\`\\`\\`", "```");
		return text;
	}
};
// node_modules/@cucumber/gherkin/dist/GherkinInMarkdownTokenMatcher.js
var KeywordPrefix;
(function(KeywordPrefix) {
	KeywordPrefix["BULLET"] = "^(\\s*[*+-]\\s*)";
	KeywordPrefix["HEADER"] = "^(#{1,6}\\s)";
})(KeywordPrefix || (KeywordPrefix = {}));
StepKeywordType.UNKNOWN, PickleStepType.UNKNOWN, StepKeywordType.CONTEXT, PickleStepType.CONTEXT, StepKeywordType.ACTION, PickleStepType.ACTION, StepKeywordType.OUTCOME, PickleStepType.OUTCOME, StepKeywordType.CONJUNCTION;
// src/spec/gherkin/document.ts
const LANGUAGE = /^\s*#\s*language\s*:\s*([\w-]+)\s*$/;
const FENCE = /^\s*(?:"""|```)/;
const START_WITH_FEATURE = "Start the file with \"Feature:\" and a name. Only comments and tags may come before it.";
function parseDocument(lines, fail) {
	for (const [index, text] of lines.entries()) require_shared_run.refuseLongLine(text, index + 1, (line, message, hint) => fail({ line }, message, hint));
	refuseOtherLanguage(lines, fail);
	const parser = new Parser(new AstBuilder(incrementing()), new GherkinClassicTokenMatcher());
	let feature;
	try {
		feature = parser.parse(lines.join("\n")).feature;
	} catch (error) {
		const first = error instanceof CompositeParserException ? error.errors[0] : error;
		if (first instanceof GherkinException) explain(first, lines, fail);
		throw error;
	}
	return feature ?? fail({ line: 1 }, "This file has no feature.", START_WITH_FEATURE);
}
function refuseOtherLanguage(lines, fail) {
	for (const [index, text] of lines.entries()) {
		if (!/^\s*(?:#|$)/.test(text)) return;
		const language = LANGUAGE.exec(text)?.[1] ?? "en";
		if (language === "en") continue;
		const message = `Haiku reads only English, and this file's language is "${language}".`;
		fail({ line: index + 1 }, message, "Write the keywords and steps in English, and remove this line.");
	}
}
function explain({ message, location }, lines, fail) {
	if (message.includes("inconsistent cell count")) fail(location, "This row does not have as many cells as the first.", "Give it a cell for each column, and end it with |. Write \\| for a bar inside a cell.");
	if (message.includes("tag may not contain whitespace")) fail(location, "A tag cannot contain a space.", "Start each tag with @, and join its words with hyphens.");
	if (location.line > lines.length || message.includes("unexpected end of file")) explainEnd(message, lines, fail);
	const expected = /expected: (.*?), got /.exec(message)?.[1] ?? "";
	if (expected.includes("#FeatureLine")) fail(location, "Gherkin needs \"Feature:\" before this.", START_WITH_FEATURE);
	return fail(location, "Gherkin does not allow this line here.", suggestMend(lines[location.line - 1] ?? "", expected));
}
function explainEnd(message, lines, fail) {
	if (message.includes("#DocStringSeparator")) fail({ line: lines.findLastIndex((text) => FENCE.test(text)) + 1 }, "This doc string is never closed.", "End it with a line of the three marks that open it.");
	return fail({ line: lines.findLastIndex((text) => !/^\s*(?:#|$)/.test(text)) + 1 || 1 }, "The file ends too soon.", "Put a \"Feature:\" or \"Scenario:\" after this line.");
}
function suggestMend(text, expected) {
	if (/^\s*Feature:/.test(text)) return "A file holds one feature. Move this one to a file of its own.";
	if (/^\s*Background:/.test(text)) return "A feature or rule has one Background, with no tags, before its scenarios.";
	if (/^\s*\|/.test(text) || FENCE.test(text)) return "A step takes one table or one doc string, directly under it.";
	if (expected.includes("#StepLine")) return "Start a step with Given, When, Then, And, But or *, a scenario with \"Scenario:\", and a comment with #.";
	return "Start a scenario with \"Scenario:\", and a comment with #. Steps go above \"Examples:\", and tags above a heading.";
}
// src/spec/gherkin/scenarios.ts
const LEADING_KEYWORDS = [
	"Given ",
	"When ",
	"Then "
];
function toScenarios(feature, lines, fail) {
	const source = {
		lines,
		fail
	};
	const tags = namesOf(feature.tags);
	const scenarios = feature.children.flatMap(({ background, scenario, rule }) => {
		if (background) return toHook(background, tags, source);
		if (scenario) return toTests(scenario, {
			tags,
			opening: []
		}, source);
		return rule ? fromRule(rule, tags, source) : [];
	});
	const nameOnce = require_shared_run.createNamer();
	return scenarios.map((scenario) => ({
		...scenario,
		name: nameOnce(scenario.name)
	}));
}
function toHook({ steps, location }, tags, source) {
	if (steps.length === 0) return [];
	return [{
		name: "Background",
		line: location.line,
		role: "beforeEach",
		tags,
		sentences: toSentences(steps, source)
	}];
}
function fromRule(rule, featureTags, source) {
	const steps = rule.children.flatMap(({ background }) => background?.steps ?? []);
	const inherited = {
		tags: [...featureTags, ...namesOf(rule.tags)],
		opening: toSentences(steps, source)
	};
	const tests = rule.children.flatMap(({ scenario }) => scenario ? toTests(scenario, inherited, source) : []);
	if (steps.length > 0 && tests.length === 0) source.fail(rule.location, "This rule has a Background and no scenario.", "Add a scenario, or remove the rule.");
	return tests;
}
function toTests(scenario, { tags, opening }, source) {
	const { keyword, location, steps, examples } = scenario;
	if (steps.length === 0) source.fail(location, "This scenario has no steps.", "Start each step with Given, When, Then, And, But or *.");
	const test = {
		name: scenario.name || keyword,
		line: location.line,
		role: "test",
		tags: [...new Set([...tags, ...namesOf(scenario.tags)])],
		sentences: [...opening, ...toSentences(steps, source)]
	};
	if (examples.length === 0) {
		if (/Outline|Template/.test(keyword)) source.fail(location, "This outline has no examples.", "Put \"Examples:\" and a table under its steps.");
		return [test];
	}
	return examples.map((block, index) => ({
		...test,
		name: examples.length === 1 ? test.name : `${test.name}: ${block.name || `Examples ${index + 1}`}`,
		tags: [...new Set([...test.tags, ...namesOf(block.tags)])],
		examples: toExamples(block, source)
	}));
}
function toExamples({ tableHeader, tableBody, location }, source) {
	if (!tableHeader || tableBody.length === 0) return source.fail(location, "These examples have no rows.", "Add a header and a row, or remove them.");
	const table = toTable([tableHeader, ...tableBody], source);
	const names = new Set(table.columns.map((column) => column.toLowerCase()));
	if (names.has("") || names.size < table.columns.length) source.fail(tableHeader.location, "Each column of a table needs a name of its own.", "Name the columns in the first row.");
	return table;
}
function toSentences(steps, source) {
	return steps.map(({ keyword, location, docString, dataTable }, index) => {
		const lead = steps.findLast((step, at) => at <= index && LEADING_KEYWORDS.includes(step.keyword));
		const written = source.lines[location.line - 1] ?? "";
		const text = (keyword === "* " ? written.replace("*", "") : written).trim();
		return {
			text,
			line: location.line,
			column: written.lastIndexOf(text) + 1,
			...lead?.keyword === "Then " && keyword !== "Then " && { followsThen: true },
			...docString && { docString: docString.content },
			...dataTable && { table: toTable(dataTable.rows, source) }
		};
	});
}
function toTable(written, { lines, fail }) {
	const [header = {
		line: 0,
		cells: []
	}, ...rows] = written.map(({ location, cells }) => {
		if (!/\|\s*(?:\s# [^|]*)?$/.test(lines[location.line - 1] ?? "")) fail(location, "The last cell of this row is never closed.", "End the row with |.");
		return {
			line: location.line,
			cells: cells.map(({ value }) => value)
		};
	});
	return {
		line: header.line,
		columns: header.cells,
		rows
	};
}
function namesOf(tags) {
	return tags.map(({ name }) => name.slice(1));
}
// src/spec/gherkin/load.ts
const DOC_STRING_FENCE = /^([ \t]*)["“”„]{3}(?=[\w+-]*[ \t]*$)/gm;
function loadFeature(path, cwd) {
	const file = require_shared_project.displayPath(path, cwd);
	const text = require_shared_project.readUserText(path, { shownAs: file });
	const lines = require_shared_run.tidy(text, true).replace(DOC_STRING_FENCE, "$1\"\"\"").split("\n");
	const fail = ({ line, column }, message, hint) => {
		const source = lines[line - 1] ?? "";
		const position = {
			file,
			line,
			column: column || Math.max(0, source.search(/\S/)) + 1,
			source
		};
		throw new require_shared_flags.HaikuError("spec", message, {
			position,
			hint
		});
	};
	const feature = parseDocument(lines, fail);
	refuseLostSteps(feature, lines, fail);
	return {
		path,
		file,
		target: "web",
		text,
		frontmatter: {},
		scenarios: toScenarios(feature, lines, fail)
	};
}
exports.loadFeature = loadFeature;
