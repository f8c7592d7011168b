/** A slot as it is stored, or as the storefront route gives it. */
export interface DescribedSlot {
  place: { name: string; address: string; time_zone: string }
  starts_at: Date | string
  ends_at: Date | string
}

/** Where and when, as the place's own clock has it. */
export function describe({ place, starts_at, ends_at }: DescribedSlot): string {
  const times = new Intl.DateTimeFormat("en-GB", {
    dateStyle: "medium",
    timeStyle: "short",
    timeZone: place.time_zone,
  })
  return `${place.name}, ${place.address}: ${times.formatRange(new Date(starts_at), new Date(ends_at))}`
}
