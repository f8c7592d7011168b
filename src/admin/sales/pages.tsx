import type { PriceList } from "@medusajs/medusa"
import { Button } from "@medusajs/ui"
import { useQuery } from "@tanstack/react-query"
import { PriceListEdit } from "medusa-dashboard/domain/pricing/edit"
import { PriceListNew } from "medusa-dashboard/domain/pricing/new"
import { useMedusa } from "medusa-react"
import { useState, type ReactElement } from "react"
import { Navigate, Route, useNavigate, useParams } from "react-router-dom"
import type { Sale } from "../../types/offers"
import { DeleteAction } from "../dependents/delete-action"
import { useGet, type Query } from "../shared/api"
import { Search } from "../shared/fields"
import { labelKey } from "../shared/label-keys"
import { BackLink, Card, Facts, Filters, Link, Loaded, Stack } from "../shared/layout"
import { t as common } from "../shared/messages"
import { useSearchParam } from "../shared/search-param"
import { Section } from "../shared/section"
import { useStoreFilter } from "../shared/store-filter"
import { PagedTable } from "../shared/table"
import { Status } from "../shared/values"
import { Zone } from "../shared/zone"
import { isStaff } from "../shell/role"
import { t } from "./messages"
import { SaleForm } from "./sale-form"
import { SaleProductsCard } from "./sale-products"
import { datesText, offerText, specialTerms, stateOf } from "./terms"

function SaleList(): ReactElement {
  const [[q, setQ], { store_id, filter, column }, navigate] = [
    useSearchParam("q"),
    useStoreFilter(),
    useNavigate(),
  ]
  return (
    <Stack>
      <Zone name="price_list.list.before" />
      <Card
        title={t("pricing.title")}
        hint={t("pricing.hint")}
        actions={
          <>
            {!isStaff() && (
              <Button
                variant="secondary"
                size="small"
                onClick={() => navigate("/a/pricing/advanced")}
              >
                {t("pricing.advanced.new")}
              </Button>
            )}
            <Button size="small" onClick={() => navigate("/a/pricing/new")}>
              {t("pricing.new")}
            </Button>
          </>
        }
      >
        <Filters>
          <Search label={t("pricing.search")} value={q} onChange={setQ} />
          {filter}
        </Filters>
        <PagedTable<Sale>
          path="/product-sales"
          list="sales"
          query={{ q, store_id }}
          empty={t(q ? "pricing.noMatch" : "pricing.empty")}
          columns={{
            [labelKey(common("label.name"))]: ({ id, name }) => (
              <Link to={`/a/pricing/${id}`}>{name}</Link>
            ),
            [labelKey(common("kind.store"))]: column,
            [labelKey(t("pricing.offer"))]: offerText,
            [labelKey(common("label.products"))]: ({ product_count }) => product_count,
            [labelKey(t("pricing.dates"))]: datesText,
            [labelKey(common("label.status"))]: (sale) => <Status of={stateOf(sale)} />,
          }}
        />
      </Card>
      <Zone name="price_list.list.after" />
    </Stack>
  )
}

function NewSale(): ReactElement {
  const [isSaved, setSaved] = useState(false)
  if (isSaved) return <Navigate to="/a/pricing" />
  return (
    <Stack>
      <BackLink to="/a/pricing">{t("pricing.back")}</BackLink>
      <SaleForm onSaved={() => setSaved(true)} />
    </Stack>
  )
}

function SaleView({ sale }: { sale: Sale }): ReactElement {
  const [navigate, [isSaved, setSaved]] = [useNavigate(), useState(false)]
  const priceList = useGet<{ price_list: PriceList }>(`/price-lists/${sale.id}`).data?.price_list
  const mayChange = !isStaff() || Boolean(sale.store_id)
  if (isSaved) return <Navigate to="/a/pricing" />
  return (
    <>
      {priceList && <Zone name="price_list.details.before" priceList={priceList} />}
      <Card
        title={sale.name}
        hint={!mayChange && specialTerms(sale).join("\n")}
        actions={
          <>
            {!isStaff() && (
              <Button
                variant="secondary"
                size="small"
                onClick={() => navigate(`/a/pricing/${sale.id}/advanced`)}
              >
                {t("pricing.advanced.edit")}
              </Button>
            )}
            {mayChange && (
              <DeleteAction
                kind="price_list"
                id={sale.id}
                title={common("action.deleteNamed", { name: sale.name })}
                hint={t("pricing.delete.hint")}
                onSubmit={(_, api) =>
                  api.delete(`/price-lists/${sale.id}`).then(() => navigate("/a/pricing"))
                }
              />
            )}
          </>
        }
      >
        <Facts
          isSmall
          of={{
            [labelKey(common("label.status"))]: <Status of={stateOf(sale)} />,
            [labelKey(t("pricing.offer"))]: offerText(sale),
            [labelKey(t("pricing.dates"))]: datesText(sale),
          }}
        />
      </Card>
      {mayChange ? (
        <SaleForm sale={sale} onSaved={() => setSaved(true)} />
      ) : (
        <SaleProductsCard
          sale={sale}
          percentage={null}
          isReadOnly
          changed={{}}
          onChange={() => undefined}
        />
      )}
      {priceList && <Zone name="price_list.details.after" priceList={priceList} />}
    </>
  )
}

function SalePage(): ReactElement {
  const [{ id }, { custom }] = [useParams(), useMedusa().client.admin]
  // The form starts from the first answer, so an earlier visit's answer is not kept.
  const query = useQuery(
    ["sale", id],
    () => custom.get<Query, { sale: Sale }>(`/product-sales/${id}`),
    { cacheTime: 0, retry: false },
  )
  return (
    <Stack>
      <BackLink to="/a/pricing">{t("pricing.back")}</BackLink>
      <Loaded query={query} missing={t("pricing.missing")}>
        {({ sale }) => <SaleView key={sale.id} sale={sale} />}
      </Loaded>
    </Stack>
  )
}

/** Super-admins keep Medusa's editor, for customer groups and prices by quantity. */
export default function SalePages(): ReactElement {
  return (
    <Section path="/pricing">
      <Route index element={<SaleList />} />
      <Route path="new" element={<NewSale />} />
      <Route path=":id" element={<SalePage />} />
      {!isStaff() && <Route path="advanced" element={<PriceListNew />} />}
      {!isStaff() && <Route path=":id/advanced" element={<PriceListEdit />} />}
    </Section>
  )
}
