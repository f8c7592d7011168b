import { type ReactElement, useState } from "react"
import { useGet } from "../../../../admin/shared/api"
import { Card, Loaded } from "../../../../admin/shared/layout"
import { Picker } from "../../../../admin/shared/picker"
import { type Columns, PagedTable, RowActions, Rows } from "../../../../admin/shared/table"
import { isStaff } from "../../../../admin/shell/role"
import type { AdminCommissionRule } from "../../../../types/admin"
import { Products, Stores, termsOf } from "./describe"
import { NewRule, RuleActions } from "./rule-form"

const COLUMNS: Columns<AdminCommissionRule> = {
  Store: (rule) => <Stores {...rule} />,
  Products: (rule) => <Products {...rule} />,
  Commission: termsOf,
}

export const RulesCard = ({ storeId }: { storeId?: string }): ReactElement => (
  <Card
    title="Commission"
    hint="The most specific rule applies: a product's, then a store's, then a category's, collection's or type's, then the default."
    actions={!isStaff() && <NewRule storeId={storeId} />}
  >
    <PagedTable<AdminCommissionRule>
      path="/commission-rules"
      list="commission_rules"
      query={{ store_id: storeId }}
      empty={
        storeId
          ? "This store has no rules of its own."
          : "There are no rules, so no commission is taken."
      }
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
    <Card title="Which rule applies to this product?">
      <div className="max-w-md px-8 pb-6">
        <Picker kind="product" label="Product" none="Choose one" onPick={setId} />
      </div>
      {id && (
        <Loaded query={query}>
          {({ commission_rule: rule }) => (
            <Rows
              rows={rule ? [rule] : []}
              columns={COLUMNS}
              empty="None: it pays no commission."
            />
          )}
        </Loaded>
      )}
    </Card>
  )
}
