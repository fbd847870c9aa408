/** Checks of a value that an earlier step read off the screen. Waiting cannot change them. */
import { matchesText } from "../../../locate/text.js";
import { COMPARISONS, cannotTell, claimOf, type Finding, type Judge, weigh } from "./finding.js";
import { excerpt, numberIn } from "./reading.js";

export const judgeSaved: Judge<"saved"> = ({ name, text, match }, hearing) => {
  const value = hearing.turn.scope.get(name).text;
  const isSameNumber = match === "equals" && /^-?\d+(?:\.\d+)?$/.test(value) && Number(text.text || "x") === +value;
  const words = { subject: `The value "${name}"`, claim: claimOf(match, text), actual: () => excerpt(value) };
  return settled(weigh(isSameNumber || matchesText(value, text, match), hearing, words));
};

export const judgeSavedNumber: Judge<"savedNumber"> = ({ name, comparison, number }, hearing) => {
  const [actual, wanted] = [numberIn(hearing.turn.scope.get(name).text), numberIn(number)];
  if (wanted === undefined) return settled(cannotTell(`"${number}" is not a number.`));
  if (actual === undefined) return settled(cannotTell(`The value "${name}" holds no number.`));
  const { words, test } = COMPARISONS[comparison];
  const said = { subject: `The value "${name}"`, claim: `be ${words}${wanted}`, actual: () => `${actual}` };
  return settled(weigh(test(actual, wanted), hearing, said));
};

function settled(finding: Finding): Finding {
  return { ...finding, byAbsence: false, final: !finding.holds };
}
