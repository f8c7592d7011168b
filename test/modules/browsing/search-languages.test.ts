import qs from "qs"
import { Client, superAdmin } from "../../support/client"
import { migratedDatabase, sql } from "../../support/database"
import { startServer } from "../../support/process"

// These tests change the marketplace's languages and count on knowing every product.
let server, admin
const run = (text, values) => sql(text, values, server.databaseUrl)

beforeAll(async () => {
  const settings = { DATABASE_URL: await migratedDatabase(), STOREFRONT_CACHE_MB: "0" }
  server = await startServer(settings)
  admin = await superAdmin(server.url)
})
afterAll(() => server.stop())

const chooseLocales = (locales) =>
  run("UPDATE store SET markethall_chosen_locales = $1 WHERE is_default", [locales])

beforeEach(async () => {
  await run("UPDATE product SET deleted_at = now(); UPDATE store SET markethall_own_locale = NULL")
  await chooseLocales(null)
})

let serial = 0

/** Adds a store with products, each given by its title or its columns. Returns the ids. */
async function sell(products, locale = null) {
  const store = `store_${++serial}`
  await run(
    "INSERT INTO store (id, name, handle, markethall_own_locale) VALUES ($1, 'Shop', $1, $2)",
    [store, locale],
  )
  const rows = products.map((product) => ({
    id: `prod_${++serial}`,
    ...(typeof product === "string" ? { title: product } : product),
  }))
  await run(
    `WITH made AS (
       INSERT INTO product (id, handle, status, store_id, title, description)
       SELECT id, id, 'published', $2, title, description FROM json_populate_recordset(NULL::product, $1) RETURNING id)
     INSERT INTO product_sales_channel (product_id, sales_channel_id) SELECT made.id, channel.id FROM made, sales_channel channel`,
    [JSON.stringify(rows), store],
  )
  return { store, ids: rows.map(({ id }) => id) }
}

const translate = (kind, id, locale, fields) =>
  run(
    `INSERT INTO markethall_translation (kind, record_id, locale, fields) VALUES ($1, $2, $3, $4)
     ON CONFLICT (record_id, kind, locale) DO UPDATE SET fields = excluded.fields`,
    [kind, id, locale, JSON.stringify(fields)],
  )

const reader = (locale) => new Client(locale ? { "x-medusa-locale": locale } : {}, server.url)
const search = (q, locale, more) =>
  reader(locale).get(`/store/search?${qs.stringify({ q, ...more })}`)

/** The hits of a query that is answered as it was typed. */
async function exactHits(q, locale) {
  const { hits, corrected_query, is_partial_match } = await search(q, locale)
  return corrected_query || is_partial_match ? [] : hits
}
const titles = async (q, locale) => (await exactHits(q, locale)).map(({ title }) => title)
const ids = async (q, locale) => (await exactHits(q, locale)).map(({ id }) => id)
const listed = async (q, locale, more) =>
  (await reader(locale).get(`/store/products?${qs.stringify({ q, ...more })}`)).products.map(
    ({ id }) => id,
  )

/** Checks several queries at once, so that a failure shows them all. */
async function expectEach(find, expected, locale) {
  const found = {}
  for (const q of Object.keys(expected)) found[q] = await find(q, locale)
  expect(found).toEqual(expected)
}

