import { join } from "node:path";
import { code, document, duration, fenced, plain } from "../../../recording/capture/markdown.js";
import { createJsonList, createOutputFile } from "../../../recording/capture/output-file.js";
import { clip, count } from "../../../support/text.js";
import type { Extraction, ExtractJob } from "../extract.js";
import { placeRemarks } from "../remarks.js";
import { readCast } from "./read-cast.js";

/** Reads the cast twice, so that a secret that is named late is also removed from what came before. */
export async function extractTerminal({ input, outputDir, scrubber, remarks, warn }: ExtractJob): Promise<Extraction> {
  const times: { startMs: number; endMs: number }[] = [];
  let failed = 0;
  const { shell, warnings, hiddenInput } = await readCast(input, async ({ command, output, ...ran }) => {
    times.push({ startMs: ran.startMs, endMs: ran.endMs });
    if (ran.exitCode) failed++;
    scrubber.learn(command);
    scrubber.learn(output.rough);
  });
  for (const secret of hiddenInput.slice(0, 100)) scrubber.known.add(secret);
  for (const warning of warnings) warn(warning);

  const [sessionStart, sessionEnd] = [times[0]?.startMs ?? null, times.at(-1)?.endMs ?? null];
  const facts = [
    `- Started: ${sessionStart === null ? "unknown" : new Date(sessionStart).toISOString()}`,
    `- Duration: ${duration((sessionEnd ?? 0) - (sessionStart ?? 0))}`,
    `- Shell: ${plain(shell ?? "unknown")}`,
    `- Commands: ${times.length}${failed > 0 ? ` (${failed} failed)` : ""}`,
  ];
  const opening = JSON.stringify({ sessionStart, sessionEnd, shell }).replace(/\}$/, ',"commands":');
  const json = createJsonList(join(outputDir, "terminal-session.json"), opening, "}");
  const markdown = createOutputFile(join(outputDir, "terminal-session.md"));
  markdown.write(document("# Terminal Session", facts.join("\n")));

  const placed = placeRemarks(remarks, times);
  let index = 0;
  await readCast(input, async ({ startMs, endMs, exitCode, size, ...raw }) => {
    const narration = placed.get(index++)?.map((remark) => scrubber.scrub(remark.text));
    const [command, output] = [scrubber.scrub(raw.command), await raw.output.render(size, scrubber)];
    const durationMs = endMs - startMs;
    json.add({ command, startMs, endMs, exitCode, durationMs, output, narration });
    const title = clip(command.replace(/\n.*/s, " …"), 200);
    const status = exitCode === null ? "Did not finish" : `Exit code: ${exitCode}`;
    const section = document(
      `## ${index}. ${code(title)}`,
      title !== command && fenced(command, "sh"),
      `${status} · ${new Date(startMs).toTimeString().slice(0, 8)} · ${duration(durationMs)}`,
      narration?.map((remark) => `> Narration: ${plain(remark)}`).join("\n>\n"),
      output !== "" && fenced(output),
    );
    markdown.write(`\n${section}`);
  });
  json.close();
  markdown.close();
  return {
    title: "Terminal recording",
    facts,
    advice: "Read terminal-session.md from the top. Use terminal-session.json for exact times and exit codes.",
    files: [
      ["terminal-session.md", `${count(times.length, "command")}, with output`],
      ["terminal-session.json", "The same, as data"],
    ],
    moments: times,
    momentName: "command",
  };
}
