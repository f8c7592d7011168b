export const DEFAULT_ACCENT = "#b4471f"

/**
 * WCAG asks for a contrast ratio of 4.5. This is higher, because the shop also puts the colour on
 * light tints.
 */
const MIN_CONTRAST = 5.3

const linear = (channel: number): number =>
  channel <= 10 ? channel / 255 / 12.92 : ((channel / 255 + 0.055) / 1.055) ** 2.4

const contrastWithWhite = ([red, green, blue]: number[]): number =>
  1.05 / (0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue) + 0.05)

/**
 * Darkens a colour until it has enough contrast on white. A colour that is dark enough is
 * unchanged.
 */
export function darkenForContrast(color: string): string {
  let channels = [...Buffer.from(color.slice(1), "hex")]
  while (contrastWithWhite(channels) < MIN_CONTRAST)
    channels = channels.map((each) => Math.floor(each * 0.97))
  return `#${Buffer.from(channels).toString("hex")}`
}
