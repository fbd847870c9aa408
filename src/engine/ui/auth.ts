import type { FlowName } from "./program.js";

export type Auth = { kind: "file"; path: string } | ({ kind: "scenario" } & FlowName);

/** `auth` is `state.json`, `Sign in`, `login.web.haiku#Sign in`, a spec with one scenario, or `none`. */
export function parseAuth(written: string | undefined): Auth | undefined {
  if (!written || /^(?:none|false|off)$/i.test(written)) return undefined;
  if (/\.json$|^\$/i.test(written)) return { kind: "file", path: written };
  const [, file, scenario = ""] = /^(.+\.haiku)(?:\s*[#:]\s*(.*))?$/.exec(written) ?? [];
  return file ? { kind: "scenario", file, scenario } : { kind: "scenario", scenario: written };
}
