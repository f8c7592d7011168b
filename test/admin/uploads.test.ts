import { launchBrowser } from "../support/browser"
import { superAdmin } from "../support/client"
import { newStore, pngWith } from "../support/fixtures"

const SCRIPT = `<script>localStorage.setItem("ran", "yes")</script>`

test("an uploaded drawing or page runs no script on the dashboard's origin", async () => {
  const { staff } = await newStore(await superAdmin())
  const drawing = await staff.upload(
    "a.svg",
    `<svg xmlns="http://www.w3.org/2000/svg">${SCRIPT}</svg>`,
  )
  const html = await staff.upload("a.html", SCRIPT)
  const disguised = await staff.upload("a.png", pngWith(SCRIPT))
  const browser = await launchBrowser()
  try {
    const page = await browser.newPage()
    await page.goto(drawing.url)
    expect(await page.evaluate(() => window.origin)).toBe("null")
    await page.goto(disguised.url)
    await expect(page.goto(html.url)).rejects.toThrow(/Download is starting|ERR_ABORTED/)
    await page.goto(`${staff.url}/health`)
    expect(await page.evaluate(() => localStorage.getItem("ran"))).toBeNull()
  } finally {
    await browser.close()
  }
})
