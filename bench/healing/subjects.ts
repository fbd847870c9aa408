/** The real apps, and the steps that a tester would write for them. */
import type { Page } from "playwright-core";
import type { Intent } from "../../src/locate/intent.js";
import type { Query } from "../../src/steps/query.js";
import { ADMIN_PASSWORD } from "../../test/helpers/django.js";
import { inRow, named, related, the } from "../../test/locate/queries.js";
import type { Step } from "./trial.js";

export interface Screen {
  path: string;
  steps: Subject[];
}

export interface Subject extends Step {
  /** What a redesign might call it, and a label that would make it something else. Both are model-labelled. */
  reworded?: string;
  replaced?: string;
}

function step(intent: Intent, query: Query, truth: string, reworded?: string, replaced?: string): Subject {
  return { intent, query, truth, reworded, replaced };
}

export const DJANGO_LOGIN: Screen = {
  path: "/admin/login/",
  steps: [
    step("fill", the("username", "field"), "[name=username]", "User name", "Company"),
    step("fill", named("Password", "field"), "[name=password]", "Your password", "New password"),
    step("click", named("Log in", "button"), "[type=submit]", "Sign in", "Sign up"),
  ],
};

export const DJANGO_SCREENS: readonly Screen[] = [
  {
    path: "/admin/",
    steps: [
      step("click", named("Users", "link"), ".model-user th a", "Manage users", "Deleted users"),
      step("click", inRow(named("Add"), "Groups"), ".model-group .addlink", "Create", "Delete"),
      step("click", inRow(named("Change"), "Users"), ".model-user .changelink", "Edit", "Export"),
      step("click", named("Log out"), "#user-tools a[href*=logout], #logout-form button", "Sign out", "Log in"),
      step(
        "click",
        named("Change password"),
        "#user-tools a[href*=password_change]",
        "Change your password",
        "Change email",
      ),
      step("click", named("View site"), "#user-tools a[href='/']", "Visit site", "Delete site"),
    ],
  },
  {
    path: "/admin/auth/user/",
    steps: [
      step("click", named("Add user"), ".object-tools .addlink", "New user", "Add group"),
      step("fill", the("search", "field"), "[name=q]"),
      step("click", named("Search", "button"), "#changelist-search [type=submit]", "Find", "Clear search"),
      step("select", named("Action", "dropdown"), "[name=action]"),
      step("click", the("go", "button"), "button[name=index]", undefined, "Cancel"),
      step("check", inRow({ role: "checkbox" }, "admin"), ".action-select"),
      step("click", named("admin", "link"), ".field-username a", undefined, "admin2"),
      step("click", named("Email address", "link"), ".column-email .text a", "E-mail", "Postal address"),
      step(
        "click",
        related(named("Yes"), "below", named("By staff status")),
        "a[href*='is_staff__exact=1']",
        undefined,
        "Unknown",
      ),
      step("click", named("Home"), ".breadcrumbs a[href='/admin/']", "Home page", "Help"),
    ],
  },
  {
    path: "/admin/auth/user/add/",
    steps: [
      step("fill", named("Username"), "[name=username]", "Username *", "Nickname"),
      step("fill", the("password", "field"), "[name=password1]", "Choose a password", "Password hint"),
      step("fill", named("Password confirmation"), "[name=password2]", "Confirm password", "Old password"),
      step("click", named("Save"), "[name=_save]", "Save changes", "Save as draft"),
      step("click", named("Save and add another"), "[name=_addanother]", "Save & add another", "Save and close"),
    ],
  },
  {
    path: "/admin/auth/user/1/change/",
    steps: [
      step("fill", named("First name"), "[name=first_name]", "Given name", "Middle name"),
      step("fill", the("last name", "field"), "[name=last_name]", "Surname", "Last login"),
      step("fill", the("email", "field"), "[name=email]", "E-mail", "Phone"),
      step("check", named("Active"), "[name=is_active]", "Is active", "Inactive"),
      step("check", the("staff status", "checkbox"), "[name=is_staff]", "Staff", "Guest status"),
      step("click", named("History"), ".historylink", "View history", "Clear history"),
      step("click", named("Delete"), ".deletelink", "Remove", "Duplicate"),
      step(
        "click",
        named("Save and continue editing"),
        "[name=_continue]",
        "Save and keep editing",
        "Discard and continue editing",
      ),
    ],
  },
  {
    path: "/admin/auth/user/1/delete/",
    steps: [
      step("click", named("Yes, I'm sure"), "#content [type=submit]", "Yes, delete", "No, I'm not sure"),
      step("click", named("No, take me back"), ".cancel-link", "Take me back", "Yes, go on"),
    ],
  },
  {
    path: "/admin/password_change/",
    steps: [
      step("fill", named("Old password"), "[name=old_password]", "Current password", "Recovery code"),
      step("fill", named("New password"), "[name=new_password1]", "Enter new password", "New username"),
      step("click", named("Change my password"), "#content [type=submit]", "Update password", "Reset my password"),
    ],
  },
];

const todo = (title: string, inner: string): string => `#todo-list li[data-title="${title}"] ${inner}`;

export const TODO_STEPS: readonly Subject[] = [
  step("fill", named("What needs to be done?"), "#new-todo"),
  step("fill", the("new todo", "field"), "#new-todo"),
  step("check", inRow({ role: "checkbox" }, "Walk the dog"), todo("Walk the dog", ".toggle")),
  step("check", named("Buy milk"), todo("Buy milk", ".toggle")),
  step("click", inRow(the("delete", "button"), "Buy milk"), todo("Buy milk", ".destroy")),
  step("click", named("Active", "link"), "#filters a[href*=active]", "Active todos", "Archived"),
  step("click", named("Completed", "link"), "#filters a[href*=completed]", "Done", "Deleted"),
  step("click", the("clear completed", "button"), "#clear-completed", "Remove completed", "Clear all"),
  step("check", the("toggle all", "checkbox"), "#toggle-all"),
];

export async function signIn(page: Page, url: string): Promise<void> {
  await page.goto(url + DJANGO_LOGIN.path);
  await page.fill("[name=username]", "admin");
  await page.fill("[name=password]", ADMIN_PASSWORD);
  await Promise.all([page.waitForURL((address) => !address.pathname.includes("login")), page.click("[type=submit]")]);
}

/** Opens a build with these todos, of which the last is done. */
export async function openTodos(page: Page, url: string, titles: readonly string[]): Promise<void> {
  await page.goto(url);
  await page.evaluate("localStorage.clear()");
  await page.reload();
  for (const [at, title] of titles.entries()) {
    await page.locator("#new-todo").pressSequentially(title);
    await page.keyboard.press("Enter");
    await page.locator("#todo-list li").nth(at).waitFor();
  }
  await page.locator("#todo-list .toggle").last().click();
  await page.locator("#clear-completed").waitFor();
  await page.mouse.move(0, 0);
  await page.evaluate(() => {
    for (const item of document.querySelectorAll("#todo-list li"))
      item.setAttribute("data-title", item.querySelector("label")?.textContent?.trim() ?? "");
  });
}
