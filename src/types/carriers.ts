/** Each carrier's tracking URL, to which the tracking number is appended. */
export const CARRIERS: Record<string, string | undefined> = {
  DHL: "https://www.dhl.com/global-en/home/tracking.html?tracking-id=",
  DPD: "https://tracking.dpd.de/status/en_US/parcel/",
  FedEx: "https://www.fedex.com/fedextrack/?trknbr=",
  GLS: "https://gls-group.com/EU/en/parcel-tracking?match=",
  "Royal Mail": "https://www.royalmail.com/track-your-item#/tracking-results/",
  UPS: "https://www.ups.com/track?tracknum=",
  USPS: "https://tools.usps.com/go/TrackConfirmAction?tLabels=",
}
