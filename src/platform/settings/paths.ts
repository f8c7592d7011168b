import path from "node:path"

/** The folder with package.json, medusa-config.js, dist/, build/ and data/. */
export const PACKAGE_ROOT = path.resolve(__dirname, "..", "..", "..")
