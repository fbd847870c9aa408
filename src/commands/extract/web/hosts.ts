import { existsSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod/mini";
import { loadProject } from "../../../spec/config.js";
import { configSchema } from "../../../spec/settings-schema.js";
import { parseSettings } from "../../../spec/settings-yaml.js";
import { readUserText } from "../../../support/files.js";

export interface HostFlags {
  includeHosts?: string[];
  excludeHosts?: string[];
}

const SEKKO_CONFIG = "sekko.config.yaml";

/** Each list comes from its flag, else Haiku's config, else sekko's. A list of hosts to include makes the other moot. */
export function readHostFilter(flags: HostFlags, cwd: string): (url: string) => boolean {
  const sources = [flags, loadProject(cwd).config, readSekkoConfig(cwd)];
  const list = (key: keyof HostFlags): string[] =>
    (sources.find((source) => source[key])?.[key] ?? [])
      .flatMap((entry) => entry.split(","))
      .map((entry) =>
        entry
          .trim()
          .toLowerCase()
          .replace(/^\w+:\/\/|\/.*/g, ""),
      )
      .filter(Boolean);
  const [included, excluded] = [list("includeHosts"), list("excludeHosts")];
  return (url) => {
    const matches = (entry: string): boolean => URL.canParse(url) && isHost(entry, new URL(url));
    return included.length > 0 ? included.some(matches) : !excluded.some(matches);
  };
}

/** An entry with no port covers every port, and `*.example.com` covers the subdomains. */
function isHost(entry: string, { hostname, port, protocol }: URL): boolean {
  const [, name = "", wantedPort] = /^(.*?)(?::(\d+))?$/s.exec(entry) ?? [];
  if (wantedPort && wantedPort !== (port || (protocol.endsWith("s:") ? "443" : "80"))) return false;
  return name.startsWith("*.") ? hostname.endsWith(name.slice(1)) : hostname === name;
}

function readSekkoConfig(cwd: string): HostFlags {
  const path = join(cwd, SEKKO_CONFIG);
  if (!existsSync(path)) return {};
  const schema = z.pick(configSchema, { includeHosts: true, excludeHosts: true });
  return parseSettings(readUserText(path), schema, { file: SEKKO_CONFIG, firstLine: 1, code: "config" });
}
