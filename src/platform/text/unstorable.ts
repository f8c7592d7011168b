/** Matches the characters that PostgreSQL cannot store: NUL, and half of a surrogate pair. */
export const UNSTORABLE = /\0|\p{Surrogate}/u
