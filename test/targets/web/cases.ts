/** Many small pages, each with a scenario, recited in one run. */
import type { IncomingMessage, ServerResponse } from "node:http";
import type { RunResult, ScenarioResult } from "../../../src/engine/run/result.js";
import { createProject } from "../../helpers/run-haiku.js";
import { serve } from "../../helpers/serve.js";

type Handler = (request: IncomingMessage, response: ServerResponse) => void;

/** The body of a page, and the sentences to run on it. */
export type Case = readonly [html: string | Handler, steps: string, ...more: unknown[]];

export function page(body: string): string {
  return `<!doctype html><meta charset="utf-8"><title>Test page</title><h1>Shop</h1>${body}
    <p id="out"></p><script>function say(text) { document.getElementById("out").textContent = text }</script>`;
}

export function answer(status: number, body: string, afterMs = 0, headers: Record<string, string> = {}): Handler {
  return (_request, response) => {
    setTimeout(() => response.writeHead(status, { "content-type": "text/html", ...headers }).end(body), afterMs);
  };
}

export async function stageCases(
  cases: Record<string, Case>,
  extra: { routes?: Record<string, string | Handler>; files?: Record<string, string>; frontmatter?: string } = {},
) {
  const entries = Object.entries(cases).filter(([name]) => name.includes(process.env.CASE ?? ""));
  const pages = entries.map(([, [html]], index) => [`/case/${index}`, typeof html === "string" ? page(html) : html]);
  const server = await serve({ ...Object.fromEntries(pages), ...extra.routes });
  const scenarios = entries.map(([name, [, steps]], index) => `# ${name}\nGo to /case/${index}.\n${steps}\n`);
  const spec = `---\n${extra.frontmatter ?? "tags: [case]"}\n---\n${scenarios.join("\n")}`;
  const project = createProject({ "cases.web.haiku": spec, ...extra.files }, { keep: true });
  return {
    project,
    server,
    async recite(...args: string[]) {
      const run = await project.run(["recite", "--url", server.url, ...args]);
      return { ...run, scenarios: scenariosOf(run.summary()) };
    },
    async close() {
      project.remove();
      await server.close();
    },
  };
}

export function scenariosOf({ specs }: RunResult): Record<string, ScenarioResult> {
  const all = specs.flatMap(({ scenarios }) => scenarios);
  if (all.length === 0) throw new Error(JSON.stringify(specs.map(({ error }) => error)));
  return Object.fromEntries(all.map((scenario) => [scenario.name, scenario]));
}

/** "passed", or the sentence that did not pass and why, so that a failing test shows it. */
export function verdictOf(scenario: ScenarioResult | undefined): string {
  if (!scenario || scenario.status === "passed") return scenario?.status ?? "not run";
  const step = scenario.steps.find(({ status }) => status === "failed");
  const { message, actual } = scenario.error ?? {};
  return `${scenario.status} at ${step?.text} ${message}${actual === undefined ? "" : ` [${actual}]`}`;
}
