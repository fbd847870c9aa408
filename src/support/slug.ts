const LONGEST = 60;

/** A name as part of a file name. Of a long one, the `start` or the `end` is kept. Empty if it has no letter or digit. */
export function slugOf(name: string, keep: "start" | "end" = "start"): string {
  const letters = [...(name.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join("-")];
  return (keep === "start" ? letters.slice(0, LONGEST) : letters.slice(-LONGEST)).join("").replace(/^-|-$/g, "");
}