describe("compounds", () => {
  test.each([null, "de"])(
    "are found by their parts in a store whose locale is %s",
    async (locale) => {
      await sell(
        [
          ...[
            "Kaffeetasse blau",
            "Große bunte Tasse aus Ton",
            "Wanderjacke",
            "Kaffee aus Peru, ganze Bohne",
          ],
          ...[
            "Strohhut",
            "Badehandtuch",
            { title: "Set", description: "Mit einer Suppenschüssel" },
          ],
        ],
        locale,
      )
      await expectEach(titles, {
        Tasse: ["Große bunte Tasse aus Ton", "Kaffeetasse blau"],
        "tasse blau": ["Kaffeetasse blau"],
        jacke: ["Wanderjacke"],
        Jacken: ["Wanderjacke"],
        Kaffee: ["Kaffee aus Peru, ganze Bohne", "Kaffeetasse blau"],
        "Kaffee blau": ["Kaffeetasse blau"],
        Hut: ["Strohhut"],
        Tücher: ["Badehandtuch"],
        Handtuch: ["Badehandtuch"],
        Schuessel: ["Set"],
      })
      expect((await titles("Tassen")).sort()).toEqual([
        "Große bunte Tasse aus Ton",
        "Kaffeetasse blau",
      ])
      expect([(await listed("Tassen")).length, (await listed("jacke")).length]).toEqual([2, 1])
      expect((await reader().post("/store/products/search", { q: "jacke" })).nbHits).toBe(1)
    },
  )

  test.each([
    ["nl", "Koffiekopje", "kopjes"],
    ["sv", "Tekopp", "koppar"],
    ["da", "Regnjakke", "jakker"],
    ["nb", "Ullgenser", "genseren"],
    ["fi", "Kahvikuppi", "kuppi"],
    ["de", "Strohhüte", "Hut"],
  ])("in %s, %s is found by %s", async (locale, title, q) => {
    await sell([title], locale)
    expect(await titles(q)).toEqual([title])
  })

  test("English words are not found inside unrelated ones", async () => {
    await sell([
      ...["String", "Spring Wreath", "Watering Can", "Earring", "Portable Lamp", "Skyline Print"],
      ...["A", "B", "C", "D"].map((letter) => `Thin Gold Ring ${letter}`),
      { title: "Chair", description: "Comfortable, textured and adjustable" },
    ])
    await sell(["Keyring"])
    const rings = await titles("ring")
    expect([rings.slice(0, 4).sort(), rings.slice(4).sort()]).toEqual([
      ["A", "B", "C", "D"].map((letter) => `Thin Gold Ring ${letter}`),
      ["Earring", "Keyring"],
    ])
    await expectEach(titles, { table: [], linen: [], red: [] })
  })
})

describe("spellings", () => {
  const EQUAL = [
    ["Straße", "STRASSE"],
    ["Käse", "Kaese", "Kase", "Käse".normalize("NFD")],
    ["Müsli", "Muesli"],
    ["cœur", "coeur"],
    ["Æble", "aeble"],
    ["Smør", "smor"],
    ["Grød", "groed"],
    ["IŞIK", "ışık", "isik"],
    ["İncir", "incir", "INCIR"],
    ["καφές", "ΚΑΦΕΣ"],
    ["ёлка", "ЕЛКА"],
    ["أحمر", "احمر", "أَحْمَر", "احـــمر"],
    ["قهوة", "قهوه"],
    ["حلوى", "حلوي"],
    ["کیف", "كيف"],
    ["دست\u200cبند", "دستبند"],
    ["שָׁלוֹם", "שלום"],
    ["ＬＡＭＰ", "lamp"],
    ["カップ", "かっぷ", "ｶｯﾌﾟ"],
    ["٢٥٠", "۲۵۰", "250"],
  ]

  test("that readers regard as one word find each other", async () => {
    const { ids: all } = await sell(EQUAL.flat())
    const expected = Object.fromEntries(
      EQUAL.flatMap((group) => {
        const equal = group.map((word) => all[EQUAL.flat().indexOf(word)]).sort()
        return group.map((word) => [word, equal])
      }),
    )
    await expectEach(async (q) => (await ids(q)).sort(), expected)
    await expectEach(async (q) => (await listed(q)).sort(), expected)
  })

  test("keep the marks that make another word", async () => {
    const words = ["かき", "かぎ", "мой", "мои", "कल", "काल", "ปู", "ปี", "poet", "pot"]
    await sell(words)
    await expectEach(titles, Object.fromEntries(words.map((word) => [word, [word]])))
  })

  test("without spaces are found inside a text", async () => {
    const texts = {
      茶杯: "手工陶瓷茶杯套装",
      กาแฟ: "แก้วกาแฟสีฟ้า",
      まぐ: "青いマグカップ",
      커피: "커피잔세트",
    }
    await sell(Object.values(texts))
    for (const [q, title] of Object.entries(texts)) expect(await titles(q)).toEqual([title])
  })
})

