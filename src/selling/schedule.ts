// A price list, or anything else with a start and an end, runs from its start until just before its
// end.

export const isRunning = <Time extends Date | string>(
  { starts_at, ends_at }: Record<"starts_at" | "ends_at", Time | null>,
  now: Time,
): boolean => (!starts_at || starts_at <= now) && (!ends_at || ends_at > now)

export const isRunningSql = (row: string): string =>
  `coalesce(${row}.starts_at <= now(), true) AND coalesce(${row}.ends_at > now(), true)`
