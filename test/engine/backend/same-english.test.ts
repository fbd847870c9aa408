import { join } from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { failuresOf, fixtureFiles, verdictsOf } from "../../helpers/backend.js";
import { createProject, toolsDir } from "../../helpers/run-haiku.js";

const TRUE = [
  "Calling register with an empty password fails.",
  "half(2e-12) is close to 1e-12.",
  "half(1e-10) is close to 0.",
  "evens(5) yields 0, 2 and 4.",
  "evens(5) is [4, 0, 2] in any order.",
  "evens(5) does not contain 1 or 3.",
  "evens(1) yields 0.",
  'validate("a") returns no errors.',
  "open_account() is active.",
  "open_account().is_frozen() does not raise an error.",
  "open_account() is not frozen.",
  "open_account returns an Account with balance 0.",
  "Let savings be open_account(), call savings.deposit with 2 three times, and savings.balance is 6.",
];
/** The error names no argument, so only a call with plain values shows its cause. None is made while state is watched. */
const UNNAMED = "Calling invite with an empty email fails.";
const FALSE = [
  "Calling register with an empty email fails.",
  "Calling enrol with an empty email fails.",
  "Calling log_in with an empty password fails.",
  UNNAMED,
  "Transferring a negative amount fails.",
  "half(2e-9) is close to 2e-9.",
  "evens(5) is [0, 2] in any order.",
  "evens(5) does not contain 1 or 2.",
  'validate("") returns no errors.',
  "open_account() is frozen.",
  "open_account().is_frozen().",
  "Verify that open_account().is_frozen().",
  "half(NaN) is a number.",
  "open_account().is_frozen() succeeds.",
  "open_account() is not active.",
  "open_account().balance is 1.",
];
/** Each leaves out an optional parameter, which Rust does not have. They come last, so that the second call is made. */
const DEFAULTS = {
  true: ["Calling parse_code with an empty text fails.", "Calling greet with an empty name fails."],
  false: ["Calling join with an empty team fails."],
};
/** The error names the default, so only the second call clears it. */
const NAMED = 'Calling connect with host "" fails.';
const SCRIPTED = {
  true: [
    "Calling parse_rule with an empty text fails.",
    "revoke() succeeds.",
    "inspect_card() returns no error.",
    "validate_row() returns no errors.",
    "jobs(1) succeeds.",
    "Let all be evens(3), all succeeds, and all is [0, 2].",
    'Calling sign_up with email "a" and no password fails.',
    'next_day("2024-02-28") is "2024-02-29".',
    "Calling next_day with a valid day succeeds.",
    'rows() contains a Row with label "a".',
    'rows()[0] contains {"id": 1}.',
    "rows returns a list of 1 item.",
    "evens(3) succeeds.",
    "check(1) raises no error.",
    "withdraw(11) raises LimitError with limit 10.",
    "problem() returns an error.",
    "problem() does not raise an error.",
    "check(1) returns no error.",
    "rows() returns no errors.",
    "attempt() does not raise an error.",
    'rows()[0] has no key "a".',
    "pairs() does not contain [2, 1].",
    "evens(5) starts with [0, 2].",
    "Let mine be open_account(), and mine is the same object as mine.",
    "Let mine be open_account(), let before be mine, call mine.deposit with 0, and mine is before.",
    "Let mine be open_account(), let before be mine, call mine.deposit with 1, and mine is not before.",
    'rows()[0] has keys "id" and "label", and has no key "x".',
  ],
  false: [
    "Calling sign_up with an empty email fails.",
    "Calling sign_up with an unknown email fails.",
    'Calling sign_up with email "" fails.',
    "evens(-1) succeeds.",
    "Let all be evens(-1), and all succeeds.",
    "`evens(-1)` succeeds.",
    "jobs(-1) succeeds.",
    "jobs(1) does not contain 1.",
    "inspect_card() succeeds.",
    "check accepts 1.",
    "withdraw(11) raises LimitError with limit 11.",
    "half(NaN) is not less than 1.",
    "half(NaN) is not close to 1.",
    'tags() is not ["a"].',
    "problem() works.",
    'epoch() is not "1970-01-01".',
    'next_day("2024-02-28") is not "2024-02-29".',
    'rows() does not contain a Row with label "a".',
    'rows()[0] does not contain {"id": 1}.',
    'open_account() is not "account".',
    "problem() does not return an error.",
    "Let answer be check(1), and answer succeeds.",
    "attempt() succeeds.",
    "attempt() returns no error.",
    'rows()[0] does not contain "a".',
    'rows() does not contain {"label": "a"}.',
    "Let mine be open_account(), let before be mine, call mine.deposit with 1, and mine.balance is before.balance.",
    "pairs() is not [[1, 2]].",
    "pairs() does not contain [1, 2].",
    'days() does not contain "1970-01-01".',
    "rows()[0] does not contain 1.",
    "evens(5) does not start with [0, 2].",
    "evens(0) starts with undefined.",
    "open_account() === open_account()",
    "Let mine be open_account(), let before be mine, call mine.deposit with 1, and mine is before.",
  ],
};

