import { createHash } from "node:crypto"
import { gunzipSync, gzipSync } from "node:zlib"

const SHORT = 64 * 1024

/** A finished answer. In the cache a long one is kept compressed, at about a twentieth of its size. */
export class Page {
  readonly etag: string
  private readonly length: number
  private plain?: Buffer
  private packed?: Buffer

  constructor(
    json: object,
    /** The subjects whose change would make it wrong. */
    readonly dependsOn: string[],
    /** When a price list's dates will. 0 for a page that must not be kept. */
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
    // A copy, because zlib's own buffer is a view of a larger one, which it would keep alive.
    return (this.packed ??= Buffer.from(new Uint8Array(gzipSync(this.body(), { level: 3 })).buffer))
  }

  /** Lets go of a long uncompressed body. Returns about how many bytes are left. */
  shrink(): number {
    const { length } = this.gzipped()
    if (this.length > SHORT) this.plain = undefined
    return length + (this.plain?.length ?? 0) + 100 * this.dependsOn.length + 1000
  }
}
