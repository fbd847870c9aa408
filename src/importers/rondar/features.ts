/** `QA_FEATURE_MODEL.json`, and the routes of `QA_ANCHOR_POINTS.json`. */
import type { Step } from "../../steps/steps.js";
import { escapeTemplate } from "../../support/template.js";
import { verify } from "../checks.js";
import {
  commentsFor,
  type Draft,
  type DraftScenario,
  type Entry,
  entriesFor,
  notHelper,
  originOf,
  type Remark,
  ScenarioNames,
} from "../draft.js";
import type { Json } from "../json.js";
import { automaticSignIn, bootstrapEntries, bootstrapOrigin } from "./bootstrap.js";
import { convertChecks, landmarkCheck, pathCheck } from "./checks.js";
import { VIEWPORT } from "./flows.js";

const INTERACTIVE =
  /^(?:create|edit|delete|search|clear_search|sort|pagination|submit_form|submit_invalid|login(?:_invalid)?)$/;

/** What needs an interaction is only prose in the model. It goes in a draft of its own, so that the rest can run. */
export function convertFeatures(root: Json, bootstrap: Json | undefined): { health: Draft; capabilities: Draft } {
  const names = new ScenarioNames();
  const notes: Remark[] = [];
  const [health, capabilities]: [DraftScenario[], DraftScenario[]] = [[], []];
  for (const [key, feature] of root.get("features").entries()) {
    const block = feature.get("health");
    const open = (route: Json): Entry[] => entriesFor(route, () => [goTo(route.text())]);
    if (block.exists) {
      const landmark = block.get("landmark");
      const entries = [
        ...open(block.get("route").exists ? block.get("route") : feature.get("route")),
        ...entriesFor(landmark, () => (landmark.exists ? [landmarkCheck(landmark)] : [])),
        ...convertChecks(block.get("checks").items(), "health", notes),
      ];
      health.push({
        name: names.take(`${titleOf(key)} is healthy`),
        tags: ["smoke", notHelper(key)],
        position: block.position,
        entries,
      });
    }
    for (const [name, capability] of feature.get("capabilities").entries()) {
      const { position } = capability;
      const mode = capability.get("mode").optionalText() ?? (INTERACTIVE.test(name) ? "interactive" : "passive");
      const isPassive = mode !== "interactive";
      const edgeCases = capability.get("edge_cases").items();
      const scenarioFor = (source: Json, title: string, steps: Entry[]): DraftScenario => {
        const named = source.get("verify").entries();
        const checks = named.flatMap(([key, check]) => (key.startsWith("_") ? [] : [check]));
        const entries = [
          ...open(feature.get("route")),
          ...steps,
          ...source.get("expected").items().flatMap(commentsFor),
          ...convertChecks(checks, "health", notes),
        ];
        return {
          name: names.take(`${titleOf(key)}: ${title.replaceAll("_", " ")}`),
          tags: ["full", notHelper(key)],
          position,
          entries,
        };
      };
      const prose = (source: Json): Entry[] => [
        {
          problem: `Rondar has only a description, and no steps: ${source.get("interaction").optionalText() ?? name}`,
          position: source.position,
        },
      ];
      const scenario = scenarioFor(capability, name, isPassive ? [] : prose(capability));
      (scenario.entries.some((entry) => "problem" in entry) ? capabilities : health).push(scenario);
      for (const edge of edgeCases)
        capabilities.push(scenarioFor(edge, edge.get("name").optionalText() ?? name, prose(edge)));
    }
  }
  const login = root.get("shared").get("authenticated");
  const draftOf = (scenarios: DraftScenario[]): Draft => {
    const signIn = bootstrap
      ? bootstrapEntries(bootstrap, "whole")
      : login.exists && automaticSignIn(login.get("route").optionalText() ?? "/", login);
    return {
      settings: { url: bootstrap && bootstrapOrigin(bootstrap), viewport: VIEWPORT },
      scenarios: afterSignIn(signIn, scenarios, root),
      notes,
    };
  };
  return { health: draftOf(health), capabilities: draftOf(capabilities) };
}

/** The rest of the file is a catalogue of selectors that nothing runs. */
export function convertAnchorPoints(root: Json, bootstrap: Json | undefined): Draft {
  const names = new ScenarioNames();
  const notes: Remark[] = [];
  const scenariosIn = (group: Json, path: string[]): DraftScenario[] =>
    group.entries().flatMap(([key, route]) => {
      const { position } = route;
      if (route.type === "object") return scenariosIn(route, [...path, key]);
      if (route.type !== "string" || !/^\/[^:{*[]*$/.test(route.text())) {
        notes.push({ message: `${route.path} is not a fixed path, and got no scenario.`, position });
        return [];
      }
      const steps = [
        goTo(route.text()),
        pathCheck(route.text()),
        verify({ is: "healthy", concerns: ["js", "alerts"] }),
      ];
      const name = names.take(`${titleOf([...path, key].join(" "))} is healthy`);
      return [{ name, tags: ["smoke"], position, entries: entriesFor(route, () => steps) }];
    });
  const url = originOf(root.get("metadata").get("baseUrl").optionalText());
  const scenarios = scenariosIn(root.get("routes"), []);
  return {
    settings: { url: url ?? (bootstrap && bootstrapOrigin(bootstrap)), viewport: VIEWPORT },
    scenarios: afterSignIn(bootstrap && bootstrapEntries(bootstrap, "whole"), scenarios, root),
    notes,
  };
}

function afterSignIn(
  entries: Entry[] | false | undefined,
  scenarios: DraftScenario[],
  { position }: Json,
): DraftScenario[] {
  return entries && scenarios.length > 0 ? [{ name: "Before all", position, entries }, ...scenarios] : scenarios;
}

function goTo(route: string): Step {
  return { kind: "goto", url: escapeTemplate(route) };
}

function titleOf(key: string): string {
  return key.replaceAll("_", " ").replace(/^./, (first) => first.toUpperCase());
}
