import { invalid } from "../../platform/errors"
import { step } from "../support/request"

/** Refuses addresses that Express and Medusa would read otherwise than the guards do. */
export const checkUrl = step(({ url, path }) => {
  if (path.includes("//")) throw invalid("The path has an empty segment")
  if (url.includes("#")) throw invalid("The address must not have a # part")
  if (/%00/.test(path)) throw invalid("The path must not hold a NUL byte")
  // Medusa's query parser would walk an array of that length.
  if (/(\[|%5B)(\d|%3\d){4,}(\]|%5D)/i.test(url)) {
    throw invalid("An array index in the query is over 999")
  }
})
