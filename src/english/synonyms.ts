/** What interface words mean. English only: in other languages, names match by their letters alone. */
import { wordSet } from "./words.js";

/** Each line is one meaning, and its first entry stands for the rest. */
export const SYNONYMS: readonly string[] = [
  "login, log in, sign in, log on, sign on",
  "logout, log out, sign out, log off, sign off",
  "register, sign up, create account, create an account",
  "delete, remove, destroy, trash, bin",
  "add, create, new, add new, create new",
  "edit, modify, change",
  "save, update, save changes, save my changes",
  "discard, discard changes",
  "apply, apply changes",
  "home, home page",
  "submit, send",
  "search, find, look up",
  "next, continue, proceed",
  "previous, back, go back, prev",
  "close, dismiss",
  "done, finish, finished, completed",
  "ok, okay, got it",
  "accept, agree",
  "decline, reject, deny",
  "select, choose, pick",
  "show, view, see, display, visit",
  "start, begin, get started",
  "refresh, reload",
  "retry, try again",
  "buy, purchase",
  "checkout, check out",
  "place order, submit order, complete order, confirm order, complete purchase",
  "cart, basket, bag, shopping cart, shopping basket, shopping bag, trolley",
  "settings, preferences",
  "help, support",
  "error, danger, invalid, failure",
  "spinner, loader",
  "drawer, offcanvas",
  "calendar, date picker",
  "contact, contact us, get in touch",
  "about, about us",
  "learn more, read more, find out more",
  "forgot, forgotten",
  "email, e mail, email address, e mail address",
  "phone, telephone, tel, phone number, telephone number",
  "username, user name",
  "password, pwd, passwd",
  "first name, given name, forename",
  "last name, surname, family name",
  "postcode, zip, zip code, postal code, post code",
  "birthday, date of birth, birth date, dob",
  "quantity, qty",
  "confirm, confirmation, repeat, retype, re enter",
  "shipping, delivery",
  "coupon, promo, discount code, promo code, coupon code, voucher",
  "photo, picture, image",
  "color, colour",
  "favorite, favourite",
  "organization, organisation",
];

/** Words that a label can gain or lose and still say the same. */
export const FILLERS = wordSet("a an the your my our this please now here enter type btn button link field input");

/** A label that gains or loses one of these does something else, or does it to something else. */
export const DECISIVE = wordSet(`
  and or then not no dont never without all every everything everyone everybody selected other another only as with via using
  draft copy later forever permanently anyway again new old current first last middle confirm second alternate
  account billing shipping backup recovery forgot reset hint test preview template default
  login logout register delete add edit save submit search next previous close cancel discard clear accept decline
  publish unpublish archive restore export import upload download print share pay buy approve enable disable
  show hide start stop pause undo redo subscribe unsubscribe exit quit leave move merge lock unlock block off on
`);

/** What a button that shows only a symbol is called. */
export const SYMBOLS: readonly (readonly [symbols: RegExp, names: string])[] = [
  [/^[x×✕✖✗✘╳⨯❌]$/iu, "close delete clear x cross"],
  [/^🗑$/u, "delete"],
  [/^[☰≡]$/u, "menu hamburger"],
  [/^(?:[⋮⋯]|\.\.\.)$/u, "more"],
  [/^[+＋➕]$/u, "add plus increase increment"],
  [/^[-–➖]$/u, "minus decrease decrement"],
  [/^[›»→>❯]$/u, "next"],
  [/^[‹«←<❮]$/u, "previous"],
  [/^[✎✏🖉]$/u, "edit pencil"],
  [/^[🔍🔎]$/u, "search"],
  [/^🛒$/u, "cart"],
  [/^⚙$/u, "settings gear"],
];
