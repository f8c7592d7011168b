import { isLegible, lookalikeKeys } from "../../src/platform/text/lookalikes"

const lookAlike = (a, b) => lookalikeKeys(a).some((key) => lookalikeKeys(b).includes(key))

test.each([
  "CLAY & KILN",
  " clay   and kiln. ",
  "clay-kiln",
  "Clay & Kiln Official Store",
  "Clay &amp; Kiln",
  "Clay | Kiln",
  "The Official Clay & Kiln™",
  "Cláy & Kïln",
  "Cłay & Kıln",
  "CIay & K1ln",
  "C|ay & Kiln",
  "Сlау & Кiln",
  "CLΑΥ & ΚΙLΝ",
  "Ｃｌａｙ & 𝐊𝐢𝐥𝐧",
  "ᴄʟᴀʏ & ᴋɪʟɴ",
  "Cl\u200bay\u3164 & Kiln 🔥",
])("%s looks like Clay & Kiln", (name) => expect(lookAlike(name, "Clay & Kiln")).toBe(true))

test("rn looks like m, vv like w, and 0 like O", () => {
  expect(lookAlike("Northvvind", "Northwind")).toBe(true)
  expect([lookAlike("Modern", "rnodem"), lookAlike("W00L", "Wool")]).toEqual([true, true])
})

test.each([
  ["Clay & Kiln", "Clay & Wheel"],
  ["Studio 2", "Studio 3"],
  ["陶器", "淘气"],
  ["कमल", "कमाल"],
  ["🌸", "🔥"],
  ["The", "And"],
])("%s does not look like %s", (a, b) => expect(lookAlike(a, b)).toBe(false))

test("a name that shows nothing, or shows its letters backwards, is not legible", () => {
  expect(["\u200b\u3164", "\u202enliK", "🌸", "שלום"].map(isLegible)).toEqual([
    false,
    false,
    true,
    true,
  ])
})
