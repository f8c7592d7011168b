import { actingStoreId } from "../access/actor"
import type { OnboardingState } from "../models/onboarding-state"
import { Uses } from "../platform/uses"
import type OnboardingStateRepository from "../repositories/onboarding-state"
import type { OnboardingUpdate } from "../types/onboarding"
import { BaseService } from "./support/base-service"

/** Reads and saves the onboarding progress of the acting staff's store, or of the super-admins. */
export default class OnboardingService extends BaseService {
  @Uses() protected readonly onboardingStateRepository!: typeof OnboardingStateRepository

  retrieve(): Promise<OnboardingState> {
    return this.update({})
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
}
