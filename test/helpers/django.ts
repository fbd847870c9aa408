import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { execa } from "execa";
import { isAnswering } from "../../src/runner/probe.js";
import { freePort } from "./free-port.js";

const root = resolve(import.meta.dirname, "../..");

export const ADMIN_PASSWORD = "pl4nted s3cret&/+é";

const QUERY =
  "import json, sqlite3, sys; print(json.dumps(sqlite3.connect(sys.argv[1]).execute(sys.argv[2]).fetchall()))";

/** Django's admin site at `${url}/admin/`, with a new database and the user "admin". */
export async function startDjango({ python = join(root, ".tools/python/bin/python"), password = ADMIN_PASSWORD } = {}) {
  const dir = mkdtempSync(join(tmpdir(), "haiku-django-"));
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const server = execa(python, [join(root, "test/fixtures/django/manage.py"), "serve", String(port)], {
    env: { SITE_DIR: dir, SITE_PASSWORD: password },
    reject: false,
  });
  while (!(await isAnswering(`${url}/admin/login/`))) {
    if (server.exitCode !== null) throw new Error(`Django did not start: ${(await server).stderr}`);
    await sleep(100);
  }
  return {
    url,
    /** "edit" and "delete" make those do nothing; "throw PATH" and "500 PATH" break a page; "" mends the site. */
    plantFault: (fault: string) => writeFileSync(join(dir, "fault"), fault),
    query: async (sql: string): Promise<unknown[][]> =>
      JSON.parse((await execa(python, ["-c", QUERY, join(dir, "db.sqlite3"), sql])).stdout),
    async stop() {
      server.kill("SIGKILL");
      await server;
      rmSync(dir, { recursive: true, force: true });
    },
  };
}
