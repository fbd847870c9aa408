/** Random steps of every kind, with text chosen to trip a reader up. */
import fc from "fast-check";
import type { RoleWord } from "../../../src/english/roles.js";
import { ROLE_NOUNS } from "../../../src/english/roles.js";
import type { Check, Condition } from "../../../src/steps/checks.js";
import type { Query, Wording } from "../../../src/steps/query.js";
import type { Step } from "../../../src/steps/steps.js";

const FRAGMENTS = [
  ...`Save|Sign in|email|Dune|and|then|or|not|no|is|in the|into|button|page|tab|it|first|last|Enter|click|verify|visible|if|otherwise
|containing|the URL|to|from|with|"|'|“|”|\`|\\|\\n|\n|\t|\r|(|)|**|,|.|:|;|>| |\u00a0|$EMAIL|\${a b}|$5|#id|.x|//a|/login|3|50%|<!--
|(any case)|saved value|the remembered|Доставка|نغمة|保存|😀|e\u0301|dialog|alert|home|new|file|text|error|__proto__|red|twice`.split(
    "|",
  ),
];

const one = <const T>(...values: T[]): fc.Arbitrary<T> => fc.constantFrom(...values);
const shape = <T>(model: { [K in keyof T]: fc.Arbitrary<T[K]> }, ...required: (keyof T)[]): fc.Arbitrary<T> =>
  fc.record(model, { requiredKeys: required, noNullPrototype: true }) as fc.Arbitrary<T>;
const some = <T>(item: fc.Arbitrary<T>, minLength = 1): fc.Arbitrary<T[]> =>
  fc.array(item, { minLength, maxLength: 3 });

const text = fc.oneof(
  { weight: 3, arbitrary: some(one(...FRAGMENTS)).map((parts) => parts.join(" ")) },
  { weight: 1, arbitrary: some(one(...FRAGMENTS), 0).map((parts) => parts.join("")) },
  { weight: 1, arbitrary: fc.string({ unit: "binary", maxLength: 6 }) },
);
const variable = text.map((name) => name.replace(/[{}\n]/g, "") || "x");
const wording = shape<Wording>({ text, quoted: fc.boolean() }, "text", "quoted");
const position = fc.integer({ min: 1, max: 25 });
const direction = one("up", "down", "left", "right");
const match = one("contains", "equals", "startsWith", "endsWith", "matches");
const comparison = one("eq", "gt", "gte", "lt", "lte");
const amount = fc.oneof(position.map(String), one("$COUNT", "${the count}"));
const yes = one(true);
const rarely = <T extends object>(part: fc.Arbitrary<T>): fc.Arbitrary<Partial<T>> =>
  fc.oneof({ weight: 3, arbitrary: one({}) }, { weight: 1, arbitrary: part });
const merge = <T>(...parts: fc.Arbitrary<object>[]): fc.Arbitrary<T> =>
  fc.tuple(...parts).map((all) => Object.assign({}, ...all) as T);

const role = one(...(Object.keys(ROLE_NOUNS) as RoleWord[])).chain((word) =>
  one(...ROLE_NOUNS[word]).map((noun) => (noun === ROLE_NOUNS[word][0] ? { role: word } : { role: word, noun })),
);
const selector = fc.record({ selector: fc.record({ kind: one("css", "xpath", "testid", "id"), value: text }) });
const named = fc.record({ name: wording });

function element(depth: number): fc.Arbitrary<Query> {
  const relation =
    depth > 0 &&
    fc.record({ kind: one("inside", "near", "above", "below", "leftOf", "rightOf"), anchor: element(depth - 1) });
  return merge<Query>(
    fc.oneof(named, role, merge<Query>(named, role), selector),
    rarely(fc.record({ containing: wording })),
    rarely(
      fc.record({
        ordinal: fc.oneof(
          position,
          position.map((n) => -n),
        ),
      }),
    ),
    rarely(rarely(fc.record({ region: one("top", "left", "center", "bottom right") }))),
    relation ? rarely(fc.record({ relations: some(relation) })) : one({}),
  );
}

