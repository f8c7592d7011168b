import { shopper, superAdmin } from "../../support/client"
import { migratedDatabase } from "../../support/database"
import { newLogin, newRegion } from "../../support/fixtures"
import { linkIn, writtenMail } from "../../support/mail"
import { startServer } from "../../support/process"
import { configOf, newProject } from "../../support/project"
import { Visitor } from "../../support/shop"
import { buy, newSeller } from "../../support/shopping"

const PROJECT = {
  "medusa-config.js": configOf(`{
    shop: {
      locale: "de",
      words: { "product.add": "Einpacken" },
      slots: {
        "product.after": () =>
          ["/stores", "/faq"].map((href) => require("react").createElement("a", { key: href, href }, "Slot")),
      },
    },
    messages: { fr: { "shop.nav.cart": "Cabas" } },
  }`),
  "dist/api/index.js": `module.exports.default = () =>
    require("express").Router()
      .get("/faq", (_req, res) => res.send("The project's questions"))
      .get("/fr/country", (_req, res) => res.send("The project's French page"))
      .get("/pages/terms", (_req, res) => res.send("The project's terms"))
      .get("/stores/:handle", (_req, res, next) => (res.set("x-project", "ran"), next()))`,
}

let server, env, url, admin, region, seller, productPath

const offer = (...locales) => admin.post("/admin/marketplace", { locales })
const open = (path, headers?) => new Visitor(url).open(path, { headers })
const cacheOf = ({ headers }) => headers.get("server-timing")

/** The addresses of a page's links and forms, without those that lead to another language. */
const linksIn = (html): string[] =>
  [...html.matchAll(/<(?:a|form) (?![^>]*hreflang)[^>]*(?:href|action)="(\/[^"]*)"/g)].map(
    ([, link]) => link,
  )

beforeAll(async () => {
  env = { DATABASE_URL: await migratedDatabase() }
  server = await startServer(env, { cwd: newProject(PROJECT) })
  url = server.url
  admin = await superAdmin(url)
  region = await newRegion(admin, { countries: ["us"] })
  seller = await newSeller(admin, region)
  productPath = `/products/${seller.product.handle}`
})

afterAll(() => server?.stop())

test("with only the project's locale, the shop has no switch and its other words are translated", async () => {
  const { html } = await open(productPath, { "accept-language": "fr" })
  expect(html).toMatch(/<html lang="de" dir="ltr">[^]*Warenkorb[^]*Einpacken/)
  expect(html).not.toMatch(/hreflang|language-offer/i)
})

