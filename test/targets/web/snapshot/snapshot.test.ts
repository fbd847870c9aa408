import { describe, expect, test } from "vitest";
import { find, findAll, findPossible } from "../../../../src/locate/find.js";
import { showsText, visibleText } from "../../../../src/locate/text.js";
import type { UiNode, UiTree } from "../../../../src/scene/tree.js";
import { elementOf, refOf, snapshot } from "../../../../src/targets/web/snapshot/snapshot.js";
import { serve } from "../../../helpers/serve.js";
import { css, named } from "../../../locate/queries.js";
import { useStage } from "../../../locate/stage.js";

const stage = useStage();
const shows = (tree: UiTree, text: string): boolean => showsText(tree.root, { text, quoted: true });
const styled = (style: string): string => `<div style="${style}">Ghost</div>`;
const under = (style: string): string => `<div style="${style}"><p><b>Ghost</b></p></div>`;

function one(...asked: Parameters<typeof find>): UiNode {
  const found = find(...asked);
  if (found.outcome !== "one") throw new Error(found.message);
  return found.node;
}

describe("what a person could not see", () => {
  test.each([
    under("display:none"),
    under("visibility:hidden"),
    under("opacity:0"),
    under("filter:opacity(0)"),
    under("color:transparent"),
    under("color:#fff"),
    under("color:oklch(1 0 0)"),
    under("color:#123;background:#123"),
    under("color:rgba(0,0,0,.01)"),
    under("-webkit-text-fill-color:transparent"),
    under("font-size:0"),
    under("transform:scale(0)"),
    under("height:0;overflow:hidden"),
    under("max-height:0;overflow:auto"),
    under("width:0;overflow:hidden"),
    under("content-visibility:hidden"),
    under("clip-path:inset(50%)"),
    under("clip-path:inset(0 100% 0 0)"),
    under("clip-path:circle(0)"),
    under("position:absolute;clip:rect(0,0,0,0)"),
    under("position:absolute;left:-9999px"),
    under("position:absolute;top:-500px"),
    under("position:absolute;left:99999px"),
    under("position:fixed;top:0;left:100%;width:300px"),
    under("position:fixed;top:0;left:0;width:300px;transform:translateX(-100%)"),
    styled("position:absolute;width:1px;height:1px;overflow:hidden"),
    styled("text-indent:-9999px"),
    styled("text-indent:100%;white-space:nowrap;overflow:hidden;width:80px"),
    `<div style="overflow:hidden;width:99px;display:flex"><p style="flex:0 0 99px">One</p><p>Ghost</p></div>`,
    `<div style="height:0;overflow:hidden"><div style="transform:scale(1)"><div><p style="position:absolute">Ghost</p>`,
    `<div style="background:#123"><div><p><i></i><b style="color:#123">Ghost</b></p></div></div>`,
    `<div style="height:40px;overflow:auto;background:red"><p style="margin-top:900px;color:red">Ghost</p></div>`,
    "<details><summary>More</summary>Ghost</details>",
    "<dialog>Ghost</dialog>",
    "<div popover>Ghost</div>",
    "<p hidden>Ghost</p><template>Ghost</template><noscript>Ghost</noscript><!-- Ghost -->",
    `<img alt="Ghost" width=9 height=9 src="data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw=="><i title=Ghost>x</i>`,
    "<input value=Ghost><textarea>Ghost</textarea><select><option>A<option>Ghost</select>",
    `<iframe style="visibility:hidden" srcdoc="Ghost"></iframe>`,
    "<div id=h>Ghost</div><script>h.attachShadow({mode:'open'}).innerHTML='<p>Other</p>'</script>",
    "<style>li b{display:none}li:hover b{display:inline}</style><br><br><ul><li>Row <b>Ghost</b></ul>",
  ])("%s", async (html) => {
    expect(shows(await stage.show(html), "Ghost")).toBe(false);
  });

  test("an element with nothing but unreadable text is not visible", async () => {
    const tree = await stage.show(`<a href="/x" style="color:transparent">Help</a>`);
    expect(findAll(named("Help", "link"), tree)).toEqual([]);
  });
});

describe("what a person could see", () => {
  test.each([
    under("margin-top:5000px"),
    under("opacity:.4"),
    under("display:contents"),
    under("color:#fff;background:linear-gradient(red,blue)"),
    under("color:#fff;text-shadow:0 0 2px #000"),
    styled("color:transparent;background:linear-gradient(red,blue);background-clip:text"),
    `<p aria-hidden=true>Ghost</p>`,
    `<div style="height:40px;overflow:auto"><p style="margin-top:900px">Ghost</p></div>`,
    `<div style="visibility:hidden"><p style="visibility:visible">Ghost</p></div>`,
    `<div style="height:0"><p>Ghost</p></div>`,
    `<div style="height:0;overflow:hidden"><p style="position:fixed;top:9px">Ghost</p></div>`,
    `<div style="height:0;overflow:hidden"><p style="position:absolute;top:9px">Ghost</p></div>`,
    `<div style="position:absolute;inset:0;background:#000"></div><p style="position:relative;color:#fff">Ghost</p>`,
    `<body style="overflow:hidden;height:99px"><p style="margin-top:3000px">Ghost</p>`,
    `<p style="content-visibility:auto;margin-top:9000px">Ghost</p>`,
    `<div style="position:relative;height:9px;background:red"><p style="position:absolute;top:9px;color:red">Ghost</div>`,
    "<details open><summary>More</summary>Ghost</details>",
    "<input type=submit value=Ghost>",
    "<svg><text y=20>Ghost</text></svg>",
    "<style>p::before{content:'Ghost'}</style><p></p>",
    "<p>Gh<b>o</b>st</p>",
    `<p style="text-transform:capitalize">ghost</p>`,
    `<p style="text-transform:uppercase">Ghost</p>`,
    `<iframe srcdoc="Ghost"></iframe>`,
    "<div id=h>Ghost</div><script>h.attachShadow({mode:'open'}).innerHTML='<p><slot></slot></p>'</script>",
    "<form><input name=id><input name=children><input name=style><input name=title><input name=nodeType>Ghost</form>",
  ])("%s", async (html) => {
    expect(shows(await stage.show(html), "Ghost")).toBe(true);
  });
});

