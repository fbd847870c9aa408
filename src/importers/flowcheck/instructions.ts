/** The steps that Flowcheck hands to a hosted model: `act`, `observe`, `extract` and `agent`. */

import { quote } from "../../english/quotations.js";
import { phraseQuery } from "../../grammar/ui/phrase.js";
import { phraseList } from "../../grammar/ui/phrasing/style.js";
import { readQuery, readSteps } from "../../grammar/ui/read.js";
import type { Query } from "../../steps/query.js";
import type { Step } from "../../steps/steps.js";
import { mayNameSecret } from "../../support/secrets.js";
import { escapeTemplate } from "../../support/template.js";
import { quoted, verify } from "../checks.js";
import { type Entry, entriesFor, walkEntries } from "../draft.js";
import type { Json } from "../json.js";
import { convertAssertion } from "./assertions.js";
import { type Converter, note, type Place, selectorIn } from "./place.js";
import type { Kind } from "./store.js";

interface Field {
  path: string;
  kind: Kind;
  description: string | undefined;
}

const SEARCH = /^(?:find|locate|look for|get|identify|observe|show|list)(?: me)?(?: all(?: of)?)? +/i;
const UNPROVEN = "Flowcheck passes an agent that gives up. Add a check after this goal that shows it was reached.";
const MAX_SCHEMA_DEPTH = 10;

export const convertAct: Converter = (fields, place) => {
  const { store } = place;
  const given = new Map(
    fields
      .get("variables")
      .entries()
      .map(([key, value]) => [key, store.template(value)]),
  );
  // A variable keeps a value in one piece, whatever words it holds, and lets a password be taken out.
  const named = [...given].filter(
    ([key, value]) => !/^\$\{[^}]*\}$/.test(value) && (mayNameSecret(key) || !/^[\w@.-]+$/.test(value)),
  );
  const remember = named.map(([key, value]): Step => {
    const name = store.names.nameFor(`act.${key}`, key);
    given.set(key, `\${${name}}`);
    return { kind: "remember", what: "literal", name, value };
  });
  const sentence = store
    .template(fields.get("action"))
    .replace(/%(\w+)%/g, (whole, key: string) => given.get(key) ?? whole);
  return [...remember, ...stepsFor(sentence, fields, place)];
};

export const convertAgent: Converter = (fields, place) => [
  toGoal(place.store.template(fields.get("instruction")), fields, place),
];

/** What is only observed must be visible, which is more than Flowcheck asks. */
export const convertObserve: Converter = (fields, place) => {
  const instruction = place.store.template(fields.get("instruction")).trim().replace(/\.$/, "");
  const [text, index] = [fields.get("pick").get("byTextIncludes"), fields.get("pick").get("byIndex").number()];
  const acts = fields.get("actOnPick").flag();
  const [step] = (!SEARCH.test(instruction) && readSteps(instruction)) || [];
  const isAction = step !== undefined && step.kind !== "expect";
  if (acts && isAction && !text.exists && !index) return stepsFor(instruction, fields, place);
  const thing = instruction.replace(SEARCH, "");
  const described = isAction && "target" in step ? step.target : readQuery(thing);
  const role = described?.role && described.role !== "element" && { role: described.role };
  const target: Query | undefined = text.exists
    ? { name: quoted(place.store.template(text)), ...role }
    : described && { ...described, ...(index && { ordinal: index + 1 }) };
  if (target && !acts) return [verify({ is: "visible", target })];
  if (target) return [isAction && "target" in step ? { ...step, target } : { kind: "click", target }];
  if (acts) return [toInstruction(`Click ${index ? `number ${index + 1} of ` : ""}${thing}`, fields, place)];
  note(place, fields, "This observe neither acts nor checks, and became a comment.");
  return [{ comment: `Observe: ${instruction}`, position: fields.position }];
};

