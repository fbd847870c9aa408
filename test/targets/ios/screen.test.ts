import { describe, expect, test } from "vitest";
import { judge } from "../../../src/engine/ui/checks/judge.js";
import type { Turn } from "../../../src/engine/ui/step-context.js";
import { visibleText } from "../../../src/locate/text.js";
import { indexOf } from "../../../src/scene/tree-index.js";
import { chooseAlertButton } from "../../../src/targets/ios/alert-buttons.js";
import { touchPointOf } from "../../../src/targets/ios/screen/controls.js";
import { Screen } from "../../../src/targets/ios/screen/screen.js";
import { button, SCREEN, text } from "./stand-in/phone.js";
import { toXml, type View } from "./stand-in/views.js";

const tap = () => {};
const view = (type: string, rect: View["rect"], children: View[] = [], more: Partial<View> = {}): View => ({
  type,
  rect,
  children,
  ...more,
});

function read(...children: View[]) {
  const screen = new Screen(
    `<AppiumAUT>${toXml(view("Application", SCREEN, [view("Window", SCREEN, children)]))}</AppiumAUT>`,
  );
  const tree = screen.toTree();
  const { nodes } = indexOf(tree);
  return {
    screen,
    tree,
    nodes,
    shown: visibleText(tree.root),
    named: (name: string) => nodes.find((node) => node.name === name),
  };
}

describe("what a person can see", () => {
  test("a row below the fold is hidden, whatever its children claim, and can be scrolled to", () => {
    const rows = [
      view("Cell", [0, 200, 390, 44], [text("General", 210)]),
      view("Cell", [0, 916, 390, 44], [text("Developer", 143)]),
      view("Cell", [0, 841, 390, 44], [text("Sliver", 842)]),
    ];
    const { shown, named } = read(view("Table", SCREEN, rows));
    expect(shown).toBe("General");
    expect(named("Developer")).toMatchObject({ visible: false, reachable: true, box: { y: 916 } });
  });

  test("bars hide what scrolls under them, and a row half under one is tapped on its free half", () => {
    const rows = [text("Above", 20), text("Under", 55), button("Half", [0, 740, 390, 44], tap), text("Low", 815)];
    const { shown, named } = read(
      view("NavigationBar", [0, 47, 390, 44], [text("Title", 58)]),
      view("ScrollView", SCREEN, rows),
      view("Toolbar", [0, 761, 390, 49]),
    );
    expect(shown).toBe("Title Half");
    expect(named("Half")?.box).toMatchObject({ y: 740, height: 21 });
  });

  test("the keyboard hides what is under it, and its keys are not text", () => {
    const keys = view("Keyboard", [0, 600, 390, 200], [view("Key", [0, 600, 40, 40], [], { label: "1" })]);
    const { shown, named } = read(
      text("Name", 100),
      text("Hint", 565),
      text("Footer", 810),
      view("Other", [0, 556, 390, 288], [keys]),
    );
    expect(shown).toBe("Name");
    expect(named("1")).toMatchObject({ role: "button", visible: false, reachable: true });
  });

  test.each(["Alert", "Sheet"])("an open %s hides all else", (type) => {
    const list = view("Table", SCREEN, [text("Behind", 100), text("Far", 1000)]);
    const { shown, nodes } = read(list, view(type, [60, 300, 270, 150], [text("Sure?", 310, 70)]));
    expect(shown).toBe("Sure?");
    expect(nodes.filter((node) => node.reachable)).toEqual([]);
  });

  test("nothing on a screen behind a page sheet can be scrolled to", () => {
    const rows = [100, 1000].map((y) => ({ ...text("Behind", y), hidden: true }));
    const { nodes } = read(view("Table", SCREEN, rows, { hidden: true }), text("Front", 500));
    expect(nodes.filter((node) => node.reachable)).toEqual([]);
  });

  test("what only XCTest calls hidden is in doubt, unless something bears that out", async () => {
    const hidden = (label: string, y: number): View => ({ ...text(label, y), hidden: true });
    const { nodes, tree } = read(
      view("Table", SCREEN, [hidden("Behind", 50)], { hidden: true }),
      hidden("Bare", 100),
      hidden("Under", 420),
      hidden("Far", 1000),
      view("Other", [0, 400, 390, 444], [text("Front", 600)]),
      view("Other", SCREEN),
    );
    expect(nodes.flatMap(({ unconfirmed, name }) => (unconfirmed && name) || [])).toEqual(["Bare"]);
    const holds = async (words: string, negated?: true) => {
      const condition = { is: "text", text: { text: words, quoted: true }, match: "contains" } as const;
      return (await judge({ condition, negated }, {} as Turn, tree)).holds;
    };
    expect([await holds("Bare"), await holds("Bare", true), await holds("Under", true)]).toEqual([
      false,
      undefined,
      true,
    ]);
  });

  test("a container that is called hidden does not hide a child that shows", () => {
    expect(read(view("Other", [0, 0, 0, 0], [text("Here", 100)], { hidden: true })).shown).toBe("Here");
  });

  test("the status bar, scroll bars and chevrons are left out", () => {
    const { nodes } = read(
      view("StatusBar", [0, 0, 390, 20], [text("9:41", 0)]),
      view("Table", SCREEN, [
        view("Cell", [0, 100, 390, 44], [button("chevron", [358, 115, 12, 14], tap, { disabled: true })]),
        view("Other", [357, 91, 30, 700], [], { label: "Vertical scroll bar, 2 pages", value: "0%" }),
      ]),
    );
    expect(nodes.flatMap(({ name }) => name ?? [])).toEqual([]);
  });
});

