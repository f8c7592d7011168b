import { shownVariantName } from "./variant-names"

/** Joins the lines that are not empty. */
export const linesOfText = (...lines: unknown[]): string => lines.filter(Boolean).join("\n")

/** Returns the display name of a line item. A line's description is its variant's title. */
export const lineName = ({
  title,
  description,
}: {
  title: string
  description?: string | null
}): string => {
  const variant = shownVariantName(description, title)
  return variant ? `${title} (${variant})` : title
}
