import type { RouteConfig } from "@medusajs/admin"
import { ListBullet } from "@medusajs/icons"
import { useEffect, useState, type ReactElement } from "react"
import { decimalsOf } from "../../../platform/amounts/currencies"
import { lineName } from "../../../platform/language/lines"
import {
  OFFER_SORTS,
  type Market,
  type ProductOffer,
  type VariantOffer,
} from "../../../types/offers"
import { t } from "../../products/messages"
import { hasDecimals, OFFERS_ON_PAGE, Pager, ProductGroup } from "../../products/offer-pages"
import { useOffers, type Offers } from "../../products/offers"
import { columnsFor, type PriceColumn } from "../../products/price-columns"
import {
  PriceCells,
  priceChanges,
  priceTexts,
  StockCell,
  VariantRow,
} from "../../products/price-fields"
import type { Api } from "../../shared/api"
import { useCurrencies } from "../../shared/currencies"
import type { Values } from "../../shared/edits"
import { Filter, Search } from "../../shared/fields"
import { Form } from "../../shared/form"
import { Card, Filters, Link, Loaded, Note, Warning } from "../../shared/layout"
import { SaveSequence } from "../../shared/save-sequence"
import { useSearchParam } from "../../shared/search-param"

/** A product as it was shown at its first edit, and the texts that were typed since, by variant. */
interface EditedProduct {
  product: ProductOffer
  columns: PriceColumn[]
  typed: Record<string, Values | undefined>
}

/** The most variants that one request can change. */
const VARIANTS_AT_ONCE = 200

const shownTexts = ({ product, columns }: EditedProduct, variant: VariantOffer): Values => ({
  ...priceTexts(columns, product.tax_rates, variant),
  stock: String(variant.inventory_quantity),
})

const variantName = ({ title }: ProductOffer, variant: VariantOffer): string =>
  lineName({ title, description: variant.title })

/** The writes of the present edits, and the texts that these writes have saved so far, by variant. */
interface Progress {
  writes: SaveSequence
  saved: Map<string, Values>
  /** The names of the edited variants that have been deleted meanwhile. */
  deleted: Map<string, string>
}

const noProgress = (): Progress => ({
  writes: new SaveSequence(),
  saved: new Map(),
  deleted: new Map(),
})

interface VariantChange {
  name: string
  isValid: boolean
  texts: Values
  change: { id: string }
}

/** Stock is sent as a difference from the figure that was shown, so that a sale in the meantime is kept. */
function changesIn(edited: EditedProduct, { saved, deleted }: Progress): VariantChange[] {
  return edited.product.variants.flatMap((variant) => {
    if (deleted.has(variant.id)) return []
    const before = saved.get(variant.id) ?? shownTexts(edited, variant)
    const now = { ...before, ...edited.typed[variant.id] }
    const prices = priceChanges(edited.columns, before, now, variant)
    if (!prices.length && now.stock === before.stock) return []
    const isAmount = (text = "", code: string): boolean =>
      Number(text) >= 0 && hasDecimals(text, decimalsOf(code))
    const isValid =
      now.stock !== "" &&
      hasDecimals(now.stock, 0) &&
      Number(now.stock) >= Math.min(0, variant.inventory_quantity) &&
      edited.columns.every(
        ({ key, code }) => isAmount(now[key], code) && isAmount(now[`sale.${key}`], code),
      )
    const change = {
      id: variant.id,
      prices,
      inventory_change: Number(now.stock) - Number(before.stock),
    }
    return { name: variantName(edited.product, variant), isValid, texts: now, change }
  })
}

/** The ids of the variants that these products have now. */
async function storedVariantIds(api: Api, productIds: string[]): Promise<Set<string>> {
  const ids = new Set<string>()
  for (let start = 0; start < productIds.length; start += OFFERS_ON_PAGE) {
    const query = productIds.slice(start, start + OFFERS_ON_PAGE).map((id) => `id[]=${id}`)
    const { products } = await api.get<Offers>(
      `/product-offers?limit=${OFFERS_ON_PAGE}&${query.join("&")}`,
    )
    for (const { id } of products.flatMap(({ variants }) => variants)) ids.add(id)
  }
  return ids
}

function ProductRows({
  edited,
  onChange,
}: {
  edited: EditedProduct
  onChange(edited: EditedProduct): void
}): ReactElement {
  const { product, columns, typed } = edited
  return (
    <ProductGroup heading={<Link to={`/a/products/${product.id}`}>{product.title}</Link>}>
      {product.variants.map((variant) => {
        const [name, texts] = [
          variantName(product, variant),
          { ...shownTexts(edited, variant), ...typed[variant.id] },
        ]
        const type = (key: string, text: string): void =>
          onChange({
            ...edited,
            typed: { ...typed, [variant.id]: { ...typed[variant.id], [key]: text } },
          })
        return (
          <VariantRow
            key={variant.id}
            name={
              <>
                {name !== product.title && variant.title}
                <div className="txt-compact-xsmall text-grey-60">{variant.sku}</div>
              </>
            }
          >
            <PriceCells
              {...{ name, columns, texts }}
              rates={product.tax_rates}
              offer={variant}
              onChange={type}
            />
            <StockCell
              name={name}
              isCounted={variant.manage_inventory}
              stored={variant.inventory_quantity}
              text={texts.stock}
              onChange={(text) => type("stock", text)}
            />
          </VariantRow>
        )
      })}
    </ProductGroup>
  )
}

