/** The app that the tests drive. */
import { button, PhoneApp, text } from "./phone.js";
import { type View, WIDTH } from "./views.js";

const PLACES = [
  "Statue of Liberty",
  "Eiffel Tower",
  ...Array.from({ length: 38 }, (_, index) => `Harbour ${index + 1}`),
];

export const PASSWORD = "hunter2-swordfish";

export class TripsApp extends PhoneApp {
  readonly bundleId = "com.example.Trips";
  readonly name = "Trips";
  /** A later release may change it. */
  signInLabel = "Sign in";

  open(url: string) {
    const place = /^trips:\/\/place\/(.+)$/.exec(url)?.[1];
    if (place) {
      this.launch();
      this.push(decodeURIComponent(place));
    }
    return place !== undefined;
  }

  protected start() {
    return "Places";
  }

  protected content(screen: string): View[] {
    const body = { Places: this.#places, Account: this.#account, Options: this.#options }[screen] ?? this.#place;
    return [...body.call(this, screen), this.navigationBar(screen), ...(this.stack.length > 1 ? [] : [this.#tabs()])];
  }

  #tabs(): View {
    const tabs = ["Places", "Account", "Options"].map((name, index) => {
      const show = () => {
        this.stack = [];
        this.push(name);
      };
      return button(name, [index * 130, 762, 130, 48], show, {
        children: [],
        value: this.stack[0] === name ? "1" : undefined,
      });
    });
    return { type: "TabBar", label: "Tab Bar", rect: [0, 761, WIDTH, 83], children: tabs };
  }

  #places(): View[] {
    const query = (this.values.search ?? "").toLowerCase();
    const rows = PLACES.filter((name) => name.toLowerCase().includes(query) && !this.values[`deleted ${name}`]).map(
      (label) => {
        const remove = () => Object.assign(this.values, { [`deleted ${label}`]: "1" });
        const on = { tap: () => this.push(label), swipeLeft: () => Object.assign(this.values, { swiped: label }) };
        return {
          label,
          on,
          children: this.values.swiped === label ? [button("Delete", [310, 0, 80, 44], remove)] : undefined,
        };
      },
    );
    const table = this.table(rows, 143);
    const search = this.field("SearchField", "search", "Search places", 97);
    return [table, ...((table.children?.[0]?.rect[1] ?? 143) === 143 ? [search] : [])];
  }

  #place(name: string): View[] {
    const say = (status: string) => () => Object.assign(this.values, { status });
    const ask = (popup: PhoneApp["popup"]) => () => Object.assign(this, { popup });
    const photo: View = {
      type: "Image",
      label: "Photo",
      rect: [20, 110, 350, 120],
      on: { doubleTap: say("Liked"), hold: say("Photo copied") },
    };
    const actions: Record<string, () => void> = {
      Book: () => this.later(500, say("Booking confirmed")),
      Remove: ask({ type: "Alert", title: "Remove place?", buttons: { Cancel: say("Kept"), Remove: say("Removed") } }),
      Share: ask({ type: "Sheet", title: "Share with", buttons: { Mail: say("Mailed"), Cancel() {} } }),
      Directions: ask({
        type: "Alert",
        system: true,
        title: "Allow “Trips” to use your location?",
        buttons: {
          "Allow Once": say("Route ready"),
          "Allow While Using App": say("Tracking"),
          "Don’t Allow": say("No route"),
        },
      }),
      Crash: () => this.terminate(),
    };
    return [
      photo,
      text(`About ${name}`, 240),
      ...(this.values.status ? [text(this.values.status, 270)] : []),
      ...Object.entries(actions).map(([label, tap], index) => button(label, [20, 310 + index * 54, 350, 44], tap)),
    ];
  }

  #account(): View[] {
    const { email, password, status } = this.values;
    const signIn = () => {
      this.focus = undefined;
      this.values.status = password === PASSWORD ? `Welcome, ${email}` : "Wrong password";
    };
    return [
      this.field("TextField", "email", "Email", 120),
      this.field("SecureTextField", "password", "Password", 170, { on: { submit: signIn } }),
      button(this.signInLabel, [16, 230, 358, 44], signIn, { id: "sign-in", disabled: !email }),
      ...(status ? [text(status, 290)] : []),
      button("Terms", [16, 640, 358, 44], () => this.push("Terms")),
    ];
  }

  #options(): View[] {
    const toggles = ["Notifications", "Offline maps"].map((label) => {
      const value = this.values[label] ?? "0";
      const tap = () => Object.assign(this.values, { [label]: value === "1" ? "0" : "1" });
      return {
        label,
        value,
        children: [{ type: "Switch", label, value, rect: [319, 6, 51, 31], on: { tap } } as View],
      };
    });
    const { volume = "50%", currency = "Euro" } = this.values;
    const options = ["Dollar", "Euro", "Yen"];
    const wheel: View = { type: "PickerWheel", field: "currency", value: currency, options, rect: [20, 320, 350, 200] };
    return [
      this.table(toggles),
      { type: "Slider", label: "Volume", field: "volume", value: volume, rect: [20, 240, 350, 34] },
      { type: "Picker", label: "Currency", rect: wheel.rect, children: [wheel] },
      text(`Prices in ${currency}`, 540),
    ];
  }
}
