/** Dates and times as people write them, in the form that each kind of input takes. */

const FORMS: Record<string, RegExp> = {
  date: /^\d{4}-\d\d-\d\d$/,
  time: /^\d\d:\d\d(?::\d\d)?$/,
  "datetime-local": /^\d{4}-\d\d-\d\dT\d\d:\d\d(?::\d\d)?$/,
  month: /^\d{4}-\d\d$/,
  week: /^\d{4}-W\d\d$/,
};

export function isDateInput(type: string | undefined): type is string {
  return type !== undefined && Object.hasOwn(FORMS, type);
}

/** Nothing unless the whole of `text` is a date that gives all that the input needs. 3/4/2025 is in March, 3.4.2025 in April. */
export async function toInputValue(text: string, type: string, now: Date = new Date()): Promise<string | undefined> {
  const written = text.trim();
  if (written === "" || FORMS[type]?.test(written)) return written;
  const { casual, GB } = await import("chrono-node/en");
  const [result] = (/^\d\d?\.\d\d?\./.test(written) ? GB : casual).parse(written, now);
  const leftOver = result && written.replace(result.text, "").replace(/\b(?:on|at|the)\b|[\s,.]/gi, "");
  if (!result || leftOver || result.end) return undefined;
  const { start } = result;
  const part = (name: Parameters<typeof start.get>[0], width = 2): string => `${start.get(name)}`.padStart(width, "0");
  const month = `${part("year", 4)}-${part("month")}`;
  const hasDay = start.isCertain("day") || start.isCertain("weekday");
  const hasTime = start.isCertain("hour") || /noon|midnight/i.test(written);
  const seconds = start.get("second") && /:\d\d:\d\d/.test(written) ? `:${part("second")}` : "";
  const [date, time] = [`${month}-${part("day")}`, `${part("hour")}:${part("minute")}${seconds}`];
  if (type === "month") return start.isCertain("month") ? month : undefined;
  if (type === "time") return hasTime ? time : undefined;
  if (!hasDay) return undefined;
  if (type === "week") return isoWeekOf(date);
  return type === "date" ? date : hasTime ? `${date}T${time}` : undefined;
}

/** A week belongs to the year that its Thursday is in. */
function isoWeekOf(date: string): string {
  const thursday = new Date(`${date}T00:00Z`);
  thursday.setUTCDate(thursday.getUTCDate() + 4 - (thursday.getUTCDay() || 7));
  const year = thursday.getUTCFullYear();
  const week = Math.floor((thursday.getTime() - Date.UTC(year, 0, 1)) / (7 * 86_400_000)) + 1;
  return `${year}-W${`${week}`.padStart(2, "0")}`;
}