test.each(
  Object.entries({
    py: {
      true: [
        ...SCRIPTED.true,
        'taxed(0.1) is "0.11".',
        'suffix("a.txt") is ".txt".',
        'digits("12") yields 1 and 2.',
        'digits("x") raises ValueError.',
        'open_account().kind is "savings".',
        "session(1) succeeds.",
        "session(-1) raises ValueError.",
        NAMED,
      ],
      false: [
        ...SCRIPTED.false,
        'open_account().kind is not "savings".',
        "queue() contains true.",
        "queue() is not [1].",
        "session(-1) succeeds.",
        "remote_session(-1) succeeds.",
      ],
      format: [join(toolsDir, "python/bin/ruff"), "format", "--diff", "test_bank.py"],
    },
    ts: {
      true: [
        ...SCRIPTED.true,
        'tally("a") has size 1.',
        "pages(2) yields 0 and 1.",
        "pages(2) has 2 items.",
        'epoch() is after "1969-12-31".',
        "pairs()[-1] is not 3.",
        "counter() contains {spare: undefined}.",
        "counter().onDone is truthy.",
        "counter().count is not undefined.",
        NAMED,
      ],
      false: [
        ...SCRIPTED.false,
        "pages(1) does not contain 0.",
        "pairs()[1] is not 3.",
        'nextDay(new Date("x")) succeeds.',
        'tally("a")["b"] is not 3.',
        "counter().other is not a string.",
        "counter().other is not one of [1, 2].",
        "counter() contains {other: undefined}.",
        "counter().count is not 0.",
        "counter().count is truthy.",
        "counter().count succeeds.",
        'query() has no key "a".',
        'query()["a"] is undefined.',
        'new Date("x") is not before epoch().',
        "Calling subscribe with an empty email fails.",
        "Calling subscribe with an empty planName fails.",
      ],
      format: [],
    },
    go: {
      true: [
        "`Account{}` is empty.",
        "Withdraw(11) fails with *LimitError with limit 10.",
        "Withdraw(11) returns 0 and an error.",
        'Price("1.50") is 1.5.',
        'Price("0") is Zero.',
        "Evens(3) is []int{0, 2}.",
        "half(4) is `1 * 2`.",
        "Calling Submit with an empty email fails.",
        "Half(math.Inf(1)) is greater than math.MaxInt32.",
        'Rate("a") succeeds.',
        "Shares(1) succeeds.",
        "Let book be OpenLedger(), let before be book, call book.Raise with 0, and book is before.",
      ],
      false: [
        "FindAccount(1) is an Account.",
        'Rate("") succeeds.',
        "Shares(0) succeeds.",
        ...["book", "book.Entries", "book.Totals"].map(
          (part) => `Let book be OpenLedger(), let before be ${part}, call book.Raise with 1, and ${part} is before.`,
        ),
        "Evens(5) does not contain [0, 2].",
        "Calling Submit with an empty note fails.",
        'Calling Submit with note "" fails.',
        "Withdraw(11) fails with LimitError with limit 11.",
        "Withdraw(11) returns 1 and an error.",
        'Price("1.5") is not "1.50".',
        'Price("1.00000000000000000001") is at most 1.',
      ],
      format: ["gofmt", "-d", "bank_test.go"],
    },
    rs: {
      true: [
        'close(1) panics with "not yet".',
        "withdraw(11) returns Error::Limit(Account::LIMIT).",
        'register("a".into(), "b") returns Error::ShortPassword.',
        "grace() is Duration::from_secs(90).",
        "evens(3) is vec![0, 2].",
        'rate("a") succeeds.',
        'rate("") does not panic.',
        'insert_rate("a") succeeds.',
        "shares(1) succeeds.",
        "shares(0) panics.",
        'address().to_ipv4() is not "0.0.0.1".',
      ],
      false: [
        "close(1) fails.",
        'rate("") succeeds.',
        "shares(0) succeeds.",
        'amounts("1,x") succeeds.',
        "settle() succeeds.",
        "address().is_loopback() succeeds.",
        'address().to_ipv4() is not "0.0.0.0".',
        "withdraw(11) returns Error::Limit(11).",
        "half(NaN) is not less than 1.",
        'enrol("a", "b") returns Err("weak").',
      ],
      format: ["rustfmt", "--check", "bank_test.rs"],
    },
  }),
)("what is true passes and what is false fails, in %s", async (language, own) => {
  const defaults = language === "rs" ? { true: [], false: [] } : DEFAULTS;
  const [holds, fails] = [
    [...TRUE, ...own.true, UNNAMED, ...defaults.true],
    [...FALSE, ...own.false, "Calling enrol with an empty password fails.", ...defaults.false],
  ];
  const spec = `bank.${language}.haiku`;
  const project = createProject({
    ...fixtureFiles(`bank/${language}`),
    [spec]: `# True\n${holds.join("\n")}\n# False\n${fails.join("\n")}\n`,
  });
  const run = await project.run(["recite"]);
  const failures = failuresOf(run.summary());
  expect(verdictsOf(run.summary())[spec], run.output).toBe(`${".".repeat(holds.length)} ${"F".repeat(fails.length)}`);
  expect(failures.filter(({ error }) => error?.expected === undefined).map(({ text }) => text)).toEqual(
    own.false.filter((text) => /\(-1\).* succeeds|^[Ss]hares\(0\)|^Evens\(5\) does not/.test(text)),
  );
  expect(failures[0]?.error?.expected).toContain("the filled-in password did not cause (give that a value");
  const [formatter, ...args] = own.format;
  if (formatter) expect((await execa(formatter, args, { cwd: project.dir })).stdout).not.toContain("@@");
});

