/** Gives nothing if `work` takes longer than `ms`. */
export function within<T>(ms: number, work: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => resolve(undefined), ms);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Gives nothing if `work` fails, too. For a page that may be stuck or gone. */
export function tryWithin<T>(ms: number, work: Promise<T>): Promise<T | undefined> {
  return within(ms, work).catch(() => undefined);
}
