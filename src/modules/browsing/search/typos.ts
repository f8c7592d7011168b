/** How many typos a word of this length may have. One with a digit may be a size or a model, and has none. */
export function typosAllowed(word: string): number {
  if (/\p{N}/u.test(word) || word.length < 3) return 0
  return word.length < 5 ? 1 : 2
}

/** How many letters have to be added, dropped, changed or swapped with their neighbour. */
export function typosBetween(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)]
  for (let i = 1; i <= a.length; i++) {
    const [above, row] = [rows[i - 1], (rows[i] = [i])]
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
  "абвгдежзиклмнопрстуфхцчшщъыьэюя",
  "αβγδεζηθικλμνξοπρστυφχψω",
]

/** Every spelling that is one typo away. Trigrams would miss these in short words. */
export function neighboursOf(word: string): string[] {
  const own = [...word]
  const alphabets = ALPHABETS.filter((alphabet) => own.some((letter) => alphabet.includes(letter)))
  const letters = [...new Set([...alphabets.join(""), ...own])]
  return [...own, ""].flatMap((letter, index) => {
    const [before, after] = [own.slice(0, index).join(""), own.slice(index + 1)]
    const rest = after.join("")
    return [
      before + rest,
      before + (after[0] ?? "") + letter + after.slice(1).join(""),
      ...letters.flatMap((other) => [before + other + rest, before + other + letter + rest]),
    ]
  })
}
