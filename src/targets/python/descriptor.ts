import { defineLanguage, type ProjectFiles, starterSpec } from "../../engine/backend/language.js";

export const python = defineLanguage({
  name: "python",
  title: "Python",
  specSuffix: ".py.haiku",
  artifact: {
    pattern: /^test_.*\.py$/,
    nameFor: (stem) => `test_${stem.replace(/^test_/, "").replaceAll(".", "_")}.py`,
    comment: "#",
  },
  grammar: "python",
  style: { nothing: "None", booleans: ["False", "True"], raises: "raises" },
  loadCompiler: async () => (await import("./compiler.js")).pythonCompiler,
  loadRunner: async () => (await import("./run.js")).runPytest,
  tool: {
    name: "python",
    versionCommand: async (cwd, env) => [
      (await import("./interpreter.js")).findPython(cwd, env),
      "-m",
      "pytest",
      "--version",
    ],
    installHint: "Install pytest in the project's environment: python3 -m pip install pytest",
  },
  detect: (project) => (hasPython(project) ? "possible" : undefined),
  workflowSteps(project, hasSpecs) {
    // A web app written in Python needs it too.
    if (!hasSpecs && !hasPython(project)) return [];
    return [{ uses: "actions/setup-python@v6", with: { "python-version": "3.x" } }, { run: installCommand(project) }];
  },
  starter: starterSpec("tests/first.py.haiku", [
    'Calling slugify with "Hello, World" returns "hello-world".',
    "Calling create_user with an empty email raises ValueError.",
  ]),
  recording: {
    runtime: "Python",
    programs:
      /^(?:py\.?test|python[\d.]*|py|uvx?|poetry|pipenv|pdm|hatch|tox|nox|coverage|flask|uvicorn|gunicorn|django-admin|.+\.py)$/,
    loadProbe: async () => (await import("./record/probe.js")).pythonProbe,
    callsClasses: true,
    needsFileOnDisk: true,
  },
});

function hasPython({ has, glob }: ProjectFiles): boolean {
  return ["pyproject.toml", "setup.py", "requirements.txt", "manage.py"].some(has) || glob("*.py").length > 0;
}

function installCommand({ has, read }: ProjectFiles): string {
  const install = "python -m pip install pytest";
  if (has("requirements.txt")) return `${install} -r requirements.txt`;
  const isPackage = /^\[(project|tool\.poetry)\]/m.test(read("pyproject.toml")) || has("setup.py");
  return isPackage ? `${install} -e .` : install;
}
