import { TransactionBaseService } from "@medusajs/medusa/dist/interfaces/transaction-base-service"
import { AsyncContext } from "../../platform/async-context"

type Managers = { manager_?: unknown; transactionManager_?: unknown }
type Service = Managers & { [OWN]?: Managers; atomicPhase_(...args: unknown[]): Promise<unknown> }

const OWN = Symbol("managers")
const phases = new AsyncContext<Map<Service, Managers>>()

const managersOf = (service: Service): Managers =>
  phases.get()?.get(service) ?? (service[OWN] ??= {})

/**
 * `atomicPhase_` stores its transaction on the service. On a singleton, every other request would
 * then run inside that transaction until it ends. With this patch, only the call chain that opened
 * the transaction sees it.
 */
export function isolateSingletonTransactions(): void {
  const prototype = TransactionBaseService.prototype as unknown as Service

  for (const name of ["manager_", "transactionManager_"] as const) {
    Object.defineProperty(prototype, name, {
      get(this: Service) {
        return managersOf(this)[name]
      },
      set(this: Service, manager: unknown) {
        managersOf(this)[name] = manager
      },
    })
  }

  const { atomicPhase_ } = prototype
  prototype.atomicPhase_ = function (...args) {
    if (this.transactionManager_) return atomicPhase_.apply(this, args)
    const phase = new Map(phases.get()).set(this, { manager_: this.manager_ })
    return phases.run(phase, () => atomicPhase_.apply(this, args))
  }
}
