/**
 * For each backend language: what a cached `recite` adds to the bare runner, and how long 200 sentences take to compile.
 * Usage: npx tsx bench/backend.ts [path of haiku.js] [language...]
 */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";
import { execaSync } from "execa";

const ROUNDS = Number(process.env.ROUNDS ?? 9);
const root = resolve(import.meta.dirname, "..");
const [haiku = join(root, "dist/haiku.js"), ...wanted] = process.argv.slice(2);
const env = { PATH: join(root, ".tools/python/bin") + delimiter + process.env.PATH };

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
  const cwd = mkdtempSync(join(tmpdir(), "haiku-bench-"));
  const write = (path: string, text: string): void => {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  };
  const cli = (...args: string[]): string[] => [process.execPath, resolve(haiku), ...args];
  try {
    for (const [path, text] of Object.entries(files)) write(path, text);
    write(spec, sentences(200));
    const [compile = 0] = medians([cli("compile", "--fresh")], cwd);
    write(spec, sentences(25));
    time(cli("recite"), cwd);
    const [alone = 0, recited = 0] = medians([bare, cli("recite", "--strict")], cwd);
    const cells = [alone, recited, recited - alone, compile].map((ms) => `${Math.round(ms)} ms`);
    console.log([name, ...cells].map((cell, index) => cell.padEnd([12, 13, 15, 8][index] ?? 0)).join(""));
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

function sentences(count: number): string {
  return Array.from({ length: count }, (_, n) => WORDINGS[n % WORDINGS.length]?.(n)).join("\n");
}

/** The commands take turns, so that a busy spell weighs on each alike. The first round only warms caches. */
function medians(commands: string[][], cwd: string): number[] {
  const rounds = Array.from({ length: ROUNDS + 1 }, () => commands.map((command) => time(command, cwd))).slice(1);
  return commands.map(
    (_, index) => rounds.map((round) => round[index] ?? 0).sort((a, b) => a - b)[Math.floor(ROUNDS / 2)] ?? 0,
  );
}

function time([command = "", ...args]: string[], cwd: string): number {
  const start = performance.now();
  execaSync(command, args, { cwd, env });
  return performance.now() - start;
}
