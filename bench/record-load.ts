/**
 * A million calls with distinct arguments, bare and recorded: processor time, peak memory and what the probe writes.
 * Usage: npx tsx bench/record-load.ts
 */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { haiku, inScratchProject } from "./timing.js";

const FILES = {
  "package.json": "{}",
  "words.py": `import re

def slug(text):
    return re.sub(r"[^a-z0-9]+", "-", text.lower()).strip("-")
`,
  "drive.py": `import glob, json, os, resource, sys
from words import slug

for number in range(int(sys.argv[1])):
    slug(f"Hello, World {number}!")
usage = resource.getrusage(resource.RUSAGE_SELF)
written = sum(map(os.path.getsize, glob.glob(os.environ.get("HAIKU_RECORD_DIR", "none") + "/*")))
json.dump([usage.ru_utime + usage.ru_stime, usage.ru_maxrss, written], open("usage.json", "w"))
`,
  "words.js": 'exports.slug = (text) => text.toLowerCase().replace(/[^a-z0-9]+/g, "-").replace(/^-|-$/g, "");',
  "drive.js": `const fs = require("fs");
const { slug } = require("./words");
for (let number = 0; number < Number(process.argv[2]); number++) slug("Hello, World " + number + "!");
const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
const folder = process.env.HAIKU_RECORD_DIR;
const written = folder ? fs.readdirSync(folder).reduce((sum, name) => sum + fs.statSync(folder + "/" + name).size, 0) : 0;
fs.writeFileSync("usage.json", JSON.stringify([(userCPUTime + systemCPUTime) / 1e6, maxRSS, written]));
`,
};

await inScratchProject(async ({ dir, write, time }) => {
  write(FILES);
  const measure = async (command: string[]): Promise<string> => {
    const wallMs = await time(command);
    const [seconds = 0, kilobytes = 0, bytes = 0] = JSON.parse(
      readFileSync(join(dir, "usage.json"), "utf8"),
    ) as number[];
    const [megabytes, written] = [Math.round(kilobytes / 1024), Math.round(bytes / 1024)];
    return `${seconds.toFixed(2)} s of CPU, ${megabytes} MB, ${written} kB written; ${(wallMs / 1000).toFixed(1)} s in all`;
  };
  for (const script of [
    ["python3", "drive.py"],
    ["node", "drive.js"],
  ]) {
    for (const calls of ["1000000", "3000000"]) {
      const command = [...script, calls];
      console.log(command.join(" "));
      console.log(`  bare:     ${await measure(command)}`);
      console.log(`  recorded: ${await measure(haiku("record", command.join(" ")))}`);
    }
  }
});
