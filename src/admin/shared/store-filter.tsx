import type { ReactNode } from "react"
import { isStaff } from "../shell/role"
import { t } from "./messages"
import type { Columns } from "./table"
import { Picker } from "./picker"
import { useSearchParam } from "./search-param"
import { StoreLink } from "./values"

/** Gives super-admins a store filter, kept in the URL, and a store column. Staff get neither. */
export function useStoreFilter(): {
  store_id: string
  filter: ReactNode
  column: Columns<{ store_id: string | null }>[string]
} {
  const [store_id, setStore] = useSearchParam("store_id")
  return {
    store_id,
    filter: !isStaff() && (
      <Picker
        kind="store"
        label={t("kind.store")}
        isLabelHidden
        none={t("filter.everyStore")}
        picked={store_id}
        onPick={setStore}
      />
    ),
    column: !isStaff() && ((row) => <StoreLink id={row.store_id} />),
  }
}
