import type { IncomingMessage } from "node:http"
import { buffer } from "node:stream/consumers"
import type { S3 } from "@aws-sdk/client-s3"
import { SetupError } from "../errors"
import type { Settings } from "../settings/settings"
import type { Storage } from "./storage"

type S3Settings = NonNullable<Settings["s3"]>

/** The SDK is imported lazily, because most servers do not use S3. */
async function clientFor({
  url,
  bucket,
  region,
  credentials,
  timeoutSeconds,
}: S3Settings): Promise<S3> {
  const { S3 } = await import("@aws-sdk/client-s3")
  const timeout = timeoutSeconds * 1000
  // Some providers show their endpoint with the bucket's name at the end.
  const endpoint = url && new URL(url).pathname === `/${bucket}` ? new URL(url).origin : url
  const isAmazon = !endpoint || new URL(endpoint).hostname === "s3.amazonaws.com"
  return new S3({
    ...(!isAmazon && { endpoint, forcePathStyle: true }),
    region,
    credentials,
    maxAttempts: 2,
    requestHandler: { connectionTimeout: timeout, socketTimeout: timeout },
    // Providers other than Amazon reject the SDK's newer checksums.
    requestChecksumCalculation: "WHEN_REQUIRED",
    responseChecksumValidation: "WHEN_REQUIRED",
  })
}

const isMissing = ({ name }: Error): boolean =>
  ["NotFound", "NoSuchKey", "NoSuchBucket"].includes(name)

/**
 * Stores files in an S3 bucket. The whole bucket stays private: the server reads each file and
 * checks who may have it.
 */
export function s3Storage(
  s3: S3Settings,
  wait: <T>(call: () => Promise<T>) => Promise<T>,
): Storage {
  const client = clientFor(s3)
  const Bucket = s3.bucket
  const call = <T>(request: (client: S3) => Promise<T>): Promise<T> =>
    wait(() => client.then(request))
  return {
    async write(Key, content) {
      const Body = await buffer(content)
      await call((s3) => s3.putObject({ Bucket, Key, Body }))
    },
    stat: (Key) =>
      call((s3) => s3.headObject({ Bucket, Key })).then(
        ({ ContentLength = 0 }) => ({ size: ContentLength }),
        (error) => (isMissing(error) ? undefined : Promise.reject(error)),
      ),
    async read(Key) {
      const body = (await call((s3) => s3.getObject({ Bucket, Key }))).Body as IncomingMessage
      // The SDK's timeout covers only the response headers.
      return body.setTimeout(s3.timeoutSeconds * 1000, () =>
        body.destroy(new Error("S3 stopped sending the file")),
      )
    },
    async remove(Key) {
      await call((s3) => s3.deleteObject({ Bucket, Key }))
    },
    async *keys() {
      const { paginateListObjectsV2 } = await import("@aws-sdk/client-s3")
      for await (const { Contents = [] } of paginateListObjectsV2(
        { client: await client },
        { Bucket },
      )) {
        yield* Contents.flatMap(({ Key }) => Key ?? [])
      }
    },
  }
}

export async function assertBucketUsable(s3: S3Settings): Promise<void> {
  await (await clientFor(s3)).headBucket({ Bucket: s3.bucket }).catch((error) => {
    if (isMissing(error))
      throw new SetupError(`There is no bucket named ${s3.bucket}: create it first.`)
    const status = error.$metadata?.httpStatusCode
    const why = status
      ? `it answers ${status}; check the keys, S3_REGION and S3_URL`
      : error.message || error.code
    throw new SetupError(`Cannot reach the bucket in S3_BUCKET: ${why}.`)
  })
}
