import fs from "node:fs"
import { setTimeout as sleep } from "node:timers/promises"
import { chromium } from "playwright-core"
import { findChromium } from "./programs"

// This list replaces Playwright's own, so it starts with those of them that matter on Linux.
const UNWANTED_FEATURES = `
  AimEnabled AvoidCorsURLLoaderRestartOnRedirect AvoidUnnecessaryBeforeUnloadCheckSync
  DestroyProfileOnBrowserClose HttpsFirstBalancedModeAutoEnable HttpsUpgrades LensOverlay MediaRouter
  NetworkTimeServiceQuerying OptimizationHints PaintHolding PreconnectToSearch
  BackForwardCache InitialWebUI SpareRendererForSitePerProcess WebUIOmniboxAimPopup WebUIOmniboxPopup`

/** With no process for a page that nobody sees, and no optimizing of scripts that run for seconds. */
export function launchBrowser() {
  const executablePath = findChromium()
  if (!executablePath) throw new Error("Chromium is not on PATH")
  return chromium.launch({
    executablePath,
    args: [
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost",
      "--no-proxy-server",
      `--disable-features=${UNWANTED_FEATURES.trim().split(/\s+/)}`,
      "--js-flags=--no-opt --no-maglev",
    ],
  })
}

/** Other suites give their products such pictures, which a super-admin's pages show. */
const isTestPicture = (request) =>
  request.resourceType() === "image" && request.url().startsWith("http://localhost/")

/** A page in a browser session of its own. `page.problems` collects script errors and outside requests. */
export async function openPage(browser, url = process.env.TEST_URL, options = {}) {
  const context = await browser.newContext({
    baseURL: url,
    viewport: { width: 1360, height: 900 },
    ...options,
  })
  const page = await context.newPage()
  page.setDefaultTimeout(30_000)
  Object.assign(page, { problems: [], requests: new Set(), requestCount: 0 })
  page.on("requestfinished", (request) => page.requests.delete(request))
  page.on("requestfailed", (request) => page.requests.delete(request))
  page.on("domcontentloaded", () => page.requests.clear())
  page.on("pageerror", (error) => page.problems.push(error.message))
  page.on("request", (request) => {
    page.requests.add(request)
    page.requestCount++
    if (/^http/.test(request.url()) && !request.url().startsWith(url) && !isTestPicture(request))
      page.problems.push(request.url())
  })
  return page
}

/** From here on, a failed request is a problem too. Those of the login page are expected. */
export async function signedIn(page) {
  await page.waitForURL("**/a/overview")
  page.on("response", (response) => {
    if (response.status() >= 400) page.problems.push(`${response.status()} ${response.url()}`)
  })
  return page
}

export async function openDashboard(browser, { email, password }, url, options) {
  const page = await openPage(browser, url, options)
  await page.goto("/app/login")
  await page.getByPlaceholder("Email").fill(email)
  await page.getByPlaceholder("Password").fill(password)
  await page.getByRole("button", { name: "Continue" }).click()
  return signedIn(page)
}

export const click = (page, name) => page.getByRole("button", { name, exact: true }).click()

export const see = (page, text) => page.getByText(text).first().waitFor()
export const card = (page, name) => page.getByRole("region", { name, exact: true })
export const follow = (page, name) => page.getByRole("link", { name, exact: true }).first().click()

/** Opens one of Markethall's forms, fills it in by its labels, and sends it. */
export async function act(within, button, values = {}) {
  await within.getByRole("button", { name: button, exact: true }).first().click()
  const dialog = (within.page?.() ?? within).getByRole("dialog")
  for (const [label, value] of Object.entries(values)) {
    const control = dialog.getByLabel(label, { exact: true })
    if (typeof value === "boolean") await control.setChecked(value)
    else if (value.choose) await control.selectOption({ label: value.choose })
    else if (value.buffer) await control.setInputFiles(value)
    else await control.fill(value)
  }
  await dialog.locator("button[type=submit]").click()
  await dialog.waitFor({ state: "detached" })
}

/** Waits until the page has had no request on its way for a moment. */
export async function settle(page) {
  for (let seen; page.requests.size || seen !== page.requestCount; await sleep(150))
    seen = page.requestCount
}

/** Opens a page through the dashboard's router, which is much quicker than a page load. */
export async function open(page, path) {
  await page.evaluate((to) => {
    history.pushState({ idx: history.state.idx + 1 }, "", to)
    dispatchEvent(new PopStateEvent("popstate"))
  }, path)
  await settle(page)
}

/** Signs in to the dashboard in whatever language its login page has. */
export async function signInOn(page, { email, password }) {
  await page.goto("/app/login")
  await page.locator("[name=email]").fill(email)
  await page.locator("[name=password]").fill(password)
  await page.keyboard.press("Enter")
  return signedIn(page)
}

export const PHONE = { viewport: { width: 390, height: 800 } }

/** Goes to a page of the dashboard by its menu, which is folded on a phone. */
export async function goTo(page, name) {
  const menu = page.getByRole("button", { name: "Menu" })
  if (page.viewportSize().width < 1000) await menu.click()
  await follow(page.getByRole("navigation", { name: "Main" }), name)
}

const AXE = fs.readFileSync(require.resolve("axe-core/axe.min.js"), "utf8")

/** Serious and critical findings, and whether the page is wider than the window. */
export async function barriersOn(page) {
  if (!(await page.evaluate(() => "axe" in globalThis))) await page.evaluate(AXE)
  return page.evaluate(async () => [
    ...(await globalThis.axe.run({ resultTypes: ["violations"] })).violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .map(({ id, nodes }) => `${location.pathname}: ${id} at ${nodes[0].html.slice(0, 200)}`),
    ...(document.documentElement.scrollWidth > innerWidth
      ? [`${location.pathname} overflows`]
      : []),
  ])
}
