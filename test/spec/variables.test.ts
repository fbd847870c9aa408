import { expect, test } from "vitest";
import { createVariableLookup } from "../../src/spec/variables.js";
import { createProject } from "../helpers/run-haiku.js";

test("a flag beats the environment, which beats the nearest .env", () => {
  const dotenv = "\ufeffA=root\r\nB=root\r\nC=root\r\nexport D=“two words”\r\nTEST_EMAIL=a@example.com\r\n";
  const { dir, path } = createProject({ ".env": Buffer.from(dotenv, "utf16le"), "specs/.env": "C=near\n" });
  const lookUp = createVariableLookup({ vars: { A: "flag" }, env: { A: "env", B: "env" }, cwd: dir, projectRoot: dir });
  const values = ["A", "B", "C", "D", "EMAIL", "E", "constructor"].map((name) =>
    lookUp(name, path("specs/a.web.haiku")),
  );
  expect(values).toEqual(["flag", "env", "near", "two words", "a@example.com", undefined, undefined]);
});
