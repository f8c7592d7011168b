import { isRunning } from "../../selling/schedule"
import type { ImportPreview, PreviewedProduct } from "../../types/imports"
import {
  changesProduct,
  changesVariant,
  type ProductChange,
  type Sale,
  type StoredProduct,
  type StoredVariant,
  type VariantChange,
} from "./catalogue"
import type { Findings } from "./findings"
import { t } from "./messages"

const PRODUCTS_SHOWN = 5
const VARIANTS_SHOWN = 10

type Counts = ImportPreview["counts"]["products"]

function countsOf<T extends { isNew: boolean }>(all: T[], changes: (each: T) => boolean): Counts {
  const changed = all.filter((each) => changes(each))
  const created = changed.filter(({ isNew }) => isNew).length
  const updated = changed.length - created
  return { created, updated, unchanged: all.length - created - updated }
}

function variantAfter(
  change: VariantChange,
  stored?: StoredVariant,
): PreviewedProduct["variants"][number] {
  const {
    title,
    sku = null,
    inventory_quantity = 0,
    manage_inventory = true,
  } = { ...stored, ...change.columns }
  const kept =
    stored?.prices.filter(({ id }) => !change.prices.some((price) => price.id === id)) ?? []
  const sales = [
    ...change.sales,
    ...(stored?.sales.filter(({ id }) => !change.ended_sales.includes(id)) ?? []),
  ]
  return {
    title: String(title),
    sku,
    stock: manage_inventory ? Number(inventory_quantity) : null,
    prices: [...change.prices, ...kept]
      .filter(isFirstOfItsAmount)
      .map(({ currency_code, amount }) => ({
        currency_code,
        amount,
        sale_amount: sales.find(
          (sale) =>
            sale.currency_code === currency_code &&
            sale.amount < amount &&
            isRunning(sale, new Date()),
        )?.amount,
      })),
  }
}

interface VariantPreview {
  change: VariantChange
  was?: StoredVariant
  shown: PreviewedProduct["variants"][number]
  hasSold: boolean
}

function noteVariant(
  findings: Findings,
  name: string,
  { change, was, shown, hasSold }: VariantPreview,
): void {
  const { sku, inventory_quantity: stock } = change.columns
  if (!shown.prices.length) findings.notice(t("notice.variantsWithoutPrice"), name)
  if (!was) return
  if (sku && was.sku)
    findings.notice(
      t("notice.newSku"),
      t("subject.change", { before: String(was.sku), after: String(sku) }),
    )
  if (hasSold && Number(stock) > Number(was.inventory_quantity)) {
    findings.notice(
      t("notice.stockRises"),
      t("subject.stockChange", {
        variant: name,
        before: Number(was.inventory_quantity),
        after: Number(stock),
      }),
    )
  }
  const repriced = shown.prices.slice(0, change.prices.length)
  if (!change.sales.length && repriced.some(({ sale_amount }) => sale_amount !== undefined)) {
    findings.notice(t("notice.saleStays"), name)
  }
}

interface PreviewContext {
  stored: StoredProduct[]
  /** The ids of the variants that have sold recently. */
  sold: Set<string>
  needsReview: boolean
}

/** Describes what an import would do, and adds the notices that need the whole plan. */
export function previewOf(
  changes: ProductChange[],
  findings: Findings,
  { stored, sold, needsReview }: PreviewContext,
): ImportPreview {
  const products = new Map(stored.map((product) => [product.id, product]))
  const variants = new Map(
    stored.flatMap((product) => product.variants).map((variant) => [variant.id, variant]),
  )

  const after = changes.map((change): PreviewedProduct => {
    const before = products.get(change.id)
    const {
      title,
      status = "draft",
      description,
    } = { ...before, ...change.columns } as Record<string, string | undefined>
    const all = change.variants.map((variant) => {
      const was = variants.get(variant.id)
      const shown = variantAfter(variant, was)
      noteVariant(findings, `${title} (${shown.sku ?? shown.title})`, {
        change: variant,
        was,
        shown,
        hasSold: sold.has(variant.id),
      })
      return shown
    })
    if (before && change.columns.title)
      findings.notice(
        t("notice.newTitle"),
        t("subject.change", { before: String(before.title), after: title }),
      )
    if (change.columns.title && title?.includes("\n"))
      findings.notice(t("notice.titleSpansRows"), title)
    if (change.isNew && !all.length) findings.notice(t("notice.productsWithoutVariant"), title)
    const translated_into = change.translations.map(({ locale }) => locale)
    const isForReview =
      status === "published" && Boolean(change.columns.status || translated_into.length)
    return {
      title: title ?? "",
      status: needsReview && isForReview ? "proposed" : status,
      is_new: change.isNew,
      description: description?.slice(0, 300).toWellFormed() ?? null,
      pictures: (change.images ?? before?.images ?? []).length,
      variant_count: all.length,
      variants: all.slice(0, VARIANTS_SHOWN),
      ...(translated_into.length > 0 && { translated_into }),
    }
  })
  return {
    counts: {
      products: countsOf(changes, changesProduct),
      variants: countsOf(
        changes.flatMap((change) => change.variants),
        changesVariant,
      ),
    },
    products: after.filter((_, index) => changesProduct(changes[index])).slice(0, PRODUCTS_SHOWN),
    notices: findings.allNotices(),
  }
}

/** A price that is repeated for a region whose prices include tax is shown once. */
function isFirstOfItsAmount(
  price: Pick<Sale, "currency_code" | "amount">,
  index: number,
  all: (typeof price)[],
): boolean {
  return (
    index ===
    all.findIndex(
      ({ currency_code, amount }) =>
        currency_code === price.currency_code && amount === price.amount,
    )
  )
}
