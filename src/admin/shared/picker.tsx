import { clx } from "@medusajs/ui"
import { useState, type ComponentProps, type ReactElement } from "react"
import { useGet } from "./api"
import { messageOf } from "./errors"
import { Search, SelectField, type Option } from "./fields"
import { t } from "./messages"

export interface Named {
  id: string
  name?: string
  title?: string
  value?: string
  email?: string
}

export const nameOf = ({ name, title, value, email }: Named): string =>
  name ?? title ?? value ?? email ?? ""

export const LISTS = {
  store: { path: "/stores", list: "stores", query: { order: "name" } },
  product: { path: "/products", list: "products", query: { fields: "id,title", expand: "type" } },
  category: { path: "/product-categories", list: "product_categories", query: {} },
  collection: { path: "/collections", list: "collections", query: {} },
  type: { path: "/product-types", list: "product_types", query: {} },
  customer: { path: "/customers", list: "customers", query: {} },
}

const SHOWN = 50

interface Props extends Omit<ComponentProps<"select">, "value" | "defaultValue"> {
  kind: keyof typeof LISTS
  label: string
  isLabelHidden?: boolean
  /** The label of the empty option. */
  none: string
  /** The id of the record that is selected at first. */
  picked?: string | null
  onPick?(id: string): void
}

/** Chooses one record. A list that is too long to show gets a search box. */
export function Picker({ kind, none, onPick, picked: first, ...select }: Props): ReactElement {
  const [q, setQ] = useState("")
  const [picked, setPicked] = useState<Option | undefined>(
    first ? [first, t("picker.current")] : undefined,
  )
  const { path, list, query } = LISTS[kind]
  const { data, error } = useGet<{ count: number } & Record<string, Named[]>>(path, {
    ...query,
    q,
    limit: SHOWN,
  })
  const found = (data?.[list] ?? []).map((each): Option => [each.id, nameOf(each)])
  // The selected record stays among the options even when it does not match the search.
  const options = picked && !found.some(([id]) => id === picked[0]) ? [picked, ...found] : found
  const [isLong, setLong] = useState(false)
  if (!isLong && data && data.count > SHOWN) setLong(true)

  return (
    <div className={clx("gap-2xsmall flex max-w-full", !select.isLabelHidden && "flex-col")}>
      <SelectField
        {...select}
        value={picked?.[0] ?? ""}
        options={[["", none], ...options]}
        hint={error ? messageOf(error) : undefined}
        onChange={({ target: { value } }) => {
          setPicked(options.find(([id]) => id === value))
          onPick?.(value)
        }}
      />
      {isLong && <Search label={t(`picker.find.${kind}`)} onChange={setQ} />}
    </div>
  )
}
