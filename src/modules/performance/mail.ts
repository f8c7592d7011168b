import { defineMessages } from "../../platform/language/catalogue"
import { formats } from "../../platform/language/formats"
import { dashboardLink, postTo, type Composer, type Letter } from "../../platform/letters"
import { teamOf } from "../../services/support/recipients"
import { RECORD_DAYS, type Measure } from "../../types/performance"
import MarkethallPerformanceService from "./services/markethall-performance"

const t = defineMessages("mail", {
  "record.subject": "Your store has passed a limit of the marketplace",
  "record.text": "In the last {days} days:",
  "record.late": "{value} of your orders were late. The limit is {limit}.",
  "record.canceled":
    "You canceled {value} of your orders, in whole or in part. The limit is {limit}.",
  "record.cases": "Shoppers opened a case about {value} of your orders. The limit is {limit}.",
  "record.tracked": "{value} of your shipped orders had tracking. At least {limit} should.",
  "record.answer_hours":
    "You usually took {value} hours to answer a message. The limit is {limit}.",
  "record.rating": "Your rating was {value}. It should be at least {limit}.",
  "record.hold":
    "Until your store is within the limits again, your earnings are held {days, plural, one {# day} other {# days}} longer.",
  "record.open": "See your record",
})

const shown = (name: Measure, value: number | null): string =>
  name === "answer_hours" || name === "rating"
    ? formats.number(value ?? 0)
    : formats.percent(Math.round((value ?? 0) * 1000) / 10)

export const limitsPassedMail: Composer<{ id: string }> = async ({ id }, context) => {
  const records = context.use(MarkethallPerformanceService)
  const [record, { limits }] = [await records.retrieve(id), await records.retrieveSettings()]
  const letter = (): Letter => ({
    subject: t("record.subject"),
    paragraphs: [
      t("record.text", { days: RECORD_DAYS }),
      ...record.passed_limits.map((name) =>
        t(`record.${name}`, { value: shown(name, record[name]), limit: shown(name, limits[name]) }),
      ),
      record.extra_hold_days ? t("record.hold", { days: record.extra_hold_days }) : null,
    ],
    link: dashboardLink(t("record.open"), "/a/performance"),
  })
  return record.passed_limits.length ? [postTo(await teamOf(context, id, "admin"), letter)] : []
}
