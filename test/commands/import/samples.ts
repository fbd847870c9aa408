// biome-ignore-all lint/suspicious/noThenProperty: "then" is a key of Flowcheck's format
/** A file in each format that can be imported, about the notes app. */
import { PASSWORD } from "./notes-app.js";

const assert = (assertion: object) => ({ assert: assertion });
const says = (includes: string) => assert({ expectText: { selector: "[role=status]", includes } });

export const suiteFor = (baseUrl: string) => ({
  name: "Notes",
  config: { baseUrl, viewport: { width: 1000, height: 700 } },
  variables: {
    labels: ["home", "urgent"],
    user: { email: "ada@example.test" },
    count: 2,
    key: PASSWORD,
    mode: "outer",
  },
  env: { USER: "ada" },
  fixtures: {
    signIn: {
      name: "Sign in",
      steps: [
        { navigate: { url: "{{baseUrl}}/login" } },
        { fill: { selector: "#email", value: "{{variables.who}}" } },
        { fill: { selector: "#password", value: "{{variables.word}}" } },
        { press: { key: "Enter" } },
        { waitForNavigation: { urlPattern: "/notes$" } },
        { setVar: { name: "mode", value: "inner" } },
      ],
    },
  },
  beforeAll: [{ include: { fixture: "signIn", with: { who: "{{variables.user.email}}", word: "{{variables.key}}" } } }],
  afterEach: [assert({ expectVisible: { selector: "text=Oops", visible: false } })],
  afterAll: [assert({ expectTitle: { equals: "Help" } })],
  flows: [
    {
      name: "Write notes",
      dataset: [
        { title: "Buy oats", n: 1 },
        { title: "Fix | bike for $HOME", n: 2 },
      ],
      steps: [
        {
          if: {
            when: { selector: "#tour" },
            then: [{ click: { selector: "text=skip tour" } }],
            else: [{ wait: { ms: 1 } }],
          },
        },
        { waitFor: { selector: "#tour", state: "detached" } },
        { fill: { selector: "[name=title]", value: "{{data.title}}" } },
        { loop: { forEach: "variables.labels", body: [{ check: { selector: "input[value='{{data.loopItem}}']" } }] } },
        { uncheck: { selector: 'role=checkbox[name="Home"]' } },
        {
          observe: { instruction: "the button that saves the note", pick: { byTextIncludes: "Save" }, actOnPick: true },
        },
        assert({ expectText: { selector: "[role=status]", regex: "/^saved in inbox as urgent$/gi" } }),
        assert({ expectCount: { selector: "li.note", equals: "{{data.n}}" } }),
      ],
    },
    {
      name: "Go on from there",
      tags: ["smoke"],
      steps: [
        says("Saved"),
        assert({ expectText: { selector: "#who", equals: "Hello {{env.USER}}@example.test" } }),
        assert({ expectText: { selector: "li.note", equals: "Buy oats" } }),
        assert({ expectVisible: { selector: "li:has-text('Fix | bike for $HOME')" } }),
        assert({ expectCount: { selector: "li.note", min: 1, max: 2 } }),
        assert({ expectEnabled: { selector: "#publish", enabled: false } }),
        assert({ expectEnabled: { selector: "button:has-text('Save')", timeoutMs: 2000 } }),
        assert({ expectUrl: { equals: "{{config.baseUrl}}/notes" } }),
        assert({ expectTitle: { includes: "Notes" } }),
        { hover: { selector: "#cover" } },
        { waitFor: { selector: "text=A tip" } },
        { click: { selector: "//p[@id='cover']", clickCount: 2 } },
        says("Enlarged"),
        { click: { selector: "#cover", button: "right" } },
        says("Menu"),
        { focus: { selector: "#search" } },
        says("Searching"),
        { upload: { selector: "#file", files: ["scan.txt"] } },
        says("Got scan.txt"),
        { act: { action: "type %what% into the note title field", variables: { what: "Salt and pepper" } } },
        { press: { selector: "[name=title]", key: "Enter" } },
        { observe: { instruction: "Find the Publish button" } },
        { setVar: { name: "total", from: "js", code: "return await page.locator('li.note').count();" } },
      ],
    },
    {
      name: "Values",
      steps: [
        assert({ expectVar: { path: "total", type: "number", equals: 3 } }),
        assert({ expectVar: { path: "mode", equals: "outer", includes: "ute", regex: "^o" } }),
        assert({ expectVar: { path: "labels", type: "array", equals: ["home", "urgent"] } }),
        assert({ custom: { js: "return variables.count + 1 === variables.total && page.url().endsWith('/notes')" } }),
        assert({ custom: { js: "const n = await page.evaluate(() => list.children.length);\nreturn n === 3;" } }),
        { if: { when: { varPath: "count", equals: 2 }, then: [{ navigate: { url: `${baseUrl}/help` } }] } },
        { waitForNavigation: {} },
        assert({ expectUrl: { regex: "/help$" } }),
      ],
    },
  ],
});

