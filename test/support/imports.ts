import { importFile } from "./fixtures"

/** Imports a file that has to be right, and gives the job's result with the store's products by title. */
export async function brought({ staff }, content, context) {
  const { status, result } = await importFile(staff, content, context)
  expect([status, result.errors]).toEqual(["completed", undefined])
  const { products } = await staff.get("/admin/products")
  return {
    ...result,
    notices: result.preview.notices.join("\n"),
    products: products.sort((a, b) => a.title.localeCompare(b.title)),
  }
}

export const faultsOf = async ({ staff }, content, context) =>
  (await importFile(staff, content, context)).result.errors

/** An import repeats a price for each region that includes tax, and other suites create such regions. */
const repeatsAnother = ({ region_id, currency_code, amount }, prices) =>
  region_id &&
  prices.some(
    (each) => !each.region_id && each.currency_code === currency_code && each.amount === amount,
  )

/** Each variant as its title, SKU, stock (null if it is not counted) and amounts, the highest first. */
export const offersOf = ({ variants }) =>
  variants.map(({ title, sku, manage_inventory, inventory_quantity, prices }) => [
    title,
    sku,
    manage_inventory ? inventory_quantity : null,
    ...prices
      .filter((price) => !repeatsAnother(price, prices))
      .map(({ amount }) => amount)
      .sort((a, b) => b - a),
  ])
