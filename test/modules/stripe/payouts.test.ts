import fs from "node:fs"
import { BY_CARD, startCardMarket } from "../../support/card-sales"
import { superAdmin } from "../../support/client"
import { sql } from "../../support/database"
import { eventually, newMember, newRegion, newStore } from "../../support/fixtures"
import { balanceOf, credit, payoutsOf } from "../../support/money"
import { ADMIN, startServer } from "../../support/process"
import { complete, newSeller, refund, ship } from "../../support/shopping"

const TRANSFER = "POST /v1/transfers"
const LINK = "/admin/payout-account/onboarding-link"

let stripe, market, admin, client
beforeAll(async () => {
  market = await startCardMarket({ STRIPE_REVERSE_SHORTFALLS: "on" })
  ;({ admin, client, stripe } = market)
})
afterAll(() => market?.stop())

const shortfalls = async () =>
  (await market.overview()).notices.items.filter(({ id }) => id.startsWith("balance:"))
const accountsOf = ({ id }) =>
  stripe.books.all("acct").filter(({ metadata }) => metadata.store_id === id)
const run = ({ id }) => admin.post("/admin/payouts/run", { store_id: id })
const transfersTo = ({ account }) =>
  stripe.books.all("tr").filter(({ destination }) => destination === account.id)

async function connectedStore(amount = 1000) {
  const store = await newStore(admin)
  await credit(admin, store, amount)
  return { ...store, account: await stripe.connect(store.staff) }
}

