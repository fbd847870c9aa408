/** What a function's text says about replaying it. Whatever call is being observed when it runs takes the blame. */
import type { SyntaxNode } from "../../../engine/backend/syntax.js";
import { RECORDER } from "./recorder.js";

const EFFECTS = [
  /\bfs::(?:write|rename|copy|hard_link|set_permissions)\b/,
  /\b(?:remove_file|remove_dir|remove_dir_all|create_dir|create_dir_all|symlink|set_current_dir|set_var|remove_var)\s*\(/,
  /\bFile::(?:create|create_new|options)\b|\bOpenOptions::/,
  /\bCommand::new\b[\s\S]*\.(?:spawn|output|status|exec)\(|\bprocess::(?:exit|abort)\b/,
  /\b(?:Tcp|Udp|Unix)(?:Stream|Socket|Listener|Datagram)::(?:connect|bind)/,
  /\b(?:reqwest|ureq|sqlx|diesel|redis|rusqlite|postgres|tokio_postgres|lettre)::|\b(?:Connection|Pool)::(?:open|connect)\(/,
];
const CHANCE =
  /\b(?:SystemTime|Utc|Local|Zoned|Timestamp)::now\b|\bnow_(?:utc|local)\b|\b(?:rand|fastrand)::|\bthread_rng\b|\bprocess::id\b/;

/** Statements for the start of the body. */
export function markHazards(body: SyntaxNode): string {
  const code = body.text.replace(/^\s*\/\/.*/gm, "");
  const effect = EFFECTS.some((pattern) => pattern.test(code)) ? ` ${RECORDER}::note_effect();` : "";
  return effect + (CHANCE.test(code) ? ` ${RECORDER}::note_chance();` : "");
}
