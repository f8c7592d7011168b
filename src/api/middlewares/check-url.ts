import { step } from "../support/request"
import { refusal } from "./refusals"

/** Refuses URLs that Express or Medusa would parse differently from the guards. */
export const checkUrl = step(({ url, path }) => {
  if (path.includes("//")) throw refusal("path_segment_empty")
  if (url.includes("#")) throw refusal("url_has_fragment")
  if (/%00/.test(path)) throw refusal("path_has_nul_byte")
  // Medusa's query parser would iterate over an array as long as the index.
  if (/(\[|%5B)(\d|%3\d){4,}(\]|%5D)/i.test(url)) {
    throw refusal("query_index_too_high")
  }
})