describe("accounts", () => {
  test("a store has one Express account, whose state follows verified events in any order", async () => {
    const { staff } = await newStore(admin)
    const state = async () => (await staff.get("/admin/payout-account")).payout_account
    const links = await Promise.all(
      [1, 2].map(() => staff.post("/admin/payout-account/onboarding-link")),
    )
    expect(links[0].link.url).toBe(links[1].link.url)
    const stale = { ...stripe.books.objects.get((await state()).stripe_account_id) }
    expect(stale.type).toBe("express")

    const { id: account } = await stripe.connect(staff)
    expect(
      await stripe.notify(client, "account.updated", stale, { account, secret: "whsec_forged" }),
    ).toBe(400)
    await stripe.notify(client, "account.updated", stale, { account, livemode: true })
    expect((await state()).stripe_blocked_by).toBe("onboarding is not finished")
    await stripe.notify(client, "account.updated", stale, { account })
    expect((await state()).stripe_blocked_by).toBeNull()
  })

  test("a refusal whose cause is mended does not stand", async () => {
    const store = await newStore(admin)
    stripe.books.allowsAccounts = false
    expect(await store.staff.refusal("POST", LINK)).toBe(
      "400 Stripe refused: accounts_v1_not_enabled",
    )
    stripe.books.allowsAccounts = true
    expect([await store.staff.status("POST", LINK), accountsOf(store).length]).toEqual([200, 1])
  })

  test("a retry after a lost answer makes no second account, a day later and for another country", async () => {
    const store = await newStore(admin)
    stripe.fail("POST /v1/accounts", "drop", "drop")
    expect(await store.staff.status("POST", LINK, { country: "de" })).toBe(502)
    for (let count = 0; count < 4; count++) await stripe.connect((await newStore(admin)).staff)
    stripe.forgetKeys()
    const { link } = await store.staff.post(LINK, { country: "fr" })
    expect(accountsOf(store)).toMatchObject([{ id: link.url.split("/").at(-1), country: "DE" }])
  })

  test("its admin gets a link to Stripe, and a super-admin disconnects it", async () => {
    const store = await connectedStore()
    const [dashboard, disconnect] = ["dashboard-link", "disconnect"].map(
      (name) => `/admin/payout-account/${name}`,
    )
    expect((await store.staff.post(dashboard)).link.url).toBe(
      `http://stripe.test/express/${store.account.id}`,
    )
    expect(await (await newMember(store)).staff.status("POST", dashboard)).toBe(403)
    expect(await store.staff.status("POST", disconnect)).toBe(403)
    await admin.post(disconnect, { store_id: store.id })
    expect((await stripe.connect(store.staff)).id).not.toBe(store.account.id)
  })

  test("a store that Stripe cannot reach is paid by hand, and waits if it then connects", async () => {
    const store = await newStore(admin)
    await credit(admin, store, 900)
    expect(await store.staff.status("POST", LINK, { country: "cu" })).toBe(400)
    await store.staff.post("/admin/payout-account", {
      bank_account: { holder: "Holder", number: "12345" },
    })
    const [{ id, provider }] = (await run(store)).payouts
    expect([provider, await admin.get("/admin/payouts/export")]).toEqual([
      "manual",
      expect.stringContaining(id),
    ])

    await credit(admin, store, 700)
    await stripe.connect(store.staff)
    await store.staff.post("/admin/payout-account", { bank_account: null })
    expect((await run(store)).skipped).toMatchObject([
      { problem: expect.stringContaining("was changed") },
    ])
  })

  test("a store in a country that transfers cannot reach is told so before it gets an account", async () => {
    const store = await newStore(admin)
    for (const country of ["br", "cu"]) {
      expect(await store.staff.refusal("POST", LINK, { country })).toMatch(
        /^400 .*cannot send.*bank account/,
      )
    }
    expect(accountsOf(store)).toEqual([])
    expect(await store.staff.status("POST", LINK, { country: "no" })).toBe(200)
  })

  test("one that has an account there already is told at its first payout, and then paid by hand", async () => {
    const store = await connectedStore()
    store.account.country = "BR"
    expect((await run(store)).payouts).toMatchObject([{ status: "failed" }])
    expect(await market.mailTo(store.login.email, "Your payout")).toMatch(
      /cannot send[^]*bank account/,
    )
    await store.staff.post("/admin/payout-account", {
      bank_account: { holder: "Holder", number: "12345" },
    })
    expect((await run(store)).payouts).toMatchObject([{ provider: "manual", amount: 1000 }])
  })

  test("a new bank account at Stripe, after a payout, makes the next one wait", async () => {
    const store = await connectedStore()
    await run(store)
    await credit(admin, store, 700)
    const bank = { id: "ba_1", last4: "4321" }
    await stripe.notify(client, "account.external_account.created", bank, {
      account: store.account.id,
    })
    expect((await run(store)).payouts).toEqual([])
    await admin.post("/admin/payout-account/confirm", { store_id: store.id })
    expect((await run(store)).payouts).toMatchObject([{ amount: 700 }])
  })

  test.each([
    ["another", "11111", ["22222"], 0],
    ["a first", undefined, ["22222"], 0],
    ["the same", "11111", ["22222", "11111"], 1],
  ])(
    "%s bank account, given while Stripe is connected, decides whether a disconnect starts a wait",
    async (_, before, meanwhile, payouts) => {
      const store = await newStore(admin)
      const setBank = (number) =>
        store.staff.post("/admin/payout-account", { bank_account: { holder: "Holder", number } })
      await credit(admin, store, 900)
      if (before) await setBank(before)
      await stripe.connect(store.staff)
      for (const number of meanwhile) await setBank(number)
      await admin.post("/admin/payout-account/disconnect", { store_id: store.id })
      expect((await run(store)).payouts).toHaveLength(payouts)
    },
  )

  test("a first bank account waits, if the store has been paid through Stripe", async () => {
    const store = await connectedStore()
    await run(store)
    await credit(admin, store, 700)
    await admin.post("/admin/payout-account/disconnect", { store_id: store.id })
    await store.staff.post("/admin/payout-account", {
      bank_account: { holder: "Holder", number: "12345" },
    })
    expect((await run(store)).payouts).toEqual([])
  })

  describe("when an admin is removed", () => {
    const setBank = ({ staff }, number) =>
      staff.post("/admin/payout-account", { bank_account: { holder: "Holder", number } })
    const confirm = ({ id }) => admin.post("/admin/payout-account/confirm", { store_id: id })
    async function accountAfterRemoving({ user }, { staff }) {
      await staff.delete(`/admin/users/${user.id}`)
      return (await staff.get("/admin/payout-account")).payout_account
    }

    test("their Stripe account gives way to the bank account that was in use, not an older one", async () => {
      const store = await newStore(admin)
      await credit(admin, store, 900)
      await setBank(store, "11111")
      await setBank(store, "22222")
      await confirm(store)
      await run(store)
      const leaver = await newMember(store, "admin")
      await stripe.connect(leaver.staff)
      await setBank(leaver, "99999")
      expect(await accountAfterRemoving(leaver, store)).toMatchObject({
        stripe_account_id: null,
        bank_account: { number: "22222" },
        waits_until: null,
      })
    })

    test("a wait that is not theirs goes on", async () => {
      const store = await newStore(admin)
      const leaver = await newMember(store, "admin")
      await credit(admin, store, 900)
      await setBank(store, "11111")
      await setBank(leaver, "22222")
      await sql(
        "UPDATE payout_account SET waits_until = now() WHERE store_id = $1",
        [store.id],
        market.env.DATABASE_URL,
      )
      const { id } = await stripe.connect(store.staff)
      await run(store)
      const bank = { id: "ba_2", last4: "4321" }
      await stripe.notify(client, "account.external_account.created", bank, { account: id })
      expect(await accountAfterRemoving(leaver, store)).toMatchObject({
        stripe_account_id: id,
        bank_account: { number: "22222" },
        waits_until: expect.any(String),
      })
    })
  })

  test("only what Stripe can count is sent", async () => {
    const store = await connectedStore()
    await Promise.all([
      credit(admin, store, 1234, "kwd"),
      credit(admin, store, 777, "jpy"),
      credit(admin, store, 5000, "pkr"),
    ])
    const { skipped } = await run(store)
    expect(
      transfersTo(store)
        .map(({ currency, amount }) => `${amount} ${currency}`)
        .sort(),
    ).toEqual(["1000 usd", "1230 kwd", "777 jpy"])
    expect(skipped).toMatchObject([{ currency_code: "pkr" }])
    expect(await balanceOf(store, "kwd")).toEqual([0, 4, 0, 1230])
  })
})

