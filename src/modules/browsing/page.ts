import { createHash } from "node:crypto"
import { gunzipSync, gzipSync } from "node:zlib"
import { LRUCache } from "lru-cache"

const MAX_UNCOMPRESSED_BYTES = 8 * 1024

/** The busiest long pages stay unpacked, for clients that take no gzip and for a shopper's own header. */
const unpacked = new LRUCache<Page, Buffer>({
  maxSize: 4 * 1024 * 1024,
  sizeCalculation: (body) => body.length,
})

/** The body of an answer. The cache keeps a long body only compressed, at a fraction of its size. */
export class Page {
  readonly etag: string
  private readonly length: number
  private plain?: Buffer
  private compressed?: Buffer

  constructor(
    body: string,
    readonly cacheTags: string[],
    readonly expiresAt: number,
  ) {
    this.plain = Buffer.from(body)
    this.length = this.plain.length
    this.etag = `W/"${createHash("sha1").update(this.plain).digest("base64url")}"`
  }

  body(): Buffer {
    const known = this.plain ?? unpacked.get(this)
    if (known) return known
    const body = gunzipSync(this.gzipped(), { chunkSize: this.length + 64 })
    unpacked.set(this, body)
    return body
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
    return length + (this.plain?.length ?? 0) + 1000
  }
}
