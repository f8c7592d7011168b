// In an English browser, a number input drops a typed comma, so that "23,80" would become 2380. A comma
// is therefore entered as a point. A separator of thousands then shows as too many decimals.
import type { FormEvent } from "react"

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

/** The browser's own check of `step` would accept "1.200" as 1.2. */
export const hasTooManyDecimals = (element: unknown): boolean =>
  isNumberInput(element) &&
  element.step !== "any" &&
  decimalsIn(element.value) > decimalsIn(element.step)
