// Medusa's older components are purple, and its Tailwind configuration cannot be extended. This
// webpack loader changes each shade of that purple in the finished CSS into a grey of the newer components.

const GREY_BY_PURPLE = {
  "#F5F3FF": "#F9FAFB",
  "#EDE9FE": "#F3F4F6",
  "#DDD6FE": "#E5E7EB",
  "#C4B5FD": "#D1D5DB",
  "#A78BFA": "#6B7280",
  "#8B5CF6": "#374151",
  "#7C3AED": "#111827",
  "#6D28D9": "#030712",
  "#5B21B6": "#030712",
  "#4C1D95": "#030712",
}

const channelsOf = (hex) => hex.match(/\w\w/g).map((pair) => parseInt(pair, 16))

/** Tailwind writes a colour as `#7C3AED`, as `rgb(124 58 237` or as `rgba(124, 58, 237`. */
module.exports = (css) =>
  Object.entries(GREY_BY_PURPLE).reduce((text, [purple, grey]) => {
    const [from, to] = [channelsOf(purple), channelsOf(grey)]
    return text
      .replace(new RegExp(purple, "gi"), grey)
      .replaceAll(`(${from.join(" ")}`, `(${to.join(" ")}`)
      .replaceAll(`(${from.join(", ")}`, `(${to.join(", ")}`)
  }, css)
