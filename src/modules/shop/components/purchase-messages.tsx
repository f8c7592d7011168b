// The messages and the cases about one store's part of a purchase.
import type { ReactElement } from "react"
import { LIMITS } from "../../../platform/settings/limits"
import { CASE_ANSWER_DAYS, CASE_REASONS, type Case, type OpenableCase } from "../../../types/cases"
import { MAX_PHOTOS, type PublicMessage } from "../../../types/messages"
import { useShop } from "../web/shop"
import { ActionForm } from "./action-form"
import { Choice, Field, TextField } from "./form"

const MULTIPART = "multipart/form-data"

function PhotosField(): ReactElement {
  const { t } = useShop()
  return (
    <Field
      name="photos"
      label={t("form.photos")}
      hint={t("form.photoLimits", { count: MAX_PHOTOS, megabytes: LIMITS.uploadBytes / 2 ** 20 })}
      required={false}
      input={{ type: "file", accept: "image/*", multiple: true }}
    />
  )
}

export function Messages({
  messages,
  seller,
}: {
  messages: PublicMessage[]
  seller: string
}): ReactElement {
  const { t, date, marketplace } = useShop()
  const names = { shopper: t("purchase.you"), store: seller, marketplace: marketplace.name }
  return (
    <>
      {messages.map(({ id, author, created_at, text, photos = [] }) => (
        <p key={id} className={`event lines ${author}`}>
          <span>
            <b>{names[author]}</b> <small>{date(created_at)}</small>
          </span>
          <span dir="auto">{text}</span>
          {photos.length > 0 && (
            <span className="photos">
              {photos.map(({ url }, index) => (
                <a key={url} href={url}>
                  <img src={url} alt={t("purchase.photo", { number: index + 1 })} />
                </a>
              ))}
            </span>
          )}
        </p>
      ))}
    </>
  )
}

export function WriteForm({ orderId, seller }: { orderId: string; seller: string }): ReactElement {
  const { t } = useShop()
  return (
    <ActionForm
      name="write"
      subject={orderId}
      label={t("purchase.write", { store: seller })}
      encType={MULTIPART}
    >
      <TextField name="text" label={t("purchase.message")} required />
      <PhotosField />
      <button className="button dark">{t("purchase.send")}</button>
    </ActionForm>
  )
}

export function OpenCaseForm({ order_id, until }: OpenableCase): ReactElement {
  const { t, date } = useShop()
  return (
    <ActionForm name="openCase" subject={order_id} label={t("case.report")} encType={MULTIPART}>
      <p>
        {t("case.reportHint", { days: CASE_ANSWER_DAYS })}{" "}
        {until && t("case.until", { date: date(until) })}
      </p>
      <fieldset>
        <legend>{t("case.reason")}</legend>
        {CASE_REASONS.map((reason) => (
          <Choice key={reason} name="reason" value={reason} required>
            {t(`case.reason.${reason}`)}
          </Choice>
        ))}
      </fieldset>
      <TextField name="text" label={t("case.text")} required />
      <PhotosField />
      <button className="button dark">{t("case.send")}</button>
    </ActionForm>
  )
}

function useCaseState({ status, escalates_at, refund, repaid, currency_code }: Case): string {
  const { t, dateAndTime, money } = useShop()
  if (escalates_at) return t("case.waitsForStore", { time: dateAndTime(escalates_at) })
  if (repaid) return t("case.decidedRefund", { amount: money(repaid, currency_code) })
  if (refund) return t("case.status.refunded")
  return t(`case.status.${status}`)
}

export function CaseEvent(found: Case): ReactElement {
  const { t, date } = useShop()
  const { id, status, reason, note, created_at, ended_at } = found
  return (
    <div className="event case">
      <span>
        <b>{t("case.title", { reason: t(`case.reason.${reason}`) })}</b>{" "}
        <small>{date(created_at)}</small>
      </span>
      <span>{useCaseState(found)}</span>
      {note && (
        <span className="lines" dir="auto">
          {note}
        </span>
      )}
      {!ended_at && (
        <div className="row actions">
          {status === "open" && (
            <ActionForm name="escalateCase" subject={id} label={t("case.escalate")}>
              <p>{t("case.escalateHint")}</p>
              <button className="button dark">{t("case.escalateConfirm")}</button>
            </ActionForm>
          )}
          <ActionForm name="closeCase" subject={id} label={t("case.close")}>
            <p>{t("case.closeHint")}</p>
            <button className="button dark">{t("case.closeConfirm")}</button>
          </ActionForm>
        </div>
      )}
    </div>
  )
}
