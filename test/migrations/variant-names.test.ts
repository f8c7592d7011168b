import { StandardVariants1797811200051 } from "../../src/migrations/1797811200051-standard-variants"
import { migratedDatabase, sql } from "../support/database"

test("an upgrade renames a variant whose name is made of old values, and keeps a name of its own", async () => {
  const url = await migratedDatabase()
  const query = (text, values = []) => sql(text, values, url)
  await query(`
    INSERT INTO product (id, title) VALUES ('shirt', 'Shirt');
    INSERT INTO product_option (id, title, product_id) VALUES ('0', 'Size', 'shirt'), ('1', 'Colour', 'shirt')`)
  const variants = [
    ["Standard", "S", "Red"],
    ["M / Red", "M", "Green"],
    ["Red / L", "L", "Red"],
    ["L / Limited", "L", "Green"],
  ]
  for (const [id, [title, ...values]] of variants.entries()) {
    await query(
      "INSERT INTO product_variant (id, title, product_id, inventory_quantity) VALUES ($1, $2, 'shirt', 0)",
      [id, title],
    )
    for (const [option, value] of values.entries())
      await query(
        "INSERT INTO product_option_value (id, variant_id, option_id, value) VALUES ($1, $2, $3, $4)",
        [`${id}-${option}`, id, option, value],
      )
  }
  await new StandardVariants1797811200051().up({ query } as never)
  expect(
    (await query("SELECT title FROM product_variant ORDER BY id")).map(({ title }) => title),
  ).toEqual(["S / Red", "M / Green", "Red / L", "L / Limited"])
})
