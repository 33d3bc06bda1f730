export const runnerChoices = ["auto", "container", "host"] as const;

/** The bounds of each number, for flags and the config file alike. */
export const ranges = {
  seed: { min: 0, max: 2 ** 32 - 1 },
  signatures: { min: 0, max: 1_000_000 },
  values: { min: 1, max: 1_000_000 },
  jobs: { min: 1, max: 1024 },
} as const;

export const durationHint = "a duration above zero with its unit, such as 90s, 10m or 1h30m";

export function secondsOf(duration: string): number | undefined {
  const match = /^(?:(\d{1,5}(?:\.\d+)?)h)?(?:(\d{1,7}(?:\.\d+)?)m)?(?:(\d{1,9}(?:\.\d+)?)s)?$/.exec(duration);
  const seconds = [3600, 60, 1].reduce((sum, unit, index) => sum + unit * Number(match?.[index + 1] ?? 0), 0);
  return seconds > 0 ? seconds : undefined;
}
