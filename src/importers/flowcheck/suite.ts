/** A Flowcheck suite: its config, hooks, flows and datasets. */
import {
  commentsFor,
  type Draft,
  type DraftScenario,
  type Entry,
  entriesFor,
  notHelper,
  originOf,
  ScenarioNames,
} from "../draft.js";
import type { Json } from "../json.js";
import { fitsCell } from "../write-draft.js";
import { proveGoals } from "./instructions.js";
import { note, type Place } from "./place.js";
import { convertSteps, MAX_STEPS } from "./steps.js";
import { type Binding, isScalar, kindOf, Names, Store, textOf } from "./store.js";

const SUITE_KEYS = /^(?:name|description|flows|config|variables|env|fixtures|(?:before|after)(?:All|Each))$/;

export function convertSuite(source: Json): Draft {
  const flows = source.get("flows").items();
  if (flows.length === 0) source.get("flows").fail("a list of at least one flow");
  const config = source.get("config");
  const firstAddress = /"navigate":\{"url":"(https?:\/\/[^/"{]+)[/"]/.exec(JSON.stringify(source.value))?.[1];
  const origin = originOf(config.get("baseUrl").optionalText() ?? firstAddress);
  const names = new Names(source);
  const suite: Place["suite"] = {
    source,
    origin,
    notes: [],
    names: new ScenarioNames(),
    helpers: new Map(),
    stepCount: 0,
  };
  const place: Place = { store: new Store(names), including: [], depth: 0, convert: convertSteps, suite };
  for (const [key, value] of source.entries())
    if (!SUITE_KEYS.test(key)) note(place, value, `Flowcheck never reads "${key}", so it was left out.`);

  const titles = flows.map((flow, index) => suite.names.take(flow.get("name").optionalText() ?? `Flow ${index + 1}`));
  const hook = (key: string, name: string): DraftScenario[] => {
    const entries = convertSteps(source.get(key), place);
    return entries.length > 0 ? [{ name, position: source.get(key).position, entries }] : [];
  };
  const before = [...hook("beforeAll", "Before all"), ...hook("beforeEach", "Before each")];
  const tests = flows.map((flow, index) => convertFlow(flow, titles[index] ?? "", place));
  const scenarios = [
    ...before,
    ...tests,
    ...hook("afterEach", "After each"),
    ...hook("afterAll", "After all"),
    ...suite.helpers.values(),
  ];
  for (const { entries } of scenarios) proveGoals(entries);
  if (suite.stepCount > MAX_STEPS)
    source.refuse(`With its fixtures and loops, this suite has more than ${MAX_STEPS} steps.`, "Split it.");

  if (config.get("env").value === "BROWSERBASE")
    note(place, config.get("env"), "Haiku runs a local browser, not Browserbase.");
  const stepRetries = config.get("retries").get("step");
  if (stepRetries.number())
    note(place, stepRetries, "Steps are not retried: each waits for its element until the timeout.");
  const retries = Math.max(
    ...flows.map((flow) => flow.get("retries").number() ?? config.get("retries").get("flow").number() ?? 0),
  );
  const [width, height] = ["width", "height"].map((key) => config.get("viewport").get(key).number());
  const isAlone = flows.length === 1 && !tests[0]?.examples && !source.first("beforeAll", "afterAll").exists;
  const settings: Draft["settings"] = {
    url: origin,
    viewport: width && height ? `${width}x${height}` : undefined,
    timeout: config.get("timeouts").get("step").number() || undefined,
    retries: retries || undefined,
    session: isAlone ? undefined : "shared",
    vars: names.vars,
  };
  return { settings, scenarios, notes: suite.notes };
}

function convertFlow(flow: Json, name: string, place: Place): DraftScenario {
  const { position } = flow;
  const tags = flow.get("tags").texts().map(notHelper);
  const scenario: DraftScenario = { name, tags, position, entries: commentsFor(flow.get("description")) };
  const converted = entriesFor(flow, () => convertRows(flow, scenario, place));
  const isEmpty = converted.every((entry) => "comment" in entry);
  scenario.entries.push(...converted, ...(isEmpty ? [{ problem: "This flow has no steps.", position }] : []));
  return scenario;
}

/** A dataset is a table of examples where it can be, and is otherwise written out row by row. */
function convertRows(flow: Json, scenario: DraftScenario, place: Place): Entry[] {
  const { store, suite } = place;
  const convert = (data: [string, Binding][]): Entry[] =>
    store.withData(data, () => convertSteps(flow.get("steps"), place));
  const sources = flow.get("dataset").items();
  if (sources.length === 0) return convert([]);
  const rows = sources.map((row) => new Map(row.entries().map(([key, cell]) => [key, store.fixed(cell)])));
  const first = [...(rows[0] ?? [])];
  const isTable = rows.every(
    (row) =>
      row.size === first.length &&
      first.every(
        ([key, sample]) => isScalar(sample) && typeof row.get(key) === typeof sample && fitsCell(`${row.get(key)}`),
      ),
  );
  // Haiku runs the hooks for each example, and Flowcheck once for all the rows.
  const hooks = ["beforeEach", "afterEach"].flatMap((key) => suite.source.get(key).items());
  const hooksOnlyLook = hooks.every((step) => step.first("navigate", "waitFor", "wait", "assert").exists);
  if (isTable && hooksOnlyLook && first.length > 0) {
    const columnOf = (key: string): string => store.names.nameFor(`data.${key}`, key);
    scenario.examples = rows.map((row) =>
      Object.fromEntries(first.map(([key]) => [columnOf(key), textOf({ fixed: row.get(key) })])),
    );
    return convert(first.map(([key, sample]) => [key, { name: columnOf(key), kind: kindOf(sample) }]));
  }
  return rows.flatMap((row, index) => [
    { comment: `Row ${index + 1}`, position: sources[index]?.position ?? flow.position },
    ...convert([...row].map(([key, fixed]) => [key, { fixed }])),
  ]);
}
