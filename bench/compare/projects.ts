/** The projects whose artifacts are compared. Their files come from the released commit. */
import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { freePort } from "../../test/helpers/free-port.js";
import { serve } from "../../test/helpers/serve.js";
import { root } from "../timing.js";
import { englishSuite } from "../todomvc/suite.js";
import { readSpecBlocks } from "./corpus.js";

export interface Place {
  releaseTree: string;
  /** An empty folder for the project. */
  dir: string;
}

export interface ReadyProject {
  /** `compile` is for specs that cannot be run on this machine. */
  command?: "recite" | "compile";
  flags?: string[];
  /** Plants a bug that the specs must notice, and gives a function that takes it out. */
  breakApp?(): () => void;
  close?(): Promise<void>;
}

export type Project = (place: Place) => Promise<ReadyProject>;

export const PROJECTS: Record<string, Project> = {
  web: webExample,
  reference: sentenceReference,
  todomvc,
  ios: iosExamples,
  python: copyOf("examples/python"),
  "python-shop": pythonShop,
  typescript: copyOf("examples/typescript"),
  "typescript-shop": copyOf("test/fixtures/backend/typescript"),
  go: copyOf("examples/go"),
  "go-shop": copyOf("test/fixtures/go/shop"),
  rust: copyOf("examples/rust"),
};

function copyOf(folder: string): Project {
  return async ({ releaseTree, dir }) => {
    cpSync(join(releaseTree, folder), dir, { recursive: true });
    symlinkSync(join(root, "node_modules"), join(dir, "node_modules"));
    return {};
  };
}

async function webExample(place: Place): Promise<ReadyProject> {
  await copyOf("examples/web")(place);
  const port = await freePort();
  return { flags: ["--start", `PORT=${port} node server.js`, "--url", `http://127.0.0.1:${port}`] };
}

/** Each example is a spec of its own, since a web artifact is written only when all of its spec passes. */
async function sentenceReference({ releaseTree, dir }: Place): Promise<ReadyProject> {
  const examples = readSpecBlocks(join(releaseTree, "docs/sentences.md")).filter(({ tag }) => !tag);
  for (const [index, { text }] of examples.entries()) {
    writeFileSync(join(dir, `example${index}.web.haiku`), `# Example\n${text}`);
  }
  writeFileSync(join(dir, "shared.web.haiku"), '# Sign in\nType $reader into the Name field and click "Sign in".\n');
  writeFileSync(join(dir, "cover.txt"), "A cover");
  const help = "<title>Help</title><h1>Help</h1>";
  const { url, close } = await serve({ "/help": help }, join(releaseTree, "test/fixtures/sentences"));
  return { flags: ["example*.haiku", "--url", url, "--var", "EMAIL=ada@example.com"], close };
}

async function todomvc({ dir }: Place): Promise<ReadyProject> {
  writeFileSync(join(dir, "todos.web.haiku"), englishSuite(4));
  const app = join(root, "node_modules/todomvc/examples/react");
  const { url, routes, close } = await serve({}, app);
  const breakApp = () => {
    const source = readFileSync(join(app, "js/app.jsx"), "utf8");
    const countsFinishedTodos = source.replace("todo.completed ? accum : accum + 1", "accum + 1");
    routes["/js/app.jsx"] = (_request, response) => response.end(countsFinishedTodos);
    return () => delete routes["/js/app.jsx"];
  };
  return { flags: ["--url", url], breakApp, close };
}

async function iosExamples(place: Place): Promise<ReadyProject> {
  await copyOf("examples/ios")(place);
  const examples = readSpecBlocks(join(place.releaseTree, "docs/sentences.md")).filter(({ tag }) => tag === "ios");
  for (const [index, { text }] of examples.entries()) {
    writeFileSync(join(place.dir, `example${index}.ios.haiku`), `---\napp: com.example.app\n---\n${text}`);
  }
  return { command: "compile" };
}

async function pythonShop(place: Place): Promise<ReadyProject> {
  await copyOf("test/fixtures/backend/python")(place);
  for (const [index, { text }] of readSpecBlocks(join(place.releaseTree, "docs/backend.md")).entries()) {
    writeFileSync(join(place.dir, `example${index}.py.haiku`), text);
  }
  return {};
}
