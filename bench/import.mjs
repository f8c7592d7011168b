// Times product imports as a store's staff, from upload to completion, on a new embedded database.
import fs from "node:fs"
import { setTimeout as sleep } from "node:timers/promises"
import { PASSWORD, startMarkethall, tempFolder } from "./support/servers.mjs"

const SIZES = process.argv[2] ? [Number(process.argv[2])] : [2500, 5000, 10_000, 20_000]
const COMPARED = 10_000
const PAIRS = 5

const folder = tempFolder()
const { call, signIn, stop } = await startMarkethall(folder)

/** Products of four variants, each with two prices and a picture. */
function file(size, price, prefix) {
  const header =
    "Product Handle,Product Title,Product Tags,Image 1 Url,Variant SKU,Variant Inventory Quantity,Price USD,Price EUR,Option 1 Name,Option 1 Value"
  const rows = Array.from({ length: size }, (_, row) => {
    const name = `${prefix}-${Math.floor(row / 4)}`
    return `${name},${name},bench,http://localhost/${name}.png,${row},5,${price},${price},Size,${row % 4}`
  })
  return [header, ...rows].join("\n")
}

/** The same products, as Shopify exports them. */
function shopifyFile(size, prefix) {
  const header =
    "Handle,Title,Body (HTML),Tags,Published,Option1 Name,Option1 Value,Variant SKU,Variant Grams,Variant Inventory Tracker,Variant Inventory Qty,Variant Inventory Policy,Variant Price,Variant Compare At Price,Image Src,Image Position"
  const rows = Array.from({ length: size }, (_, row) => {
    const name = `${prefix}-${Math.floor(row / 4)}`
    const [product, picture] =
      row % 4
        ? [",,,,", ","]
        : [
            `${name},<p>All about <b>${name}</b>.</p>,bench,false,Size`,
            `http://localhost/${name}.png,1`,
          ]
    return `${name},${product},${row % 4},${row},120.5,shopify,5,deny,10.00,12.00,${picture}`
  })
  return [header, ...rows].join("\n")
}

async function seconds(token, text) {
  const started = performance.now()
  const form = new FormData()
  form.append("files", new Blob([text]), "products.csv")
  const { uploads } = await call("/admin/uploads/protected", form, token)
  let { batch_job } = await call(
    "/admin/batch-jobs",
    {
      type: "product-import",
      context: { fileKey: uploads[0].key },
    },
    token,
  )
  while (batch_job.status !== "completed") {
    if (batch_job.status === "failed") throw new Error(batch_job.result.errors[0])
    await sleep(200)
    ;({ batch_job } = await call(`/admin/batch-jobs/${batch_job.id}`, undefined, token))
  }
  return Number(((performance.now() - started) / 1000).toFixed(1))
}

async function newStore(name) {
  const email = `${name}@example.com`
  await call("/admin/users", { email, password: PASSWORD }, await signIn("admin@example.com"))
  return signIn(email)
}

/** One import's time varies by a third, so the formats take turns, and their sums are compared. */
async function compareFormats(size) {
  let [ourSum, theirSum] = [0, 0]
  for (let pair = 1; pair <= PAIRS; pair++) {
    const [own, other] = [`own-${pair}`, `shopify-${pair}`]
    const ours = await seconds(await newStore(own), file(size, "10.00", own))
    const theirs = await seconds(await newStore(other), shopifyFile(size, other))
    console.log(`${size} rows: ${ours} s in our format, ${theirs} s in Shopify's`)
    ourSum += ours
    theirSum += theirs
  }
  console.log(`Shopify's format takes ${(theirSum / ourSum).toFixed(2)} times as long`)
}

try {
  for (const size of SIZES) {
    const name = `store-${size}`
    const staff = await newStore(name)
    const [created, repriced] = [
      await seconds(staff, file(size, "10.00", name)),
      await seconds(staff, file(size, "12.50", name)),
    ]
    console.log(`${size} variant rows: ${created} s to create, ${repriced} s to change every price`)
    if (size === COMPARED) await compareFormats(size)
  }
} finally {
  await stop()
  fs.rmSync(folder, { recursive: true, force: true })
}
