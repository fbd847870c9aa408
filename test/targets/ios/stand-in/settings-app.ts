/** The few screens of Apple's Settings that the example visits. */
import { PhoneApp } from "./phone.js";
import type { View } from "./views.js";

const SCREENS: Record<string, string[]> = {
  Settings: ["General", "Accessibility", "Privacy & Security"],
  General: ["About", "Keyboard", "Language & Region"],
  About: ["Name", "iOS Version", "Model Name"],
  Accessibility: ["Display & Text Size", "Motion"],
};

export class SettingsApp extends PhoneApp {
  readonly bundleId = "com.apple.Preferences";
  readonly name = "Settings";

  open() {
    return false;
  }

  protected start() {
    return "Settings";
  }

  protected content(screen: string): View[] {
    const rows = (SCREENS[screen] ?? []).map((label) => ({ label, on: { tap: () => this.push(label) } }));
    return [this.table(rows), this.navigationBar(screen)];
  }
}