export const query: fc.Arbitrary<Query> = fc.oneof(
  { weight: 8, arbitrary: element(2) },
  { weight: 1, arbitrary: fc.record({ pronoun: one("it", "both", "focused") }) },
  { weight: 1, arbitrary: fc.record({ anyOf: some(element(1), 2) }) },
);
const target = query;

/** A variant: its tag, the parts it always has, and those it may have. */
function variant<T>(
  tag: object,
  required: Record<string, fc.Arbitrary<unknown>> = {},
  optional: Record<string, fc.Arbitrary<unknown>> = {},
): fc.Arbitrary<T> {
  return merge<T>(one(tag), shape({ ...required, ...optional }, ...Object.keys(required)));
}

const deniable: fc.Arbitrary<Condition> = fc.oneof(
  variant<Condition>({ is: "text" }, { text: wording, match }, { target }),
  variant<Condition>({ is: "visible" }, { target }),
  variant<Condition>(
    { is: "state" },
    {
      target,
      state: one(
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
        "invalid",
      ),
    },
  ),
  variant<Condition>({ is: "value" }, { target, text: wording, match }),
  variant<Condition>({ is: "attribute" }, { target, name: text, text: wording, match }),
  variant<Condition>({ is: "attribute", match: "equals" }, { target, name: text }),
  variant<Condition>({ is: "count" }, { target, comparison, count: amount }),
  variant<Condition>({ is: "number" }, { target, comparison, number: amount }),
  variant<Condition>({ is: "list" }, { target, name: variable }),
  variant<Condition>({ is: "saved" }, { name: variable, text: wording, match }),
  variant<Condition>({ is: "savedNumber" }, { name: variable, comparison, number: amount }),
  variant<Condition>({}, { is: one("url", "title"), text: wording, match }),
  variant<Condition>({ is: "parameter" }, { name: text }, { text: wording }),
  variant<Condition>({ is: "page" }, { page: text }),
  variant<Condition>({}, { is: one("toast", "dialog", "tab") }, { text: wording }),
  variant<Condition>({ is: "download" }, {}, { name: wording, content: wording }),
  variant<Condition>({ is: "loaded" }),
  variant<Condition>({ is: "script" }, { code: text }),
  variant<Condition>({ is: "unverifiable" }, { claim: text }),
);
const concerns = fc.uniqueArray(one("js", "hydration", "console", "alerts", "requests"), { minLength: 1 });
const simpleCheck = variant<Check>({}, { condition: deniable }, { negated: yes });
const check: fc.Arbitrary<Check> = fc.oneof(
  { weight: 12, arbitrary: simpleCheck },
  {
    weight: 1,
    arbitrary: variant<Check>({}, { condition: variant({ is: "healthy" }, { concerns }, { ignore: some(text) }) }),
  },
  {
    weight: 1,
    arbitrary: variant<Check>(
      {},
      { condition: variant({ is: "any" }, { conditions: some(deniable, 2) }) },
      { negated: yes },
    ),
  },
  { weight: 1, arbitrary: variant<Check>({}, { condition: variant({ is: "all" }, { checks: some(simpleCheck, 2) }) }) },
);

const ms = fc.nat(90_000);
const key = fc.oneof(
  one("Enter", "Tab", "Home", "Delete", "ArrowDown", "F5", "a", "A", "7", "+", ",", '"', "é", "Shift", "NumpadAdd"),
  one("Control+J", "Meta+Shift+p", "Control++", "Alt+ArrowLeft"),
);
const which = fc.oneof(position, one("new", "previous"), wording);
const to = fc.oneof(one("top", "bottom"), query);

