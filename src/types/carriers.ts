/** Stands for the tracking number in a carrier's `tracking_url`. */
export const NUMBER_PLACEHOLDER = "{number}"

export interface Carrier {
  /** Null for a carrier that comes with Markethall. */
  id: string | null
  /** Null for a carrier that every store can use. */
  store_id: string | null
  name: string
  tracking_url: string
}

/** The tracking URLs of the carriers that come with Markethall. */
export const CARRIERS: Record<string, string> = {
  DHL: "https://www.dhl.com/global-en/home/tracking.html?tracking-id={number}",
  DPD: "https://tracking.dpd.de/status/en_US/parcel/{number}",
  FedEx: "https://www.fedex.com/fedextrack/?trknbr={number}",
  GLS: "https://gls-group.com/EU/en/parcel-tracking?match={number}",
  "Royal Mail": "https://www.royalmail.com/track-your-item#/tracking-results/{number}",
  UPS: "https://www.ups.com/track?tracknum={number}",
  USPS: "https://tools.usps.com/go/TrackConfirmAction?tLabels={number}",
}
