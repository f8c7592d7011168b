import type { WidgetProps } from "@medusajs/admin"
import { useAdminCustomPost, useAdminCustomQuery } from "medusa-react"
import {
  stepIdOf,
  stepOf,
  type OnboardingResponse,
  type OnboardingStep,
  type OnboardingUpdate,
} from "../../types/onboarding"
import { messageOf } from "../shared/errors"
import { t } from "./messages"

type RecordIds = Pick<OnboardingUpdate, "product_id" | "order_id">

export interface Onboarding extends OnboardingResponse {
  step: OnboardingStep
  isSaving: boolean
  save(changes: OnboardingUpdate): void
  moveTo(step: OnboardingStep, ids?: RecordIds): void
  showError(error: unknown): void
}

const PATH = "/onboarding"
const KEY = ["onboarding"]

/** Undefined while loading. */
export function useOnboarding(notify: WidgetProps["notify"]): Onboarding | undefined {
  // Nothing is cached, because the next user of this browser may be another store's.
  const { data, refetch } = useAdminCustomQuery<object, OnboardingResponse>(PATH, KEY, undefined, {
    cacheTime: 0,
    staleTime: 0,
    refetchOnWindowFocus: true,
  })
  const showError = (error: unknown): void => notify.error(t("onboarding.title"), messageOf(error))
  const { mutate, isLoading } = useAdminCustomPost<OnboardingUpdate, OnboardingResponse>(
    PATH,
    [],
    undefined,
    { onSuccess: () => refetch(), onError: showError },
  )

  return (
    data && {
      ...data,
      step: stepOf(data.status.current_step) ?? "create_product",
      isSaving: isLoading,
      save: mutate,
      moveTo: (step, ids) => mutate({ ...ids, current_step: stepIdOf(step, data.type) }),
      showError,
    }
  )
}
