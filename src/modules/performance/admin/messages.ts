import { defineMessages } from "../../../platform/language/catalogue"

export const t = defineMessages("dashboard", {
  "record.title": "Performance",
  "record.hint":
    "Your {orders, plural, one {# order} other {# orders}} of the last {days} days, beside the marketplace’s limits.",
  "record.rankingHint":
    "The last {days} days. Stores that need attention come first. The limits apply from {orders} orders on.",
  "record.empty": "No stores.",
  "record.tooFew": "The limits apply from {orders} orders on.",
  "record.badge": "Your store is within every limit, so shoppers see a badge on its page.",
  "record.hold":
    "Until your store is within the limits again, your earnings are held {days, plural, one {# day} other {# days}} longer.",
  "record.cancelsOverdue":
    "What you have not packed {days, plural, one {# day} other {# days}} after its day to ship is canceled and refunded.",
  "record.measure": "Measure",
  "record.value": "Your store",
  "record.limit": "Limit",
  "record.most": "At most {limit}",
  "record.least": "At least {limit}",
  "record.noLimit": "No limit",
  "record.passed": "{value}, beyond the limit",
  "record.hours": "{hours} h",
  "record.measure.late": "Shipped late",
  "record.measure.canceled": "Canceled by the store",
  "record.measure.cases": "With a case",
  "record.measure.tracked": "With tracking",
  "record.measure.answer_hours": "Time to answer",
  "record.measure.rating": "Rating",
  "record.settings.label": "Set the limits",
  "record.settings.hint":
    "Leave a limit empty to have none. A store that passes a limit is warned by mail.",
  "record.settings.late": "Shipped late, at most (%)",
  "record.settings.canceled": "Canceled by the store, at most (%)",
  "record.settings.cases": "With a case, at most (%)",
  "record.settings.tracked": "With tracking, at least (%)",
  "record.settings.answer_hours": "Hours to answer, at most",
  "record.settings.rating": "Rating, at least",
  "record.settings.hold": "Extra days of payout hold",
  "record.settings.holdHint":
    "For a store that has passed a limit. With 0, the store is only warned.",
  "record.settings.overdue": "Cancel orders that are overdue by (days)",
  "record.settings.overdueHint":
    "Leave it empty to cancel nothing. Otherwise, what stores have not packed by then is canceled and refunded within the hour. That includes orders of the last {days} days that are overdue already.",
})
