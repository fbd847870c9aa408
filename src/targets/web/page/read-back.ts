/** Whether what a field shows is what was typed into it, give or take its formatting. */

/** A mask may add a prefix such as a country code. */
const MOST_ADDED = 3;
/** One number, with perhaps a currency or a unit before or after it. */
const AMOUNT = /^(-?)[\p{Sc}\p{L}]{0,3}\s?(-?)(\d(?:[\d.,'’\s]*\d)?)[.,]?\s?[\p{Sc}\p{L}%]{0,3}$/u;
/** Letters, a leading zero or more digits than an amount has. */
const CODE = /\p{L}|^0\d|\d{16}/u;
const GROUPED = /^(?:\d+|\d{1,3}(?:(\D)\d{2,3})*\D\d{3})$/;

export function showsTyped(actual: string, wanted: string): boolean {
  if (bare(wanted) === "") return wanted.trim() === "" ? bare(actual) === "" || actual === "0" : actual !== "";
  const [typed, shown] = [amountsIn(wanted), amountsIn(actual)];
  if (typed.length > 0 && shown.length > 0 && !CODE.test(wanted)) {
    // Bare digits may be a date or a code that a mask sets apart.
    const isSetApart = /^\d+$/.test(wanted) && actual.replace(/\D/g, "") === wanted && !/\p{Sc}/u.test(actual);
    return isSetApart || typed.some((amount) => shown.includes(amount));
  }
  return bare(actual).includes(bare(wanted)) && bare(actual).length <= bare(wanted).length + MOST_ADDED;
}

/** A rich editor may turn marks into formatting, but must keep the lines apart. */
export function showsProse(actual: string, wanted: string): boolean {
  const countLines = (text: string): number => text.split("\n").filter((line) => bare(line) !== "").length;
  return showsTyped(actual, wanted) && countLines(actual) >= countLines(wanted);
}

/** Every character counts in code, apart from what ends its lines. */
export function showsCode(actual: string, wanted: string): boolean {
  const tidy = (text: string): string => text.replaceAll("\u00a0", " ").replace(/\s*\n/g, "\n").trimEnd();
  return tidy(actual) === tidy(wanted);
}

function bare(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

/** What the text may amount to, with either a point or a comma before its decimals. */
function amountsIn(text: string): number[] {
  const [, minus, innerMinus, digits] = AMOUNT.exec(text.trim().replace("−", "-")) ?? [];
  if (digits === undefined) return [];
  return [".", ","].flatMap((mark) => {
    const [whole = "", decimals = "0", ...more] = digits.split(mark);
    if (more.length > 0 || !GROUPED.test(whole) || /\D/.test(decimals)) return [];
    return Number(`${minus || innerMinus}${whole.replace(/\D/g, "")}.${decimals}`);
  });
}