export const convertExtract: Converter = (fields, place) => {
  const { store } = place;
  const { position } = fields;
  const id = fields.get("id").optionalText();
  const name = store.nameToSet(id ?? "extracted");
  const wanted = fieldsOf(fields.get("schema"), [], false);
  for (const key of [...(id === undefined ? [] : [id]), "_lastExtract"]) {
    store.bind(`variables.${key}`, undefined);
    for (const { path, kind } of wanted)
      store.bind(`variables.${key}${path && `.${path}`}`, { name: `${name}.${path || "value"}`, kind });
  }
  const parts = wanted.map(({ path, kind, description }) => {
    const about = description ?? (wanted.length === 1 ? fields.get("instruction").text() : undefined);
    const details = [kind === "string" ? "text" : kind, ...(about ? [quote(escapeTemplate(about))] : [])];
    return `${quote(path || "value")}${about || kind !== "string" ? ` (${details.join(", ")})` : ""}`;
  });
  const options = fields.get("options");
  const scope = options.get("selector").exists ? ` from ${phraseQuery(selectorIn(options, place))}` : "";
  return [
    { comment: fields.get("instruction").text(), position },
    { sentence: `Extract ${phraseList(parts)}${scope} as ${quote(name)}.`, position },
    ...fields
      .get("validate")
      .items()
      .flatMap((check) => entriesFor(check, () => convertAssertion(check, place))),
  ];
};

/** A goal must have a check after it. One instruction with none stays a sentence; an agent's goal gets a problem. */
export function proveGoals(entries: Entry[]): void {
  let isProven = false;
  for (const entry of [...walkEntries(entries)].reverse()) {
    if (!("step" in entry)) continue;
    const { step, position } = entry;
    if (step.kind === "goal") {
      if (isProven) entry.asWritten = false;
      else if (!entry.asWritten) entries.push({ problem: UNPROVEN, position });
      isProven = false;
    } else isProven ||= step.kind === "expect" || (step.kind === "wait" && step.condition !== undefined);
  }
}

/** The grammar's reading if it has one, or else a goal. */
function stepsFor(sentence: string, source: Json, place: Place): (Step | Entry)[] {
  const steps = readSteps(sentence.trim());
  const isUsable = steps?.every(
    (step) => !/^(?:run|otherwise|script)$/.test(step.kind) && !("steps" in step && step.steps.length === 0),
  );
  return steps && isUsable ? steps : [toInstruction(sentence, source, place)];
}

function toInstruction(text: string, source: Json, place: Place): Entry {
  return { step: toGoal(text, source, place), asWritten: /^\p{L}[^:]*$/u.test(text.trim()), position: source.position };
}

function toGoal(text: string, source: Json, place: Place): Step {
  if (text.trim() === "") source.refuse("This step has no instruction.");
  note(place, source, "This needs the local model once, to compile.");
  return { kind: "goal", goal: text.trim().replace(/\s+/g, " ").replace(/\.$/, "") };
}

/** An array of objects gives a list for each property. */
function fieldsOf(schema: Json, path: string[], inList: boolean): Field[] {
  const type = schema.get("type").text();
  if (path.length > MAX_SCHEMA_DEPTH) schema.refuse(`This schema is nested deeper than ${MAX_SCHEMA_DEPTH}.`);
  if (type === "object") {
    const fields = schema
      .get("properties")
      .entries()
      .flatMap(([key, one]) => fieldsOf(one, [...path, key], inList));
    return fields.length > 0 ? fields : schema.get("properties").fail("an object with at least one field");
  }
  const description = schema.get("description").optionalText();
  if (type === "array") {
    if (inList) schema.refuse("Haiku cannot extract a list inside a list.");
    return fieldsOf(schema.get("items"), path, true).map((field) => ({
      ...field,
      description: field.description ?? description,
    }));
  }
  if (type !== "string" && type !== "number" && type !== "boolean")
    return schema.get("type").fail("string, number, boolean, array or object");
  return [{ path: path.join("."), kind: inList ? "list" : type, description }];
}