test.each([
  ["<p><b>1</b>1 items</p>", "11 items"],
  ["<p><b>1</b> <i>item</i></p>", "1 item"],
  ["<table cellspacing=0 cellpadding=0><tr><td>1<td>2</table>", "1 2"],
  ["<div>Un</div><div>saved</div>", "Un saved"],
  ["<p>one<br>two</p>", "one two"],
  ["<button>Save</button><button>Cancel</button>", "Save Cancel"],
  [`<p>Inbox<span style="margin-left:8px">3</span></p>`, "Inbox 3"],
  [`<p style="display:flex"><span>$</span><span>5</span><span>.50</span></p>`, "$5.50"],
  ["<p>a<span hidden>x</span>b <span style='opacity:0'>y</span> c</p>", "ab c"],
])("%s reads %j", async (html, text) => {
  expect(visibleText((await stage.show(html)).root)).toBe(text);
});

test("a password never enters the tree, even once it is shown", async () => {
  await stage.show(`<input id=p type=password value=hunter22><button aria-labelledby=p>Go</button>`);
  await stage.page().evaluate("p.type = 'text'");
  const tree = await snapshot(stage.page());
  expect(JSON.stringify(tree)).not.toContain("hunter22");
  expect(one({ role: "field" }, tree, "fill")).toMatchObject({ type: "password", filled: true });
});

test("states are read from properties and from ARIA", async () => {
  const tree = await stage.show(`<fieldset disabled><button>Off</button></fieldset>
    <label><input type=checkbox checked required>Terms</label><div role=tab aria-selected=true>One</div>
    <label>Size <select><option>S<option selected value=m>M</select></label>`);
  expect(one(named("Off"), tree, "value").disabled).toBe(true);
  expect(one(named("Terms"), tree, "value")).toMatchObject({ checked: true, required: true });
  expect(one(named("One"), tree, "value").selected).toBe(true);
  expect(one(named("Size"), tree, "value").value).toBe("M");
});

test("selectors take text filters, and an invalid one is an error", async () => {
  const queries = [`li:contains('Dune') > a`, `div:has-text("emma")`].map(css);
  const selectors = queries.flatMap(({ selector }) => selector ?? []);
  const tree = await stage.show(
    `<div><div><li>Dune <a href=/1>One</a><li>Emma <a href=/2>Two</a></div></div>`,
    selectors,
  );
  expect(queries.map((query) => findAll(query, tree).map(visibleText))).toEqual([["One"], ["Dune One Emma Two"]]);
  expect(await stage.page().content()).not.toContain("data-haiku");
  await expect(snapshot(stage.page(), [{ kind: "css", value: "a[" + "=" }])).rejects.toThrow(
    "not a valid CSS selector",
  );
  await expect(snapshot(stage.page(), [{ kind: "xpath", value: "//a[" }])).rejects.toThrow("not a valid XPath");
});

test("frames of other origins are stitched in, and refs lead to their elements and back", async () => {
  const inner = await serve({
    "/": `<body style="margin:0"><div id=h></div><script>h.attachShadow({mode:"open"}).innerHTML="<button>Pay</button>"</script>`,
    "/never": () => undefined,
  });
  const frame = `<iframe style="position:absolute;left:100px;top:200px;border:5px solid" src="${inner.url}"></iframe>`;
  const outer = await serve({
    "/": (_request, response) =>
      response
        .writeHead(200, { "content-type": "text/html", "content-security-policy": "script-src 'none'" })
        .end(frame),
  });
  const page = await stage.page().context().browser()?.newPage();
  if (!page) throw new Error("no page");
  try {
    await page.goto(outer.url);
    const button = one(named("Pay", "button"), await snapshot(page), "click");
    expect([button.box.x, button.box.y >= 205]).toEqual([105, true]);
    const handle = await elementOf(page, button.ref);
    expect(await handle?.textContent()).toBe("Pay");
    expect(handle && (await refOf(handle))).toBe(button.ref);

    await page.evaluate(
      (src) => void document.body.append(Object.assign(document.createElement("iframe"), { src })),
      `${inner.url}/never`,
    );
    expect(findPossible(named("Error"), await snapshot(page)).map(({ role }) => role)).toEqual(["frame"]);
  } finally {
    await page.close();
    await Promise.all([inner.close(), outer.close()]);
  }
});
