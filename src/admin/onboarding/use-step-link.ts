import { useEffect, useRef, useState } from "react"
import { useLocation } from "react-router-dom"
import { rankOf, stepOf } from "../../types/onboarding"
import type { Onboarding } from "./use-onboarding"

// Read at startup, because a list page may overwrite the query string before the progress has loaded.
let initialSearch = window.location.search

/**
 * Follows a link with `?onboarding_step=`, which moves the onboarding on by one step at most. Returns
 * whether the page was opened by such a link.
 */
export function useStepLink(
  onboarding: Onboarding | undefined,
  shown: { product_id?: string; order_id?: string },
): boolean {
  const { search } = useLocation()
  const followed = useRef<string>()
  const [isLinked, setLinked] = useState(false)

  useEffect(() => {
    if (!onboarding || onboarding.status.is_complete) return
    const link = initialSearch || search
    initialSearch = ""
    const query = new URLSearchParams(link)
    const asked = stepOf(query.get("onboarding_step"))
    if (!asked || followed.current === link) return
    followed.current = link
    setLinked(true)
    // The store's own records may have reached the step already. The link's ids are saved all the same.
    if (![0, 1].includes(rankOf(asked) - rankOf(onboarding.step))) return
    onboarding.moveTo(asked, {
      product_id:
        query.get("product_id") || (asked === "preview_product" ? shown.product_id : undefined),
      order_id: query.get("order_id") || shown.order_id,
    })
  }, [onboarding, search, shown.product_id, shown.order_id])

  return isLinked
}
