import { slugify } from "transliteration"

const MAX_LENGTH = 80

/** Turns text in any script into a URL slug. */
export function toHandle(text: string, fallback: string): string {
  const handle = slugify(text.slice(0, 4 * MAX_LENGTH).replace(/['’]/g, ""), {
    allowedChars: "a-zA-Z0-9",
  })
  return handle.slice(0, MAX_LENGTH).replace(/^-+|-+$/g, "") || fallback
}

/**
 * Yields handles to try, without end: `mug`, then `mug-clay-co` if a qualifier is given, then
 * `mug-clay-co-2` and so on.
 */
export function* handleCandidates(base: string, qualifier?: string): Generator<string, never> {
  yield base
  const stem = qualifier ? `${base}-${qualifier}` : base
  if (qualifier) yield stem
  for (let number = 2; ; number++) yield `${stem}-${number}`
}
