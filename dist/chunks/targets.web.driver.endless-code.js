"use strict";
// src/targets/web/driver/endless-code.ts
var import_lib = require("./npm.babel.parser.index.js").require_lib();
const LONGEST_PAUSE_MS = 1e3;
const ON_ANSWER = new Set([
	"then",
	"finally",
	"done",
	"always",
	"success",
	"complete",
	"onload",
	"onloadend"
]);
function parseScript(source) {
	return (0, import_lib.parse)(source, {
		sourceType: "unambiguous",
		errorRecovery: true,
		attachComment: false
	}).program;
}
function isEndlessAt(script, offset) {
	const path = pathTo(script, offset);
	const at = path.findLastIndex(isFunction);
	if (path.slice(at + 1).some(isEndlessLoop)) return true;
	const owner = path[at];
	const name = owner && nameOf(owner, path[at - 1]);
	return owner !== void 0 && name !== void 0 && callsBack(owner, {
		name,
		offset
	});
}
function pathTo(node, offset) {
	const inner = childrenOf(node).find(({ start, end }) => (start ?? 0) <= offset && offset < (end ?? 0));
	return inner ? [node, ...pathTo(inner, offset)] : [node];
}
function childrenOf(node) {
	const isNode = (value) => typeof value?.type === "string";
	return Object.values(node).flat().filter(isNode);
}
function isFunction({ type }) {
	return /Function|Method/.test(type);
}
function holds(node, test) {
	if (isFunction(node) || node.type === "CatchClause") return false;
	return test(node) || childrenOf(node).some((child) => holds(child, test));
}
function isEndlessLoop(node) {
	if (node.type !== "WhileStatement" && node.type !== "DoWhileStatement" && node.type !== "ForStatement") return false;
	const { test, body } = node;
	const isInTest = (name) => Boolean(test && name && holds(test, (inner) => keyOf(inner) === name));
	const isWayOut = (inner) => {
		if (inner.type === "AssignmentExpression") return isInTest(keyOf(inner.left));
		return inner.type === "ReturnStatement" || inner.type === "BreakStatement";
	};
	const isLongPause = (inner) => inner.type === "NumericLiteral" && inner.value > LONGEST_PAUSE_MS;
	const mentionsLongPause = (inner) => isLongPause(inner) || childrenOf(inner).some(mentionsLongPause);
	const pauses = (inner) => inner.type === "ExpressionStatement" && inner.expression.type === "AwaitExpression" && mentionsLongPause(inner);
	const isOnFlag = !test || !holds(test, ({ type }) => /Binary|Call|Assignment|Await/.test(type));
	const isOnLength = isInTest("length") || isInTest("size");
	const waits = holds(body, ({ type }) => type === "AwaitExpression");
	return isOnFlag && !isOnLength && waits && !holds(node, isWayOut) && !childrenOf(body).some(pauses);
}
function nameOf(owner, parent) {
	if ("id" in owner && owner.id) return keyOf(owner.id);
	if ("key" in owner) return keyOf(owner.key);
	if (parent?.type === "VariableDeclarator") return keyOf(parent.id);
	if (parent?.type === "AssignmentExpression") return keyOf(parent.left);
	return parent && "key" in parent ? keyOf(parent.key) : void 0;
}
function keyOf(node) {
	if (node.type === "MemberExpression") return keyOf(node.property);
	if (node.type === "PrivateName") return node.id.name;
	return node.type === "Identifier" ? node.name : void 0;
}
function callsBack(callback, caller) {
	if (!callback) return false;
	if (isFunction(callback) && "body" in callback) return alwaysCalls(callback.body, caller);
	return keyOf(callback) === caller.name;
}
function alwaysCalls(node, caller) {
	switch (node?.type) {
		case "BlockStatement": return blockAlwaysCalls(node.body, caller);
		case "IfStatement": return alwaysCalls(node.consequent, caller) && alwaysCalls(node.alternate, caller);
		case "TryStatement": return alwaysCalls(node.block, caller) || alwaysCalls(node.finalizer, caller);
		case "ExpressionStatement":
		case "SequenceExpression":
		case "ReturnStatement":
		case "AwaitExpression":
		case "UnaryExpression":
		case "ObjectExpression": return childrenOf(node).some((child) => alwaysCalls(child, caller));
		case "AssignmentExpression": return ON_ANSWER.has(keyOf(node.left) ?? "") ? callsBack(node.right, caller) : alwaysCalls(node.right, caller);
		case "ObjectProperty": return ON_ANSWER.has(keyOf(node.key) ?? "") && callsBack(node.value, caller);
		case "ObjectMethod": return ON_ANSWER.has(keyOf(node.key) ?? "") && callsBack(node, caller);
		case "CallExpression": return callAlwaysCalls(node, caller);
		default: return false;
	}
}
function blockAlwaysCalls(statements, caller) {
	for (const statement of statements) {
		if (alwaysCalls(statement, caller)) return true;
		if ((statement.end ?? 0) > caller.offset && holds(statement, ({ type }) => type === "ReturnStatement")) return false;
	}
	return false;
}
function callAlwaysCalls(call, caller) {
	const { callee, arguments: given } = call;
	const [first, second] = given;
	const name = keyOf(callee) ?? "";
	const isOwn = callee.type !== "MemberExpression" || callee.object.type === "ThisExpression";
	if (name === caller.name && isOwn) return true;
	if (name === "setTimeout") return (!second || second.type === "NumericLiteral" && second.value <= LONGEST_PAUSE_MS) && callsBack(first, caller);
	if (name === "addEventListener" && first?.type === "StringLiteral") return ON_ANSWER.has(`on${first.value}`) && callsBack(second, caller);
	if (ON_ANSWER.has(name) && callsBack(first, caller)) return true;
	const options = given.filter(({ type }) => type === "ObjectExpression");
	const chain = callee.type === "MemberExpression" ? [callee.object] : [];
	return [...options, ...chain].some((part) => alwaysCalls(part, caller));
}
exports.isEndlessAt = isEndlessAt;
exports.parseScript = parseScript;