test("a misspelt property or option is refused, since JavaScript would let it pass", async () => {
  const project = createProject({
    ...fixtureFiles("bank/ts"),
    "bank.ts.haiku": 'rows()[0].lable is undefined.\npad("a", widht=2) is "a".\nrows()[0] is not Row{lable: "a"}.',
  });
  const { sentences } = JSON.parse((await project.run(["check", "--json"])).stdout).specs[0];
  expect(sentences.map(({ error }) => /Did you mean (\w+)/.exec(error?.hint)?.[1])).toEqual([
    "label",
    "width",
    "label",
  ]);
});

test("a failing test is compiled again only if a signature has changed, and never in strict mode", async () => {
  const source = (parameters: string) => `export const greet = (${parameters}) => \`\${word} \${name}\`;`;
  const project = createProject({
    "package.json": '{"type": "module"}',
    "greet.js": source("word, name"),
    "greet.ts.haiku": 'Calling greet with word "Hi" and name "Bo" returns "Hi Bo".',
  });
  await project.run(["compile"]);
  const plain = await execa(process.execPath, ["--input-type=module"], {
    cwd: project.dir,
    input: project.read("greet.test.ts"),
  });
  expect(plain.stdout).toMatch(/ pass 1$/m);

  project.write({ "greet.test.ts": project.read("greet.test.ts").replace('equals("Hi Bo")', 'equals("edited")') });
  expect((await project.run(["recite"])).exitCode).toBe(1);
  project.write({ "greet.js": source("name, word") });
  expect((await project.run(["recite", "--strict"])).exitCode).toBe(1);
  expect((await project.run(["recite"])).exitCode).toBe(0);
  expect(project.read("greet.test.ts")).toContain('greet("Bo", "Hi")');
});

test("a Go spec in a folder named like a keyword gets a package name that compiles", async () => {
  const project = createProject({ ...fixtureFiles("bank/go"), "go/bank.go.haiku": "Half(2) is 1." });
  await project.run(["compile"]);
  expect(project.read("go/bank_test.go")).toMatch(/^package gospec$/m);
});
