import { type ReactElement, useState } from "react"
import { useGet } from "../../../../admin/shared/api"
import { labelKey } from "../../../../admin/shared/label-keys"
import { Card, Loaded } from "../../../../admin/shared/layout"
import { t as common } from "../../../../admin/shared/messages"
import { Picker } from "../../../../admin/shared/picker"
import { type Columns, PagedTable, RowActions, Rows } from "../../../../admin/shared/table"
import { isStaff } from "../../../../admin/shell/role"
import type { AdminCommissionRule } from "../../../../types/admin"
import { t } from "../messages"
import { Products, RuleTerms, Stores } from "./describe"
import { NewRule, RuleActions } from "./rule-form"

const COLUMNS: Columns<AdminCommissionRule> = {
  [labelKey(common("kind.store"))]: (rule) => <Stores {...rule} />,
  [labelKey(common("label.products"))]: (rule) => <Products {...rule} />,
  [labelKey(t("commission.title"))]: (rule) => <RuleTerms {...rule} />,
}

export const RulesCard = ({ storeId }: { storeId?: string }): ReactElement => (
  <Card
    title={t("commission.title")}
    hint={t("commission.hint")}
    actions={!isStaff() && <NewRule storeId={storeId} />}
  >
    <PagedTable<AdminCommissionRule>
      path="/commission-rules"
      list="commission_rules"
      query={{ store_id: storeId }}
      empty={storeId ? t("commission.emptyForStore") : t("commission.empty")}
      columns={{
        ...COLUMNS,
        Actions:
          !isStaff() &&
          ((rule) => (
            <RowActions>
              <RuleActions {...rule} />
            </RowActions>
          )),
      }}
    />
  </Card>
)

export function WhichRuleCard(): ReactElement {
  const [id, setId] = useState("")
  const query = useGet<{ commission_rule: AdminCommissionRule | null }>(
    id ? `/products/${id}/commission-rule` : null,
  )
  return (
    <Card title={t("commission.lookup.title")}>
      <div className="small:px-8 max-w-md px-4 pb-6">
        <Picker
          kind="product"
          label={common("kind.product")}
          none={common("field.chooseOne")}
          onPick={setId}
        />
      </div>
      {id && (
        <Loaded query={query}>
          {({ commission_rule: rule }) => (
            <Rows
              rows={rule ? [rule] : []}
              columns={COLUMNS}
              empty={t("commission.lookup.empty")}
            />
          )}
        </Loaded>
      )}
    </Card>
  )
}
