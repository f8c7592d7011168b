// Times product imports as a store's staff, from upload to completion, on a new embedded database.
import fs from "node:fs"
import { setTimeout as sleep } from "node:timers/promises"
import { sql } from "./support/data.mjs"
import { PASSWORD, startMarkethall, tempFolder } from "./support/servers.mjs"

const SIZES = process.argv[2] ? [Number(process.argv[2])] : [2500, 5000, 10_000, 20_000]
const COMPARED = 10_000
const ROUNDS = 5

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
  // A search waits until the index has taken in the last import.
  await call("/store/search?limit=1")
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

/** Without this trigger, no write tells the search index of anything. */
async function withoutIndex(work) {
  const url = fs.readFileSync(`${folder}/.markethall/database-url`, "utf8").trim()
  const turn = (how) => sql(url, `ALTER TABLE catalogue_change ${how} TRIGGER search_stale`)
  await turn("DISABLE")
  return work().finally(() => turn("ENABLE ALWAYS"))
}

/** One import's time varies by a third, so the three kinds take turns, and their sums are compared. */
async function compare(size) {
  const sums = { own: 0, shopify: 0, unindexed: 0 }
  for (let round = 1; round <= ROUNDS; round++) {
    const time = async (kind, fileOf) => {
      const taken = await seconds(await newStore(`${kind}-${round}`), fileOf(`${kind}-${round}`))
      sums[kind] += taken
      return `${kind} ${taken} s`
    }
    const ours = (name) => file(size, "10.00", name)
    console.log(
      await time("own", ours),
      await time("shopify", (name) => shopifyFile(size, name)),
      await withoutIndex(() => time("unindexed", ours)),
    )
  }
  console.log(`Shopify's format takes ${(sums.shopify / sums.own).toFixed(2)} times as long`)
  console.log(
    `The search index makes it take ${(sums.own / sums.unindexed).toFixed(2)} times as long`,
  )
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
    if (size === COMPARED) await compare(size)
  }
} finally {
  await stop()
  fs.rmSync(folder, { recursive: true, force: true })
}
