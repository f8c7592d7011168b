const fs = require("node:fs")
const path = require("node:path")

const NAMES = ["chromium", "chromium-browser", "google-chrome"]

exports.findChromium = () =>
  process.env.PATH.split(path.delimiter)
    .flatMap((folder) => NAMES.map((name) => path.join(folder, name)))
    .find((file) => fs.existsSync(file))
