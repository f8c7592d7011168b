import type { PickupSlot } from "./models/pickup-slot"

/** Where and when, as the place's own clock has it. */
export function describe({ place, starts_at, ends_at }: PickupSlot): string {
  const times = new Intl.DateTimeFormat("en-GB", {
    dateStyle: "medium",
    timeStyle: "short",
    timeZone: place.time_zone,
  })
  return `${place.name}, ${place.address}: ${times.formatRange(starts_at, ends_at)}`
}
