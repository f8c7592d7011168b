import { contextOf } from "../../../platform/context"
import { closestLocale } from "../../../platform/language/locales"
import type { Composer } from "../../../platform/letters"
import { inLocale } from "../../../platform/locale"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import type BrandService from "../../brand/services/brand"
import type { Declarations } from "../../module"
import { mailHooks, type EventData } from "../hooks"
import { withLinkInLocale } from "../link-locale"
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

  /**
   * A letter that names no locale is in the offered locale that is closest to `asked`, or else in the
   * marketplace's first.
   */
  async compose(event: string, data: EventData, asked = ""): Promise<Message[]> {
    const brand = await this.brandService.retrieve()
    const locale = closestLocale(asked, brand.locales) ?? brand.locales[0]
    const context = contextOf(this.__container__)
    const messages: Message[] = []
    for (const compose of this.composersOf(event)) {
      for (const [to, written] of await inLocale(locale, () => compose(data as never, context))) {
        const draft = { event, data, to, letter: withLinkInLocale({ locale, ...written }, brand) }
        await mailHooks.letterWriting.run(this, draft)
        const letter = { locale: written.locale ?? locale, ...draft.letter }
        messages.push(...draft.to.map((address) => render(address, letter, brand)))
      }
    }
    return messages
  }
}
