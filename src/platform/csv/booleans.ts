import { t } from "./messages"
import { BadValue } from "./numbers"
import type { Value } from "./table"

const YES = /^(true|yes|y|1|wahr|ja|vrai|oui|verdadero|sí)$/i
const NO = /^(false|no|n|0|falsch|nein|faux|non|falso)$/i

export function toBoolean(value: Value): boolean {
  if (YES.test(String(value))) return true
  if (NO.test(String(value))) return false
  throw new BadValue(t("cell.notBoolean"), { problem: "not_boolean" })
}
