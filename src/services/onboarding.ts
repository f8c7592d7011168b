import { actingStoreId } from "../access/actor"
import type { OnboardingState } from "../models/onboarding-state"
import type { OnboardingUpdate } from "../types/onboarding"
import { BaseService } from "./support/base-service"

/** The progress of the acting staff's store, or of the super-admins. */
export default class OnboardingService extends BaseService {
  retrieve(): Promise<OnboardingState> {
    return this.update({})
  }

  update(changes: OnboardingUpdate): Promise<OnboardingState> {
    return this.atomicPhase_(async (manager) => {
      const states = manager.withRepository(this.__container__.onboardingStateRepository)
      const state = await states.lockFor(actingStoreId() ?? null)
      await states.save(states.merge(state, changes))
      return states.findOneByOrFail({ id: state.id })
    })
  }
}
