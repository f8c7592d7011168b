// Plain Medusa, with its own price cache and sessions, and nothing added but a `store_id` filter.
require("../../dist/runtime/core-patches/telemetry").disableTelemetry()
// The models read the feature flags as they load.
const loadFlags = require("@medusajs/medusa/dist/loaders/feature-flags").default
loadFlags(require("./medusa-config"))

const medusa = require("@medusajs/medusa")
const load = require("@medusajs/medusa/dist/loaders").default
const { IsOptional } = require("class-validator")
const express = require("express")
const { Column } = require("typeorm")

for (const { prototype } of [medusa.Product, medusa.Order]) {
  Column({ type: "varchar", nullable: true })(prototype, "store_id")
}
for (const name of ["StoreGetProductsParams", "AdminGetProductsParams", "AdminGetOrdersParams"]) {
  IsOptional()(medusa[name].prototype, "store_id")
}

const app = express()
load({ directory: __dirname, expressApp: app, isTest: false }).then(() =>
  app.listen(process.env.PORT, "127.0.0.1", () => console.log("Medusa is running.")),
)
