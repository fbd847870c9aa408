/** `base`, or else the first of `base_2`, `base_3` and so on that is not taken. */
export function freeName(base: string, isTaken: (name: string) => boolean, separator = "_"): string {
  let name = base;
  for (let number = 2; isTaken(name); number++) name = `${base}${separator}${number}`;
  return name;
}
