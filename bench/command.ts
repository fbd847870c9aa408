/**
 * How long `haiku --help` takes beside bare Node, and `haiku check` on 1,000 specs of ten sentences.
 * Usage: npx tsx bench/command.ts
 */
import { haiku, inScratchProject } from "./timing.js";

const SPECS = 1000;

const spec = (n: number): string => `---
tags: [area${n % 7}]
---
# Order ${n}
Go to /orders/${n}.
Type $EMAIL into the email field and $PASSWORD into the password field.
Click "Sign in".
Verify "Welcome back" appears.
Select "Size ${n}" from the size dropdown.
Check the "Gift wrap ${n}" checkbox.
Click "Delete" in the row containing "Item ${n}".
Verify "Item ${n}" is not visible.
Verify the "Pay ${n}" button is enabled.
Verify the URL contains "/orders/${n}".
`;

await inScratchProject(async ({ write, medians }) => {
  write(Object.fromEntries(Array.from({ length: SPECS }, (_, n) => [`specs/${n % 20}/s${n}.web.haiku`, spec(n)])));
  const [node = 0, help = 0] = await medians([[process.execPath, "-e", "0"], haiku("--help")], 15);
  console.log(`node -e 0: ${Math.round(node)} ms\nhaiku --help: ${Math.round(help)} ms`);
  const [check = 0] = await medians([haiku("check")], 3);
  console.log(`haiku check, ${SPECS} specs: ${Math.round(check)} ms`);
});
