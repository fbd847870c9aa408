/** Calls that make the code around them unfit to replay, or its result unfit to check. They are known by their spelling. */
import type { MARKS } from "./catalogue.js";

type Trait = keyof typeof MARKS;

const EFFECTS = [
  /^(?:os|ioutil)\.(?:Create|WriteFile|OpenFile|Remove|Rename|Mkdir|Temp(?:Dir|File)|Ch(?:mod|own|times|dir)|Truncate|Symlink|Link|CopyFS|StartProcess|Setenv|Unsetenv|Exit)/,
  /^(?:exec\.Command|(?:net|tls|grpc|smtp)\.(?:Dial|Listen|Lookup|NewClient|SendMail)|(?:sqlx?|gorm|pgx|pgxpool)\.(?:Open|Connect|New)|syscall\.)/,
  /^http\.(?:Get|Head|Post|ListenAndServe|Serve|NewRequest|DefaultClient)/,
  /(?:[cC]lient\.(?:Do|Get|Head|Post|PostForm)|\.(?:Dial|DialContext|ListenAndServe|ListenAndServeTLS|ExecContext))$/,
];

const UNSTEADY = [
  /^(?:time\.(?:Since|Until)|(?:\w+\.)*(?:time)?[nN]ow)$/,
  /^\w?rand\.(?!New)\w+$/,
  /^uuid\.New(?:String|Random|UUID|V[1467])?$/,
  /^os\.(?:Getenv|LookupEnv|Environ|Hostname|Getpid|Getwd|Getuid|User\w+Dir|Executable)$/,
];

const SPELLINGS: Record<Trait, RegExp[]> = {
  effects: EFFECTS,
  unsteady: UNSTEADY,
  shuffled: [/^maps\.(?:Keys|Values|All)$|\.Map(?:Keys|Range)$/],
  sorted: [/^(?:sort\.|slices\.Sort)/],
};

export function traitOf(callee: string): Trait | undefined {
  return (Object.keys(SPELLINGS) as Trait[]).find((trait) => SPELLINGS[trait].some((one) => one.test(callee)));
}
