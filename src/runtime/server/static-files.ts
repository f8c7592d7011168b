import fs from "node:fs/promises"
import path from "node:path"
import { pipeline } from "node:stream/promises"
import express, { Router, type Request, type RequestHandler, type Response } from "express"
import { PAGES } from "../../access/pages"
import { recordNotFound } from "../../platform/database/refusals"
import { storage } from "../../platform/files/current"
import { parseKey } from "../../platform/files/keys"
import { isValidLink } from "../../platform/files/links"
import { isResizable, WIDTHS } from "../../platform/files/pictures"
import { renditionOf } from "../../platform/files/renditions"
import { translatedLocales, translationsOf } from "../../platform/language/catalogue"
import { canonicalLocale, SOURCE_LOCALE } from "../../platform/language/locales"
import { jwtSecret } from "../../platform/settings/data-dir"
import { PACKAGE_ROOT } from "../../platform/settings/paths"
import { refusal } from "../refusals"

/**
 * The sandbox gives an uploaded HTML or SVG file its own origin, and stops its scripts from
 * running.
 */
const SANDBOX_HEADERS = {
  "Content-Security-Policy":
    "sandbox; default-src 'none'; img-src data:; style-src 'unsafe-inline'",
  "X-Content-Type-Options": "nosniff",
}

const PICTURE = /\.(avif|gif|ico|jpe?g|png|svg|webp)$/

const CACHE_FOREVER = "public, max-age=31536000, immutable"

async function sendRendition(key: string, given: unknown, res: Response): Promise<void> {
  const width = WIDTHS.find((each) => String(each) === given)
  if (!width) throw refusal("picture_width_unsupported", { widths: WIDTHS.join(", ") })
  const content = await renditionOf(key, width)
  if (!content.length) throw recordNotFound("picture", key)
  res.set({
    ...SANDBOX_HEADERS,
    "Cache-Control": CACHE_FOREVER,
    "Access-Control-Allow-Origin": "*",
  })
  res.type("webp").send(content)
}

async function sendUpload(req: Request, res: Response): Promise<void> {
  const key = req.params[0]
  const { visibility, name } = parseKey(key) ?? {}
  const isPublic = visibility === "public"
  if (name && !isPublic && !isValidLink(jwtSecret(), key, req.query, Date.now() / 1000)) {
    throw refusal("file_link_invalid")
  }
  const stored = name && (await storage().stat(key))
  if (!stored) throw recordNotFound("file", key)
  if (isPublic && isResizable(name) && req.query.width)
    return sendRendition(key, req.query.width, res)

  const content = await storage().read(key)

  if (!isPublic || !PICTURE.test(name)) res.attachment(name)
  // Only pictures and CSV files get their real content type, so that a page of this origin cannot
  // load an upload as a script.
  res.type(PICTURE.test(name) || name.endsWith(".csv") ? name : "application/octet-stream")
  res.set({
    ...SANDBOX_HEADERS,
    "Cache-Control": isPublic ? CACHE_FOREVER : "no-store",
    "Access-Control-Allow-Origin": "*",
    "Content-Length": stored.size,
  })
  // A failure halfway, or a client that disconnects, just ends the connection.
  await pipeline(content, res).catch(() => undefined)
}

const embedded = (id: string, value: unknown): string =>
  `<script type="application/json" id="${id}">${JSON.stringify(value).replaceAll("<", "\\u003c")}</script>`

/** Sends the translations that the dashboard shows, with a project's own. */
function sendMessages(req: Request, res: Response): void {
  const all = Object.entries(translationsOf(canonicalLocale(req.params.locale) ?? SOURCE_LOCALE))
  const shown = all.filter(([key]) => /^(dashboard|document)\./.test(key))
  res.set("Cache-Control", "no-cache").json(Object.fromEntries(shown))
}

/**
 * Serves the dashboard's HTML page. The table of who is shown each page, and the locales that have
 * translations, are embedded as JSON.
 */
function sendDashboard(folder: string): RequestHandler {
  const data = `${embedded("pages", PAGES)}${embedded("translated-locales", translatedLocales())}</head>`
  return (_req, res, next) => {
    fs.readFile(path.join(folder, "index.html"), "utf8").then((page) => {
      res.set({ "Cache-Control": "no-cache", "X-Frame-Options": "SAMEORIGIN" })
      res.send(page.replace("</head>", () => data))
    }, next)
  }
}

export const staticFiles = (dashboard: string): Router =>
  Router()
    // Medusa's pages request their icon at this path, wherever the dashboard is mounted.
    .get("/logo.svg", (_req, res) => res.sendFile("public/logo.svg", { root: dashboard }))
    .get("/files/*", (req, res, next) => sendUpload(req, res).catch(next))
    .get("/app/product-import-template.csv", (_req, res) =>
      res.sendFile("data/product-import-template.csv", { root: PACKAGE_ROOT }),
    )
    .get("/app/messages/:locale.json", sendMessages)
    .get("/app/index.html", sendDashboard(dashboard))
    .use("/app", express.static(dashboard, { index: false, maxAge: "1h" }))
    .get("/app/*", sendDashboard(dashboard))
