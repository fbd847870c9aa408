// Writes observations as they happen, so that a process may be killed at any time.
const { closeSync, constants, openSync, writeSync } = require("node:fs");
const { threadId } = require("node:worker_threads");

const { stringify } = JSON;
const path = `${process.env.HAIKU_RECORD_DIR}/node-${process.pid}-${threadId}.jsonl`;
const APPEND = constants.O_WRONLY | constants.O_APPEND | constants.O_CREAT;
/** The functions that have calls which are counted and not yet written. */
const counted = new Set();

function record(entry) {
  try {
    const descriptor = openSync(path, APPEND, 0o600);
    writeSync(descriptor, `${stringify(entry)}\n`);
    closeSync(descriptor);
  } catch {
    // The recording has ended, and this process lives on.
  }
}

function flushCounts() {
  for (const site of counted) {
    if (site.unwritten <= 0) continue;
    record({ e: "count", file: site.file, name: site.name, calls: site.unwritten });
    site.unwritten = 0;
  }
}

module.exports = { counted, flushCounts, record };
