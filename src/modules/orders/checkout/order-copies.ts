import type { Address, LineItem, ShippingMethod } from "@medusajs/medusa"
import type { EntityManager } from "typeorm"
import { insertRecords } from "../../../platform/database/records/write"
import { idOf } from "../../../platform/database/selectors"

/** The ids of the store orders' lines and methods, by those of the purchase's. */
type Copies = Record<string, string>

interface Contents {
  order_id: string
  lines: LineItem[]
  methods: ShippingMethod[]
}

/** Inserts new rows with these records' columns, and none of their relations. Returns their ids. */
async function copy(manager: EntityManager, entity: string, sources: object[]): Promise<string[]> {
  const repository = manager.getRepository<{ id: string }>(entity)
  const names = repository.metadata.columns
    .filter((column) => !column.isPrimary && !column.isVirtual)
    .map(({ propertyName }) => propertyName)
  const rows = sources.map((source) =>
    Object.fromEntries(names.map((name) => [name, Reflect.get(source, name)])),
  )
  return (await insertRecords(repository, repository.create(rows))).map(idOf)
}

/** Copies, so that each store sees the address as it was, and not the customer's address book. */
export const copyAddress = (
  manager: EntityManager,
  address: Address | null,
  count: number,
): Promise<string[]> =>
  copy(manager, "Address", address ? Array(count).fill({ ...address, customer_id: null }) : [])

/** Gives each store order its part of the purchase's lines and methods, with their taxes and adjustments. */
export async function copyContents(manager: EntityManager, parts: Contents[]): Promise<Copies> {
  const lines = parts.flatMap(({ lines, order_id }) =>
    lines.map((line) => ({ ...line, order_id, cart_id: null, parent_item_id: line.id })),
  )
  const methods = parts.flatMap(({ methods, order_id }) =>
    methods.map((method) => ({ ...method, order_id, cart_id: null })),
  )
  const ids = [
    ...(await copy(manager, "LineItem", lines)),
    ...(await copy(manager, "ShippingMethod", methods)),
  ]
  const copies = Object.fromEntries([...lines, ...methods].map(({ id }, index) => [id, ids[index]]))

  const ofLines = (list: "tax_lines" | "adjustments"): object[] =>
    lines.flatMap((line) => line[list].map((each) => ({ ...each, item_id: copies[line.id] })))
  await copy(manager, "LineItemTaxLine", ofLines("tax_lines"))
  await copy(manager, "LineItemAdjustment", ofLines("adjustments"))
  await copy(
    manager,
    "ShippingMethodTaxLine",
    methods.flatMap(({ id, tax_lines }) =>
      tax_lines.map((tax) => ({ ...tax, shipping_method_id: copies[id] })),
    ),
  )
  return copies
}
