/** The first `haiku.config.yaml`. */
import { stringify } from "yaml";
import type { TargetName } from "../../spec/spec.js";

export function renderConfig(target: TargetName, settings: { url?: string; start?: string; app?: string }): string {
  const entry = (comment: string, key: string, value: string | undefined, example: string): string =>
    `# ${comment}\n${value === undefined ? `# ${key}: ${example}\n` : stringify({ [key]: value }, { lineWidth: 0 })}`;
  const own: Partial<Record<TargetName, string[]>> = {
    web: [
      entry("Where scenarios start. --url overrides it.", "url", settings.url, "http://localhost:3000"),
      entry("Run before web specs, and stopped after them.", "start", settings.start, "npm start"),
    ],
    ios: [
      entry(
        "The bundle id of an installed app, or the path of a simulator build.",
        "app",
        settings.app,
        "build/Shop.app",
      ),
    ],
  };
  const shared = [
    "# How many times a failed scenario is run again.\nretries: 0\n",
    "# Values for $NAME in specs. Keep secrets in the environment or in .env.\n# vars:\n#   EMAIL: tester@example.com\n",
  ];
  return [...(own[target] ?? []), ...shared].join("\n");
}
