import { shopper } from "../support/client"

test("an idle connection is kept for longer than the minute that proxies keep theirs", async () => {
  const { headers } = await shopper().try("GET", "/store/regions")
  expect(headers.get("keep-alive")).toBe("timeout=65")
})