describe("with several languages", () => {
  beforeAll(() => offer("en", "de", "fr", "ar", "pt-BR"))

  test("each language has its address, words, direction and alternates", async () => {
    const french = await open(`/fr${productPath}`)
    expect(french.html).toMatch(/<html lang="fr" dir="ltr"[^]*Cabas[^]*Ajouter au panier/)
    expect(french.html).toContain(`<link rel="canonical" href="${url}/fr${productPath}"/>`)
    expect(french.html).toContain(`"url":"${url}/fr${productPath}"`)
    for (const [locale, prefix] of [
      ["en", ""],
      ["pt-BR", "/pt-br"],
      ["x-default", ""],
    ])
      expect(french.html).toContain(`hreflang="${locale}" href="${url}${prefix}${productPath}"`)
    expect((await open(productPath)).text).toContain("Add to cart")
    expect((await open(`/de${productPath}`)).text).toContain("Einpacken")
    expect((await open("/ar/")).html).toContain('<html lang="ar" dir="rtl"')
    expect((await open("/pt-br")).html).toContain(`rel="canonical" href="${url}/pt-br/"`)
    expect(await open("/de/nothing")).toMatchObject({
      status: 404,
      text: expect.stringContaining("gibt es nicht"),
    })
    expect((await open("/zzz/cart")).status).toBe(404)
  })

  test("every link, form and redirect keeps the language, also a slot's and a cached page's", async () => {
    const visitor = new Visitor(url)
    await visitor.open(`/fr${productPath}`)
    const cart = await visitor.send(`/fr${productPath}`, { variant_id: seller.variant.id })
    expect(cart.path).toBe("/fr/cart?said=added")
    const product = await visitor.open(`/fr${productPath}`)
    expect(cacheOf(product)).toBe("cache;desc=hit")
    expect(product.html).toMatch(/href="\/fr\/cart">.*Cabas<\/span><span class="count">1/)
    expect(product.html).toContain('<a href="/fr/stores">Slot</a><a href="/faq">Slot</a>')
    for (const path of ["/", "/search", productPath, "/cart", "/checkout", "/account"]) {
      const links = linksIn((await visitor.open(`/fr${path}`)).html)
      expect(links.filter((link) => !/^\/(fr\/|app\/|faq$)/.test(link))).toEqual([])
    }
    const suggestions = await visitor.open("/fr/search/suggestions?q=product")
    expect(JSON.parse(suggestions.html)[0].href).toBe(`/fr${productPath}`)
  })

  test("the switch keeps the page and its query", async () => {
    const { html } = await open("/de/orders/order_0?token=secret")
    expect(html).toContain('href="/orders/order_0?token=secret" hreflang="en"')
    expect(html).toContain('href="/fr/orders/order_0?token=secret" hreflang="fr"')
  })

  test("a first visit is offered the browser's language from the shared page, until it answers", async () => {
    await open("/stores")
    const visitor = new Visitor(url)
    const headers = { "accept-language": "sv, fr-CA;q=0.9, en;q=0.8" }
    const first = await visitor.open("/stores", { headers })
    expect([first.path, cacheOf(first)]).toEqual(["/stores", "cache;desc=hit"])
    expect(first.html).toMatch(/language-offer" lang="fr".*?href="\/fr\/stores"/)
    expect((await open("/stores", { "accept-language": "en-US" })).html).not.toContain(
      "language-offer",
    )
    await visitor.open("/stores", { headers: { ...headers, referer: `${url}/stores` } })
    expect((await visitor.open("/", { headers })).html).not.toContain("language-offer")
  })

  test("the sitemap, the robots and the feed have each language", async () => {
    expect((await open("/sitemap.xml")).html).toContain(
      `<loc>${url}/fr/sitemaps/products-1.xml</loc>`,
    )
    expect((await open("/fr/sitemaps/products-1.xml")).html).toContain(
      `<loc>${url}/fr${productPath}</loc><xhtml:link rel="alternate" hreflang="en" href="${url}${productPath}"/>`,
    )
    expect((await open("/robots.txt")).html).toContain("Disallow: /fr/orders/\n")
    expect((await open("/fr/feeds/google.xml")).html).toContain(
      `<link>${url}/fr${productPath}</link>`,
    )
  })

  test("a legal page names its other languages only once it has an original", async () => {
    await admin.post("/admin/marketplace/translations/de", { privacy: "Datenschutz" })
    const alone = await open("/de/pages/privacy")
    expect([alone.status, alone.html.includes('rel="alternate"')]).toEqual([200, false])
    await admin.post("/admin/marketplace", { privacy: "Privacy" })
    expect((await open("/de/pages/privacy")).html).toContain(
      `hreflang="fr" href="${url}/fr/pages/privacy"`,
    )
  })

  test("a project's routes and middlewares keep their say in every language", async () => {
    expect((await open("/faq")).text).toBe("The project's questions")
    expect((await open("/fr/country")).text).toBe("The project's French page")
    expect((await open("/de/pages/terms")).text).toBe("The project's terms")
    const store = await open(`/de/stores/${seller.product.store.handle}`)
    expect([store.headers.get("x-project"), store.html]).toEqual([
      "ran",
      expect.stringContaining('lang="de"'),
    ])
  })

  test("a store can sign up in a language", async () => {
    const signUp = (locale) =>
      shopper(url).try("POST", "/store/stores", { name: `Store ${locale}`, ...newLogin(), locale })
    const { id } = (await signUp("FR")).body.store
    expect((await admin.get(`/admin/stores/${id}`)).store).toMatchObject({
      locale: "fr",
      own_locale: "fr",
    })
    expect((await signUp("French")).status).toBe(400)
  })

  test("the prefix of the default, or of a language that has gone, leads to the same page", async () => {
    expect((await open(`/fr${productPath}`)).status).toBe(200)
    await offer("de", "en")
    expect((await open(`/fr${productPath}?variant=1`)).path).toBe(`${productPath}?variant=1`)
    expect((await open("/de/cart")).path).toBe("/cart")
    expect((await open("/en-gb/cart")).path).toBe("/en/cart")
    expect((await open(productPath)).text).toContain("Einpacken")
    const form = await new Visitor(url).send(`/fr${productPath}`, { variant_id: seller.variant.id })
    expect([form.status, form.headers.get("location")]).toEqual([307, productPath])
    expect((await open("/fr//example.com")).status).toBe(404)
  })
})

test("with the shop off, a mail leads to the order's page in the order's language", async () => {
  await offer("en", "fr")
  await server.stop()
  server = await startServer({ ...env, SHOP: "off" })
  url = server.url
  const client = Object.assign(shopper(url), { headers: { "x-medusa-locale": "fr" } })
  const { email } = newLogin()
  await buy(region, [[seller, 1]], { client, email })
  const link = linkIn(await writtenMail(server.dataDir, email, "Votre commande"))
  expect(link).toContain(`${url}/fr/orders/`)
  const { html } = await open(link.slice(url.length))
  expect(html).toMatch(/<html lang="fr"[^]*href="\/orders\/\w+\?token=[^"]+" hreflang="en"/)
  expect(linksIn(html).filter((each) => !each.startsWith("/fr/orders/"))).toEqual([])
  expect((await open("/fr/cart")).status).toBe(404)
})
