import { expect, test } from "vitest";
import { runHaiku } from "../../helpers/run-haiku.js";

const SOURCE = `
def get_user(user_id: int): ...
def find_user(user_id: int): ...
def delete_order(order_id: str, *, force: bool): ...
def subtract(a, b): ...
def transfer(source: str, target: str, amount: float, note: str = ""): ...
def average(numbers: list[float]): ...
def tidy(text: str):
    """Normalise white space."""
def remove_account_keys(account_id: int): ...
def create_invoice(basket_id: int): ...
def one(items): ...
def log_in(username, password): ...
class Shelf:
    books: list[str]
    owner: str | None
    def fits(self, book) -> bool: ...
    def add(self, book) -> bool: ...
`;

/** A reading, or the start of a refusal. */
const CASES: Record<string, string> = {
  "Removing an unknown order fails.":
    'Calling delete_order with order_id "no-such-order-id" and force False raises an error.',
  "Transferring a negative amount fails.":
    'Calling transfer with source "example", target "example2" and amount -1 raises an error.',
  "Calling transfer with a zero amount and no note succeeds.":
    'Calling transfer with source "example", target "example2" and amount 0 succeeds.',
  "Calling average with an empty list is 0.": "Calling average with [] returns 0.",
  'Normalizing " a" gives "a".': 'Calling tidy with " a" returns "a".',
  "Logging in without a password fails.": 'Calling log_in with username "ada" and password None raises an error.',
  "Calling subtract with valid arguments succeeds.": "subtract(a=1, b=2) succeeds.",
  "Deleting an order that does not exist fails.":
    'Calling delete_order with order_id "no-such-order-id" and force False raises an error.',
  "Calling tidy with an invalid text fails.": "text, which is string, has no invalid value.",
  "Calling getUser with id 1 is None.": "Calling get_user with user_id 1 returns None.",
  "Looking up an unknown id returns None.": '"looking up" could be get_user(user_id) or find_user(user_id).',
  "Logging out fails.": 'No function in the sources fits "logging out"',
  "Subtracting 2 from 5 gives 3.": 'No function in the sources fits "subtracting"',
  "Calling get_usr with an unknown id is None.": "get_usr is not in the sources.",
  "Calling get_user with an empty id fails.": "user_id, which is integer, has no empty value.",
  "Calling transfer with an empty string fails.": "Which parameter of transfer",
  "subtract(1) raises TypeError.": "subtract(a, b) also needs b.",
  "subtract(1, 2, 3) raises TypeError.": "subtract(a, b) does not take so many arguments.",
  'Calling tidy with "a" and colour "red" is "a".': 'tidy(text) has no parameter "colour".',
  'tidy("a") returns hello.': '"hello" is not in the sources',
  'tidy("a") returns a slug.': '"slug" is not a type in the sources.',
  'tidy("a") is not a Slug.': "Slug is not in the sources",
  'tidy("a") returns a valid text.': 'Many values are "valid"',
  "tidy(`1); boom(`) is 1.": "`1); boom(` is not one Python expression.",
  "Removing an unknown account fails.": 'No function in the sources fits "removing"',
  "Creating a basket gives 1.": 'No function in the sources fits "creating basket"',
  "Calling one with [] fails.": "Calling one with [] raises an error.",
  'Every item of tidy("a") is not None.': '"Every item" cannot be checked.',
  "total = 3.": "This names a value that nothing uses.",
  'tidy("a") raises KeyError, and the message is "b".':
    'Calling tidy with "a" raises KeyError. Calling tidy with "a" raises KeyError with the exact message "b".',
  "A new Shelf has no books and no owner.": "Let result be a new Shelf. result.books is empty. result.owner is None.",
  'tidy("a") has no owner.': "The sources do not say whether this can be empty or nothing.",
  'Shelf().fits("a").': "fits gives true or false, and this sentence does not say which.",
  'Shelf().add("a").': 'Call new Shelf().add("a").',
  'tidy("a") returns None and an error.': "Only Go returns a value together with an error.",
  "The result is 1.": "No call comes before this",
};

test("arguments and functions are worked out from signatures, or refused", async () => {
  const spec = Object.keys(CASES).map((sentence, index) => `# Case ${index}\n${sentence}`);
  const run = await runHaiku({
    files: { "bank.py": SOURCE, "bank.py.haiku": spec.join("\n") },
    args: ["check", "--json"],
  });
  const found = JSON.parse(run.stdout).specs[0].sentences.map(({ text, reading, error }) => [
    text,
    reading ?? error.message.slice(0, CASES[text]?.length),
  ]);
  expect(Object.fromEntries(found)).toEqual(CASES);
  expect(run.exitCode).toBe(2);
});

test("a package's modules are searched for a name that it does not pass on", async () => {
  const files = {
    "lib/__init__.py": "def tidy(text): ...",
    "lib/extra.py": "def tidy(other): ...\ndef trim(text): ...",
    "a.py.haiku": '---\nsources: [lib/__init__.py]\n---\ntrim(text="a") is tidy(text="a").',
  };
  const run = await runHaiku({ files, args: ["check", "--json"] });
  const [{ reading, warnings }] = JSON.parse(run.stdout).specs[0].sentences;
  expect({ reading, warnings }).toEqual({ reading: 'Calling trim with text "a" returns tidy(text="a").' });
});

test("a table may have a column for results and one for errors", async () => {
  const table = (row: string) => `Calling subtract:\n\n| a | b | returns | raises |\n|-|-|-|-|\n${row}\n`;
  const spec = `${table("| 3 | 1 | 2 | |\n| 3 | x | | TypeError |")}\n${table("| 3 | 1 | 2 | TypeError |")}`;
  const run = await runHaiku({ files: { "bank.py": SOURCE, "bank.py.haiku": spec }, args: ["check", "--json"] });
  expect(JSON.parse(run.stdout).specs[0].sentences).toMatchObject([
    { reading: 'subtract(a=3, b=1) returns 2.\nsubtract(a=3, b="x") raises TypeError.' },
    { error: { message: expect.stringContaining("must fill just one") } },
  ]);
});
