import path from "node:path"
import type {
  SubscriberArgs,
  SubscriberConfig,
  MedusaContainer,
  EventBusService,
} from "@medusajs/medusa"
import { SetupError } from "../../platform/errors"
import { scriptsIn, withLoadErrors, exportsOf, type Extension } from "./extension"

interface Subscriber {
  config?: SubscriberConfig
  default?: (args: SubscriberArgs) => Promise<void>
}

/**
 * Loads an extension's subscribers. Each is a function with a `config`, or a class that subscribes
 * in its constructor.
 */
export async function loadSubscribers(
  container: MedusaContainer,
  extension: Extension,
): Promise<void> {
  const pluginOptions = extension.options ?? {}
  for (const file of scriptsIn(extension, "subscribers", { recursive: true })) {
    await withLoadErrors(extension, file, () => {
      const { config, default: handler } = exportsOf<Subscriber>(file)
      if (typeof handler !== "function" || !(config ? config.event : handler.prototype)) {
        throw new SetupError(
          "It must export a function as its default, and a `config` with an `event`.",
        )
      }
      if (!config) {
        Reflect.construct(handler, [container.cradle, pluginOptions])
        return
      }

      const subscriberId = `${extension.name}: ${path.relative(extension.folder, file)}`
      for (const event of [config.event].flat()) {
        container
          .resolve<EventBusService>("eventBusService")
          .subscribe(
            event,
            (data, eventName) => handler({ data, eventName, container, pluginOptions }),
            {
              subscriberId,
              ...config.context,
            },
          )
      }
    })
  }
}
