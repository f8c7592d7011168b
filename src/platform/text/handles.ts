import { slugify } from "transliteration"

const MAX_LENGTH = 80

/** A readable piece of a URL, from text in any script. */
export function toHandle(text: string, fallback: string): string {
  const handle = slugify(text.slice(0, 4 * MAX_LENGTH).replace(/['’]/g, ""), {
    allowedChars: "a-zA-Z0-9",
  })
  return handle.slice(0, MAX_LENGTH).replace(/^-+|-+$/g, "") || fallback
}

/** `mug`, then `mug-clay-co` if a qualifier is given, then `mug-clay-co-2` and on without end. */
export function* handleCandidates(base: string, qualifier?: string): Generator<string, never> {
  yield base
  const stem = qualifier ? `${base}-${qualifier}` : base
  if (qualifier) yield stem
  for (let number = 2; ; number++) yield `${stem}-${number}`
}
