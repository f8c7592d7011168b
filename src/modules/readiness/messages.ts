import { defineMessages } from "../../platform/language/catalogue"

export const t = defineMessages("dashboard", {
  "readiness.problem.notPublished":
    "{status, select, proposed {It is waiting for approval.} rejected {It has not been approved.} other {It is a draft.}}",
  "readiness.problem.storeAway": "Its store is away.",
  "readiness.problem.storeNotOpen":
    "Its store is {status, select, pending {pending} suspended {suspended} rejected {rejected} closed {closed} other {{status}}}.",
  "readiness.problem.noVariant": "It has no variant.",
  "readiness.problem.noStock": "It is out of stock.",
  "readiness.problem.noSalesChannel": "It is not offered in any shop.",
  "readiness.problem.noRegion": "The marketplace has no market to sell in.",
  "readiness.problem.noPriceInRegion": "It has no price in {region}.",
  "readiness.problem.variantWithoutPrice":
    "{others, plural, =0 {{variant} has} one {{variant} and # other variant have} other {{variant} and # other variants have}} no price in {region}.",
  "readiness.problem.noStockInRegion": "What has a price in {region} is out of stock.",
  "readiness.problem.noShippingInRegion": "There is no shipping option for {region}.",
})