const click = (text: string, tag = "button") => ({ type: "click", selector: `${tag}:has-text('${text}')`, text });

export const bootstrap = (baseUrl: string) => ({
  baseUrl,
  finalRoute: "/notes",
  finalLandmark: { type: "landmark_visible", selector: "title", text: "Notes" },
  steps: [
    { type: "click", selector: "#email" },
    { type: "input", selector: "#email", value: "$EMAIL", field: "email" },
    { type: "input", selector: 'input[aria-label="Password"]', value: PASSWORD },
    { type: "click", selector: 'button[type="submit"]', text: "Log In" },
    { type: "submit", selector: "form" },
    { type: "navigation", url: `${baseUrl}/notes` },
    { type: "click", selector: 'button[type="submit"]', text: "Maybe Later" },
    { type: "click", selector: "#tour > button", text: "Skip tour" },
  ],
});

export const FLOWS = {
  flows: [
    {
      name: "add note",
      startRoute: "/notes",
      steps: [
        {
          description: `typed ${PASSWORD}`,
          actions: [
            { type: "fill", selector: 'input[name="title"]', value: "$TITLE for $5", field: "Note title" },
            { type: "select", selector: "#folder", position: 1, value: "Work", field: "folder" },
            { type: "click", selector: 'input[value="home"]' },
            { type: "fill", selector: 'input[value="home"]', value: "on" },
            click("Save"),
          ],
          verify: [
            { type: "toast_contains", value: "Saved in Work as home" },
            { type: "text_visible", value: "Oats for $5" },
            { type: "element_exists", selector: "li.note" },
            { type: "element_gone", selector: ".error" },
            { type: "no_js_errors" },
          ],
        },
        {
          actions: [
            {
              type: "select",
              selector: "ul > li",
              triggerSelector: "button:has-text('Colour')",
              triggerText: "Colour",
              position: 1,
              value: "blue c2",
              selectorFallbacks: ["li:has-text('Blue')"],
            },
          ],
          verify: [{ type: "toast_contains", value: "Colour Blue" }],
        },
        {
          route: "/help",
          landmark: { selector: "h1", text: "Help" },
          actions: [click("Help", "a"), { type: "waitForURL", value: "/help" }],
          verify: [],
        },
      ],
    },
  ],
};

export const MODEL = {
  features: {
    notes: {
      route: "/notes",
      capabilities: {
        view_list: { interaction: "navigate", verify: { no_errors: { type: "no_errors" } } },
        create: { interaction: "add a note", verify: { toast: { type: "toast_appeared" } } },
      },
      health: {
        route: "/notes",
        landmark: { selector: "h2", text: "PendingSort" },
        checks: [{ type: "url_is", value: "/notes" }, { type: "no_js_errors" }, { type: "no_request_failures" }],
      },
    },
  },
};

export const legacy = (baseUrl: string) => ({
  metadata: { baseUrl },
  commonParameters: { testData: { title: "Rye" }, testCredentials: { password: PASSWORD } },
  flowCategories: { smokeTesting: ["notes.add"] },
  flows: {
    auth: {
      login: {
        steps: [
          { action: "navigate", target: "{baseUrl}/login" },
          { action: "type", target: "#email", value: "{email}" },
          { action: "fill", selector: "#password", value: `\${password}` },
          { action: "press" },
          { action: "verify", target: "url", contains: "/notes" },
        ],
      },
    },
    notes: {
      add: {
        name: "Add a note",
        prerequisite: "auth.login",
        steps: [
          { action: "click", target: "#cookies", optional: true },
          { action: "type", target: "input[name='title']", value: "{title}" },
          { action: "select", target: "#folder", value: "Work" },
          { action: "click", target: "button:contains('Store'), button:contains('Save')" },
          { action: "wait", target: "li.note" },
          { action: "verify", target: "li.note", count: 1, textIncludes: ["Oats", "{title}"] },
          { action: "verify", target: "#publish", enabled: false },
        ],
      },
    },
  },
});

export const events = (url: string) =>
  [
    { type: "input", selector: "#email", tag: "input", inputType: "text", value: "ada" },
    { type: "input", selector: "#password", tag: "input", inputType: "password" },
    { type: "click", selector: 'button:has-text("Log In")', tag: "button", text: "Log In" },
    { type: "click", selector: 'button:has-text("Skip tour")', tag: "button", text: "Skip tour", url: `${url}/notes` },
  ].map((event, index) => ({ url: `${url}/login`, timestamp: 1780000000000 + index * 1000, ...event }));

export const anchorPoints = (baseUrl: string) => ({
  metadata: { baseUrl },
  routes: { notes: "/notes", support: { help: "/help" }, note: "/notes/:id" },
  dialogs: { container: "#note-dialog" },
});
