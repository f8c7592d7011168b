import type { Region } from "@medusajs/medusa"
import { useState, type ReactElement } from "react"
import type { Code } from "../../types/codes"
import type { Api } from "../shared/api"
import { FieldErrors } from "../shared/field-errors"
import { Form } from "../shared/form"
import { t as common } from "../shared/messages"
import { DetailsCard, LimitsCard } from "./code-fields"
import { ConditionsCard } from "./conditions"
import { bodyOf, draftOf, keyOf, type Draft } from "./draft"
import { t } from "./messages"

const FIELD_BY_REASON = { unique_field_taken: "code", code_amount_needs_one_market: "region_ids" }

/** Checks what the user has changed. What a program stored is not the user's to correct. */
function check(draft: Draft, first: Draft, isNew: boolean): void {
  if (!draft.regionIds.length && (isNew || first.regionIds.length))
    throw new FieldErrors({ region_ids: t("codes.markets.choose") })
  const empty = draft.conditions.filter(
    (each) => !each.members.length && !first.conditions.includes(each),
  )
  if (empty.length)
    throw new FieldErrors(
      Object.fromEntries(empty.map((each) => [keyOf(each), t("codes.conditions.chooseMember")])),
    )
}

/** A new or a stored code, which is saved by one request. */
export function CodeForm({
  code: loaded,
  markets,
  onSaved,
}: {
  code?: Code
  markets: Region[]
  onSaved(): void
}): ReactElement {
  const [code] = useState(loaded)
  const [first] = useState(() => draftOf(code, markets))
  const [[draft, setDraft], [isSaved, setSaved]] = [useState(first), useState(false)]
  const onChange = (change: Partial<Draft>): void => setDraft({ ...draft, ...change })

  async function save(api: Api): Promise<void> {
    check(draft, first, !code)
    await api.post(
      code ? `/discount-codes/${code.id}` : "/discount-codes",
      bodyOf(draft, markets, code),
    )
    setSaved(true)
  }

  return (
    <Form
      submit={common("action.save")}
      isInline
      fieldByReason={FIELD_BY_REASON}
      hasEdits={!isSaved && JSON.stringify(draft) !== JSON.stringify(first)}
      onSubmit={(_, api) => save(api)}
      onDiscard={() => setDraft(first)}
      onDone={onSaved}
    >
      <div className="gap-base flex flex-col">
        <DetailsCard {...{ code, markets, draft, onChange }} />
        {!code?.parent && (
          <ConditionsCard {...{ draft, onChange }} storeId={code?.store_id ?? null} />
        )}
        <LimitsCard {...{ code, markets, draft, onChange }} />
      </div>
    </Form>
  )
}
