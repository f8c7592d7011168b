import { buffer } from "node:stream/consumers"
import type { Client } from "minio"
import type { Settings } from "../config/settings"
import { SetupError } from "../errors"
import type { Storage } from "./storage"

type S3Settings = NonNullable<Settings["s3"]>

/** The library is imported late, because most servers do without it. */
async function clientFor({ url, region, accessKey, secretKey }: S3Settings): Promise<Client> {
  const { Client } = await import("minio")
  const { hostname: endPoint, port, protocol } = new URL(url)
  const useSSL = protocol === "https:"
  return new Client({
    endPoint,
    port: Number(port) || undefined,
    useSSL,
    region,
    accessKey,
    secretKey,
  })
}

/** The whole bucket stays private. The server reads from it, and decides who gets what. */
export function s3Storage(s3: S3Settings): Storage {
  const client = clientFor(s3)
  return {
    async write(key, content) {
      const bytes = await buffer(content)
      await (await client).putObject(s3.bucket, key, bytes)
    },
    stat: async (key) =>
      (await client).statObject(s3.bucket, key).catch((error) => {
        if (error.code !== "NotFound" && error.code !== "NoSuchKey") throw error
        return undefined
      }),
    read: async (key) => (await client).getObject(s3.bucket, key),
    remove: async (key) => (await client).removeObject(s3.bucket, key),
  }
}

export async function assertBucketUsable(s3: S3Settings): Promise<void> {
  const exists = await (await clientFor(s3)).bucketExists(s3.bucket).catch((error) => {
    throw new SetupError(`Cannot reach the bucket in S3_BUCKET: ${error.message || error.code}.`)
  })
  if (!exists) throw new SetupError(`There is no bucket named ${s3.bucket}: create it first.`)
}
