import express, { Router, type RequestHandler } from "express"
import path from "node:path"
import { dataPath, jwtSecret } from "../config/data-dir"
import { PACKAGE_ROOT } from "../config/paths"
import { forbidden, notFound } from "../errors"
import { parseKey } from "../files/keys"
import { isValidLink } from "../files/links"

const DASHBOARD = path.join(PACKAGE_ROOT, "build")

/** A sandbox gives an uploaded page or drawing an origin of its own, and runs none of its script. */
const HARMLESS = {
  "Content-Security-Policy":
    "sandbox; default-src 'none'; img-src data:; style-src 'unsafe-inline'",
  "X-Content-Type-Options": "nosniff",
}

const PICTURE = /\.(avif|gif|ico|jpe?g|png|svg|webp)$/

const sendUpload: RequestHandler = (req, res, next) => {
  const key = req.params[0]
  const { visibility, name } = parseKey(key) ?? {}
  if (!name) return next(notFound("File", key))
  if (visibility === "private" && !isValidLink(jwtSecret(), key, req.query, Date.now() / 1000)) {
    return next(forbidden("This link is not valid, or has expired"))
  }

  const isPublic = visibility === "public"
  if (!isPublic || !PICTURE.test(name)) res.attachment(name)
  // A browser would run a script of any name from here, if a page of this origin asked for it.
  if (!PICTURE.test(name) && !name.endsWith(".csv")) res.type("application/octet-stream")
  const caching = isPublic ? "public, max-age=31536000, immutable" : "no-store"
  const headers = { ...HARMLESS, "Cache-Control": caching, "Access-Control-Allow-Origin": "*" }
  res.sendFile(key, { root: dataPath("files"), headers }, (error) => {
    if (!error || res.headersSent) return
    res.removeHeader("Content-Disposition")
    res.type("json")
    next(notFound("File", key))
  })
}

const sendDashboard: RequestHandler = (_req, res) => {
  const headers = { "Cache-Control": "no-cache", "X-Frame-Options": "SAMEORIGIN" }
  res.sendFile("index.html", { root: DASHBOARD, headers })
}

export const staticFiles = (): Router =>
  Router()
    .get("/", (_req, res) => res.redirect("/app/"))
    // Medusa's pages ask for their icon here, wherever the dashboard is.
    .get("/logo.svg", (_req, res) => res.sendFile("public/logo.svg", { root: DASHBOARD }))
    .get("/files/*", sendUpload)
    .use("/app", express.static(DASHBOARD, { index: false, maxAge: "1h" }))
    .get("/app/*", sendDashboard)
