import { expect, test } from "vitest";
import { phrase } from "../../../src/grammar/backend/phrase.js";
import { read } from "../../../src/grammar/backend/read.js";
import { python } from "../../../src/targets/python/descriptor.js";

function restate(sentence: string): string {
  const reading = read(sentence);
  return "refusal" in reading
    ? "refused"
    : reading.statements.map((statement) => phrase(statement, python.style)).join(" ");
}

const SAME: Record<string, string[]> = {
  "Calling add with 2 and 3 returns 5.": [
    "add(2, 3) is 5",
    "add(2,3) == 5.",
    "add(2, 3) -> 5",
    "Then add(2, 3) should be five.",
    "Verify that calling add with 2, 3 gives 5.",
    "Expect add(2, 3) to equal 5.",
    "The result of add(2, 3) is equal to 5.",
    "add called with 2 and 3 must return 5.",
    "add with 2 and 3 yields 5.",
    "Calling the add function with 2 and 3 results in 5.",
    "add returns 5 when given 2 and 3.",
    "The add of 2 and 3 is 5.",
    "Passing 2 and 3 to add returns 5.",
    "add(2, 3) deep equals 5.",
    "add(2, 3).await is 5.",
    "add(2, 3) and 5 are equal.",
    "A call to add() with 2 and 3 returns 5.",
    "Calling add() with 2 and 3 returns 5.",
  ],
  "Calling f with 1 raises an error.": [
    "f(1) throws.",
    "f(1) throws an error.",
    "f(1) should fail.",
    "f(1) is rejected.",
    "f rejects 1.",
    "1 is rejected by f.",
  ],
  'Calling f with 1 raises ValueError with a message containing "no".': [
    'f(1) raises a ValueError with message "no".',
    'f(1) fails with ValueError: "no".',
    'f(1) raises ValueError("no").',
    "f(1) should throw an exception of type ValueError mentioning ‘no’.",
  ],
  'Calling f with 1 returns an error with a message containing "no".': [
    'f(1) returns an error containing "no".',
    'f(1) returns error "no".',
  ],
  "Calling f with 1 succeeds.": ["f accepts 1.", "f(1) works.", "f(1) is not rejected."],
  'Calling f with "a" raises an error.': ['f rejects "a".'],
  "Calling f with [1, 2] returns an error.": ["f(vec![1, 2]) returns Err(_).", "f([1, 2]) returns a non-nil error."],
  'f({"a": 1}, b"a") returns None and an error of type ErrGone.': [
    'f(map[string]int{"a": 1}, []byte("a")) returns nil and ErrGone.',
  ],
  "Calling f with 1 raises HttpError with status 404.": ["f(1) rejects with an HttpError with a status of 404."],
  'Let mine be a new Cart with owner "Bo".': ['Given a Cart called mine with owner "Bo".'],
  "f(1).a is 2.": ["f(1)?.a == 2"],
  "cart.total is 3.": ["Then cart.total = 3.", "Verify cart.total = 3."],
  "Set cart.total to 3.": ["Given cart.total = 3."],
  "Calling f with 1 does not raise an error.": ["f(1) doesn’t throw.", "f(1) does not raise an exception."],
  "Calling f with 1 returns no error.": ["f(1) does not return an error."],
  "x is the same object as y.": ["x === y", "x is the same instance as y."],
  "x is not the same object as y.": ["x !== y"],
  "x is [1].": ["x === [1]"],
  "x is at least 2.": ["x is 2 or more."],
  "The length of x is at most 2.": ["x has 2 or fewer items."],
  "x is greater than 1. x is less than 2.": ["x is strictly between 1 and 2.", "x is between 1 and 2, exclusive."],
  "x is close to 2.": ["x is roughly equal to 2."],
  "[1, 2] contains x.": ["x is either 1 or 2.", "x is one of 1 or 2."],
  "x contains 1. x does not contain 2.": ["x includes 1 but not 2."],
  'x does not contain the key "a".': ['x has no key "a".', 'x does not have property "a".', 'x has no property "a".'],
  "Calling f with 1 does not return 2.": [
    "f(1) != 2",
    "f(1) isn't 2.",
    "f(1) should not be equal to 2.",
    "f(1) never returns 2.",
  ],
  "Calling f with 1 returns None.": ["f(1) is nil.", "f(1) returns nothing."],
  "The length of f(1) is 3.": [
    "f(1) has length 3.",
    "f(1) has a length of 3.",
    "f(1) has three items.",
    "f(1) returns 3 items.",
  ],
  'Calling f with size 2 and name "x" returns True.': [
    'f(size=2, name="x") is true.',
    'Calling f with a size of 2 and "x" as the name returns true.',
    'f returns true when size is 2 and name is "x".',
  ],
  "x is not 1. x is not 2.": ["x is not 1 or 2.", "x is neither 1 nor 2."],
  "Call f with 1. Call f with 1.": ["Call f with 1 twice.", "Call f(1) 2 times."],
  'x contains User{name: "Ada"}.': ['x contains a User with name "Ada".'],
  "Let cart be a new Cart.": [
    "Given a new Cart.",
    "Create a Cart called cart.",
    "cart = new Cart()",
    "const cart = new Cart()",
    "let mut cart = new Cart()",
    "cart := new Cart()",
    "Given cart is a new Cart.",
  ],
  'Call cart.add with "tea".': ['When I call cart.add with "tea".', 'cart.add("tea").', 'And I call cart.add("tea").'],
};

test.each(Object.entries(SAME))("%s has many wordings", (meaning, wordings) => {
  expect(Object.fromEntries(wordings.map((wording) => [wording, restate(wording)]))).toEqual(
    Object.fromEntries(wordings.map((wording) => [wording, meaning])),
  );
});

test.each([
  "f(1) returns 2 or 3.",
  "f(1) returns 2 unless it is Sunday.",
  "f(1) returns 2 within a reasonable time.",
  "f(1) does not raise ValueError.",
  "f(1) does not raise an error with status 404.",
  'f(1) does not contain "a" and "b".',
  "f(1) is not between 1 and 2.",
  "f(1) is strictly between 1 and 2 inclusive.",
  "If f(1) is 2, g(1) is 3.",
  "is_valid(1).",
  "cart.total = 3.",
  "f(1) is [1, 1.0] in any order.",
  "Call f 0 times.",
  "Calling f with 1.",
  'f("a) is 1.',
  "f(007) is 7.",
  "f(1) + 1 is 3.",
  "f(<x>) is 1.",
  "These tests cover the parser.",
  `f(${"[".repeat(500)}) is 1.`,
])("refuses %s", (sentence) => {
  expect(restate(sentence)).toBe("refused");
});
