/** The first spec and the config. Each spec runs as it is, and its comments show what to write next. */
import { stringify } from "yaml";
import type { TargetName } from "../../spec/spec.js";

const backend = (path: string, examples: readonly string[]): { path: string; text: string } => ({
  path,
  text: [
    "// This only shows that the test runner works. Replace it with sentences about your own functions, such as:",
    ...examples.map((example) => `//   ${example}`),
    "",
    "# The runner works",
    "`1 + 1` is 2.",
    "",
  ].join("\n"),
});

export const FIRST_SPECS: Record<TargetName, { path: string; text: string }> = {
  web: {
    path: "specs/home.web.haiku",
    text: `# The home page loads
Go to /.
Verify there are no JavaScript errors.
Verify there are no failed requests.

// Go on with what a person would do and see, such as:
//   Type $EMAIL into the email field. Click "Sign in".
//   Verify "Welcome back" appears.
`,
  },
  ios: {
    path: "specs/launch.ios.haiku",
    text: `# The app opens
Verify "Error" is not visible.

// Replace that with what a person would do and see, such as:
//   Tap "Sign in".
//   Verify "Welcome back" appears.
`,
  },
  python: backend("tests/first.py.haiku", [
    'Calling slugify with "Hello, World" returns "hello-world".',
    "Calling create_user with an empty email raises ValueError.",
  ]),
  go: backend("first.go.haiku", [
    'Calling Slugify with "Hello, World" returns "hello-world".',
    "Calling CreateUser with an empty email returns an error.",
  ]),
  rust: backend("tests/first.rs.haiku", [
    'Calling slugify with "Hello, World" returns "hello-world".',
    "Calling create_user with an empty email returns an error.",
  ]),
  typescript: backend("test/first.ts.haiku", [
    'Calling slugify with "Hello, World" returns "hello-world".',
    "Calling createUser with an empty email throws.",
  ]),
};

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
