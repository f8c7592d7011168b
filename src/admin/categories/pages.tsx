import { useMutation } from "@tanstack/react-query"
import type { ReactElement } from "react"
import { Route } from "react-router-dom"
import { useApi } from "../shared/api"
import { messageOf } from "../shared/errors"
import { Card, Loaded, Note, Problem, Stack } from "../shared/layout"
import { t as common } from "../shared/messages"
import { Section } from "../shared/section"
import { Branch } from "./branch"
import { CategoryAction } from "./category-form"
import { t } from "./messages"
import { useTree, type Category } from "./tree"

function CategoriesPage(): ReactElement {
  const [api, query] = [useApi(), useTree()]
  const moving = useMutation(
    ({ id, rank }: Pick<Category, "id" | "rank">) =>
      api.post(`/product-categories/${id}`, { rank }),
    { onSettled: () => query.refetch() },
  )
  function move({ id }: Category, { rank }: Category): void {
    if (!moving.isLoading) moving.mutate({ id, rank })
  }

  return (
    <Stack>
      {moving.isError && <Problem>{messageOf(moving.error)}</Problem>}
      <Card
        title={common("label.categories")}
        hint={t("categories.hint")}
        actions={query.data && <CategoryAction tree={query.data} />}
      >
        <Loaded query={query}>
          {(tree) =>
            tree.size ? (
              <Branch {...{ tree, move }} parentId={null} depth={0} />
            ) : (
              <Note>{t("categories.empty")}</Note>
            )
          }
        </Loaded>
      </Card>
    </Stack>
  )
}

export default function CategoryPages(): ReactElement {
  return (
    <Section path="/product-categories">
      <Route index element={<CategoriesPage />} />
    </Section>
  )
}
