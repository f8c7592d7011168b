import type { ReactElement } from "react"
import { useParams } from "react-router-dom"
import { useGet } from "../../../../../../admin/shared/api"
import { MoneyField, TextField } from "../../../../../../admin/shared/fields"
import { Action } from "../../../../../../admin/shared/form"
import { formatMoney, formatTime, toMinorUnits } from "../../../../../../admin/shared/format"
import { labelKey } from "../../../../../../admin/shared/label-keys"
import { BackLink, Card, Facts, Loaded, Note, Stack } from "../../../../../../admin/shared/layout"
import { t as common } from "../../../../../../admin/shared/messages"
import { StoreLink } from "../../../../../../admin/shared/values"
import { isStaff } from "../../../../../../admin/shell/role"
import { toDecimal } from "../../../../../../platform/amounts/currencies"
import type { CaseDetails } from "../../../../../../types/cases"
import { orderNumberOf } from "../../../../../../types/order-number"
import { OrderConversation } from "../../../../../messages/admin/order-conversation"
import { CaseStatusBadge } from "../../../case-table"
import { t } from "../../../messages"
import { OrderInCase } from "../../../order-in-case"

const Decide = ({ id, refundable, currency_code: code }: CaseDetails): ReactElement => (
  <Action
    label={t("cases.decide.label")}
    hint={t("cases.decide.hint", { left: formatMoney(refundable, code) })}
    isPrimary
    fieldByReason={{ case_refund_over_remaining: "refund", case_payment_disputed: "refund" }}
    onSubmit={({ refund, note }, api) =>
      api.post(`/cases/${id}/resolve`, { refund: toMinorUnits(refund, code), note })
    }
  >
    <MoneyField
      label={t("cases.decide.refund")}
      hint={t("cases.decide.refundHint")}
      name="refund"
      code={code}
      max={toDecimal(refundable, code)}
      required
    />
    <TextField label={t("cases.decide.note")} name="note" required maxLength={5000} />
  </Action>
)

const Escalate = ({ id }: CaseDetails): ReactElement => (
  <Action
    label={t("cases.escalate.label")}
    hint={t("cases.escalate.hint")}
    onSubmit={(_, api) => api.post(`/cases/${id}/escalate`)}
  />
)

function CaseCard(found: CaseDetails): ReactElement {
  const { status, ended_at, escalates_at, repaid, note } = found
  return (
    <Card
      title={t("cases.caseOf", { number: orderNumberOf(found) })}
      hint={found.text}
      actions={
        <>
          <CaseStatusBadge {...found} />
          {isStaff()
            ? status === "open" && <Escalate {...found} />
            : !ended_at && <Decide {...found} />}
        </>
      }
    >
      <Facts
        isSmall
        of={{
          [labelKey(common("label.reason"))]: t(`cases.reason.${found.reason}`),
          ...(!isStaff() && {
            [labelKey(common("kind.store"))]: <StoreLink id={found.store_id} />,
          }),
          [labelKey(t("cases.opened"))]: formatTime(found.created_at),
          ...(escalates_at && { [labelKey(t("cases.answerBy"))]: formatTime(escalates_at) }),
          ...(ended_at && { [labelKey(t("cases.ended"))]: formatTime(ended_at) }),
          ...(repaid !== null && {
            [labelKey(t("cases.decision.refund"))]: formatMoney(repaid, found.currency_code),
          }),
          ...(note && { [labelKey(t("cases.decision.note"))]: note }),
        }}
      />
      {!ended_at && !found.is_paid && !isStaff() && <Note>{t("cases.unpaid")}</Note>}
      {!ended_at && found.is_disputed && <Note>{t("cases.disputed")}</Note>}
      {!ended_at && isStaff() && <Note>{t("cases.next.store")}</Note>}
    </Card>
  )
}

export default function CasePage(): ReactElement {
  const query = useGet<{ case: CaseDetails }>(`/cases/${useParams().id}`)
  return (
    <Stack>
      <BackLink to="/a/cases">{t("cases.title")}</BackLink>
      <Loaded query={query}>
        {({ case: found }) => (
          <>
            <CaseCard {...found} />
            <OrderInCase orderId={found.order_id} />
            <OrderConversation orderId={found.order_id} />
          </>
        )}
      </Loaded>
    </Stack>
  )
}
