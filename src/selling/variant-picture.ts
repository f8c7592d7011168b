/** A variant's own picture: the web address that is stored as `thumbnail` in its metadata. */
export function variantPictureOf(variant: {
  metadata?: Record<string, unknown> | null
}): string | undefined {
  const url = variant.metadata?.thumbnail
  return typeof url === "string" && /^https?:\/\/\S+$/i.test(url) ? url : undefined
}
