import { claimName } from "../../engine/backend/typed/usage.js";

/** Standard packages that code in backticks may use with no import. */
const STANDARD = `bufio bytes cmp context errors fmt io maps math os path reflect regexp runtime slices sort strconv
  strings sync testing time unicode container/list crypto/md5 crypto/sha256 encoding/base64 encoding/binary encoding/hex
  encoding/json io/fs math/big math/rand net net/http net/http/httptest net/netip net/url path/filepath runtime/debug
  sync/atomic unicode/utf8`.split(/\s+/);

/** One name for each package that a spec can reach. Declarations and the text of types are qualified by these. */
export class PackageNames {
  private readonly names = new Map<string, string>();
  private readonly taken = new Set<string>();

  /** The first to ask gets the plain name. */
  nameOf(path: string, declared: string = guessPackageName(path)): string {
    const name = this.names.get(path) ?? claimName(declared, this.taken);
    this.names.set(path, name);
    return name;
  }

  pathOf(name: string): string | undefined {
    const known = [...this.names].find(([, candidate]) => candidate === name)?.[0];
    return known ?? STANDARD.find((path) => guessPackageName(path) === name);
  }
}

/** By convention: `gopkg.in/yaml.v3` is `yaml`, and `example.com/go-kit/v2` is `kit`. */
export function guessPackageName(path: string): string {
  const parts = path.replace(/[/.]v\d+$/, "").split("/");
  const name = (parts.at(-1) ?? "").replace(/^go-|[-.]go$/g, "").replace(/\W/g, "");
  return /^[A-Za-z]/.test(name) ? name : `spec${name}`;
}

export function isExported(name: string): boolean {
  return /^\p{Lu}/u.test(name);
}
