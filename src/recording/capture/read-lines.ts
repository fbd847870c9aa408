import { parseJson } from "../../support/json.js";

const LONGEST_LINE = 24 * 1024 * 1024;

/** The JSON value of each line of a stream. A line that is damaged, or too long to hold, gives `undefined`. */
export async function* readJsonLines(stream: AsyncIterable<Buffer>): AsyncGenerator<unknown> {
  let parts: Buffer[] = [];
  let length = 0;
  function* finishLine(): Generator<unknown> {
    const line = length > LONGEST_LINE ? "?" : Buffer.concat(parts).toString("utf8").trim();
    [parts, length] = [[], 0];
    if (line !== "") yield parseJson(line);
  }
  for await (const chunk of stream) {
    for (let from = 0; from < chunk.length; ) {
      const newline = chunk.indexOf(10, from);
      const end = newline < 0 ? chunk.length : newline;
      length += end - from;
      if (length <= LONGEST_LINE) parts.push(chunk.subarray(from, end));
      if (newline >= 0) yield* finishLine();
      from = end + 1;
    }
  }
  yield* finishLine();
}
