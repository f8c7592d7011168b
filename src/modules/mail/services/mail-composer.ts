import { contextOf } from "../../../platform/context"
import type { Composer } from "../../../platform/letters"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import type BrandService from "../../brand/services/brand"
import type { Declarations } from "../../module"
import { mailHooks, type EventData } from "../hooks"
import { render, type Message } from "../message"

/**
 * Composes the messages about an event, with the composers that the modules and the project
 * declare.
 */
export default class MailComposerService extends BaseService {
  @Uses() protected readonly declarations!: Declarations[]
  @Uses() protected readonly brandService!: BrandService

  composersOf(event: string): Composer[] {
    return this.declarations.flatMap(({ mail = {} }) =>
      Object.hasOwn(mail, event) ? mail[event] : [],
    )
  }

  async compose(event: string, data: EventData): Promise<Message[]> {
    const brand = await this.brandService.retrieve()
    const messages: Message[] = []
    for (const compose of this.composersOf(event)) {
      for (const [to, letter] of await compose(data as never, contextOf(this.__container__))) {
        const draft = { event, data, to, letter }
        await mailHooks.letterWriting.run(this, draft)
        messages.push(...draft.to.map((address) => render(address, draft.letter, brand)))
      }
    }
    return messages
  }
}
