import { once } from "node:events"
import http from "node:http"
import { startS3 } from "../cluster/services"
import { newProduct, newStore, exportFile, runJob } from "../../support/fixtures"
import { startMarketplace } from "../../support/money"
import { markethall } from "../../support/process"

const hangs = []
const signedWith = new Set()
let s3, front, market
beforeAll(async () => {
  s3 = await startS3()
  // Serves the bucket under a path, and a container's role as Amazon does.
  front = http.createServer((request, response) => {
    const { method, url, headers } = request
    if (url === "/role") {
      const Expiration = new Date(Date.now() + 3_600_000).toISOString()
      return response.end(
        JSON.stringify({
          AccessKeyId: "S3RVER",
          SecretAccessKey: "S3RVER",
          Token: "of-role",
          Expiration,
        }),
      )
    }
    if (!url.startsWith("/storage/v1/")) return response.writeHead(403).end()
    if (method === "PUT" && hangs.pop()) return undefined
    signedWith.add(headers["x-amz-security-token"])
    const forward = (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers))
    return request.pipe(
      http.request(
        s3.settings.S3_URL + url.slice("/storage/v1".length),
        { method, headers },
        forward,
      ),
    )
  })
  await once(front.listen(0, "127.0.0.1"), "listening")
  const origin = `http://127.0.0.1:${front.address().port}`
  market = await startMarketplace({
    S3_BUCKET: "market",
    S3_URL: `${origin}/storage/v1`,
    S3_TIMEOUT_SECONDS: "1",
    AWS_CONTAINER_CREDENTIALS_FULL_URI: `${origin}/role`,
    AWS_EC2_METADATA_DISABLED: "true",
  })
})
afterAll(async () => {
  await market?.server.stop()
  front.closeAllConnections()
  await Promise.all([once(front.close(), "close"), s3.stop()])
})

test("a bucket under a path is used with the machine's role, and a hung connection fails one export", async () => {
  const { staff } = await newStore(market.admin)
  const { title } = await newProduct(staff)
  hangs.push(true, true)
  expect((await runJob(staff, "product-export")).status).toBe("failed")
  expect(await exportFile(staff)).toContain(title)
  expect([...signedWith]).toEqual(["of-role"])
  expect((await markethall(["backup"], market.env).finished).output).toMatch("and 1 files")
})
