import { expect, onTestFinished, test } from "vitest";
import { runHaiku } from "../helpers/run-haiku.js";
import { serve } from "../helpers/serve.js";

const SECRETS = {
  DB_PASSPHRASE: "quince-jam-81",
  DOOR_PASSCODE: "medlar-tart-27",
  SMTP_PASS: "damson-gin-55",
  DB_PWD: "sloe-fool-93",
  CARD_PIN: "73914602",
  OTP: "58203917",
  apiKey: "greengage-pie-46",
  GCP_CREDENTIALS: "mulberry-ice-12",
};
const ORDINARY = { PASSENGER: "Ada Lovelace", PASS_RATE: "97 percent", SESSION_TITLE: "Opening talk" };

test("a variable's name decides whether its value reaches the reports, the terminal and the trace log", async () => {
  const env = { ...SECRETS, ...ORDINARY };
  const app = await serve({ "/": "<h1>Shop</h1>" });
  onTestFinished(app.close);
  const references = Object.keys(env).map((name) => `\${${name}}`);
  const { exitCode, stdout, stderr, project } = await runHaiku({
    files: { "shop.web.haiku": `Verify "${references.join(" ")}" appears.\n` },
    args: ["recite", "--url", app.url, "--timeout", "500", "--trace=haiku-results/run.log"],
    env,
  });

  expect(exitCode).toBe(1);
  const reports = ["summary.json", "junit.xml", "report.html"].map((name) => project.read(`haiku-results/${name}`));
  for (const output of [...reports, stdout, stderr, project.read("haiku-results/run.log")]) {
    for (const secret of Object.values(SECRETS)) expect(output).not.toContain(secret);
  }
  for (const report of reports) {
    expect(report).toContain("[redacted]");
    for (const value of Object.values(ORDINARY)) expect(report).toContain(value);
  }
});
