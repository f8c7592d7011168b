import type { ClaimOrder, Fulfillment, LineItem, Order, ProductVariant } from "@medusajs/medusa"
import { useState, type ReactElement } from "react"
import { useGet, type Api } from "../../../admin/shared/api"
import type { Values } from "../../../admin/shared/edits"
import { refusalIn, messageOf } from "../../../admin/shared/errors"
import { FieldErrors } from "../../../admin/shared/field-errors"
import { Field, SelectField, TextField, type Option } from "../../../admin/shared/fields"
import { Action } from "../../../admin/shared/form"
import { t as common } from "../../../admin/shared/messages"
import { lineName } from "../../../platform/language/lines"
import { t } from "./messages"
import { RefundPreview } from "./refund-preview"
import {
  firstUnits,
  linesOf,
  UnitFields,
  unitsIn,
  unitsQuery,
  withLimits,
  type LineWithLimit,
} from "./units"

type Props = { order: Order }

const replacementName = (lineId: string): string => `replacement.${lineId}`

function variantLabel({ title, manage_inventory, inventory_quantity }: ProductVariant): string {
  if (!manage_inventory) return title
  return t("claims.replacement.variant", { title, count: Math.max(0, inventory_quantity) })
}

/** Offers the variants of the line's product. The variant that was sold is chosen at first, if it still exists. */
function ReplacementField({ line }: { line: LineItem }): ReactElement {
  const productId = line.variant?.product_id
  const { data, isInitialLoading } = useGet<{ products: { variants: ProductVariant[] }[] }>(
    productId ? "/products" : null,
    { id: productId, fields: "id", expand: "variants" },
  )
  const variants = data?.products[0]?.variants ?? []
  const options = variants.map((variant): Option => [variant.id, variantLabel(variant)])
  const isSoldOffered = variants.some(({ id }) => id === line.variant_id)
  const sold: Option = [line.variant_id ?? "", line.description ?? line.title]
  return (
    <SelectField
      key={String(isInitialLoading)}
      label={t("claims.replacement.label", { name: lineName(line) })}
      hint={isInitialLoading || variants.length ? undefined : t("claims.replacement.deleted")}
      name={replacementName(line.id)}
      required
      defaultValue={isInitialLoading || isSoldOffered ? sold[0] : ""}
      options={
        isInitialLoading
          ? [sold]
          : isSoldOffered
            ? options
            : [["", common("field.chooseOne")], ...options]
      }
    />
  )
}

function ClaimFields({ order, lines }: Props & { lines: LineWithLimit[] }): ReactElement {
  const [quantities, setQuantities] = useState(firstUnits(lines))
  const [type, setType] = useState("replace")
  const units = unitsQuery(quantities, lines)
  return (
    <>
      <UnitFields
        lines={lines}
        onChange={(lineId, quantity) => setQuantities({ ...quantities, [lineId]: quantity })}
      />
      <SelectField
        label={t("claims.reason.label")}
        name="reason"
        options={[
          ["production_failure", t("claims.reason.faulty")],
          ["wrong_item", t("claims.reason.wrongItem")],
          ["missing_item", t("claims.reason.missing")],
          ["other", t("claims.reason.other")],
        ]}
      />
      <SelectField
        label={t("claims.type.label")}
        name="type"
        onChange={({ target }) => setType(target.value)}
        options={[
          ["replace", t("claims.type.replace")],
          ["refund", t("claims.type.refund")],
        ]}
      />
      {type === "replace" ? (
        lines
          .filter(({ line }) => Number(quantities[line.id]) > 0)
          .map(({ line }) => <ReplacementField key={line.id} line={line} />)
      ) : (
        <RefundPreview
          path={units ? `/orders/${order.id}/claim-preview` : null}
          query={{ units }}
          placeholder={t("refundPreview.needsUnits")}
        />
      )}
      <TextField label={t("orders.note")} name="note" />
    </>
  )
}

export function MakeClaim({ order }: Props): ReactElement | null {
  const lines = withLimits(
    linesOf(order),
    ({ shipped_quantity, returned_quantity }) => (shipped_quantity ?? 0) - (returned_quantity ?? 0),
  )
  if (!lines.length) return null

  async function claim({ type, reason, note, ...values }: Values, api: Api): Promise<void> {
    const units = unitsIn(values, lines)
    if (!units.length) throw new FieldErrors({ [lines[0].line.id]: t("claims.make.noUnits") })
    const replacement = type === "replace" && {
      additional_items: units.map(({ item_id, quantity }) => ({
        quantity,
        variant_id: values[replacementName(item_id)],
      })),
      shipping_methods: order.shipping_methods
        .slice(0, 1)
        .map(({ shipping_option_id }) => ({ option_id: shipping_option_id, price: 0 })),
    }
    try {
      await api.post(`/orders/${order.id}/claims`, {
        type,
        claim_items: units.map((each) => ({ ...each, reason, note })),
        ...replacement,
      })
    } catch (error) {
      const variantId = refusalIn(error).values?.variant_id
      const field = variantId && Object.keys(values).find((name) => values[name] === variantId)
      throw field ? new FieldErrors({ [field]: messageOf(error) }) : error
    }
  }

  return (
    <Action label={t("claims.make.label")} hint={t("claims.make.hint")} onSubmit={claim}>
      <ClaimFields {...{ order, lines }} />
    </Action>
  )
}

export function ReplacementActions({ order, claim }: Props & { claim: ClaimOrder }): ReactElement {
  const path = `/orders/${order.id}/claims/${claim.id}`
  const packedOf = (made?: ClaimOrder): Fulfillment | undefined =>
    made?.fulfillments.find(({ canceled_at, shipped_at }) => !canceled_at && !shipped_at)

  async function ship({ tracking_number }: Values, api: Api): Promise<unknown> {
    const parcel =
      packedOf(claim) ??
      packedOf(
        (await api.post<Props>(`${path}/fulfillments`)).order.claims.find(
          ({ id }) => id === claim.id,
        ),
      )
    return api.post(`${path}/shipments`, {
      fulfillment_id: parcel?.id,
      tracking_numbers: tracking_number ? [tracking_number] : [],
    })
  }

  return (
    <>
      <Action label={t("claims.ship.label")} isPrimary hint={t("claims.ship.hint")} onSubmit={ship}>
        <Field label={t("claims.ship.tracking")} name="tracking_number" />
      </Action>
      <Action
        label={t("claims.cancel.label")}
        hint={t("claims.cancel.hint")}
        isDangerous
        onSubmit={(_, api) => api.post(`${path}/cancel`)}
      />
    </>
  )
}