describe("languages", () => {
  test("a search matches the asked locale's translation together with the original", async () => {
    await chooseLocales(["en", "de", "fr", "ja"])
    const {
      ids: [horse],
    } = await sell(["Cheval en bois"], "fr")
    await translate("product", horse, "de", {
      title: "Rotes Schaukelpferd",
      description: "Für Häuser",
    })
    await translate("product", horse, "ja", { title: "木馬" })

    const inGerman = {
      rot: [horse],
      Pferde: [horse],
      Haus: [horse],
      "bois rotes": [horse],
      木馬: [],
    }
    await expectEach(ids, { ...inGerman, chevaux: [horse], "das Pferd": [horse] }, "de")
    await expectEach(ids, inGerman, "de-CH")
    await expectEach(ids, { chevaux: [horse], "le cheval": [horse], rotes: [] })
    await expectEach(ids, { 木馬: [horse], rotes: [] }, "ja")
    for (const more of [{}, { created_at: { gt: "1970-01-01" } }]) {
      const list = (q, locale) => listed(q, locale, more)
      await expectEach(list, { "pferde bois": [horse], haeuser: [horse], 木馬: [] }, "de")
      await expectEach(list, { pferd: [], bois: [horse] })
    }
    expect((await search("schaukelpfred", "de")).corrected_query).toBe("schaukelpferd")
    expect((await search("schaukelpfred", "fr")).count).toBe(0)
  })

  test("the shortest title in the shopper's language ranks first", async () => {
    await chooseLocales(["en", "de"])
    const {
      ids: [short, long],
    } = await sell(["Cup", "Plain white cup"])
    await translate("product", short, "de", { title: "Becher mit Henkel" })
    await translate("product", long, "de", { title: "Becher" })
    expect([await ids("becher", "de"), await ids("cup")]).toEqual([
      [long, short],
      [short, long],
    ])
  })

  test("the index follows the translations of products, options, categories and stores", async () => {
    await chooseLocales(["en", "de"])
    const {
      store,
      ids: [id],
    } = await sell(["Mug"])
    const category = async (fields) =>
      (await admin.post("/admin/product-categories", { is_active: true, ...fields }))
        .product_category.id
    const parent = await category({ name: "Kitchen" })
    const child = await category({ name: "Cups", parent_category_id: parent })
    await run(`
      INSERT INTO product_category_product (product_id, product_category_id) VALUES ('${id}', '${child}');
      INSERT INTO product_option (id, title, product_id) VALUES ('opt_1', 'Colour', '${id}');
      INSERT INTO product_variant (id, title, product_id, inventory_quantity) VALUES ('variant_1', 'Green', '${id}', 1);
      INSERT INTO product_option_value (id, value, option_id, variant_id) VALUES ('optval_1', 'Green', 'opt_1', 'variant_1')`)
    expect(await ids("mug", "de")).toEqual([id])

    const options = [{ id: "opt_1", values: { Green: "Grün", Gone: "Lila" } }]
    await translate("product", id, "de", { options })
    await expectEach(ids, { grün: [id], lila: [] }, "de")
    await translate("category", parent, "de", { name: "Küche" })
    await expectEach(ids, { küchen: [id] }, "de")
    await translate("category", parent, "de", { name: "Haushalt" })
    await expectEach(ids, { küche: [], haushalt: [id] }, "de")
    await translate("store", store, "de", { name: "Töpferei" })
    await expectEach(ids, { töpferei: [id] }, "de")
    await run("DELETE FROM markethall_translation")
    await expectEach(ids, { grün: [], haushalt: [], töpferei: [] }, "de")
    expect(await listed("grün", "de")).toEqual([])
  })

  test("the index follows a store's locale and the marketplace's", async () => {
    const { store } = await sell(["Cheval"])
    const isFrench = async () => (await titles("chevaux")).length === 1
    const seen = [await isFrench()]
    for (const locales of [["fr", "en"], ["en", "fr"], null]) {
      await chooseLocales(locales)
      seen.push(await isFrench())
    }
    await run("UPDATE store SET markethall_own_locale = 'fr' WHERE id = $1", [store])
    expect([...seen, await isFrench()]).toEqual([false, true, false, false, true])
  })

  test("enormous and malformed translations do not stop the index", async () => {
    const locales = ["ja", "zh", "ko", "de", "nl", "sv"]
    await chooseLocales(["en", ...locales])
    const {
      ids: [id],
    } = await sell(["Scroll"])
    const letterAt = (_, index) => String.fromCodePoint(0x4e00 + index)
    const description = Array.from({ length: 20_000 }, letterAt).join("")
    for (const locale of locales)
      await translate("product", id, locale, { title: "Rolle", description })
    await translate("product", id, "en", { title: {}, options: [null, 1, { values: 2 }] })
    expect(await ids("rolle", "sv")).toEqual([id])
  })
})
