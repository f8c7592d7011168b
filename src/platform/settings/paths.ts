import path from "node:path"

/** The folder with package.json, medusa-config.js, dist/, build/ and data/. */
export const PACKAGE_ROOT = path.resolve(__dirname, "..", "..", "..")

/** Returns a picture that ships with the package, in the form that a file service accepts. */
export const picture = (name: string): { originalname: string; path: string } => ({
  originalname: name,
  path: path.join(PACKAGE_ROOT, "data", "pictures", name),
})
