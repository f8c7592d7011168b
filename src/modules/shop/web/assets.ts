import { createHash } from "node:crypto"
import fs from "node:fs"
import path from "node:path"
import type { RequestHandler } from "express"
import { SetupError } from "../../../platform/errors"
import { filesIn } from "../../../platform/files/folders"
import { PACKAGE_ROOT } from "../../../platform/settings/paths"
import type { Marketplace } from "../../../types/marketplace"
import { securityHeaders } from "./guards"

const STYLES = path.join(PACKAGE_ROOT, "src", "modules", "shop", "styles")
const SCRIPTS = path.join(__dirname, "..", "browser")

const read = (files: string[]): string =>
  files.map((file) => fs.readFileSync(file, "utf8")).join("\n")

function readStyles(): string {
  const styles = read(filesIn(STYLES)).replace(/\/\*[^]*?\*\/|^ +/gm, "")
  if (styles.trim()) return styles
  throw new SetupError(
    `The shop's styles are missing from ${STYLES}: install or copy Markethall whole.`,
  )
}

const SOURCES = {
  "shop.css": readStyles,
  "shop.js": () => read([path.join(SCRIPTS, "shop.js")]),
  "product.js": () => read([path.join(SCRIPTS, "product.js")]),
  "filters.js": () => read([path.join(SCRIPTS, "filters.js")]),
  "favourites.js": () => read([path.join(SCRIPTS, "favourites.js")]),
  "payment.js": () => read([path.join(SCRIPTS, "payment.js")]),
  "purchase.js": () => read([path.join(SCRIPTS, "purchase.js")]),
  "icon.svg": () =>
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="8" fill="#STRONG"/><path d="M7 25V14l9-7 9 7v11h-5v-6a4 4 0 0 0-8 0v6z" fill="#fff"/></svg>`,
}

type Name = keyof typeof SOURCES

const loaded = new Map<Name, { text: string; version: string }>()

function assetOf(name: Name): { text: string; version: string } {
  const text = loaded.get(name)?.text ?? SOURCES[name]()
  const asset = loaded.get(name) ?? {
    text,
    version: createHash("sha1").update(text).digest("hex").slice(0, 10),
  }
  loaded.set(name, asset)
  return asset
}

/** Loads every asset at startup, so that a missing file stops the start. */
export function loadAssets(): void {
  for (const name of Object.keys(SOURCES)) assetOf(name as Name)
}

/**
 * The URL contains the asset's version and the brand's colours, so that it can be cached for ever.
 */
export const assetUrl = (name: Name, { accent_color, strong_color }: Marketplace): string =>
  `/assets/${assetOf(name).version}-${accent_color.slice(1)}-${strong_color.slice(1)}/${name}`

export const ASSETS = "/assets/:version(\\w+)-:accent([0-9a-f]{6})-:strong([0-9a-f]{6})/:name"

export const sendAsset: RequestHandler = (
  { params: { name, version, accent, strong } },
  res,
  next,
) => {
  if (!Object.hasOwn(SOURCES, name)) return next()
  const asset = assetOf(name as Name)
  const colors = name === "shop.css" ? `:root{--accent:#${accent};--strong:#${strong}}` : ""
  res.set({
    ...securityHeaders(),
    "Cache-Control": version === asset.version ? "public, max-age=31536000, immutable" : "no-cache",
  })
  res.type(name).send(colors + asset.text.replace("STRONG", strong))
}
