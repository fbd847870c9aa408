import { expect, test } from "vitest";
import { readOptions } from "../../src/api/options.js";

test("options become the same settings as the flags of their names", () => {
  const options = { cwd: "/project", strict: true, timeout: 5, cacheTtl: 0, shard: "2/4", tags: ["a"], url: undefined };
  expect(readOptions("recite", options)).toMatchObject({
    cwd: "/project",
    paths: [],
    cacheMode: "replay",
    cacheStrict: true,
    timeoutMs: 5,
    cacheTtlMs: 0,
    shard: { index: 2, total: 4 },
    tags: ["a"],
  });
  expect(readOptions("recite", { fresh: true, cacheMode: "hybrid" }).cacheMode).toBe("record");
  expect(readOptions("recite", {}).cacheMode).toBeUndefined();
});

test("env is added to the process's, and may be process.env itself", () => {
  expect(readOptions("recite", { env: { ONE: "1" } }).env).toMatchObject({ ONE: "1", PATH: process.env.PATH });
  expect(readOptions("recite", { env: process.env }).env).toEqual({ ...process.env });
});

test.each([
  ["a.web.haiku", "recite() takes an object of options"],
  [["a.web.haiku"], "recite() takes an object of options"],
  [null, "recite() takes an object of options"],
  [{ path: ["a"] }, 'recite() has no option "path". Did you mean "paths"?'],
  [{ toString: 1 }, 'recite() has no option "toString".'],
  [{ paths: "a.web.haiku" }, 'The option "paths" takes an array of strings, and was given a string.'],
  [{ workers: 0 }, 'The option "workers" takes a whole number from 1, and was given 0.'],
  [{ strict: "false" }, 'The option "strict" takes true or false, and was given a string.'],
  [
    { vars: { PIN: 1234 } },
    'The option "vars" takes an object of strings, and was given an object with something else',
  ],
  [{ env: { PORT: 80 } }, 'The option "env" takes an object of strings'],
  [{ targets: ["android"] }, 'The option "targets" takes an array of web, ios,'],
  [{ cacheMode: "all" }, 'The option "cacheMode" takes one of hybrid, record, replay'],
  [{ shard: "3/2" }, "A shard is I/N"],
  [{ strict: true, fresh: true }, "both to compile and not to"],
  [{ strict: true, cacheMode: "hybrid" }, "both to compile and not to"],
  [{ fresh: true, cacheMode: "replay" }, "both to compile and not to"],
])("%j is refused", (options, message) => {
  expect(() => readOptions("recite", options as never)).toThrow(message);
});

test("check takes no option that is about running", () => {
  expect(() => readOptions("check", { strict: true })).toThrow('check() has no option "strict".');
});
