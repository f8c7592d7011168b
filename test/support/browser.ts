import { chromium } from "playwright-core"
import { findChromium } from "./chromium"

export function launchBrowser() {
  const executablePath = findChromium()
  if (!executablePath) throw new Error("Chromium is not on PATH")
  return chromium.launch({
    executablePath,
    args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost", "--no-proxy-server"],
  })
}

/** A signed-in dashboard page. `page.problems` collects script errors and outside requests. */
export async function openDashboard(browser, { email, password }, url = process.env.TEST_URL) {
  const context = await browser.newContext({ baseURL: url, viewport: { width: 1360, height: 900 } })
  const page = await context.newPage()
  page.problems = []
  page.on("pageerror", (error) => page.problems.push(error.message))
  page.on("request", (request) => {
    if (/^http/.test(request.url()) && !request.url().startsWith(url))
      page.problems.push(request.url())
  })
  await page.goto("/app")
  await page.getByPlaceholder("Email").fill(email)
  await page.getByPlaceholder("Password").fill(password)
  await page.getByRole("button", { name: "Continue" }).click()
  await page.waitForURL("**/a/orders**")
  return page
}

export const click = (page, name) => page.getByRole("button", { name, exact: true }).click()

export const see = (page, text) => page.getByText(text).first().waitFor()
