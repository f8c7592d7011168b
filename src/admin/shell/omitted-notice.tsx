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

/** Says so when any answer on the page has left out a field, on Medusa's pages as on ours. */
export function OmittedNotice(): ReactElement | null {
  const cache = useQueryClient().getQueryCache()
  const [names, setNames] = useState("")
  useEffect(() => {
    // The cache also changes while another component is being drawn.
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
