import { XMarkMini } from "@medusajs/icons"
import { Button } from "@medusajs/ui"
import { useEffect, useState, type ReactElement } from "react"
import {
  CONDITION_OPERATORS,
  CONDITION_TYPES,
  type CodeCondition,
  type ConditionKind,
  type ConditionMember,
  type ConditionType,
} from "../../types/codes"
import { FormBody } from "../products/form-body"
import { useGet, type Query } from "../shared/api"
import { Check, Field, SelectField, type Option } from "../shared/fields"
import { Card, Loaded, Warning } from "../shared/layout"
import { LISTS, nameOf, type Named } from "../shared/picker"
import { isStaff } from "../shell/role"
import { keyOf, type DraftProps } from "./draft"
import { t } from "./messages"

const SOURCES: Record<ConditionType, { path: string; list: string; query: Query }> = {
  products: LISTS.product,
  product_collections: LISTS.collection,
  product_types: LISTS.type,
  product_tags: { path: "/product-tags", list: "product_tags", query: {} },
  customer_groups: { path: "/customer-groups", list: "customer_groups", query: {} },
}

const KINDS = CONDITION_OPERATORS.flatMap((operator) =>
  CONDITION_TYPES.map((type): ConditionKind => ({ type, operator })),
)

const SHOWN = 12

const titleOf = ({ type, operator }: ConditionKind): string =>
  t("codes.conditions.name", { type, operator })

const mayEdit = ({ type }: ConditionKind): boolean => type !== "customer_groups" || !isStaff()

interface ConditionProps {
  condition: CodeCondition
  /** The store whose products the code reaches, or null for every store. */
  storeId: string | null
  onChange(members: ConditionMember[]): void
}

function Choices({ condition, storeId, onChange }: ConditionProps): ReactElement {
  const { type, members } = condition
  const [text, setText] = useState("")
  const [q, setQ] = useState("")
  useEffect(() => {
    const timer = setTimeout(() => setQ(text.trim()), 300)
    return () => clearTimeout(timer)
  }, [text])
  const { path, list, query } = SOURCES[type]
  const store_id = type === "products" && !isStaff() ? storeId : null
  const found = useGet<{ count: number } & Record<string, Named[]>>(path, {
    ...query,
    q,
    store_id,
    limit: SHOWN,
  })
  return (
    <>
      {/* The first choice replaces the field, which drops its error about an empty condition. */}
      <Field
        key={String(members.length > 0)}
        label={t("codes.conditions.find")}
        isLabelHidden
        placeholder={t("codes.conditions.find")}
        name={keyOf(condition)}
        autoComplete="off"
        value={text}
        onChange={({ target }) => setText(target.value)}
        onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
      />
      <Loaded query={found}>
        {({ count, [list]: records }) => (
          <>
            <div className="gap-x-base gap-y-2xsmall small:grid-cols-2 medium:grid-cols-3 grid grid-cols-1 [overflow-wrap:anywhere] empty:hidden">
              {records.map((record) => (
                <Check
                  key={record.id}
                  label={nameOf(record)}
                  checked={members.some(({ id }) => id === record.id)}
                  onChange={({ target }) =>
                    onChange(
                      target.checked
                        ? [...members, { id: record.id, name: nameOf(record) }]
                        : members.filter(({ id }) => id !== record.id),
                    )
                  }
                />
              ))}
            </div>
            <p className="txt-small text-ui-fg-subtle empty:hidden">
              {!count && t("codes.conditions.noMatch")}
              {count > SHOWN && t("codes.conditions.more", { shown: SHOWN, count })}
            </p>
          </>
        )}
      </Loaded>
    </>
  )
}

function Chosen({ condition: { members }, onChange }: ConditionProps): ReactElement {
  if (!members.length)
    return <p className="txt-small text-ui-fg-subtle">{t("codes.conditions.empty")}</p>
  return (
    <ul className="gap-2xsmall flex max-h-48 flex-wrap overflow-y-auto">
      {members.map((member) => {
        const name = member.name ?? t("codes.conditions.deletedMember")
        return (
          <li
            key={member.id}
            className="bg-grey-10 txt-compact-small flex items-center rounded-md ps-2 [overflow-wrap:anywhere]"
          >
            {name}
            <button
              type="button"
              className="flex h-7 w-7 shrink-0 items-center justify-center"
              aria-label={t("codes.conditions.removeMember", { name })}
              onClick={() => onChange(members.filter((each) => each !== member))}
            >
              <XMarkMini />
            </button>
          </li>
        )
      })}
    </ul>
  )
}

const Condition = ({ onRemove, ...props }: ConditionProps & { onRemove(): void }): ReactElement => (
  <div
    role="group"
    aria-label={titleOf(props.condition)}
    className="border-ui-border-base gap-small flex flex-col rounded-lg border p-4"
  >
    <div className="gap-xsmall flex flex-wrap items-center justify-between">
      <h3 className="txt-compact-small-plus">{titleOf(props.condition)}</h3>
      <Button type="button" variant="secondary" size="small" onClick={onRemove}>
        {t("codes.conditions.remove")}
      </Button>
    </div>
    <Chosen {...props} />
    <Choices {...props} />
  </div>
)

/** The products and the customers that a code is for, or is not for. */
export function ConditionsCard({
  draft: { conditions },
  storeId,
  onChange,
}: DraftProps & { storeId: string | null }): ReactElement {
  const [kindKey, setKindKey] = useState("")
  const unused = KINDS.filter(
    (kind) => mayEdit(kind) && !conditions.some((each) => keyOf(each) === keyOf(kind)),
  )
  const kind = unused.find((each) => keyOf(each) === kindKey)
  const whenNone = t(
    storeId || isStaff() ? "codes.conditions.none.store" : "codes.conditions.none.marketplace",
  )
  return (
    <Card
      title={t("codes.conditions.title")}
      hint={conditions.length ? t("codes.conditions.some") : whenNone}
    >
      <FormBody>
        {!conditions.every(mayEdit) && (
          <Warning>{t("codes.conditions.groupsOfMarketplace")}</Warning>
        )}
        {conditions.filter(mayEdit).map((condition) => (
          <Condition
            key={keyOf(condition)}
            {...{ condition, storeId }}
            onChange={(members) =>
              onChange({
                conditions: conditions.map((each) =>
                  each === condition ? { ...each, members } : each,
                ),
              })
            }
            onRemove={() =>
              onChange({ conditions: conditions.filter((each) => each !== condition) })
            }
          />
        ))}
        {unused.length > 0 && (
          <div className="gap-xsmall flex flex-wrap items-end">
            <SelectField
              label={t("codes.conditions.kind")}
              value={keyOf(kind ?? unused[0])}
              options={unused.map((each): Option => [keyOf(each), titleOf(each)])}
              onChange={({ target }) => setKindKey(target.value)}
            />
            <Button
              type="button"
              variant="secondary"
              onClick={() =>
                onChange({ conditions: [...conditions, { ...(kind ?? unused[0]), members: [] }] })
              }
            >
              {t("codes.conditions.add")}
            </Button>
          </div>
        )}
      </FormBody>
    </Card>
  )
}
