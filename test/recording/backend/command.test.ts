import { describe, expect, it } from "vitest";
import { detectLanguage, splitWords } from "../../../src/recording/backend/detect-language.js";
import { createProject } from "../../helpers/run-haiku.js";

describe("the recorded command", { timeout: 60_000 }, () => {
  it.each([
    ["uv run pytest", "python"],
    ["poetry run python -m app", "python"],
    ["CI=1 timeout 60 .venv/bin/python3.12 x.py", "python"],
    ["cd web && npx vitest run | tee log", "typescript"],
    ["./node_modules/.bin/jest", "typescript"],
    ["go test ./internal/...", "go"],
    ["cargo test --test parser", "rust"],
  ])("%s is %s", (command, language) => {
    expect(detectLanguage(command, undefined).name).toBe(language);
  });

  it("takes its language from -o only when it has none", () => {
    expect(detectLanguage("make test", "a.py.haiku").name).toBe("python");
    expect(detectLanguage("go test", "a.py.haiku").name).toBe("go");
    expect(() => detectLanguage("make test", undefined)).toThrow("Cannot tell which language");
  });

  it("is split as the shell would", () => {
    expect(splitWords(`a 'b c'd "e \\"f\\"" g\\ h`)).toEqual(["a", "b cd", 'e "f"', "g h"]);
  });

  it("is not run when the spec could not be kept", async () => {
    const project = createProject({ "old.py.haiku": "mine", "test_api.py": "# mine" });
    const refusals = {
      "old.py.haiku": "already exists",
      "a.go.haiku": "names a go spec",
      "api.py.haiku": "would compile to test_api.py",
    };
    for (const [output, message] of Object.entries(refusals)) {
      const { exitCode, stderr } = await project.run(["record", "python -c \"open('ran', 'w')\"", "-o", output]);
      expect([exitCode, stderr]).toEqual([2, expect.stringContaining(message)]);
    }
    expect([project.exists("ran"), project.read("old.py.haiku")]).toEqual([false, "mine"]);
  });

  it("gives exit 2, the likely cause and no spec when nothing is recorded", async () => {
    const project = createProject({ "dice.py": "import random\ndef roll():\n    return random.randint(1, 2)\n" });
    const causes = {
      "python -c 1": "pip install -e",
      "python9 x.py": "could not start the program",
      "python -c 'import dice; dice.roll()'": "1 depended on the time, on chance",
    };
    for (const [command, cause] of Object.entries(causes)) {
      const { exitCode, stderr } = await project.run(["record", command, "-o", "a.py.haiku"]);
      expect([exitCode, stderr]).toEqual([2, expect.stringContaining(cause)]);
    }
    expect(project.exists("a.py.haiku")).toBe(false);
  });
});
