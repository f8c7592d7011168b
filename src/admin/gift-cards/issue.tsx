import type { GiftCard, Region } from "@medusajs/medusa"
import { useState, type ReactElement } from "react"
import { useNavigate } from "react-router-dom"
import { toDecimal } from "../../platform/amounts/currencies"
import { useMarkets } from "../markets/use-markets"
import type { Api } from "../shared/api"
import { endOfDay, today } from "../shared/days"
import type { Values } from "../shared/edits"
import { Field, MoneyField, SelectField, TextField, type Option } from "../shared/fields"
import { Form, Panel } from "../shared/form"
import { toMinorUnits } from "../shared/format"
import { Loaded, Warning } from "../shared/layout"
import { t as common } from "../shared/messages"
import { t } from "./messages"

function IssueForm({ markets }: { markets: Region[] }): ReactElement {
  const navigate = useNavigate()
  const [market, setMarket] = useState(markets[0])
  const code = market.currency_code

  async function issue(
    { value, ends_at, email, personal_message }: Values,
    api: Api,
  ): Promise<void> {
    const { gift_card } = await api.post<{ gift_card: GiftCard }>("/gift-cards", {
      region_id: market.id,
      value: toMinorUnits(value, code),
      ends_at: ends_at ? endOfDay(ends_at) : undefined,
      metadata: email ? { email, personal_message } : undefined,
    })
    navigate(`/a/gift-cards/${gift_card.id}`)
  }

  return (
    <Form submit={t("giftCards.issue.submit")} onSubmit={issue}>
      <SelectField
        label={t("giftCards.market")}
        hint={t("giftCards.issue.marketHint")}
        name="region_id"
        options={markets.map(({ id, name }): Option => [id, name])}
        onChange={({ target }) => setMarket(markets[target.selectedIndex])}
      />
      <MoneyField
        label={common("label.amount")}
        name="value"
        code={code}
        min={toDecimal(1, code)}
        required
      />
      <Field
        label={t("giftCards.lastDay.label")}
        hint={t("giftCards.lastDay.hint")}
        name="ends_at"
        type="date"
        min={today()}
        max="9998-12-31"
      />
      <Field
        label={t("giftCards.issue.email")}
        hint={t("giftCards.issue.emailHint")}
        name="email"
        type="email"
        pattern=".+@.+[.].{2,}"
      />
      <TextField label={t("giftCards.issue.message")} name="personal_message" maxLength={1000} />
    </Form>
  )
}

export function IssueAction(): ReactElement {
  const query = useMarkets()
  return (
    <Panel label={t("giftCards.issue.label")} hint={t("giftCards.issue.hint")} isPrimary>
      {() => (
        <Loaded query={query}>
          {({ regions }) =>
            regions.length ? (
              <IssueForm markets={regions} />
            ) : (
              <Warning>{t("giftCards.issue.noMarket")}</Warning>
            )
          }
        </Loaded>
      )}
    </Panel>
  )
}
