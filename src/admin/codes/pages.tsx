import { Button } from "@medusajs/ui"
import { useQuery } from "@tanstack/react-query"
import { useAdminDiscount } from "medusa-react"
import { useState, type ReactElement } from "react"
import { flushSync } from "react-dom"
import { Navigate, Route, useNavigate, useParams } from "react-router-dom"
import type { Code, CodeSummary } from "../../types/codes"
import { DeleteAction } from "../dependents/delete-action"
import { useMarkets } from "../markets/use-markets"
import { useApi } from "../shared/api"
import { Search } from "../shared/fields"
import { Action } from "../shared/form"
import { labelKey } from "../shared/label-keys"
import { BackLink, Card, Facts, Filters, Link, Loaded, Stack } from "../shared/layout"
import { t as common } from "../shared/messages"
import { useSearchParam } from "../shared/search-param"
import { Section } from "../shared/section"
import { useStoreFilter } from "../shared/store-filter"
import { PagedTable, RowActions } from "../shared/table"
import { StoreLink } from "../shared/values"
import { Zone } from "../shared/zone"
import { isStaff } from "../shell/role"
import { CodeForm } from "./code-form"
import { t } from "./messages"
import { CodeStatus, datesText, offerText, usesText } from "./terms"

const LIST = "/a/discounts"

function DuplicateAction({
  code: { id, code, parent },
}: {
  code: CodeSummary
}): ReactElement | null {
  const navigate = useNavigate()
  if (parent) return null
  return (
    <Action
      label={common("action.duplicate")}
      title={t("codes.duplicate.title", { code })}
      hint={t("codes.duplicate.hint")}
      onSubmit={async (_, api) => {
        const copy = await api.post<{ code: Code }>(`/discount-codes/${id}/duplicate`)
        navigate(`${LIST}/${copy.code.id}`)
      }}
    />
  )
}

function CodeList(): ReactElement {
  const [[q, setQ], { store_id, filter, column }, navigate] = [
    useSearchParam("q"),
    useStoreFilter(),
    useNavigate(),
  ]
  return (
    <Stack>
      <Zone name="discount.list.before" />
      <Card
        title={t("codes.title")}
        hint={t("codes.hint")}
        actions={
          <Button size="small" onClick={() => navigate(`${LIST}/new`)}>
            {t("codes.new")}
          </Button>
        }
      >
        <Filters>
          <Search label={t("codes.search")} value={q} onChange={setQ} />
          {filter}
        </Filters>
        <PagedTable<CodeSummary>
          path="/discount-codes"
          list="codes"
          query={{ q, store_id }}
          empty={t(q || store_id ? "codes.noMatch" : "codes.empty")}
          columns={{
            [labelKey(t("codes.code"))]: ({ id, code }) => <Link to={`${LIST}/${id}`}>{code}</Link>,
            [labelKey(common("kind.store"))]: column,
            [labelKey(t("codes.offer"))]: offerText,
            [labelKey(t("codes.dates"))]: datesText,
            [labelKey(t("codes.uses"))]: usesText,
            [labelKey(common("label.status"))]: ({ state }) => <CodeStatus state={state} />,
            Actions: (code) => (
              <RowActions>
                <DuplicateAction code={code} />
              </RowActions>
            ),
          }}
        />
      </Card>
      <Zone name="discount.list.after" />
    </Stack>
  )
}

/** Returns to the list once the form is saved. */
function CodeEditor({ code }: { code?: Code }): ReactElement {
  const [markets, [isSaved, setSaved]] = [useMarkets(), useState(false)]
  if (isSaved) return <Navigate to={LIST} />
  return (
    <Loaded query={markets}>
      {({ regions }) => <CodeForm code={code} markets={regions} onSaved={() => setSaved(true)} />}
    </Loaded>
  )
}

function CodeView({
  code,
  discount,
  onDeleted,
}: {
  code: Code
  discount?: object
  onDeleted(): void
}): ReactElement {
  const { id, parent } = code
  return (
    <>
      {discount && <Zone name="discount.details.before" discount={discount} />}
      <Card
        title={code.code}
        actions={
          <>
            <DuplicateAction code={code} />
            <DeleteAction
              kind="discount"
              id={id}
              title={common("action.deleteNamed", { name: code.code })}
              hint={t("codes.delete.hint")}
              onSubmit={(_, api) => api.delete(`/discounts/${id}`).then(onDeleted)}
            />
          </>
        }
      >
        <Facts
          isSmall
          of={{
            [labelKey(common("label.status"))]: <CodeStatus state={code.state} />,
            [labelKey(t("codes.offer"))]: offerText(code),
            [labelKey(t("codes.dates"))]: datesText(code),
            [labelKey(t("codes.uses"))]: usesText(code),
            ...(!isStaff() && {
              [labelKey(common("kind.store"))]: <StoreLink id={code.store_id} />,
            }),
            ...(parent &&
              !parent.is_deleted && {
                [labelKey(t("codes.parent"))]: (
                  <Link to={`${LIST}/${parent.id}`}>{parent.code}</Link>
                ),
              }),
          }}
        />
      </Card>
      <CodeEditor code={code} />
      {discount && <Zone name="discount.details.after" discount={discount} />}
    </>
  )
}

function StoredCode({ onDeleted }: { onDeleted(): void }): ReactElement {
  const [{ id }, api] = [useParams(), useApi()]
  // The form starts from the first answer, so an earlier visit's answer is not kept.
  const query = useQuery(["code", id], () => api.get<{ code: Code }>(`/discount-codes/${id}`), {
    cacheTime: 0,
    retry: false,
  })
  // Widgets get Medusa's record, from the query that their own changes refresh.
  const { discount } = useAdminDiscount(
    id ?? "",
    { expand: "rule,rule.conditions,regions" },
    { enabled: query.isSuccess, cacheTime: 0, retry: false },
  )
  return (
    <Stack>
      <BackLink to={LIST}>{t("codes.back")}</BackLink>
      <Loaded query={query} missing={t("codes.missing")}>
        {({ code }) => <CodeView key={code.id} {...{ code, discount, onDeleted }} />}
      </Loaded>
    </Stack>
  )
}

/** A deleted code's view is taken away at once, so that nothing reads the code again or asks about its edits. */
function CodePage(): ReactElement {
  const [isDeleted, setDeleted] = useState(false)
  if (isDeleted) return <Navigate to={LIST} replace />
  return <StoredCode onDeleted={() => flushSync(() => setDeleted(true))} />
}

const NewCode = (): ReactElement => (
  <Stack>
    <BackLink to={LIST}>{t("codes.back")}</BackLink>
    <CodeEditor />
  </Stack>
)

export default function CodePages(): ReactElement {
  return (
    <Section path="/discounts">
      <Route index element={<CodeList />} />
      <Route path="new" element={<NewCode />} />
      <Route path=":id" element={<CodePage />} />
    </Section>
  )
}
