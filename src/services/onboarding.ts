import { actingStoreId } from "../access/actor"
import type { OnboardingState } from "../models/onboarding-state"
import { settings } from "../platform/settings/settings"
import { Uses } from "../platform/uses"
import type OnboardingStateRepository from "../repositories/onboarding-state"
import {
  rankOf,
  stepIdOf,
  stepOf,
  type OnboardingProduct,
  type OnboardingStatus,
  type OnboardingUpdate,
} from "../types/onboarding"
import { BaseService } from "./support/base-service"

/** `$1` is the store. For the super-admins it is null, and every store's records count. */
const OF_STORE = "($1::text IS NULL OR store_id = $1)"

const PRODUCTS = `SELECT id, title, handle, thumbnail FROM product WHERE deleted_at IS NULL AND NOT is_giftcard AND ${OF_STORE}`

/** Reads and saves the onboarding progress of the acting staff's store, or of the super-admins. */
export default class OnboardingService extends BaseService {
  @Uses() protected readonly onboardingStateRepository!: typeof OnboardingStateRepository

  /** Returns the progress, after saving the steps that the store has done in any other way. */
  retrieve(): Promise<OnboardingState> {
    return this.atomicPhase_(async () => {
      const state = await this.onboardingStateRepository.lockFor(actingStoreId() ?? null)
      if (state.is_complete) return state
      const changes = await this.stepsDoneSince(state)
      const isFinished = stepOf(changes.current_step ?? state.current_step) === "setup_finished"
      return this.update({ ...changes, is_complete: isFinished && (await this.isSetUp()) })
    })
  }

  update(changes: OnboardingUpdate): Promise<OnboardingState> {
    return this.atomicPhase_(async () => {
      const state = await this.onboardingStateRepository.lockFor(actingStoreId() ?? null)
      await this.onboardingStateRepository.save(
        this.onboardingStateRepository.merge(state, changes),
      )
      return this.onboardingStateRepository.findOneByOrFail({ id: state.id })
    })
  }

  /** Prefers a published product, because the shop shows no other, and then the onboarding's own product. */
  async productToPreview({
    store_id,
    product_id,
  }: OnboardingStatus): Promise<OnboardingProduct | null> {
    for (const filter of ["status = 'published'", "true"]) {
      const [product] = await this.activeManager_.query(
        `(${PRODUCTS} AND ${filter} AND id = $2) UNION ALL (${PRODUCTS} AND ${filter} ORDER BY id DESC LIMIT 1) LIMIT 1`,
        [store_id, product_id],
      )
      if (product) return product
    }
    return null
  }

  /** Whether everything besides the steps is set up. A module that has a checklist overrides this method. */
  protected async isSetUp(): Promise<boolean> {
    return true
  }

  /** A product ends the first step, and an order ends them all. The progress never moves back. */
  private async stepsDoneSince(state: OnboardingState): Promise<OnboardingUpdate> {
    const product = await this.productToPreview(state)
    const [order]: { id: string }[] = await this.activeManager_.query(
      `SELECT id FROM "order" WHERE ${OF_STORE} LIMIT 1`,
      [state.store_id],
    )
    const reached = order ? "setup_finished" : product ? "preview_product" : undefined
    if (!reached || rankOf(reached) <= rankOf(stepOf(state.current_step))) return {}
    const current_step = stepIdOf(reached, settings().onboardingType)
    // The super-admins' row does not name a record that may be a store's.
    if (!state.store_id) return { current_step }
    return {
      current_step,
      product_id: state.product_id ?? product?.id,
      order_id: state.order_id ?? order?.id,
    }
  }
}
