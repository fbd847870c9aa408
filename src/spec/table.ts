import type { Fail } from "./lines.js";
import type { Table } from "./spec.js";

/** The rule under the header is optional, as in Gherkin. */
export function buildTable(rows: readonly { line: number; cells: string[] }[], fail: Fail): Table {
  const [header = { line: 0, cells: [] }, ...rest] = rows;
  const isRule = rest[0]?.cells.every((cell) => /^:?[-–—]+:?$/.test(cell)) ?? false;
  const body = (isRule ? rest.slice(1) : rest).map(({ line, cells }) => ({ line, cells }));
  const columns = header.cells;
  if (body.length === 0) fail(header.line, "This table has a header and no rows.", "Add a row, or remove the table.");
  if (columns.includes("") || new Set(columns).size < columns.length) {
    fail(header.line, "Each column of a table needs a name of its own.", "Name the columns in the first row.");
  }
  for (const { line, cells } of body) {
    if (cells.length === columns.length) continue;
    const message = `This row has ${cells.length} cells, and the header has ${columns.length}.`;
    fail(line, message, "Give it a cell for each column. Write \\| for a bar inside a cell.");
  }
  return { line: header.line, columns, rows: body };
}
