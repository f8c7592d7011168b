import { Alert } from "@medusajs/ui"
import { useQueryClient, type QueryCache } from "@tanstack/react-query"
import { useEffect, useState, type ReactElement } from "react"
import { t } from "./messages"

function omittedIn(cache: QueryCache): string {
  const names = cache
    .findAll({ type: "active" })
    .flatMap(({ state }): string[] => Object(state.data).omitted_fields ?? [])
  return [...new Set(names)].sort().join(", ").replaceAll("_", " ")
}

/** Warns when any response on the page, Medusa's pages included, has omitted a field because of its size. */
export function OmittedNotice(): ReactElement | null {
  const cache = useQueryClient().getQueryCache()
  const [names, setNames] = useState("")
  useEffect(() => {
    // The update is deferred because the cache can change while another component is rendering.
    const update = (): void => queueMicrotask(() => setNames(omittedIn(cache)))
    update()
    return cache.subscribe(update)
  }, [cache])

  if (!names) return null
  return (
    <Alert variant="warning" role="status" className="mb-base">
      {t("omittedFields.notice", { names })}
    </Alert>
  )
}
