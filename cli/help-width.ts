export const FULL_HELP_WIDTH = 110;

export function helpWidth(): number {
  return Math.min(FULL_HELP_WIDTH, process.stdout.columns || FULL_HELP_WIDTH);
}
