/**
 * For each backend language: what a cached `recite` adds to the bare runner, and how long 200 sentences take to compile.
 * Usage: npx tsx bench/backend.ts [language...]
 */
import { haiku, inScratchProject } from "./timing.js";

const ROUNDS = 9;
const wanted = process.argv.slice(2);

const LANGUAGES: Record<string, { spec: string; bare: string[]; files: Record<string, string> }> = {
  python: {
    spec: "calc.py.haiku",
    bare: ["python3", "-m", "pytest", "-q", "test_calc.py"],
    files: { "calc.py": "def add(a: int, b: int) -> int:\n    return a + b\n" },
  },
  typescript: {
    spec: "calc.ts.haiku",
    bare: [process.execPath, "--test", "calc.test.ts"],
    files: { "package.json": "{}", "calc.js": "exports.add = (a, b) => a + b;\n" },
  },
  go: {
    spec: "calc.go.haiku",
    bare: ["go", "test", "-count=1", "."],
    files: {
      "go.mod": "module calc\n\ngo 1.21\n",
      "calc.go": "package calc\n\nfunc Add(a, b int) int { return a + b }\n",
    },
  },
  rust: {
    spec: "tests/calc.rs.haiku",
    bare: ["cargo", "test", "--test", "calc_test"],
    files: {
      "Cargo.toml": '[package]\nname = "calc"\nversion = "0.1.0"\nedition = "2021"\n',
      "src/lib.rs": "pub fn add(a: i64, b: i64) -> i64 {\n    a + b\n}\n",
    },
  },
};

const WORDINGS = [
  (n: number) => `Calling add with ${n} and 1 returns ${n + 1}.`,
  (n: number) => `add(${n}, 2) is greater than ${n}.`,
  (n: number) => `Adding ${n} and 3 should give ${n + 3}.`,
  (n: number) => `Calling add with a negative b is not ${n + 1}.`,
];

console.log("language    bare runner  cached recite  added   compile 200 sentences");
for (const [name, { spec, bare, files }] of Object.entries(LANGUAGES)) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  await inScratchProject(async ({ write, time, medians }) => {
    write({ ...files, [spec]: sentences(200) });
    const [compile = 0] = await medians([haiku("compile", "--fresh")], ROUNDS);
    write({ [spec]: sentences(25) });
    await time(haiku("recite"));
    const [alone = 0, recited = 0] = await medians([bare, haiku("recite", "--strict")], ROUNDS);
    const cells = [alone, recited, recited - alone, compile].map((ms) => `${Math.round(ms)} ms`);
    console.log([name, ...cells].map((cell, index) => cell.padEnd([12, 13, 15, 8][index] ?? 0)).join(""));
  });
}

function sentences(count: number): string {
  return Array.from({ length: count }, (_, n) => WORDINGS[n % WORDINGS.length]?.(n)).join("\n");
}
