import { Client, superAdmin } from "./client"
import { sql } from "./database"
import { newProduct } from "./fixtures"

/** Lets the shared marketplace offer these locales while the suite runs. */
export function offerLocales(locales) {
  const choose = (chosen) =>
    sql("UPDATE store SET markethall_chosen_locales = $1 WHERE is_default", [chosen])
  let before
  beforeAll(async () => {
    ;[{ before }] = await sql(
      "SELECT markethall_chosen_locales AS before FROM store WHERE is_default",
    )
    await (await superAdmin()).post("/admin/marketplace", { locales })
  })
  afterAll(() => choose(before))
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
