/**
 * How many typos are corrected in a word. A word with a digit may be a size or a model number, so
 * it is never corrected.
 */
export function typosAllowed(word: string): number {
  if (/\p{N}/u.test(word) || word.length < 3) return 0
  return word.length < 5 ? 1 : 2
}

/**
 * The Damerau-Levenshtein distance: how many letters have to be added, dropped, changed or swapped
 * with a neighbour.
 */
export function typosBetween(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)]
  for (let i = 1; i <= a.length; i++) {
    const above = rows[i - 1]
    const row = [i]
    rows[i] = row
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      row[j] = Math.min(
        above[j] + 1,
        row[j - 1] + 1,
        above[j - 1] + Number(a[i - 1] !== b[j - 1]),
        isSwap ? rows[i - 2][j - 2] + 1 : Infinity,
      )
    }
  }
  return rows[a.length][b.length]
}

const ALPHABETS = [
  "abcdefghijklmnopqrstuvwxyz",
  "абвгдежзийклмнопрстуфхцчшщъыьэюяєіїґўђјљњћџ",
  "αβγδεζηθικλμνξοπρστυφχψω",
  "ابتثجحخدذرزسشصضطظعغفقكلمنهويءپچژگ",
  "אבגדהוזחטיכךלמםנןסעפףצץקרשת",
]

/** Every spelling that is one typo away from the word. Trigrams would miss them in short words. */
export function neighboursOf(word: string): string[] {
  const wordLetters = [...word]
  const alphabets = ALPHABETS.filter((alphabet) =>
    wordLetters.some((letter) => alphabet.includes(letter)),
  )
  const letters = [...new Set([...alphabets.join(""), ...wordLetters])]
  return [...wordLetters, ""].flatMap((letter, index) => {
    const before = wordLetters.slice(0, index).join("")
    const after = wordLetters.slice(index + 1)
    const rest = after.join("")
    return [
      before + rest,
      before + (after[0] ?? "") + letter + after.slice(1).join(""),
      ...letters.flatMap((other) => [before + other + rest, before + other + letter + rest]),
    ]
  })
}
