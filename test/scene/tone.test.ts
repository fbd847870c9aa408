/** Every check of a message's tone gives the same answer about the same page. */
import { afterAll, beforeAll, expect, test } from "vitest";
import { type Case, stageCases, verdictOf } from "../targets/web/cases.js";

const FLOATING = "position: fixed; top: 8px; left: 40%; background: #fff; padding: 8px";

/** What a click brings up, and its tone. */
const MESSAGES: Record<string, [html: string, tone: string]> = {
  "a bare alert": ['<p role="alert">Card declined</p>', "error"],
  "an alert with information in it": ['<p role="alert">The information is out of date</p>', "error"],
  "a note that was saved": ['<p role="status">Note saved</p>', "success"],
  "a failure in a polite region": ['<p role="status">Upload failed</p>', "error"],
  "red words under a field": ['<input aria-label="Seat"><div style="color: #c00">That seat is taken</div>', "error"],
  "a red box with no role": [`<div style="${FLOATING}; background: #fee">The till is shut</div>`, "error"],
  "a toast told by its icon": [
    `<div style="${FLOATING}"><svg style="color: #0a0" width="9" height="9"></svg><span>On its way</span></div>`,
    "success",
  ],
  "a variant in an attribute": ['<div role="alert" data-type="warning">Low on paper</div>', "warning"],
  "a text that labels itself": ["<p><b>Warning:</b> the ink is low</p>", "warning"],
  "a neutral toast with the role alert": [`<div role="alert" style="${FLOATING}">Two new letters</div>`, "none"],
  "a blue note with the role alert": ['<div role="alert" style="background: #def">Closed on Mondays</div>', "none"],
  "a red date in a table": ['<table><tr><td style="color: red">Not paid since May</table>', "none"],
};

const CASES: Record<string, Case> = {};
const expected: Record<string, string> = {};
for (const [name, [html, tone]] of Object.entries(MESSAGES)) {
  const page = `<template id="t">${html}</template><button onclick="document.body.append(t.content)">Go</button>`;
  const add = (sentence: string, isTrue: boolean): void => {
    CASES[`${name}: ${sentence}`] = [page, `Click "Go". Verify ${sentence}.`];
    expected[`${name}: ${sentence}`] = isTrue ? "passed" : "failed";
  };
  add("an error appears", tone === "error");
  add("no error is shown", tone !== "error");
  add("there are no error alerts", tone !== "error");
  add("a success message appears", tone === "success");
  if (tone === "warning") add("a warning is displayed", true);
}

let stage: Awaited<ReturnType<typeof stageCases>>;
let run: Awaited<ReturnType<typeof stage.recite>>;

beforeAll(async () => {
  stage = await stageCases(CASES);
  run = await stage.recite("--timeout", "250");
});
afterAll(() => stage.close());

test.each(Object.keys(CASES))("%s", (name) => {
  expect(verdictOf(run.scenarios[name])).toMatch(new RegExp(`^${expected[name]}`));
});
