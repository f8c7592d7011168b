import type { EntityManager } from "typeorm"
import { updateRows } from "../../platform/database/bulk"
import { isOwnTitle, nameFromValues, partsOfName } from "../../platform/language/variant-names"

interface NamedVariant {
  id: string
  title: string
  product_title: string
  is_only_variant: boolean
  /** In the order of the product's options. */
  values: { option_id: string; value: string }[]
}

const VARIANTS_SQL = `
  SELECT variant.id, variant.title, product.title AS product_title, count(*) OVER (PARTITION BY product.id) = 1 AS is_only_variant,
    ARRAY(SELECT jsonb_build_object('option_id', option_id, 'value', value)
      FROM product_option_value chosen JOIN product_option option ON option.id = option_id
      WHERE variant_id = variant.id AND chosen.deleted_at IS NULL AND option.deleted_at IS NULL
      ORDER BY option.created_at, option.id) AS "values"
  FROM product JOIN product_variant variant ON variant.product_id = product.id
  WHERE product.id = ANY($1) AND variant.deleted_at IS NULL`

const textsOf = ({ values }: NamedVariant): string[] => values.map(({ value }) => value)

/** The title that a variant has to have after a write. The values keep their places in the title. */
function titleAfter(before: NamedVariant, after: NamedVariant): string {
  const wasRenamed = after.title !== before.title
  if (wasRenamed || isOwnTitle(before.title, textsOf(before), before.product_title))
    return after.title

  if (nameFromValues(textsOf(before)) === nameFromValues(textsOf(after))) {
    const isNamedAfterProduct = after.is_only_variant && before.title === before.product_title
    return isNamedAfterProduct ? after.product_title : after.title
  }
  const parts = partsOfName(before.title)
  const placeOf = ({ option_id }: { option_id: string }): number => {
    const old = before.values.find((each) => each.option_id === option_id)
    const place = old ? parts.indexOf(partsOfName(old.value)[0]) : -1
    return place < 0 ? parts.length : place
  }
  const values = after.values.toSorted((a, b) => placeOf(a) - placeOf(b))
  return nameFromValues(values.map(({ value }) => value)) || after.product_title
}

/**
 * Runs a write of products, and then renames the variants whose option values it changed. A variant
 * with a title of its own keeps that title.
 */
export async function keepingVariantTitles<T>(
  manager: EntityManager,
  productIds: string[],
  write: () => Promise<T>,
): Promise<T> {
  const read = (): Promise<NamedVariant[]> => manager.query(VARIANTS_SQL, [productIds])
  const before = new Map((productIds.length ? await read() : []).map((each) => [each.id, each]))
  const result = await write()
  const renamed = (before.size ? await read() : []).flatMap((after) => {
    const title = titleAfter(before.get(after.id) ?? after, after)
    return title === after.title ? [] : { id: after.id, title }
  })
  await updateRows(manager, "product_variant", renamed)
  return result
}
