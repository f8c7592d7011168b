import { currentActor } from "../../access/actor"
import type { PublicMessage } from "../../types/messages"

const AUTHORS = {
  visitor: "shopper",
  staff: "store",
  "super-admin": "marketplace",
  system: "marketplace",
} as const

/** The party to an order that is acting. */
export const currentAuthor = (): PublicMessage["author"] => AUTHORS[currentActor().kind]