function StockPage(): ReactElement {
  const [[q, setQ], [givenSort, setSort], codes] = [
    useSearchParam("q"),
    useSearchParam("sort"),
    useCurrencies(),
  ]
  const sort = OFFER_SORTS.find((each) => each === givenSort) ?? "title"
  const [offset, setOffset] = useState(0)
  const [edits, setEdits] = useState<Record<string, EditedProduct>>({})
  const [saves, setSaves] = useState({ count: 0, isLatest: false })
  const [isSaving, setSaving] = useState(false)
  const [deletedNames, setDeletedNames] = useState<string[]>([])
  const offers = useOffers({ q, sort, offset, limit: OFFERS_ON_PAGE })
  const [progress, setProgress] = useState(noProgress)
  const unsavedChanges = (): VariantChange[] =>
    Object.values(edits).flatMap((edited) => changesIn(edited, progress))
  const changes = unsavedChanges()
  const hasEdits = changes.length > 0 || progress.writes.hasUnansweredWrite
  useEffect(() => setOffset(0), [q, sort])

  async function save(_: Values, api: Api): Promise<void> {
    setSaving(true)
    try {
      await progress.writes.settle()
      const stored = await storedVariantIds(api, Object.keys(edits))
      for (const { change, name } of unsavedChanges())
        if (!stored.has(change.id)) progress.deleted.set(change.id, name)
      setDeletedNames([...progress.deleted.values()])
      const unsaved = unsavedChanges()
      const invalid = unsaved.find(({ isValid }) => !isValid)
      if (invalid) throw new Error(t("stock.invalid", { name: invalid.name }))
      while (unsaved.length) {
        const batch = unsaved.splice(0, VARIANTS_AT_ONCE)
        await progress.writes.send(
          () => api.post("/variants/bulk", { variants: batch.map(({ change }) => change) }),
          () => batch.forEach(({ change, texts }) => progress.saved.set(change.id, texts)),
        )
      }
    } catch (error) {
      setSaving(false)
      throw error
    }
  }

  function finish(): void {
    setSaves({ count: saves.count + 1, isLatest: progress.saved.size > 0 })
    setEdits({})
    setProgress(noProgress())
    setSaving(false)
  }

  /** Some of the edits may have been saved, so the figures are read again. */
  function discard(): void {
    setEdits({})
    setProgress(noProgress())
    void offers.refetch()
  }

  function edit(edited: EditedProduct): void {
    setEdits({ ...edits, [edited.product.id]: edited })
    setSaves({ ...saves, isLatest: false })
    setDeletedNames([])
  }

  const unedited = (product: ProductOffer, markets: Market[]): EditedProduct => ({
    product,
    columns: columnsFor(
      markets,
      codes,
      product.variants.map(({ prices }) => prices),
      product.tax_rates,
    ),
    typed: {},
  })

  return (
    <Card title={t("stock.title")} hint={t("stock.hint")}>
      <Filters>
        <Search label={t("stock.search")} value={q} onChange={setQ} />
        <Filter
          label={t("stock.sort")}
          value={sort}
          options={OFFER_SORTS.map((each) => [each, t(`stock.sort.${each}`)])}
          onChange={setSort}
        />
        <span role="status" className="txt-compact-small-plus ms-auto">
          {changes.length
            ? t("stock.unsaved", { count: changes.length })
            : saves.isLatest && t(deletedNames.length ? "stock.othersSaved" : "stock.saved")}
        </span>
      </Filters>
      <div role="status" className="small:px-8 px-4 pb-4 empty:hidden">
        {deletedNames.length > 0 && (
          <Warning>
            {t("stock.deleted", { count: deletedNames.length, names: deletedNames.join(", ") })}
          </Warning>
        )}
      </div>
      <Form
        key={saves.count}
        submit={t("stock.submit")}
        isInline
        isDisabled={!hasEdits}
        hasEdits={hasEdits}
        onSubmit={save}
        onDone={finish}
        onDiscard={discard}
      >
        <Loaded query={offers}>
          {({ products, markets, count }) => (
            <fieldset disabled={isSaving} className="min-w-0">
              {!products.length && <Note>{t(q ? "products.noMatch" : "products.empty")}</Note>}
              {products.map((product) => (
                <ProductRows
                  key={product.id}
                  edited={edits[product.id] ?? unedited(product, markets)}
                  onChange={edit}
                />
              ))}
              <Pager {...{ offset, count }} onChange={setOffset} />
            </fieldset>
          )}
        </Loaded>
      </Form>
    </Card>
  )
}

export const config: RouteConfig = { link: { label: t("stock.title"), icon: ListBullet } }

export default StockPage
