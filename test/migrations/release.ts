import fs from "node:fs"
import { gunzipSync } from "node:zlib"
import { newDatabase, sql } from "../support/database"
import { startMarketplace } from "../support/money"

const unpacked = (format, name) =>
  gunzipSync(fs.readFileSync(`${__dirname}/format-${format}/${name}.gz`)).toString()

/** What record.ts has noted of a released data format. */
export const recordOf = (format) => JSON.parse(unpacked(format, "record.json"))

/** Starts today's marketplace on the database that the release wrote. */
export async function openRelease(format) {
  const DATABASE_URL = await newDatabase()
  await sql(unpacked(format, "database.sql"), undefined, DATABASE_URL)
  return startMarketplace({ DATABASE_URL })
}
