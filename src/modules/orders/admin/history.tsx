import type { ClaimOrder, Fulfillment, Order, Note as OrderNote, Refund } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { useGet } from "../../../admin/shared/api"
import { TextField } from "../../../admin/shared/fields"
import { Action } from "../../../admin/shared/form"
import { formatAddress, formatMoney } from "../../../admin/shared/format"
import { Card } from "../../../admin/shared/layout"
import { t as common } from "../../../admin/shared/messages"
import { Timeline, type TimelineEntry } from "../../../admin/shared/timeline"
import { linesOfText } from "../../../platform/language/lines"
import type { AddressChange, Cancellation, ContactAddress } from "../../../types/after-sale"
import { isRefundPending } from "../../../types/refunds"
import { ReplacementActions } from "./claims"
import { t } from "./messages"
import { ReturnActions } from "./returns"
import { isWaitingReplacement, replacementText, unitsText } from "./units"

function TrackingLinks({ tracking_links }: Pick<Fulfillment, "tracking_links">): ReactElement {
  return (
    <>
      {tracking_links?.map(({ id, url, tracking_number, metadata }) => (
        <div key={id}>
          {t.parts("history.tracking", {
            carrier: String(metadata?.carrier ?? t("history.tracking.noCarrier")),
            number: /^https?:\/\//.test(url ?? "") ? (
              <a key="number" href={url} target="_blank" rel="noreferrer" className="underline">
                {tracking_number}
              </a>
            ) : (
              tracking_number
            ),
          })}
        </div>
      ))}
    </>
  )
}

const parcelsOf = (order: Order): TimelineEntry[] =>
  order.fulfillments.map((parcel) => ({
    id: parcel.id,
    created_at: parcel.shipped_at ?? parcel.created_at,
    title: parcel.canceled_at
      ? t("history.parcel.unpacked")
      : parcel.shipped_at
        ? t("history.parcel.shipped")
        : t("history.parcel.packed"),
    text: (
      <>
        {unitsText(order, parcel.items)}
        <TrackingLinks {...parcel} />
      </>
    ),
    actions: !parcel.canceled_at && !parcel.shipped_at && (
      <Action
        label={t("history.unpack.label")}
        hint={t("history.unpack.hint")}
        onSubmit={(_, api) => api.post(`/orders/${order.id}/fulfillments/${parcel.id}/cancel`)}
      />
    ),
  }))

const returnsOf = (order: Order): TimelineEntry[] =>
  order.returns.map((request) => ({
    id: request.id,
    created_at: request.created_at,
    title: t(`history.return.${request.status}`),
    text: linesOfText(
      unitsText(order, request.items),
      request.items.find(({ note }) => note)?.note,
      request.is_restock_skipped && t("history.return.notRestocked"),
    ),
    actions: ["requested", "requires_action"].includes(request.status) && (
      <ReturnActions {...{ order, request }} />
    ),
  }))

function claimTitle({ canceled_at, type, payment_status }: ClaimOrder, isOwed: boolean): string {
  if (canceled_at) return t("history.claim.canceled")
  if (type !== "refund")
    return isOwed ? t("history.claim.replacementToShip") : t("history.claim.replacementShipped")
  return payment_status === "refunded"
    ? t("history.claim.refunded")
    : t("history.claim.refundFailed")
}

const claimsOf = (order: Order): TimelineEntry[] =>
  order.claims.map((claim) => {
    const isOwed = isWaitingReplacement(claim)
    const claimed = unitsText(order, claim.claim_items)
    return {
      id: claim.id,
      created_at: claim.created_at,
      title: claimTitle(claim, isOwed),
      text: (
        <>
          {claim.type === "replace"
            ? t("history.claim.inPlaceOf", { replacement: replacementText(claim), claimed })
            : claimed}
          {claim.fulfillments.map((parcel) => (
            <TrackingLinks key={parcel.id} {...parcel} />
          ))}
        </>
      ),
      actions: isOwed && <ReplacementActions {...{ order, claim }} />,
    }
  })

function refundTitle(refund: Refund, currencyCode: string): string {
  const amount = formatMoney(Math.abs(refund.amount), currencyCode)
  if (refund.amount < 0) return t("history.refund.failed", { amount })
  return isRefundPending(refund)
    ? t("history.refund.pending", { amount })
    : t("history.refund.done", { amount })
}

const othersOf = ({
  id,
  created_at,
  canceled_at,
  refunds,
  swaps,
  currency_code,
}: Order): TimelineEntry[] => [
  { id, created_at, title: t("history.placed") },
  ...refunds.map((refund) => ({
    id: refund.id,
    created_at: refund.created_at,
    text: refund.note,
    title: refundTitle(refund, currency_code),
  })),
  ...swaps.map(({ id, created_at }) => ({ id, created_at, title: t("history.swap") })),
  ...(canceled_at
    ? [{ id: "canceled", created_at: canceled_at, title: t("history.canceled") }]
    : []),
]

const inOneLine = (address: ContactAddress | null): string =>
  linesOfText(formatAddress(address), address?.phone).replaceAll("\n", ", ") ||
  t("shopper.notGiven")

const addressEntry = ({
  id,
  created_at,
  field,
  old_address,
  new_address,
}: AddressChange): TimelineEntry => ({
  id,
  created_at,
  title: t(`history.address.${field}`),
  text: t("history.address.text", { now: inOneLine(new_address), before: inOneLine(old_address) }),
})

const cancellationEntry = (
  order: Order,
  { id, created_at, is_by_store, items }: Cancellation,
): TimelineEntry => ({
  id,
  created_at,
  title: t(is_by_store ? "history.unitsCanceled.byStore" : "history.unitsCanceled.byOthers"),
  text: unitsText(order, items),
})

export function HistoryCard({ order }: { order: Order }): ReactElement {
  const addressChanges =
    useGet<{ address_changes: AddressChange[] }>(`/orders/${order.id}/address-changes`).data
      ?.address_changes ?? []
  const cancellations =
    useGet<{ cancellations: Cancellation[] }>(`/orders/${order.id}/cancellations`).data
      ?.cancellations ?? []
  const notes =
    useGet<{ notes: OrderNote[] }>("/notes", { resource_id: order.id, limit: 200 }).data?.notes ??
    []
  const noted = notes.map(({ id, created_at, value, author }) => ({
    id,
    created_at,
    text: value,
    title: author ? t("history.note.byAuthor", { email: author.email }) : t("orders.note"),
    actions: (
      <Action
        label={common("action.delete")}
        title={t("history.note.deleteTitle")}
        hint={t("history.note.deleteHint")}
        isDangerous
        onSubmit={(_, api) => api.delete(`/notes/${id}`)}
      />
    ),
  }))
  return (
    <Card
      title={t("history.title")}
      actions={
        <Action
          label={t("history.note.add")}
          hint={t("history.note.addHint")}
          submit={common("action.save")}
          onSubmit={({ value }, api) =>
            api.post("/notes", { value, resource_id: order.id, resource_type: "order" })
          }
        >
          <TextField label={t("orders.note")} name="value" required />
        </Action>
      }
    >
      <Timeline
        empty=""
        entries={[
          ...othersOf(order),
          ...parcelsOf(order),
          ...returnsOf(order),
          ...claimsOf(order),
          ...cancellations.map((each) => cancellationEntry(order, each)),
          ...addressChanges.map(addressEntry),
          ...noted,
        ]}
      />
    </Card>
  )
}
