// A short callback that needs nothing from around it can be written into a sentence as code.
const LONGEST = 160;
const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g;
const KNOWN = new Set(
  `function return throw new typeof instanceof in if else async await true false null undefined NaN Infinity
  Error TypeError RangeError Math Number String Boolean Array Object JSON Promise parseInt parseFloat`.split(/\s+/),
);

function codeOf(fn) {
  const code = Function.prototype.toString
    .call(fn)
    .replace(/(?<=[{;,]|=>)\s*\n\s*|\s*\n\s*(?=})/g, " ")
    .replace(/^((?:async )?function) *[\w$]* *\(/, "$1 (");
  const bare = code.replace(STRING, '""');
  const head = /^(?:async )?(?:function \(([\w$, .]*)\)|\(([\w$, .]*)\) *=>|([\w$]+) *=>)/.exec(bare);
  if (!head || code.length > LONGEST || /[\n`]|\/[/*]/.test(bare)) return undefined;
  const parameters = head
    .slice(1)
    .join("")
    .split(/[ ,.]+/);
  const names = bare.replace(/(?<=[{,] *)[\w$]+ *:/g, "").match(/(?<![\w$]|[^.]\.)[A-Za-z_$][\w$]*/g) ?? [];
  return names.every((name) => KNOWN.has(name) || parameters.includes(name)) ? code : undefined;
}

module.exports = { codeOf };
