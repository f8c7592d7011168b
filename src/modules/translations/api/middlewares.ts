import { type AnswerFilter, addAnswerFilter, guardsConfig } from "../../../api/support/guards"
import { managerOf } from "../../../api/support/request"
import { localeToTranslateInto, readingWith, translateAnswer } from "../translate"
import { isNamingRefusal, translateRefusal } from "./cart-refusals"

/** Admin answers keep their originals, which staff edit. */
const translateForShopper: AnswerFilter = ({ req, body, isForShopper }) => {
  if (!isForShopper || !localeToTranslateInto()) return undefined
  if (isNamingRefusal(req, body)) return translateRefusal(req, body)
  // Later filters replace some records with copies, so the translation starts after those filters.
  return Promise.resolve().then(() => translateAnswer(body, readingWith(managerOf(req))))
}

export const config = guardsConfig(addAnswerFilter(translateForShopper))
