/** What kind of project a folder holds, from the files that its tools keep there. */

import { existsSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import type { ProjectFiles } from "../../engine/backend/language.js";
import type { TargetName } from "../../spec/spec.js";
import { readUserText } from "../../support/files.js";
import { parseJson } from "../../support/json.js";
import { LANGUAGES } from "../../targets/registry.js";

export interface Detected {
  /** Best first. Empty when the folder shows nothing. */
  targets: TargetName[];
  web?: { framework: string; start?: string; port: number };
  bundleId?: string;
  node?: { manager: "npm" | "pnpm" | "yarn" | "bun"; locked: boolean };
  files: ProjectFiles;
}

interface Manifest {
  scripts?: Record<string, unknown>;
  dependencies?: object;
  devDependencies?: object;
}

/** A framework comes before the tools that it is built on. */
const NODE_SERVERS: readonly [dependency: string, framework: string, port: number][] = [
  ["next", "Next.js", 3000],
  ["nuxt", "Nuxt", 3000],
  ["astro", "Astro", 4321],
  ["gatsby", "Gatsby", 8000],
  ["@angular/cli", "Angular", 4200],
  ["@docusaurus/core", "Docusaurus", 3000],
  ["react-scripts", "Create React App", 3000],
  ["@vue/cli-service", "Vue CLI", 8080],
  ["vite", "Vite", 5173],
  ["parcel", "Parcel", 1234],
  ["webpack-dev-server", "webpack", 8080],
  ["express", "Express", 3000],
  ["fastify", "Fastify", 3000],
  ["koa", "Koa", 3000],
  ["hono", "Hono", 3000],
];

const STATIC_SITE = { framework: "static site", start: "python3 -m http.server 8000 --bind 127.0.0.1", port: 8000 };
const PYTHON_ENTRIES = ["app.py", "main.py", "server.py", "wsgi.py", "app/main.py", "app/__init__.py"];

const LOCKFILES = {
  "pnpm-lock.yaml": "pnpm",
  "yarn.lock": "yarn",
  "bun.lock": "bun",
  "bun.lockb": "bun",
  "package-lock.json": "npm",
} as const;

export function detectProject(cwd: string, repositoryRoot: string): Detected {
  const has = (name: string): boolean => existsSync(join(cwd, name));
  const read = (name: string): string => {
    try {
      return readUserText(join(cwd, name));
    } catch {
      // A file that cannot be read tells nothing about the project.
      return "";
    }
  };
  const files: ProjectFiles = { has, read, glob: (...patterns) => globSync(patterns, { cwd }).sort() };
  const lock = [cwd, repositoryRoot].flatMap((folder) =>
    Object.entries(LOCKFILES).filter(([name]) => existsSync(join(folder, name))),
  )[0];
  const node = has("package.json") ? { manager: lock?.[1] ?? "npm", locked: lock !== undefined } : undefined;
  const web =
    otherServer(files) ?? (node && nodeServer(files, node.manager)) ?? (has("index.html") ? STATIC_SITE : undefined);
  const [xcodeProject] = files.glob("*.xcodeproj/project.pbxproj", "ios/*.xcodeproj/project.pbxproj");
  const bundleIds = [
    ...(xcodeProject ? read(xcodeProject) : "").matchAll(/PRODUCT_BUNDLE_IDENTIFIER = "?([\w.-]+)"?;/g),
  ].map(([, id = ""]) => id);
  const languages = ["certain", "possible"].flatMap((how) => LANGUAGES.filter(({ detect }) => detect(files) === how));
  return {
    targets: [...(web ? ["web"] : []), ...(xcodeProject ? ["ios"] : []), ...languages.map(({ name }) => name)],
    web,
    // The ids of tests and extensions begin with the app's.
    bundleId: bundleIds.sort((a, b) => a.length - b.length)[0],
    node,
    files,
  };
}

function nodeServer({ read }: ProjectFiles, manager: string): Detected["web"] {
  const { scripts, dependencies, devDependencies } = (parseJson(read("package.json")) ?? {}) as Manifest;
  const script = ["dev", "start", "serve", "develop"].find((name) => typeof scripts?.[name] === "string");
  if (!script) return undefined;
  const command = String(scripts?.[script]);
  const known = NODE_SERVERS.find(([dependency]) => dependency in { ...dependencies, ...devDependencies });
  const config = [
    "vite.config.ts",
    "vite.config.js",
    "vite.config.mjs",
    /\b[\w./-]+\.[cm]?[jt]s\b/.exec(command)?.[0] ?? "",
  ]
    .map(read)
    .join("\n");
  const port =
    /(?:--port[ =]|-p |PORT=)(\d{2,5})\b/.exec(command)?.[1] ??
    /(?:\bport\s*[:=]\s*|PORT\s*(?:\|\||\?\?)\s*|\.listen\(\s*)(\d{4,5})\b/i.exec(config)?.[1];
  if (!known && !port) return undefined;
  return { framework: known?.[1] ?? "Node", start: `${manager} run ${script}`, port: Number(port ?? known?.[2]) };
}

function otherServer({ has, read }: ProjectFiles): Detected["web"] {
  if (has("manage.py")) return { framework: "Django", start: "python3 manage.py runserver --noreload", port: 8000 };
  if (has("bin/rails")) return { framework: "Rails", start: "bin/rails server", port: 3000 };
  for (const file of PYTHON_ENTRIES) {
    const source = read(file);
    const module = file.replace(/(?:\/__init__)?\.py$/, "").replaceAll("/", ".");
    const api = /^(\w+)(?:: \w+)? = FastAPI\(/m.exec(source)?.[1];
    if (api) return { framework: "FastAPI", start: `python3 -m uvicorn ${module}:${api} --port 8000`, port: 8000 };
    if (/\bFlask\(/.test(source))
      return { framework: "Flask", start: `python3 -m flask --app ${module} run --port 5001`, port: 5001 };
  }
  return undefined;
}