const simpleSteps: Record<string, fc.Arbitrary<Step>> = {
  goto: fc.oneof(variant<Step>({ kind: "goto" }, {}, { url: text }), variant<Step>({ kind: "goto" }, { page: text })),
  click: variant(
    { kind: "click" },
    { target },
    { modifiers: fc.uniqueArray(one("Shift", "Control", "Alt", "Meta"), { minLength: 1 }) },
  ),
  expand: variant({ kind: "click" }, { target, expands: fc.boolean() }),
  touch: variant(
    {},
    { kind: one("dblclick", "rightclick", "longpress", "hover", "focus", "clear", "check", "uncheck"), target },
  ),
  fill: variant({ kind: "fill" }, { value: text }, { target, append: yes }),
  select: fc.oneof(
    variant<Step>({ kind: "select" }, { value: text }, { target, add: yes }),
    variant<Step>({ kind: "select" }, { position }, { target, add: yes }),
  ),
  press: variant({ kind: "press" }, { key }, { target, times: position }),
  upload: variant({ kind: "upload" }, { files: some(text) }, { target }),
  drag: variant({ kind: "drag" }, { target, to: query }),
  scroll: fc.oneof(
    variant<Step>({ kind: "scroll" }, { direction }, { target, to, percent: position, pixels: ms }),
    variant<Step>({ kind: "scroll" }, { to }, { target }),
  ),
  swipe: variant({ kind: "swipe" }, { direction }, { target, until: query }),
  wait: fc.oneof(variant<Step>({ kind: "wait" }, { ms }), merge<Step>(variant({ kind: "wait" }, {}, { ms }), check)),
  whole: variant({}, { kind: one("back", "forward", "reload", "relaunch", "hidekeyboard") }),
  dismiss: variant({ kind: "dismiss" }, {}, { target }),
  dialog: fc.oneof(
    variant<Step>({ kind: "dialog", action: "accept" }, {}, { value: text }),
    variant<Step>({ kind: "dialog", action: "dismiss" }),
  ),
  tab: fc.oneof(
    variant<Step>({ kind: "tab", action: "open" }, {}, { url: text }),
    variant<Step>({ kind: "tab", action: "switch" }, { which }),
    variant<Step>({ kind: "tab", action: "close" }, {}, { which }),
  ),
  remember: fc.oneof(
    variant<Step>({ kind: "remember" }, { name: variable, what: one("text", "list", "count"), target }),
    variant<Step>({ kind: "remember" }, { name: variable, what: one("url", "title") }),
    variant<Step>({ kind: "remember", what: "literal" }, { name: variable, value: text }),
  ),
  expect: merge(one({ kind: "expect" }), check),
  run: variant(
    { kind: "run" },
    { scenario: text },
    { file: text, args: some(fc.tuple(variable, text)).map(Object.fromEntries) },
  ),
  script: variant({ kind: "script" }, { code: text }),
  screenshot: variant({ kind: "screenshot" }, {}, { name: text }),
  goal: variant({ kind: "goal" }, { goal: text }),
};

function blocks(inner: fc.Arbitrary<Step>): Record<string, fc.Arbitrary<Step>> {
  const steps = some(inner, 0);
  return {
    if: merge(
      fc.oneof(
        variant<Step>({ kind: "if" }, { steps }),
        variant<Step>({ kind: "if" }, { steps: some(inner), otherwise: some(inner) }),
      ),
      check,
    ),
    otherwise: variant({ kind: "otherwise" }, { steps }),
    foreach: fc.oneof(
      variant<Step>({ kind: "foreach" }, { name: variable, values: some(text), steps }),
      variant<Step>({ kind: "foreach" }, { name: variable, list: variable, steps }),
    ),
  };
}

const simpleStep = fc.oneof(...Object.values(simpleSteps));
const innerStep = fc.oneof(
  { weight: 5, arbitrary: simpleStep },
  { weight: 1, arbitrary: fc.oneof(...Object.values(blocks(simpleStep))) },
);

export const stepsByKind: Record<string, fc.Arbitrary<Step>> = { ...simpleSteps, ...blocks(innerStep) };
