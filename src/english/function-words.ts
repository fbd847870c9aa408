/** The small words that give a sentence its shape. */
import { words } from "./lexicon.js";

export const ARTICLES = words("the | a | an");
export const DETERMINERS = words("the | a | an | this | that | my | our | your | his | her | their | its");
export const COLON = words(":");
export const COMMA = words(",");
export const OR = words(",? or | ,? nor");
export const MENU_ARROWS = words("> | -> | => | → | » | >>");

const NEGATION_WORDS = "not/no/never/none/nothing/neither/nor/without/except/excluding/unless/instead/unable";
export const NEGATIONS = words(NEGATION_WORDS);

const FINITE_VERBS = `is/are/am/was/were/be/been/being/should/must/shall/will/would/can/could/may/might/does/do/did/has/have/had
  | appears/appear/disappears/disappear/exists/exist/contains/contain/containing/includes/shows/displays/says/reads/equals
  | becomes/remains/stays/gets/displayed/shown/visible/invisible`;
const CLAUSE_WORDS = `then/if/when/whenever/while/until/till/once/after/before/because/since/so/but/that/which/who/whose/where
  | whether/otherwise/than/whichever/whatever`;
const MANNER_WORDS =
  "twice/thrice/times/using/via/etc/e.g./i.e./correctly/properly/successfully/repeatedly/slowly/quickly";
const MARKS = ", | ; | : | . | - | — | – | > | -> | => | → | »";

/** In lower case, these show that unquoted words are more than a name or a value. */
export const CLAUSE_SIGNS = words([NEGATION_WORDS, FINITE_VERBS, CLAUSE_WORDS, MANNER_WORDS, MARKS].join("|"));

export const ENDS_A_NAME = words(
  `${[NEGATION_WORDS, FINITE_VERBS, CLAUSE_WORDS, MARKS].join("|")}
  | and/or/in/into/on/to/from/for/as/at/with/by/inside/within/below/above/under/near/next/beside/again/still/now/matches/match
  | button/link/field/row/option/checkbox/tab`,
);

/** Words that describe a thing without saying which, such as `a valid email` or `any product`. */
export const VAGUE_WORDS = words(
  `any/some/each/every/all/both/another/other/random/several/many/few/multiple/various/valid/invalid/correct/incorrect/wrong
  | appropriate/relevant/desired/expected/corresponding/respective/proper/same/something/anything/everything/anywhere
  | somewhere/whatever/whichever/only/existing/necessary`,
);

export const ACTORS = words(
  `i/we/you/he/she/they | the/a/an/this? user/users/visitor/customer/admin/administrator/tester/member/guest/shopper/editor`,
);
