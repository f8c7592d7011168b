const fs = require("node:fs")
const path = require("node:path")

const CHROMIUM = ["chromium", "chromium-browser", "google-chrome"]

/** The programs that tests need and npm cannot install, by the folder of those tests. */
const NEEDS = {
  "test/admin": CHROMIUM,
  "test/modules/shop/browser": CHROMIUM,
  "test/examples": CHROMIUM,
  "test/runtime/cluster": ["redis-server"],
  "test/runtime/hosts/pooler": ["pgbouncer"],
}

const onPath = (names) =>
  [...process.env.PATH.split(path.delimiter), "/usr/sbin"]
    .flatMap((folder) => names.map((name) => path.join(folder, name)))
    .find((file) => fs.existsSync(file))

exports.findPgBouncer = () => onPath(NEEDS["test/runtime/hosts/pooler"])

exports.findChromium = () => onPath(CHROMIUM)

/** In CI nothing is left out, so a missing program fails its tests. */
exports.leftOut = Object.entries(NEEDS)
  .filter(([, names]) => !process.env.CI && !onPath(names))
  .map(([folder, [program]]) => ({ folder, program }))
