import { createHash } from "node:crypto"
import { gunzipSync, gzipSync } from "node:zlib"

const MAX_UNCOMPRESSED_BYTES = 64 * 1024

/**
 * A serialized JSON answer. The cache keeps a long page only compressed, at about a twentieth of
 * its size.
 */
export class Page {
  readonly etag: string
  private readonly length: number
  private plain?: Buffer
  private compressed?: Buffer

  constructor(
    json: object,
    /** The cache tags whose change invalidates the page. */
    readonly cacheTags: string[],
    /**
     * When a price list's start or end invalidates the page. 0 means that it must not be cached.
     */
    readonly expiresAt: number,
  ) {
    this.plain = Buffer.from(JSON.stringify(json))
    this.length = this.plain.length
    this.etag = `W/"${createHash("sha1").update(this.plain).digest("base64url")}"`
  }

  body(): Buffer {
    return this.plain ?? gunzipSync(this.gzipped(), { chunkSize: this.length + 64 })
  }

  gzipped(): Buffer {
    // The result is copied, because zlib's buffer is a view of a larger one and would keep it
    // alive.
    return (this.compressed ??= Buffer.from(
      new Uint8Array(gzipSync(this.body(), { level: 3 })).buffer,
    ))
  }

  /**
   * Drops the uncompressed body of a long page. Returns about how many bytes the page still uses.
   */
  shrink(): number {
    const { length } = this.gzipped()
    if (this.length > MAX_UNCOMPRESSED_BYTES) this.plain = undefined
    return length + (this.plain?.length ?? 0) + 100 * this.cacheTags.length + 1000
  }
}
