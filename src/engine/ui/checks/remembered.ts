/** Checks of a value that an earlier step read off the screen. Waiting cannot change them. */
import { matchesText } from "../../../locate/text.js";
import { COMPARISONS, cannotTell, claimOf, type Finding, findingOf, type Judge } from "./finding.js";
import { excerpt, numberIn } from "./reading.js";

export const judgeSaved: Judge<"saved"> = ({ name, text, match }, context) => {
  const value = context.scope.get(name).text;
  const isSameNumber = match === "equals" && /^-?\d+(?:\.\d+)?$/.test(value) && Number(text.text || "x") === +value;
  const words = { subject: `The value "${name}"`, claim: claimOf(match, text), actual: () => excerpt(value) };
  return settled(findingOf(isSameNumber || matchesText(value, text, match), context, words));
};

export const judgeSavedNumber: Judge<"savedNumber"> = ({ name, comparison, number }, context) => {
  const [actual, wanted] = [numberIn(context.scope.get(name).text), numberIn(number)];
  if (wanted === undefined) return settled(cannotTell(`"${number}" is not a number.`));
  if (actual === undefined) return settled(cannotTell(`The value "${name}" holds no number.`));
  const { words, test } = COMPARISONS[comparison];
  const said = { subject: `The value "${name}"`, claim: `be ${words}${wanted}`, actual: () => `${actual}` };
  return settled(findingOf(test(actual, wanted), context, said));
};

function settled(finding: Finding): Finding {
  return { ...finding, byAbsence: false, final: !finding.holds };
}
