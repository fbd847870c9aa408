import { expect, test } from "vitest";
import { phrase } from "../../../src/grammar/ui/phrase.js";
import { Credentials } from "../../../src/recording/web/credentials.js";
import { SpecStore } from "../../../src/recording/web/spec-store.js";
import { foldIds, stableText } from "../../../src/recording/web/stable-parts.js";
import type { Session } from "../../../src/runner/context.js";
import type { Step } from "../../../src/steps/steps.js";
import { Redactor } from "../../../src/support/secrets.js";
import { createProject } from "../../helpers/run-haiku.js";

test.each([
  ["/notes/7/edit", "/notes/:id/edit"],
  ["/#/u/3f2b8c1e-0a4d-4c6e-9b1a-5d7e8f901234", "/#/u/:id"],
  ["/orders/ORD-1042", "/orders/:id"],
  ["/posts/12-hello-world", "/posts/:id"],
  ["/day/2031-03-05", "/day/:id"],
  ["/c/507f1f77bcf86cd799439011", "/c/:id"],
  ["/c/cus_N4x9Qa2LmZ", "/c/:id"],
  ["/api/v2/oauth2/2fa/i18n/s3-buckets", "/api/v2/oauth2/2fa/i18n/s3-buckets"],
  ["/accountSettings/password_change", "/accountSettings/password_change"],
])("the route %s is %s", (route, folded) => expect(foldIds(route)).toBe(folded));

test.each([
  ["Saved.", "Saved."],
  ["Invoice #4821 was created", "was created"],
  ["Report for Monday, March 3, 2031", "Report for"],
  ["Last updated a few seconds ago", "Last updated"],
  ["Good morning, Ada", undefined],
  ["Loading…", undefined],
  ["12:30", undefined],
  ["Room 101 was booked", "Room 101 was booked"],
])("of %j, %j lasts", (text, lasting) => expect(stableText(text, ["Room 101"])).toBe(lasting));

const fill = (value: string): Step => ({ kind: "fill", target: { role: "field" }, value });

test("$PASSWORD is the one that worked, and a secret is hidden wherever it turns up", () => {
  const credentials = new Credentials(new Redactor(), {});
  credentials.addSecret("wrong one", "PASSWORD");
  credentials.addSecret("right one", "PASSWORD_2");
  credentials.noteAccepted("right one");
  credentials.noteAddress("/reset?token=abc123xyz");
  const steps: Step[] = [
    fill("wrong one"),
    fill("it is right one"),
    { kind: "goto", url: "/?p=right+one&token=abc123xyz" },
  ];
  const text = steps.map((step) => phrase(credentials.word(step))).join(" ");
  expect(text.match(/\$\{?\w+/g)?.map((name) => name.replace("{", ""))).toEqual([
    "$PASSWORD_2",
    "$PASSWORD",
    "$PASSWORD",
    "$TOKEN",
  ]);
  expect(text).not.toMatch(/right|wrong|abc123/);
});

test("with admin as both name and password, /admin stays as it is", () => {
  const credentials = new Credentials(new Redactor(), { EMAIL: "admin", PASSWORD: "admin" });
  credentials.notePublic("http://localhost/admin/");
  const worded = [
    credentials.word({ kind: "goto", url: "/admin/" }),
    credentials.word(fill("admin"), true),
    credentials.word(fill("admin")),
  ];
  expect(worded).toMatchObject([{ url: "/admin/" }, { value: "$EMAIL" }, { value: "$PASSWORD" }]);
});

test("resuming a later flow leaves the spec of the first alone", async () => {
  const project = createProject({ "shop.web.haiku": "First.", "shop.web.haiku.draft": "Second." });
  const options = { cwd: project.dir, env: {}, output: "shop", resume: true, validate: false };
  const { path } = await new SpecStore("recording", options, {} as Session).save("Second.", "Pay", {});
  expect([path, project.read("shop.web.haiku")]).toEqual([project.path("pay.web.haiku"), "First."]);
});
