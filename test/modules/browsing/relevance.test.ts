import fs from "node:fs"
import fc from "fast-check"
import { neighboursOf, typosBetween } from "../../../src/modules/browsing/search/typos"
import { fold } from "../../../src/modules/browsing/search/folding"
import { shopper } from "../../support/client"
import { newDatabase, sql } from "../../support/database"
import { ROOT, startServer } from "../../support/process"
import { dice } from "./random-catalogue"

const KINDS =
  "mug bowl lamp candle blanket teapot vase basket mirror apron brush knife shelf notebook necklace cushion".split(
    " ",
  )
const LOOKS =
  "speckled rustic glazed woven vintage crème naïve striped polished handmade matte façonné golden narrow".split(
    " ",
  )
const STUFFS =
  "oak linen copper walnut ceramic marble wool bamboo leather brass cotton velvet".split(" ")
const PLACES =
  "Århus Kyōto Málaga Zürich Porto Lyon Bergen Kraków Devon Tuscany Oaxaca Québec Jaipur Fès".split(
    " ",
  )

test("a word's neighbours are one typo away, and folding twice changes nothing", () => {
  const words = fc.stringMatching(/^[a-zé]{1,8}$/)
  fc.assert(
    fc.property(words, (word) =>
      neighboursOf(word).every((other) => typosBetween(word, other) <= 1),
    ),
    { seed: 1, numRuns: 50 },
  )
  fc.assert(
    fc.property(
      fc.string({ unit: "grapheme" }),
      (text) => fold(fold(text).toLowerCase()) === fold(text).toLowerCase(),
    ),
    { seed: 1 },
  )
})

test("a query made from a title has its product among the first three hits, 95 times in 100", async () => {
  const { below, pick, oneIn } = dice(7)
  const demo = [
    ...fs.readFileSync(`${ROOT}/data/demo.json`, "utf8").matchAll(/"title": "([^"]+ [^"]+)"/g),
  ].map(([, title]) => title)
  const made = Array.from({ length: 700 }, () => [PLACES, LOOKS, STUFFS, KINDS].map(pick).join(" "))
  const all = [...new Set([...demo, ...made])]
  const description = () =>
    `Goes with any ${pick(LOOKS)} ${pick(KINDS)}, and with ${pick(STUFFS)} from ${pick(PLACES)}.`

  const server = await startServer({ DATABASE_URL: await newDatabase() })
  try {
    await sql(
      `WITH made AS (
         INSERT INTO product (id, handle, status, title, description)
         SELECT 'prod_' || n, n, 'published', title, description FROM unnest($1::text[], $2::text[]) WITH ORDINALITY given (title, description, n)
         RETURNING id)
       INSERT INTO product_sales_channel (product_id, sales_channel_id) SELECT made.id, channel.id FROM made, sales_channel channel`,
      [all, all.map(description)],
      server.databaseUrl,
    )
    const withTypo = (word) => {
      const at = below(word.length - 1)
      const [before, letter, next, after] = [
        word.slice(0, at),
        word[at],
        word[at + 1],
        word.slice(at + 2),
      ]
      return (
        before +
        pick([next, next + letter, `${pick([..."aeirst"])}${next}`, letter + letter + next]) +
        after
      )
    }
    const changeOne = (words, change) => {
      const chosen = pick(words.filter((word) => word.length > 3))
      return words.map((word) => (word === chosen ? change(word) : word))
    }
    const KINDS_OF_QUERY = {
      shuffled: (words) =>
        words
          .map((word) => [below(100), word])
          .sort(([a], [b]) => a - b)
          .map(([, word]) => word),
      dropped: (words) => (words.length > 2 ? words.toSpliced(below(words.length), 1) : words),
      plural: (words) => [
        ...words.slice(0, -1),
        words.at(-1).replace(/sh$/, "she").replace(/s?$/, "s"),
      ],
      unaccented: (words) => words.map((word) => word.normalize("NFD").replace(/\p{M}/gu, "")),
      typo: (words) => changeOne(words, withTypo),
    }
    for (const [kind, change] of Object.entries(KINDS_OF_QUERY)) {
      const missed = []
      for (let count = 0; count < 80; count++) {
        const title = oneIn(6) ? pick(demo) : pick(all)
        const q = change(title.split(" ")).join(" ")
        const { hits } = await shopper(server.url).get(
          `/store/search?limit=3&q=${encodeURIComponent(q)}`,
        )
        if (!hits.some((hit) => hit.title === title)) missed.push(q)
      }
      expect([kind, missed.slice(4)]).toEqual([kind, []])
    }
  } finally {
    await server.stop()
  }
})

test("where pg_trgm cannot be created, the start says so, and search does without", async () => {
  const url = new URL(await newDatabase())
  await sql(`REVOKE CREATE ON DATABASE ${url.username} FROM ${url.username}`)
  const server = await startServer({ DATABASE_URL: url.href, DEMO_DATA: "true" })
  try {
    expect(server.output).toContain("The extension pg_trgm cannot be created")
    const { hits, corrected_query } = await shopper(server.url).get("/store/search?q=specled")
    expect([hits[0].title, corrected_query]).toEqual([
      expect.stringMatching(/^Speckled/),
      "speckled",
    ])
    expect((await shopper(server.url).get("/store/products?q=mug speckled")).count).toBe(1)
  } finally {
    await server.stop()
  }
})
