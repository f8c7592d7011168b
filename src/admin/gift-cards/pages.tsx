import type { GiftCard } from "@medusajs/medusa"
import { useState, type ReactElement } from "react"
import { Route } from "react-router-dom"
import { Search } from "../shared/fields"
import { formatDate } from "../shared/format"
import { labelKey } from "../shared/label-keys"
import { Card, Link, Stack } from "../shared/layout"
import { t as common } from "../shared/messages"
import { Section } from "../shared/section"
import { PagedTable } from "../shared/table"
import { Zone } from "../shared/zone"
import { CardPage } from "./card-page"
import { CardStatus, moneyOn } from "./card-values"
import { IssueAction } from "./issue"
import { t } from "./messages"
import { ProductPage, ProductsCard } from "./product"

function GiftCardsPage(): ReactElement {
  const [q, setQ] = useState("")
  return (
    <Stack>
      <Zone name="gift_card.list.before" />
      <ProductsCard />
      <Card
        title={t("giftCards.list.title")}
        hint={t("giftCards.list.hint")}
        actions={
          <>
            <Search label={t("giftCards.list.search")} onChange={setQ} />
            <IssueAction />
          </>
        }
      >
        <PagedTable<GiftCard>
          path="/gift-cards"
          list="gift_cards"
          query={{ q }}
          empty={t("giftCards.list.empty")}
          columns={{
            [labelKey(t("giftCards.code"))]: ({ id, code }) => (
              <Link to={`/a/gift-cards/${id}`}>{code}</Link>
            ),
            [labelKey(t("giftCards.balance"))]: (card) => moneyOn(card, card.balance),
            [labelKey(t("giftCards.value"))]: (card) => moneyOn(card, card.value),
            [labelKey(common("label.status"))]: (card) => <CardStatus card={card} />,
            [labelKey(t("giftCards.issuedOn"))]: ({ created_at }) => formatDate(created_at),
          }}
        />
      </Card>
      <Zone name="gift_card.list.after" />
    </Stack>
  )
}

export default function GiftCardPages(): ReactElement {
  return (
    <Section path="/gift-cards">
      <Route index element={<GiftCardsPage />} />
      <Route path="manage" element={<ProductPage />} />
      <Route path=":id" element={<CardPage />} />
    </Section>
  )
}
