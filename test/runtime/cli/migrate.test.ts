import { execFile } from "node:child_process"
import fs from "node:fs"
import path from "node:path"
import { promisify } from "node:util"
import Scrypt from "scrypt-kdf"
import { shopper, signIn } from "../../support/client"
import { newDatabase, NO_RIGHTS, sql } from "../../support/database"
import { idsOf, PASSWORD, unique } from "../../support/fixtures"
import { markethall, ROOT, startServer, tempFolder } from "../../support/process"
import { buy } from "../../support/shopping"

const OWN_MIGRATIONS = fs
  .readdirSync(path.join(ROOT, "src/migrations"))
  .filter((name) => name.endsWith(".ts")).length

const migrate = async (DATABASE_URL, ...flags) =>
  (await markethall(["migrate", ...flags], { DATABASE_URL }).finished).output.trim()

const schemaOf = (url) =>
  sql(
    `SELECT table_name || '.' || column_name || ' ' || data_type AS part FROM information_schema.columns WHERE table_schema = 'public'
     UNION SELECT indexdef FROM pg_indexes WHERE schemaname = 'public'
     UNION SELECT policyname || tablename FROM pg_policies ORDER BY 1`,
    [],
    url,
  )

let plain, full
beforeAll(async () => {
  plain = await newDatabase(NO_RIGHTS)
  await migrate(plain)
  full = await schemaOf(plain)
  expect(await migrate(plain, "--revert")).toMatch(/^Reverted/)
  // The others in one process, since each command takes seconds to start.
  const rest = `(async () => {
    await require("${ROOT}/dist/runtime/extensions").assemble()
    for (let i = 1; i < ${OWN_MIGRATIONS}; i++) await require("${ROOT}/dist/runtime/database/migrate").revertMigration()
    process.exit()
  })()`
  await promisify(execFile)(process.execPath, ["-e", rest], {
    cwd: tempFolder(),
    env: { DATABASE_URL: plain },
  })
})

async function plainMedusaDatabase() {
  const [{ username }, name] = [new URL(plain), unique("db").replaceAll("-", "_")]
  await sql(`CREATE DATABASE ${name} TEMPLATE ${username} OWNER ${username}`)
  return new URL(name, plain).href
}

