import path from "node:path"
import {
  AbstractBatchJobStrategy,
  AbstractCartCompletionStrategy,
  AbstractPriceSelectionStrategy,
  AbstractTaxCalculationStrategy,
  type MedusaContainer,
} from "@medusajs/medusa"
import { registerServices, registerStrategies } from "@medusajs/medusa/dist/loaders/plugins"
import { formatRegistrationName } from "@medusajs/medusa/dist/utils/format-registration-name"
import { asValue } from "awilix"
import { Repository } from "typeorm"
import { SetupError } from "../../platform/errors"
import type { Overrides } from "../../platform/overrides"
import { exportsOf, type Extension, withLoadErrors, scriptsIn } from "./extension"
import { areSiblings, chain, type Class, descends, insertAncestor, lineageOf } from "./inheritance"

/** Returns a strategy's registered name, by the same tests as Medusa's and in the same order. */
function strategyNameOf(strategy: Class): string {
  const { prototype } = strategy
  if (AbstractTaxCalculationStrategy.isTaxCalculationStrategy(prototype))
    return "taxCalculationStrategy"
  if (AbstractCartCompletionStrategy.isCartCompletionStrategy(prototype))
    return "cartCompletionStrategy"
  if (AbstractBatchJobStrategy.isBatchJobStrategy(prototype))
    return `batchType_${Reflect.get(strategy, "batchType")}`
  if (AbstractPriceSelectionStrategy.isPriceSelectionStrategy(prototype))
    return "priceSelectionStrategy"
  throw new SetupError("It extends none of Medusa's strategies.")
}

function classIn(file: string): Class {
  const loaded = exportsOf(file).default
  if (typeof loaded !== "function") throw new SetupError("Its default export must be a class.")
  return loaded as Class
}

const KINDS = {
  services: { nameOf: formatRegistrationName, register: registerServices },
  strategies: {
    nameOf: (file: string) => strategyNameOf(classIn(file)),
    register: registerStrategies,
  },
}

/**
 * Returns the methods that a class defines itself, or inherits from an ancestor that `earlier` does
 * not have.
 */
const methodsOf = (type: Class, earlier?: Class): string[] =>
  lineageOf(type)
    .filter((each) => each === type || (earlier && !descends(earlier, each)))
    .flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype))
    .filter((method) => method !== "constructor")

/**
 * Registers repositories, services and strategies. A later class with the same name extends the
 * earlier class.
 */
export class ServiceLoader {
  private readonly latest = new Map<string, { type: Class; from: Extension }>()

  constructor(
    private readonly container: MedusaContainer,
    private readonly overrides: Overrides,
  ) {}

  async load(extension: Extension): Promise<void> {
    const { container } = this
    for (const file of scriptsIn(extension, "repositories")) {
      await withLoadErrors(extension, file, () => this.addRepository(file, extension))
    }

    const before = container.registrations
    const keptRegistrations: string[] = []
    const { name, folder, options = {} } = extension
    const plugin = { name, id: name, resolve: folder, options, version: "" }
    for (const [kind, { nameOf, register }] of Object.entries(KINDS)) {
      const files = scriptsIn(extension, kind).filter((file) => path.basename(file) !== "index.js")
      for (const file of files) {
        await withLoadErrors(extension, file, () => {
          const name = nameOf(file)
          if (!this.add(name, classIn(file), extension)) keptRegistrations.push(name)
        })
      }
      if (files.length) await withLoadErrors(extension, kind, () => register(plugin, container))
    }
    for (const each of keptRegistrations) container.register(each, before[each])
  }

  /** Returns false if the earlier class is still the one to register. */
  private add(name: string, type: Class, from: Extension): boolean {
    const earlier = this.latest.get(name)
    const isSibling = earlier && areSiblings(type, earlier.type)
    if (earlier && !isSibling && !earlier.from.isThirdParty && name.endsWith("Service")) {
      throw new SetupError(
        `${name} is one of Markethall's own: extend that class, or rename the file.`,
      )
    }
    if (from.isThirdParty) {
      this.overrides.record(name, from.name)
      if (isSibling || !earlier) this.overrides.recordMethods(name, methodsOf(type, earlier?.type))
    }
    if (isSibling && chain(type, earlier.type) !== type) return false
    this.latest.set(name, { type, from })
    return true
  }

  private addRepository(file: string, from: Extension): void {
    const name = formatRegistrationName(file)
    const exported = Object.values(exportsOf(file))
    const own = exported.findLast((each) => each instanceof Repository) ?? exported.at(-1)
    const earlier = this.container.resolve(name, { allowUnregistered: true })
    if (from.isThirdParty) this.overrides.record(name, from.name)
    if (own instanceof Repository && earlier instanceof Repository) {
      // A repository without a class of its own can only have been given methods by assignment, so
      // they are copied.
      if (earlier instanceof own.constructor) {
        Object.assign(earlier, own)
        return
      }
      insertAncestor(own.constructor as Class, earlier.constructor as Class)
    }
    this.container.register(name, asValue(own))
  }
}