describe("names and values", () => {
  const field = (type: string, more: Partial<View>) => read(view(type, [0, 100, 300, 40], [], more)).nodes.at(-1);

  test("a placeholder is not a value, and a secure field never has one", () => {
    expect(field("TextField", { value: "Email", placeholder: "Email" })).toMatchObject({
      value: "",
      placeholder: "Email",
    });
    expect(field("SearchField", { value: "Search", label: "Search" })).toMatchObject({ role: "searchbox", value: "" });
    expect(field("SecureTextField", { value: "PIN" })).toMatchObject({ filled: false, placeholder: "PIN" });
    const secure = field("SecureTextField", { value: "readable", placeholder: "PIN" });
    expect(secure).toMatchObject({ type: "password", filled: true });
    expect(JSON.stringify(secure)).not.toContain("readable");
  });

  test("text is counted once, though containers and buttons repeat it", () => {
    const leaf = view("Other", [0, 200, 100, 40], [], { label: "Log in" });
    const { shown } = read(
      view("Other", SCREEN, [text("Hi", 100), leaf], { label: "Hi Log in" }),
      button("Go", [0, 300, 99, 40], tap),
    );
    expect(shown).toBe("Hi Log in Go");
  });

  test("an identifier does not hide the label, and entities are decoded once", () => {
    const { named } = read(button('Q&amp;A\n"<2>"', [0, 100, 99, 40], tap, { id: "faq" }));
    expect(named('Q&amp;A\n"<2>"')).toMatchObject({ role: "button", id: "faq" });
  });

  test("a switch as wide as its row is tapped on its knob", () => {
    const knob = view("Switch", [320, 106, 51, 31], [], { value: "1" });
    const { screen, nodes } = read(view("Switch", [0, 100, 390, 44], [knob], { label: "Wi-Fi", value: "1" }));
    const [toggle, ...others] = nodes.filter(({ role }) => role === "switch");
    expect([toggle?.checked, others]).toEqual([true, []]);
    expect(touchPointOf(screen, screen.elementOf(toggle ?? { ref: "" }) ?? screen.root)).toEqual({ x: 346, y: 122 });
  });
});

test("a tree that is cut off or empty is an error, and so is a selector that means nothing on iOS", () => {
  const whole = toXml(view("Application", SCREEN, [text("A", 1), text("B", 2)]));
  for (const xml of [whole.slice(0, whole.lastIndexOf("\n")), "", null, "<AppiumAUT/>"]) {
    expect(() => new Screen(xml)).toThrow("no readable tree");
  }
  expect(() => new Screen(whole).toTree({ selectors: [{ kind: "css", value: ".error" }] })).toThrow("no CSS selectors");
});

test.each([
  [["OK"], "OK", "OK"],
  [["Delete", "Cancel"], "Delete", "Cancel"],
  [["Allow Once", "Allow While Using App", "Don’t Allow"], "Allow While Using App", "Don’t Allow"],
  [["Abbrechen", "Löschen"], "Löschen", "Abbrechen"],
  [["Mail", "Print", "Cancel"], undefined, "Cancel"],
  [["Red", "Green", "Blue"], undefined, undefined],
])("of the buttons %j, %s accepts and %s dismisses", (buttons, accept, dismiss) => {
  expect([chooseAlertButton(buttons, "accept"), chooseAlertButton(buttons, "dismiss")]).toEqual([accept, dismiss]);
});
