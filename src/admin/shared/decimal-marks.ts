// In an English browser, a number input drops a typed comma, so that "23,80" would become 2380. A comma
// is therefore entered as a point. A separator of thousands then shows as too many decimals.
import type { FormEvent } from "react"
import type { ControlErrors } from "./field-errors"
import { t } from "./messages"

const isNumberInput = (element: unknown): element is HTMLInputElement =>
  element instanceof HTMLInputElement && element.type === "number"

/** Handles `beforeinput`. */
export function enterCommaAsPoint(event: FormEvent): void {
  const { data } = event.nativeEvent as InputEvent
  if (!isNumberInput(event.target) || !data?.includes(",") || event.isDefaultPrevented()) return
  event.preventDefault()
  // A number input has no other way to insert text at the caret.
  document.execCommand("insertText", false, data.replaceAll(",", "."))
}

/** Counts the digits as they were typed, so "1.200" has three decimals. */
export const decimalsIn = (text: string): number => text.split(".")[1]?.length ?? 0

/** The errors of the number inputs that have more decimals than their `step`. */
export function decimalErrors(form: HTMLFormElement): ControlErrors {
  const inputs = Array.from(form.elements).filter(isNumberInput)
  const invalid = inputs.filter(
    (input) =>
      input.willValidate &&
      input.step !== "any" &&
      input.hasAttribute("data-shows-errors") &&
      decimalsIn(input.value) > decimalsIn(input.step),
  )
  return Object.fromEntries(
    invalid.map(({ id, step }) => [id, t("invalid.decimals", { decimals: decimalsIn(step) })]),
  )
}
