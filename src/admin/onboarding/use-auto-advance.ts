import { useEffect, useRef } from "react"
import { useLocation } from "react-router-dom"
import type { OnboardingStep } from "../../types/onboarding"
import { rankOf, stepOf } from "./progress"
import type { Onboarding, RecordIds } from "./use-onboarding"

type Move = [step: OnboardingStep, ids: RecordIds]

// Read at startup, because Medusa's list pages overwrite the query string before the progress has loaded.
let initialSearch = window.location.search

function nextMove(
  step: OnboardingStep | undefined,
  { product_id, order_id }: RecordIds,
  query: URLSearchParams,
): Move | undefined {
  const asked = stepOf(query.get("onboarding_step"))
  if (asked && rankOf(asked) === rankOf(step) + 1) {
    const given = (name: string): string | undefined => query.get(name) || undefined
    const ids = {
      product_id: given("product_id") ?? (asked === "preview_product" ? product_id : undefined),
      order_id: given("order_id") ?? order_id,
    }
    return [asked, ids]
  }
  if (step === "create_product" && product_id) return ["preview_product", { product_id }]
  if (step === "create_order" && order_id) return ["setup_finished", { order_id }]
  return undefined
}

/** Moves one step on when the page shows a product or an order, or has `?onboarding_step=`. */
export function useAutoAdvance(onboarding: Onboarding | undefined, shown: RecordIds): void {
  const { search } = useLocation()
  const tried = useRef<string>()

  useEffect(() => {
    if (!onboarding || onboarding.status.is_complete) return
    const move = nextMove(onboarding.step, shown, new URLSearchParams(initialSearch || search))
    initialSearch = ""
    if (!move || tried.current === JSON.stringify(move)) return
    tried.current = JSON.stringify(move)
    onboarding.moveTo(...move)
  })
}
