import { useState, type ReactElement } from "react"
import { decimalsOf } from "../../platform/amounts/currencies"
import { isPlainSale, type Sale, type SalePriceChange } from "../../types/offers"
import { FieldGrid, FormBody } from "../products/form-body"
import { hasDecimals } from "../products/offer-pages"
import { changesOf } from "../products/price-columns"
import type { Api } from "../shared/api"
import { dayOf, endOfDay, startOfDay, today } from "../shared/days"
import { changedOf, type Edits, type Values } from "../shared/edits"
import { Check, Field, SelectField } from "../shared/fields"
import { Form } from "../shared/form"
import { formatTime } from "../shared/format"
import { Card, Warning } from "../shared/layout"
import { t as common } from "../shared/messages"
import { t } from "./messages"
import {
  isListed,
  SaleProductsCard,
  typedKey,
  type SaleProduct,
  type SaleProducts,
} from "./sale-products"
import { lastMomentOf, specialTerms } from "./terms"

function typedPrices({ product, columns, typed }: SaleProduct): SalePriceChange[] {
  return product.variants.flatMap((variant) =>
    columns.flatMap((column) => {
      const text = typed[typedKey(variant, column)]
      if (text === undefined) return []
      if (Number(text) < 0 || !hasDecimals(text, decimalsOf(column.code)))
        throw new Error(t("pricing.invalidPrice", { name: product.title }))
      return changesOf(column, text).map((change) => ({ ...change, variant_id: variant.id }))
    }),
  )
}

/** Says at what time a list starts or ends, if a program set a time in the middle of a day. */
function timeHint(instant: string | null | undefined): string | undefined {
  if (!instant || [startOfDay(dayOf(instant)), endOfDay(dayOf(instant))].includes(instant))
    return undefined
  return t("pricing.exactTime", { time: formatTime(instant) })
}

/** A new or a stored sale. Only what was changed is sent, so the form keeps whatever it cannot show. */
export function SaleForm({ sale: first, onSaved }: { sale?: Sale; onSaved(): void }): ReactElement {
  const [sale] = useState(first)
  const isReadOnly = Boolean(sale && !isPlainSale(sale))
  const [kind, setKind] = useState(sale && !sale.percentage ? "prices" : "percentage")
  const [percentText, setPercentText] = useState(String(sale?.percentage ?? ""))
  const [[changed, setChanged], [hasTyped, setTyped], [isSaved, setSaved]] = [
    useState<SaleProducts>({}),
    useState(false),
    useState(false),
  ]
  const percentage = kind === "percentage" ? Number(percentText) : null

  async function save(values: Values, api: Api, _: FormData, edits: Edits): Promise<void> {
    const entries = Object.values(changed)
    const chosen = entries.filter(({ isChosen }) => isChosen)
    if (!sale && !chosen.length) throw new Error(t("pricing.chooseProduct"))
    const unpriced = chosen.find(
      ({ product, typed }) => !isListed(product) && !Object.values(typed).some(Boolean),
    )
    if (unpriced && !percentage)
      throw new Error(t("pricing.missingPrice", { name: unpriced.product.title }))
    await api.post(sale ? `/product-sales/${sale.id}` : "/product-sales", {
      ...changedOf(edits, ["name"]),
      ...changedOf(edits, ["starts_at"], startOfDay),
      ...changedOf(edits, ["ends_at"], endOfDay),
      ...("is_active" in edits.values && { status: values.is_active ? "active" : "draft" }),
      ...(!isReadOnly && {
        percentage: percentage === (sale?.percentage ?? null) ? undefined : percentage,
        removed_product_ids: entries
          .filter(({ isChosen, product }) => !isChosen && isListed(product))
          .map(({ product }) => product.id),
        ...(percentage
          ? { product_ids: chosen.map(({ product }) => product.id) }
          : { prices: chosen.flatMap(typedPrices) }),
      }),
    })
    setSaved(true)
  }

  return (
    <Form
      submit={common("action.save")}
      isInline
      hasEdits={!isSaved && (hasTyped || Object.keys(changed).length > 0)}
      onSubmit={save}
      onDone={onSaved}
    >
      <div className="gap-base flex flex-col">
        <div onChange={() => setTyped(true)}>
          <Card title={t(sale ? "pricing.details" : "pricing.new")}>
            <FormBody>
              {sale && isReadOnly && (
                <Warning>{[...specialTerms(sale), t("pricing.terms.readOnly")].join("\n")}</Warning>
              )}
              <FieldGrid>
                <Field
                  label={common("label.name")}
                  hint={t("pricing.name.hint")}
                  name="name"
                  required
                  defaultValue={sale?.name}
                />
                <Field
                  label={t("pricing.firstDay")}
                  hint={timeHint(sale?.starts_at) ?? t("pricing.firstDay.hint")}
                  name="starts_at"
                  type="date"
                  defaultValue={sale?.starts_at ? dayOf(sale.starts_at) : ""}
                />
                <Field
                  label={t("pricing.lastDay")}
                  hint={timeHint(sale?.ends_at) ?? t("pricing.lastDay.hint")}
                  name="ends_at"
                  min={sale ? undefined : today()}
                  type="date"
                  defaultValue={sale?.ends_at ? dayOf(lastMomentOf(sale.ends_at)) : ""}
                />
                {!isReadOnly && (
                  <SelectField
                    label={t("pricing.kind")}
                    value={kind}
                    options={[
                      ["percentage", t("pricing.kind.percentage")],
                      ["prices", t("pricing.kind.prices")],
                    ]}
                    onChange={({ target }) => setKind(target.value)}
                  />
                )}
                {!isReadOnly && kind === "percentage" && (
                  <Field
                    label={t("pricing.percentage")}
                    hint={t("pricing.percentage.hint")}
                    type="number"
                    required
                    min={0.01}
                    max={99.99}
                    step={0.01}
                    value={percentText}
                    onChange={({ target }) => setPercentText(target.value)}
                  />
                )}
              </FieldGrid>
              {sale && (
                <Check
                  label={t("pricing.isActive")}
                  name="is_active"
                  defaultChecked={sale.status === "active"}
                />
              )}
            </FormBody>
          </Card>
        </div>
        <SaleProductsCard {...{ sale, percentage, isReadOnly, changed }} onChange={setChanged} />
      </div>
    </Form>
  )
}