describe("transfers", () => {
  test.each([
    [["429", "429"], "paid"],
    [["429", "429", "429"], "pending"],
    [["drop"], "paid"],
    [["drop", "drop"], "pending"],
    [["hang", "hang"], "pending"],
    [["500 after"], "pending"],
    [["500"], "pending"],
  ])("after %j the payout is %s, and a day later it has been paid once", async (faults, status) => {
    const store = await connectedStore()
    stripe.fail(TRANSFER, ...faults)
    expect((await run(store)).payouts).toMatchObject([{ status }])
    await run(store)
    stripe.forgetKeys()
    await Promise.all([run(store), run(store)])
    expect(transfersTo(store)).toMatchObject([{ amount: 1000 }])
    expect(await payoutsOf(store)).toMatchObject([{ status: "paid", problem: null }])
    expect(await balanceOf(store)).toEqual([0, 0, 0, 1000])
  })

  test("a shortfall stops no other store, and only the operator is told, once", async () => {
    const [large, small] = [await connectedStore(900_000), await connectedStore()]
    stripe.books.balance.usd = 100_000
    for (let count = 0; count < 2; count++) await admin.post("/admin/payouts/run")
    stripe.books.balance.usd = 1e12
    expect([await payoutsOf(large), await balanceOf(large), await balanceOf(small)]).toEqual([
      [],
      [0, 900_000, 0, 0],
      [0, 0, 0, 1000],
    ])
    const cause = /a payout needs 9000.00 USD. Set Stripe's own payouts to manual/
    expect(await shortfalls()).toMatchObject([{ message: expect.stringMatching(cause) }])
    expect(await market.mailTo(ADMIN.email, "A payment matter")).toMatch(cause)

    stripe.fail(TRANSFER, "400")
    expect((await run(large)).payouts).toMatchObject([{ status: "failed" }])
    await admin.post("/admin/payouts/run")
    expect([transfersTo(large).length, (await shortfalls()).length]).toEqual([1, 0])
    await market.mailTo(large.login.email, "Your payout of 9000.00 USD has been sent")
    const folder = `${market.server.dataDir}/mail`
    const mail = fs.readdirSync(folder).map((name) => fs.readFileSync(`${folder}/${name}`, "utf8"))
    const countFor = (start) => mail.filter((text) => text.startsWith(`To: ${start}`)).length
    expect([
      countFor(`${ADMIN.email}\nSubject: A payment matter`),
      countFor(large.login.email),
    ]).toEqual([1, 1])
  })

  test("a refused transfer fails, and one that stays unknown can be given up unless Stripe has it", async () => {
    const store = await connectedStore()
    const giveUp = ({ id }) =>
      admin.status("POST", `/admin/payouts/${id}/mark-failed`, { reason: "Stuck" })
    stripe.fail(TRANSFER, "403", "500", "500", "500 after")
    expect((await run(store)).payouts).toMatchObject([{ status: "failed" }])
    expect(await giveUp((await run(store)).payouts[0])).toBe(200)
    expect(await giveUp((await run(store)).payouts[0])).toBe(400)
    await run(store)
    expect([transfersTo(store).length, await balanceOf(store)]).toEqual([1, [0, 0, 0, 1000]])
  })

  test("one that may be under way is not given up, and one that turns up late is booked", async () => {
    const store = await connectedStore()
    const giveUp = ({ id }) =>
      admin.refusal("POST", `/admin/payouts/${id}/mark-failed`, { reason: "Stuck" })
    stripe.fail(TRANSFER, "drop", "drop")
    expect(await giveUp((await run(store)).payouts[0])).toMatch("wait ten minutes")

    const other = await connectedStore()
    stripe.fail(TRANSFER, "500", "500")
    const [{ id }] = (await run(other)).payouts
    await giveUp({ id })
    const late = stripe.books.transfers({
      amount: 1000,
      currency: "usd",
      destination: other.account.id,
      metadata: { payout_id: id },
    })
    for (let count = 0; count < 2; count++) await stripe.notify(client, "transfer.created", late)
    expect(await balanceOf(other)).toEqual([0, 0, 0, 1000])
  })

  test("pounds that settled as dollars are sent as dollars, and a shortfall is taken back", async () => {
    stripe.books.conversions.gbp = ["usd", 1.25]
    await admin.post("/admin/store/currencies/gbp")
    const region = await newRegion(admin, { ...BY_CARD, currency_code: "gbp", tax_rate: 0 })
    const store = await newSeller(admin, region, { price: 1000, shipping: 500 })
    store.account = await stripe.connect(store.staff)
    const { cart } = await market.authorized(region, [[store, 1]])
    const [order] = (await complete(cart, client)).body.data.children
    await ship(store.staff, order)
    await market.settled()
    await run(store)
    expect(transfersTo(store)).toMatchObject([{ amount: 1750, currency: "usd" }])

    store.account.isEmpty = true
    await refund(store.staff, order, 750)
    await eventually(() => market.server.output.includes("(stripe.shortfall) failed"))
    expect(await balanceOf(store, "gbp")).toEqual([0, -700, 0, 1400])
    store.account.isEmpty = false
    await market.settled()
    expect([transfersTo(store)[0].amount_reversed, await balanceOf(store, "gbp")]).toEqual([
      875,
      [0, 0, 0, 700],
    ])
  })

  test("a process that dies after the transfer was made loses nothing and doubles nothing", async () => {
    const store = await connectedStore()
    const doomed = await startServer({ ...market.env, STRIPE_TIMEOUT_SECONDS: "60" })
    stripe.fail(TRANSFER, "hang")
    const running = (await superAdmin(doomed.url))
      .post("/admin/payouts/run", { store_id: store.id })
      .catch(() => "died")
    await eventually(() => transfersTo(store).length)
    await doomed.stop("SIGKILL")
    expect([await running, await balanceOf(store)]).toEqual(["died", [0, 0, 1000, 0]])

    stripe.forgetKeys()
    await run(store)
    expect([transfersTo(store).length, await balanceOf(store)]).toEqual([1, [0, 0, 0, 1000]])
  })

  test("a webhook settles an unknown outcome, and reversals are booked once", async () => {
    const store = await connectedStore()
    stripe.fail(TRANSFER, "500 after")
    const [{ id }] = (await run(store)).payouts
    const [transfer] = transfersTo(store)
    await stripe.notify(client, "transfer.created", transfer)
    expect(await balanceOf(store)).toEqual([0, 0, 0, 1000])

    const reverse = () => admin.try("POST", `/admin/payouts/${id}/reverse`, { amount: 300 })
    stripe.fail(`POST /v1/transfers/${transfer.id}/reversals`, "drop", "drop")
    expect((await reverse()).status).toBe(502)
    await stripe.notify(client, "transfer.reversed", transfer)
    expect([(await reverse()).status, transfer.amount_reversed]).toEqual([200, 300])

    transfer.amount_reversed = 1000
    await Promise.all([1, 2].map(() => stripe.notify(client, "transfer.reversed", transfer)))
    expect(await payoutsOf(store)).toMatchObject([{ status: "reversed", amount_reversed: 1000 }])
    expect(await balanceOf(store)).toEqual([0, 1000, 0, 0])
  })
})

test("after all of that, the books balance", async () => {
  expect(await market.reconcile()).toMatchObject({
    code: 0,
    output: expect.stringContaining("The books balance."),
  })
})
