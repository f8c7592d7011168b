import type { GiftCard } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { useNavigate, useParams } from "react-router-dom"
import { toDecimal } from "../../platform/amounts/currencies"
import { DeleteAction } from "../dependents/delete-action"
import { useGet } from "../shared/api"
import { dayOf, endOfDay } from "../shared/days"
import { changedOf } from "../shared/edits"
import { Field, MoneyField } from "../shared/fields"
import { Action } from "../shared/form"
import { formatDate, toMinorUnits } from "../shared/format"
import { labelKey } from "../shared/label-keys"
import { BackLink, Card, Facts, Link, Loaded, Stack } from "../shared/layout"
import { t as common } from "../shared/messages"
import { Zone } from "../shared/zone"
import { CardStatus, moneyOn } from "./card-values"
import { HistoryCard } from "./history"
import { t } from "./messages"

function ChangeActions({ card }: { card: GiftCard }): ReactElement {
  const path = `/gift-cards/${card.id}`
  const code = card.region.currency_code
  const toggle = card.is_disabled ? "enable" : "disable"
  return (
    <>
      <Action
        label={common("action.edit")}
        hint={t("giftCards.edit.hint", { value: moneyOn(card, card.value) })}
        submit={common("action.save")}
        onSubmit={(_, api, _form, edits) =>
          api.post(path, {
            ...changedOf(edits, ["balance"], (text) => toMinorUnits(text, code)),
            ...changedOf(edits, ["ends_at"], endOfDay),
          })
        }
      >
        <MoneyField
          label={t("giftCards.balance")}
          name="balance"
          code={code}
          amount={card.balance}
          max={toDecimal(card.value, code)}
          required
        />
        <Field
          label={t("giftCards.lastDay.label")}
          hint={t("giftCards.lastDay.hint")}
          name="ends_at"
          type="date"
          max="9998-12-31"
          defaultValue={card.ends_at ? dayOf(card.ends_at) : ""}
        />
      </Action>
      {card.balance > 0 && (
        <Action
          label={t(`giftCards.${toggle}.label`)}
          hint={t(`giftCards.${toggle}.hint`, { balance: moneyOn(card, card.balance) })}
          onSubmit={(_, api) => api.post(path, { is_disabled: !card.is_disabled })}
        />
      )}
    </>
  )
}

function SummaryCard({ card }: { card: GiftCard }): ReactElement {
  const navigate = useNavigate()
  const recipient = !card.order && card.metadata?.email
  return (
    <Card
      title={card.code}
      actions={
        <>
          {card.region && <ChangeActions card={card} />}
          <DeleteAction
            kind="gift_card"
            id={card.id}
            title={common("action.deleteNamed", { name: card.code })}
            hint={t("giftCards.delete.hint")}
            onSubmit={(_, api) =>
              api.delete(`/gift-cards/${card.id}`).then(() => navigate("/a/gift-cards"))
            }
          />
        </>
      }
    >
      <Facts
        of={{
          [labelKey(t("giftCards.balance"))]: moneyOn(card, card.balance),
          [labelKey(t("giftCards.value"))]: moneyOn(card, card.value),
          [labelKey(common("label.status"))]: <CardStatus card={card} />,
        }}
      />
      <Facts
        isSmall
        of={{
          [labelKey(t("giftCards.market"))]: card.region?.name ?? t("giftCards.deletedMarket"),
          [labelKey(t("giftCards.lastDay.label"))]: card.ends_at
            ? formatDate(card.ends_at)
            : t("giftCards.lastDay.none"),
          ...(typeof recipient === "string" && { [labelKey(t("giftCards.recipient"))]: recipient }),
          ...(card.order && {
            [labelKey(t("giftCards.boughtWith"))]: (
              <Link to={`/a/orders/${card.order.id}`}>
                {common("order.number", { number: card.order.display_id })}
              </Link>
            ),
          }),
        }}
      />
    </Card>
  )
}

export function CardPage(): ReactElement {
  const query = useGet<{ gift_card: GiftCard }>(`/gift-cards/${useParams().id}`)
  return (
    <Stack>
      <BackLink to="/a/gift-cards">{t("giftCards.back")}</BackLink>
      <Loaded query={query} missing={t("giftCards.missing")}>
        {({ gift_card: card }) => (
          <>
            <Zone name="custom_gift_card.before" giftCard={card} />
            <SummaryCard card={card} />
            <HistoryCard card={card} />
            <Zone name="custom_gift_card.after" giftCard={card} />
          </>
        )}
      </Loaded>
    </Stack>
  )
}
