import { expect, test } from "vitest";
import { soundsNegative, toneOfMarks, toneOfWords } from "../../src/english/tones.js";

test.each([
  ["Note saved", "success"],
  ["Notification sent", "success"],
  ["Your information was refused", "error"],
  ["Payment declined", "error"],
  ["The file could not be saved", "error"],
  ["Import complete, 0 errors", "success"],
  ["Warning: the disk is nearly full", "warning"],
  ["Not saved", undefined],
  ["This cannot be undone", undefined],
  ["Terrorism studies", undefined],
  ["Error: 0", "error"],
])("%s is worded as %s", (text, tone) => {
  expect(toneOfWords(text)).toBe(tone);
});

test("an objection is a whole word", () => {
  expect(["Name is not set", "Another note", "A tool", "Too long"].map(soundsNegative)).toEqual([
    true,
    false,
    false,
    true,
  ]);
});

test.each([
  ["alert-danger", "error"],
  ["MuiAlert-standardSuccess", "success"],
  ["errorlist", "error"],
  ["alert-info", "info"],
  ["information-panel", undefined],
  ["mirror", undefined],
  ["invalid:border-red", undefined],
])("the class %s marks %s", (name, tone) => {
  expect(toneOfMarks([name])).toBe(tone);
});
