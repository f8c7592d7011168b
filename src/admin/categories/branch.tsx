import { ArrowDownMini, ArrowUpMini, ChevronDownMini, ChevronRightMini } from "@medusajs/icons"
import { IconButton, StatusBadge } from "@medusajs/ui"
import { useState, type ReactElement } from "react"
import { DeleteAction } from "../dependents/delete-action"
import { t as common } from "../shared/messages"
import { RowActions } from "../shared/table"
import { Zone } from "../shared/zone"
import { CategoryAction } from "./category-form"
import { t } from "./messages"
import { visibilityOf, type Category, type Tree } from "./tree"

interface Props {
  tree: Tree
  depth: number
  /** Gives a category the place of one of its neighbours. */
  move(category: Category, neighbour: Category): void
}

/** A tree with more parents than this starts folded. */
const MAX_UNFOLDED_PARENTS = 20

/** Deeper levels are indented no further, so that they fit on a phone. */
const MAX_INDENTS = 5

function MoveButton({
  label,
  onClick,
  children,
}: {
  label: string
  onClick?(): void
  children: ReactElement
}): ReactElement {
  // `aria-disabled` lets the button keep the focus when its category reaches the end of the list.
  return (
    <IconButton
      type="button"
      variant="transparent"
      aria-label={label}
      aria-disabled={!onClick}
      className="aria-disabled:opacity-30"
      onClick={onClick}
    >
      {children}
    </IconButton>
  )
}

function CategoryRow({
  category,
  above,
  below,
  ...props
}: Props & { category: Category; above?: Category; below?: Category }): ReactElement {
  const { tree, depth, move } = props
  const { id, name, handle } = category
  const [isOpen, setOpen] = useState(tree.size <= MAX_UNFOLDED_PARENTS)
  const visibility = visibilityOf(category)
  return (
    <li>
      <div className="border-ui-border-base gap-xsmall small:px-8 flex flex-wrap items-center justify-end border-t px-4 py-2">
        <div
          className="gap-xsmall flex min-w-0 grow basis-64 items-center"
          style={{ paddingInlineStart: 20 * Math.min(depth, MAX_INDENTS) }}
        >
          <span className="w-8 shrink-0">
            {tree.has(id) && (
              <IconButton
                type="button"
                variant="transparent"
                aria-label={t("categories.subcategories", { name })}
                aria-expanded={isOpen}
                onClick={() => setOpen(!isOpen)}
              >
                {isOpen ? <ChevronDownMini /> : <ChevronRightMini className="rtl:rotate-180" />}
              </IconButton>
            )}
          </span>
          <div className="min-w-0 [overflow-wrap:anywhere]">
            <p className="txt-compact-small-plus">{name}</p>
            <p className="txt-compact-xsmall text-ui-fg-subtle">
              {t("categories.webAddress.path", { address: handle })}
            </p>
          </div>
          {visibility !== "shown" && (
            <StatusBadge color="grey" className="shrink-0">
              {t(`categories.visibility.${visibility}`)}
            </StatusBadge>
          )}
        </div>
        <div role="group" aria-label={name}>
          <RowActions>
            <MoveButton
              label={t("categories.moveUp", { name })}
              onClick={above && (() => move(category, above))}
            >
              <ArrowUpMini />
            </MoveButton>
            <MoveButton
              label={t("categories.moveDown", { name })}
              onClick={below && (() => move(category, below))}
            >
              <ArrowDownMini />
            </MoveButton>
            <CategoryAction {...{ category, tree }} />
            <Zone name="category.actions" category={category} />
            <DeleteAction
              kind="product_category"
              id={id}
              title={common("action.deleteNamed", { name })}
              hint={t("categories.delete.hint")}
              onSubmit={(_, api) => api.delete(`/product-categories/${id}`)}
            />
          </RowActions>
        </div>
      </div>
      {isOpen && tree.has(id) && <Branch {...props} parentId={id} depth={depth + 1} />}
    </li>
  )
}

/** The children of one category, or the top level. */
export function Branch({ parentId, ...props }: Props & { parentId: string | null }): ReactElement {
  const siblings = props.tree.get(parentId) ?? []
  return (
    <ul>
      {siblings.map((category, index) => (
        <CategoryRow
          key={category.id}
          {...props}
          category={category}
          above={siblings[index - 1]}
          below={siblings[index + 1]}
        />
      ))}
    </ul>
  )
}
