import path from "node:path"

/** The folder with package.json, medusa-config.js, dist/, build/ and data/. */
export const PACKAGE_ROOT = path.resolve(__dirname, "..", "..", "..")

/** One of the pictures that come with the package, as a file service takes it. */
export const picture = (name: string): { originalname: string; path: string } => ({
  originalname: name,
  path: path.join(PACKAGE_ROOT, "data", "pictures", name),
})
