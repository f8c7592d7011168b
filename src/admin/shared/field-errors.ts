import { createContext } from "react"
import { decimalsIn, hasTooManyDecimals } from "./decimal-marks"
import { refusalIn } from "./errors"
import { formatDay } from "./format"
import { t } from "./messages"

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement

/** The errors of the surrounding form, by the id of their control. */
export type ControlErrors = Record<string, string | undefined>

export const ControlErrorsContext = createContext<ControlErrors>({})

/** Throw this from a form's `onSubmit` to show messages beside fields. The keys are the fields' names. */
export class FieldErrors extends Error {
  constructor(readonly byName: Record<string, string>) {
    super(Object.values(byName).join("\n"))
  }
}

/** Only the kit's own controls have a place for a message. */
const showsErrors = (element: unknown): element is Control =>
  element instanceof HTMLElement && element.hasAttribute("data-shows-errors")

function validityMessage(control: Control): string {
  const { validity, type, min, max, step, minLength } = control as HTMLInputElement
  const isDay = type === "date"
  if (hasTooManyDecimals(control) || validity.stepMismatch)
    return t("invalid.decimals", { decimals: decimalsIn(step) })
  if (validity.badInput) return t(isDay ? "invalid.day" : "invalid.number")
  if (validity.valueMissing) return t(type === "select-one" ? "invalid.notChosen" : "invalid.empty")
  if (validity.patternMismatch && control.inputMode === "email") return t("invalid.email")
  if (validity.typeMismatch) return t("invalid.url")
  if (validity.tooShort) return t("invalid.tooShort", { min: minLength })
  if (validity.rangeUnderflow)
    return isDay ? t("invalid.tooEarly", { day: formatDay(min) }) : t("invalid.tooLow", { min })
  if (validity.rangeOverflow)
    return isDay ? t("invalid.tooLate", { day: formatDay(max) }) : t("invalid.tooHigh", { max })
  return validity.customError ? control.validationMessage : t("invalid.pattern")
}

/** The errors of the controls that break their own constraints, such as `required` or `max`. */
export function constraintErrors(form: HTMLFormElement): ControlErrors {
  const controls = Array.from(form.elements).filter(showsErrors)
  const invalid = controls.filter(
    (control) => control.willValidate && (!control.validity.valid || hasTooManyDecimals(control)),
  )
  return Object.fromEntries(invalid.map((control) => [control.id, validityMessage(control)]))
}

/** The API names the fields of a refusal in `values`. A refusal that names none may be in `fieldByReason`. */
function messagesByName(
  error: unknown,
  fieldByReason: Record<string, string | undefined>,
): Record<string, string> {
  if (error instanceof FieldErrors) return error.byName
  const { reason = "", values = {}, message = "" } = refusalIn(error)
  const names = String(fieldByReason[reason] ?? values.field ?? values.fields ?? "").split(",")
  return Object.fromEntries(
    names.map((name) => [name, names.length > 1 ? t("invalid.refused") : message]),
  )
}

/**
 * The errors of a failed submit, by control. Returns null if a message belongs to no control of the
 * form, and so has to be shown for the whole form.
 */
export function submitErrors(
  form: HTMLFormElement,
  error: unknown,
  fieldByReason: Record<string, string | undefined> = {},
): ControlErrors | null {
  const errors: ControlErrors = {}
  for (const [name, message] of Object.entries(messagesByName(error, fieldByReason))) {
    const control = form.elements.namedItem(name)
    if (!showsErrors(control)) return null
    const label = control.labels?.[0]?.textContent
    errors[control.id] =
      label && message.startsWith(`${name} `) ? label + message.slice(name.length) : message
  }
  return errors
}
