import type { Fulfillment, Order, Note as OrderNote } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { useGet } from "../../../admin/shared/api"
import { TextField } from "../../../admin/shared/fields"
import { Action } from "../../../admin/shared/form"
import { formatMoney } from "../../../admin/shared/format"
import { Card } from "../../../admin/shared/layout"
import { Timeline, type TimelineEntry } from "../../../admin/shared/timeline"
import { linesOfText } from "../../../platform/language/lines"
import { isRefundPending } from "../../../types/refunds"
import { ReplacementActions, ReturnActions } from "./after-sale"
import { unitsText } from "./units"
function TrackingLinks({ tracking_links }: Pick<Fulfillment, "tracking_links">): ReactElement {
  return (
    <>
      {tracking_links?.map(({ id, url, tracking_number, metadata }) => (
        <div key={id}>
          {String(metadata?.carrier ?? "Tracking")}:{" "}
          {/^https?:\/\//.test(url ?? "") ? (
            <a href={url} target="_blank" rel="noreferrer" className="underline">
              {tracking_number}
            </a>
          ) : (
            tracking_number
          )}
        </div>
      ))}
    </>
  )
}

const parcelsOf = (order: Order): TimelineEntry[] =>
  order.fulfillments.map((parcel) => ({
    id: parcel.id,
    created_at: parcel.shipped_at ?? parcel.created_at,
    title: parcel.canceled_at ? "Unpacked" : parcel.shipped_at ? "Shipped" : "Packed",
    text: (
      <>
        {unitsText(order, parcel.items)}
        <TrackingLinks {...parcel} />
      </>
    ),
    actions: !parcel.canceled_at && !parcel.shipped_at && (
      <Action
        label="Unpack"
        hint="Its goods are to be packed again."
        onSubmit={(_, api) => api.post(`/orders/${order.id}/fulfillments/${parcel.id}/cancel`)}
      />
    ),
  }))

const returnsOf = (order: Order): TimelineEntry[] =>
  order.returns.map((request) => ({
    id: request.id,
    created_at: request.created_at,
    title: `Return ${request.status === "requires_action" ? "received in part" : request.status}`,
    text: linesOfText(
      unitsText(order, request.items),
      request.items.find(({ note }) => note)?.note,
    ),
    actions: ["requested", "requires_action"].includes(request.status) && (
      <ReturnActions {...{ order, request }} />
    ),
  }))

const claimsOf = (order: Order): TimelineEntry[] =>
  order.claims.map((claim) => {
    const isOwed =
      claim.type === "replace" && !claim.canceled_at && claim.fulfillment_status !== "shipped"
    return {
      id: claim.id,
      created_at: claim.created_at,
      title: claim.canceled_at
        ? "Claim canceled"
        : claim.type === "refund"
          ? claim.payment_status === "refunded"
            ? "Claim refunded"
            : "Claim made, but its refund failed"
          : `Replacement ${isOwed ? "to ship" : "shipped"}`,
      text: (
        <>
          {unitsText(order, claim.claim_items)}
          {claim.fulfillments.map((parcel) => (
            <TrackingLinks key={parcel.id} {...parcel} />
          ))}
        </>
      ),
      actions: isOwed && <ReplacementActions {...{ order, claim }} />,
    }
  })

const othersOf = ({
  id,
  created_at,
  canceled_at,
  refunds,
  swaps,
  currency_code,
}: Order): TimelineEntry[] => [
  { id, created_at, title: "Placed" },
  ...refunds.map(({ id, created_at, amount, note, metadata }) => ({
    id,
    created_at,
    text: note,
    title: `${amount < 0 ? "A refund failed:" : isRefundPending({ amount, metadata }) ? "Refund pending:" : "Refunded"} ${formatMoney(Math.abs(amount), currency_code)}`,
  })),
  ...swaps.map(({ id, created_at }) => ({ id, created_at, title: "Swap" })),
  ...(canceled_at ? [{ id: "canceled", created_at: canceled_at, title: "Canceled" }] : []),
]

export function HistoryCard({ order }: { order: Order }): ReactElement {
  const notes =
    useGet<{ notes: OrderNote[] }>("/notes", { resource_id: order.id, limit: 200 }).data?.notes ??
    []
  const noted = notes.map(({ id, created_at, value, author }) => ({
    ...{ id, created_at, text: value, title: `Note${author ? ` by ${author.email}` : ""}` },
    actions: (
      <Action
        label="Delete"
        title="Delete the note"
        hint="It cannot be brought back."
        isDangerous
        onSubmit={(_, api) => api.delete(`/notes/${id}`)}
      />
    ),
  }))
  return (
    <Card
      title="History"
      actions={
        <Action
          label="Add a note"
          hint="Only your own team sees it."
          submit="Save"
          onSubmit={({ value }, api) =>
            api.post("/notes", { value, resource_id: order.id, resource_type: "order" })
          }
        >
          <TextField label="Note" name="value" required />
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
          ...noted,
        ]}
      />
    </Card>
  )
}
