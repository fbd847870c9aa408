/** What a scenario did, kept in memory in case it fails. */

export interface Entry {
  sentence: string;
  at: number;
  /** The document as this sentence last saw it, if it had changed. */
  dom?: { json: string; at: number };
}

/** Long scenarios keep every sentence, and the documents of the latest. */
const MOST_DOCUMENTS = 100;

export class Journal {
  readonly startedAt = performance.now();
  readonly entries: Entry[] = [];

  begin(sentence: string): void {
    this.entries.push({ sentence, at: performance.now() });
    delete this.entries.at(-MOST_DOCUMENTS - 1)?.dom;
  }

  see(json: string): void {
    const entry = this.entries.at(-1);
    if (entry) entry.dom = { json, at: performance.now() };
  }
}
