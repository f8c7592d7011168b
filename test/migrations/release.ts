import fs from "node:fs"
import { gunzipSync } from "node:zlib"
import { newDatabase, sql } from "../support/database"
import { startMarketplace } from "../support/money"

const unpacked = (format, name) =>
  gunzipSync(fs.readFileSync(`${__dirname}/format-${format}/${name}.gz`)).toString()

/** What record.ts has noted of a released data format. */
export const recordOf = (format) => JSON.parse(unpacked(format, "record.json"))

/** The address of a database as the release wrote it. */
export async function databaseOf(format) {
  const url = await newDatabase()
  await sql(unpacked(format, "database.sql"), undefined, url)
  return url
}

/** Starts today's marketplace on the database that the release wrote. */
export const openRelease = async (format) =>
  startMarketplace({ DATABASE_URL: await databaseOf(format) })
