import type { ReactElement } from "react"
import type { Api } from "../shared/api"
import type { Edits, Values } from "../shared/edits"
import { FieldErrors } from "../shared/field-errors"
import { Field, SelectField, TextField, type Option } from "../shared/fields"
import { Action } from "../shared/form"
import { t as common } from "../shared/messages"
import { t } from "./messages"
import { visibilityOf, type Category, type Tree } from "./tree"

const VISIBILITIES = ["shown", "hidden", "internal"] as const

/** Every category with its path, except the category `exceptId` and those below it. */
const parentOptions = (tree: Tree, exceptId?: string, parent?: Option): Option[] =>
  (tree.get(parent?.[0] ?? null) ?? [])
    .filter(({ id }) => id !== exceptId)
    .flatMap(({ id, name }) => {
      const option: Option = [
        id,
        parent ? t("categories.parent.path", { parent: parent[1], name }) : name,
      ]
      return [option, ...parentOptions(tree, exceptId, option)]
    })

const isTaken = (tree: Tree, address: string, exceptId?: string): boolean =>
  [...tree.values()].flat().some(({ id, handle }) => handle === address && id !== exceptId)

/** Makes a web address from a name, with a number if another category has the address. */
function freeAddress(tree: Tree, name: string): string {
  const base =
    name
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu)
      ?.join("-") ?? "category"
  let address = base
  for (let number = 2; isTaken(tree, address); number++) address = `${base}-${number}`
  return address
}

function bodyOf({ visibility, parent_category_id, ...texts }: Partial<Values>): object {
  return {
    ...texts,
    ...(visibility && {
      is_active: visibility === "shown",
      is_internal: visibility === "internal",
    }),
    ...(parent_category_id !== undefined && { parent_category_id: parent_category_id || null }),
  }
}

interface Props {
  /** Left out for a new category. */
  category?: Category
  tree: Tree
}

const CategoryFields = ({ category, tree }: Props): ReactElement => (
  <>
    <Field
      label={common("label.name")}
      name="name"
      required
      maxLength={200}
      defaultValue={category?.name}
    />
    <SelectField
      label={t("categories.parent.label")}
      name="parent_category_id"
      defaultValue={category?.parent_category_id ?? ""}
      options={[["", t("categories.parent.none")], ...parentOptions(tree, category?.id)]}
    />
    <SelectField
      label={t("categories.visibility.label")}
      hint={t("categories.visibility.hint")}
      name="visibility"
      defaultValue={category && visibilityOf(category)}
      options={VISIBILITIES.map((each) => [each, t(`categories.visibility.${each}`)])}
    />
    <Field
      label={t("categories.webAddress.label")}
      hint={category ? t("categories.webAddress.editHint") : t("categories.webAddress.newHint")}
      name="handle"
      required={Boolean(category)}
      maxLength={200}
      defaultValue={category?.handle}
    />
    <TextField
      label={common("label.description")}
      name="description"
      defaultValue={category?.description}
    />
  </>
)

export function CategoryAction({ category, tree }: Props): ReactElement {
  async function save(values: Values, api: Api, _form: FormData, edits: Edits): Promise<unknown> {
    const given = category
      ? edits.values
      : { ...values, handle: values.handle || freeAddress(tree, values.name) }
    const address = given.handle
    if (!values.name.trim()) throw new FieldErrors({ name: common("invalid.empty") })
    if (address && !/^[\p{L}\p{M}\p{N}-]+$/u.test(address))
      throw new FieldErrors({ handle: t("categories.webAddress.invalid") })
    if (address && isTaken(tree, address, category?.id))
      throw new FieldErrors({ handle: t("categories.webAddress.taken", { address }) })
    return api.post(
      category ? `/product-categories/${category.id}` : "/product-categories",
      bodyOf(given),
    )
  }

  return (
    <Action
      label={category ? common("action.edit") : t("categories.add.label")}
      title={category && common("action.editNamed", { name: category.name })}
      hint={category ? t("categories.edit.hint") : t("categories.add.hint")}
      isPrimary={!category}
      submit={common("action.save")}
      fieldByReason={{ category_below_itself: "parent_category_id" }}
      onSubmit={save}
    >
      <CategoryFields {...{ category, tree }} />
    </Action>
  )
}
