/** What people and pages call the main parts of a screen. */
import { meanings, plainSpan, words } from "./lexicon.js";
import { wordSet } from "./words.js";

export type PageRegion = "sidebar" | "header" | "footer" | "main";

const NAMES = meanings<PageRegion>({
  sidebar: `left/right/left-hand/right-hand? sidebar/sidenav/sider | left/right? side bar/nav/navigation/menu
    | left/right/left-hand/right-hand panel/pane/column/rail/nav/navigation/menu`,
  header: "page/site/app/top/main? header | top/app bar | topbar/masthead",
  footer: "page/site/app? footer | status/bottom bar",
  main: "main content/area/section/panel/pane/region | main? content area | work area | main",
});
const SIDES = { left: words("left/left-hand"), right: words("right/right-hand") };

/** The words of ids and classes that name each. */
export const REGION_MARKS: Record<PageRegion, ReadonlySet<string>> = {
  sidebar: wordSet("sidebar sidenav sider aside"),
  header: wordSet("header masthead topbar appbar navbar"),
  footer: wordSet("footer statusbar"),
  main: wordSet("main"),
};

export function regionCalled(text: string): { region: PageRegion; side?: "left" | "right" } | undefined {
  const span = plainSpan(text);
  const region = NAMES.whole(span);
  return region && { region, side: (["left", "right"] as const).find((side) => SIDES[side].at(span)) };
}
