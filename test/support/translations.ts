import { Client } from "./client"
import { newProduct } from "./fixtures"
import { startMarketplace } from "./money"

/**
 * Gives the suite a marketplace of its own with these locales, in the place of the shared one. Suites run
 * side by side, so none may change the shared marketplace's locales.
 */
export function offerLocales(locales) {
  let server
  beforeAll(async () => {
    const market = await startMarketplace()
    server = market.server
    await market.admin.post("/admin/marketplace", { locales })
    // Jest gives each suite its own copy of the environment.
    process.env.TEST_URL = server.url
    process.env.TEST_DATABASE_URL = server.databaseUrl
    process.env.TEST_DATA_DIR = server.dataDir
  })
  afterAll(() => server?.stop())
}

/** The same caller, who asks for a locale. */
export const speaking = (locale, client = new Client()) =>
  new Client({ ...client.headers, "x-medusa-locale": locale }, client.url)

export const translate = async (client, path, body, locale = "de") =>
  (await client.post(`/admin${path}/translations/${locale}`, body)).translation

/** A mug in the variants "Red / Small" and "Blue / Small". */
export const newMug = (staff, fields = {}) =>
  newProduct(staff, {
    title: "Mug",
    subtitle: "Stoneware",
    description: "Holds coffee.",
    options: [{ title: "Colour" }, { title: "Size" }],
    variants: ["Red", "Blue"].map((value) => ({
      title: `${value} / Small`,
      inventory_quantity: 100,
      options: [{ value }, { value: "Small" }],
      prices: [{ currency_code: "usd", amount: 1000 }],
    })),
    ...fields,
  })

export const GERMAN_MUG = {
  title: "Tasse",
  description: "Für Kaffee.",
  options: [
    { id: "Colour", title: "Farbe", values: { Red: "Rot", Blue: "Blau" } },
    { id: "Size", values: { Small: "Klein" } },
  ],
}