test("the migrations revert to plain Medusa and run again, and lost policies come back", async () => {
  const url = await plainMedusaDatabase()
  expect(await migrate(url, "--revert")).toMatch(/not one of Markethall's/)
  expect(
    (await schemaOf(url)).filter(({ part }) =>
      /markethall|(user|product)\.store_id|onboarding/.test(part),
    ),
  ).toEqual([])

  expect(await migrate(url)).toBe(`Ran ${OWN_MIGRATIONS} migrations.`)
  await sql("DROP POLICY markethall_read ON product", [], url)
  await migrate(url)
  expect(await schemaOf(url)).toEqual(full)
})

test("a database that followed the public guides keeps its data, and goes on selling", async () => {
  const url = await plainMedusaDatabase()
  const hash = (await Scrypt.kdf(PASSWORD, { logN: 1, r: 1, p: 1 })).toString("base64")
  await sql(
    `ALTER TABLE "user" ADD store_id varchar REFERENCES store ON DELETE SET NULL;
     ALTER TABLE product ADD store_id varchar;
     CREATE INDEX "ProductStoreId" ON product (store_id);
     CREATE TABLE onboarding_state (id varchar NOT NULL, created_at timestamptz DEFAULT now(),
       updated_at timestamptz DEFAULT now(), current_step varchar, is_complete boolean, product_id varchar);
     INSERT INTO onboarding_state (id, current_step, is_complete) VALUES ('onb_1', 'create_order', false);

     INSERT INTO currency VALUES ('usd', '$', '$', 'US Dollar') ON CONFLICT DO NOTHING;
     INSERT INTO sales_channel (id, name) VALUES ('sc_1', 'Web');
     INSERT INTO store (id, name, created_at) VALUES ('store_a', 'Medusa Store', '2020-01-01'), ('store_b', 'Medusa Store', '2022-01-01');
     INSERT INTO store (id, name, default_sales_channel_id) VALUES ('store_main', 'Main', 'sc_1');
     INSERT INTO store_currencies VALUES ('store_main', 'usd');
     INSERT INTO "user" (id, email, password_hash, store_id) VALUES
       ('usr_0', 'owner@example.com', '${hash}', NULL), ('usr_a', 'a@example.com', '${hash}', 'store_a'),
       ('usr_b', 'b@example.com', '${hash}', 'store_b');
     INSERT INTO product (id, title, handle, status, store_id) VALUES ('prod_a', 'A', 'a', 'published', 'store_a'),
       ('prod_own', 'Own', 'own', 'published', NULL), ('prod_lost', 'Lost', 'lost', 'published', 'store_gone');
     INSERT INTO product_variant (id, title, product_id, sku, inventory_quantity) VALUES ('variant_a', 'A', 'prod_a', 'SKU', 5);
     INSERT INTO money_amount (id, currency_code, amount) VALUES ('ma_a', 'usd', 1000);
     INSERT INTO product_variant_money_amount (id, money_amount_id, variant_id) VALUES ('pvma_a', 'ma_a', 'variant_a');
     INSERT INTO shipping_profile (id, name, type) VALUES ('sp_1', 'Default', 'default');
     INSERT INTO product_shipping_profile (profile_id, product_id) SELECT 'sp_1', id FROM product;
     INSERT INTO product_sales_channel (product_id, sales_channel_id) SELECT id, 'sc_1' FROM product;
     INSERT INTO payment_provider VALUES ('manual');
     INSERT INTO fulfillment_provider VALUES ('manual');
     INSERT INTO region (id, name, currency_code, tax_rate) VALUES ('reg_1', 'US', 'usd', 10);
     INSERT INTO region_payment_providers VALUES ('reg_1', 'manual');
     INSERT INTO shipping_option (id, name, region_id, profile_id, provider_id, price_type, amount, data)
       VALUES ('so_1', 'Post', 'reg_1', 'sp_1', 'manual', 'flat_rate', 500, '{}');

     INSERT INTO customer (id, email) VALUES ('cus_1', 'old@example.com');
     INSERT INTO address (id, city) VALUES ('addr_1', 'Town'), ('addr_2', 'Town');
     INSERT INTO cart (id, type, shipping_address_id, region_id, email, customer_id, sales_channel_id, created_at)
       SELECT id, type::cart_type_enum, address, 'reg_1', 'old@example.com', 'cus_1', 'sc_1', '2023-01-01'
       FROM (VALUES ('cart_open', 'default', 'addr_1'), ('cart_draft', 'draft_order', 'addr_2')) given (id, type, address);
     INSERT INTO line_item (id, cart_id, title, unit_price, variant_id, quantity, has_shipping)
       SELECT 'item_' || id, id, 'A', 1000, 'variant_a', 1, true FROM cart;
     INSERT INTO shipping_method (id, cart_id, shipping_option_id, price, data)
       SELECT 'sm_' || id, id, 'so_1', 500, '{}' FROM cart;
     INSERT INTO draft_order (id, cart_id) VALUES ('dorder_1', 'cart_draft');
     INSERT INTO "order" (id, email, customer_id, region_id, currency_code, payment_status, fulfillment_status)
       VALUES ('order_old', 'old@example.com', 'cus_1', 'reg_1', 'usd', 'captured', 'shipped');
     INSERT INTO line_item (id, order_id, title, unit_price, variant_id, quantity, fulfilled_quantity, shipped_quantity)
       VALUES ('item_old', 'order_old', 'A', 1000, 'variant_a', 1, 1, 1);
     INSERT INTO payment_provider VALUES ('paypal');
     INSERT INTO region (id, name, currency_code, tax_rate) VALUES ('reg_2', 'Other', 'usd', 0);
     INSERT INTO payment (id, order_id, amount, currency_code, provider_id, data, captured_at)
       VALUES ('pay_old', 'order_old', 1000, 'usd', 'paypal', '{}', now());
     INSERT INTO region_payment_providers VALUES ('reg_2', 'paypal')`,
    [],
    url,
  )
  expect(await migrate(url)).toContain(
    "Warning: The payment provider paypal is not installed: nobody can pay with it in Other, and its orders (1) cannot be",
  )

  const server = await startServer({ DATABASE_URL: url })
  try {
    const [owner, a] = await Promise.all(
      ["owner", "a"].map((name) =>
        signIn({ email: `${name}@example.com`, password: PASSWORD }, server.url),
      ),
    )
    const client = shopper(server.url)
    expect((await owner.get("/admin/store")).store.id).toBe("store_main")
    expect((await owner.get("/admin/users")).count).toBe(3)
    expect((await owner.get("/admin/products")).count).toBe(3)
    // The stored row is kept, and its step is ticked because the marketplace has an order.
    expect((await owner.get("/admin/onboarding")).status).toMatchObject({
      id: "onb_1",
      current_step: "setup_finished",
    })
    expect(idsOf((await client.get("/store/products")).products)).toEqual(["prod_a", "prod_own"])

    expect((await a.get("/admin/store")).store).toMatchObject({
      handle: "medusa-store",
      currencies: [{ code: "usd" }],
      members: [{ role: "admin" }],
    })
    expect((await a.get("/admin/onboarding")).status.current_step).toBe("preview_product")
    const { products } = await a.get("/admin/products")
    expect(products).toMatchObject([
      { id: "prod_a", variants: [{ sku: "SKU", prices: [{ amount: 1000 }] }] },
    ])

    const [option] = (await a.get("/admin/shipping-options")).shipping_options
    const purchase = await buy(
      { id: "reg_1" },
      [[{ variant: products[0].variants[0], option }, 2]],
      { client },
    )
    expect(purchase.children).toMatchObject([{ store_id: "store_a", total: 2750 }])

    await client.post("/store/carts/cart_open/payment-sessions")
    await client.post("/store/carts/cart_open/payment-session", { provider_id: "manual" })
    expect((await client.post("/store/carts/cart_open/complete")).data.total).toBe(1650)
    expect((await owner.post("/admin/draft-orders/dorder_1/pay")).order.total).toBe(1650)
    const swap = {
      return_items: [{ item_id: "item_old", quantity: 1 }],
      additional_items: [{ variant_id: "variant_a", quantity: 1 }],
    }
    expect(await owner.refusal("POST", "/admin/orders/order_old/swaps", swap)).toBe(
      "400 A swap cannot take in a store's products",
    )
  } finally {
    await server.stop()
  }
})
