import type { ReactElement, ReactNode } from "react"
import { useGet, type Query } from "../../../admin/shared/api"
import { messageOf } from "../../../admin/shared/errors"
import { formatMoney } from "../../../admin/shared/format"
import { Money } from "../../../admin/shared/values"
import type { RefundPreview as Preview } from "../../../types/after-sale"
import { t } from "./messages"

interface Props {
  /** The route that computes the preview, or null while the form has too little to ask with. */
  path: string | null
  query: Query
  /** The text to show while `path` is null. */
  placeholder: string
  /** For a purchase, its stores' names by the id of their store order. */
  stores?: Record<string, string | undefined>
}

function Figures({ preview, stores }: { preview: Preview } & Pick<Props, "stores">): ReactElement {
  const { amount, gift_card_amount, currency_code: code, parts } = preview
  return (
    <>
      <p className="txt-medium-plus">
        {t("refundPreview.total", { amount: formatMoney(amount, code) })}
      </p>
      {gift_card_amount > 0 && (
        <p>{t("refundPreview.giftCards", { amount: formatMoney(gift_card_amount, code) })}</p>
      )}
      {stores && (
        <>
          <p>{t("refundPreview.split")}</p>
          <dl>
            {parts.map((part) => (
              <div key={part.order_id} className="gap-base flex justify-between">
                <dt className="[overflow-wrap:anywhere]">{stores[part.order_id]}</dt>
                <dd>
                  <Money amount={part.amount + part.gift_card_amount} code={code} />
                </dd>
              </div>
            ))}
          </dl>
        </>
      )}
    </>
  )
}

/** Shows what the surrounding form would refund, as the server computes it. */
export function RefundPreview({ path, query, placeholder, stores }: Props): ReactElement {
  const { data, error } = useGet<{ refund_preview: Preview }>(path, query, { isPreview: true })
  function content(): ReactNode {
    if (!path) return placeholder
    if (error) return messageOf(error)
    return data ? (
      <Figures preview={data.refund_preview} stores={stores} />
    ) : (
      t("refundPreview.loading")
    )
  }
  return (
    <div
      role="status"
      className="bg-grey-5 border-ui-border-base txt-small gap-2xsmall flex flex-col rounded-lg border px-4 py-3"
    >
      {content()}
    </div>
  )
}
