import fc from "fast-check";
import { expect, test } from "vitest";
import { readNotation, writeNotation } from "../../../src/engine/ui/sim/notation.js";
import { readSim } from "../../../src/engine/ui/sim/read.js";
import { writeSim } from "../../../src/engine/ui/sim/write.js";
import { HaikuError } from "../../../src/support/errors.js";

const SIM = `platform web
set signIn {scenario: "Sign in", file: "login.web.haiku"}
set viewport {width: 800, height: 600}

scenario "Buy: \\"now\\""
  tags ["smoke"]
  columns ["size"]
  example ["S"]
  > If "Sale" is visible:
    if {condition: {is: "text", text: {text: "Sale", quoted: true}, match: "contains"}}
      > Click "Buy".
        click {target: {name: {text: "Buy", quoted: true}}}
          @target {locators: [{by: "name", value: "Buy"}], fingerprint: {role: "button", name: "Buy"}}
    else
      > Otherwise, go back.
        back
  > Run "Sign in" from "login.web.haiku".
    run {scenario: "Sign in", file: "login.web.haiku", args: {"first name": "$size"}}
  lines [4, 5, 6, 7, 8]

routine "Sign in"
  from "login.web.haiku"
  > Reload.
    reload
  lines [1, 2]

end
`;

function faultOf(text: string): string | undefined {
  try {
    readSim(text, "a.web.sim");
    return undefined;
  } catch (error) {
    if (!(error instanceof HaikuError) || error.code !== "artifact") throw error;
    return `${error.position?.line}: ${error.message.replace("This artifact is damaged: ", "")}`;
  }
}

test("what is read is written back byte for byte", () => {
  const program = readSim(`# haiku-format: 1\n${SIM}`, "a.web.sim");
  expect(program.flows[0]?.body.map(({ line }) => line)).toEqual([5, 8]);
  expect(writeSim(program, "a.web.sim")).toBe(SIM);
});

test("any data survives the notation, on one line", () => {
  const survives = fc.property(fc.jsonValue({ stringUnit: "binary" }), (value) => {
    const text = writeNotation(value);
    expect(text).not.toMatch(/[\n\r\u2028\u0085]/);
    expect(readNotation(text)).toEqual(JSON.parse(JSON.stringify(value)));
  });
  fc.assert(survives, { seed: 1 });
});

test("a file that is cut anywhere is refused", () => {
  for (let length = 0; length < SIM.trimEnd().length; length++) expect(faultOf(SIM.slice(0, length))).toBeDefined();
});

test.each([
  ["        back", "        bark", '16: "bark" is not a step.'],
  ['match: "contains"}}', 'match: "contains"}, negatd: true}', '10: "negatd" is not a field that Haiku knows.'],
  ['[{by: "name", value: "Buy"}]', '[{error: "timeout"}]', "13: locators.0 is not valid."],
  ["    reload\n", "", "23: this has no step under it."],
  ["      > Otherwise, go back.\n  ", "", "18: 4 sentences should be above this line."],
  ['routine "Sign in"', 'routine "Log in"', '1: the sign-in "Sign in" is not in it.'],
  ["    else", "<<<<<<< HEAD", "14: it holds a merge conflict."],
  ['example ["S"]', 'example ["S", "M"]', "8: this value is not valid."],
])("%j made %j is refused at its line", (good, bad, fault) => {
  expect(faultOf(SIM.replace(good, bad))).toBe(fault);
});

test("damage gives a program or a positioned error, and nothing else", () => {
  const ends = fc.property(fc.nat(SIM.length), fc.nat(20), fc.string(), (at, length, text) => {
    expect(faultOf(SIM.slice(0, at) + text + SIM.slice(at + length)) ?? "0: ").toMatch(/^\d+: /);
  });
  fc.assert(ends, { seed: 1, numRuns: 500 });
});

test("a program that could not be read back is not written", () => {
  const program = readSim(SIM, "a.web.sim");
  program.flows[1]?.body[0]?.body.push({ step: { kind: "wait", ms: Number.NaN } });
  expect(() => writeSim(program, "a.web.sim")).toThrow(/ms is not valid/);
});
