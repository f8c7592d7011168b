// What docs/operators/orders.md, docs/operators/money.md and docs/operators/reports.md say, for two stores and the marketplace, with a product
// each. It shares no code with the server. A method that returns a number gives the HTTP status that the server
// must answer.

export const REVIEW_LIMIT = 800
export const COMMISSION = 12
export const POSTAGE = { a: 500, b: 701, own: 333 }
export const REGIONS = { onTop: { rate: 10 }, included: { rate: 19, includes: true } }

const part = (amount, some, whole) =>
  whole ? Math.floor((2 * amount * some + whole) / (2 * whole)) : 0
const total = (items, read) => items.reduce((sum, item) => sum + read(item), 0)

export class Model {
  prices = {
    a: { onTop: 1000, included: 103 },
    b: { onTop: 3000, included: 999 },
    own: { onTop: 1999, included: 1250 },
  }
  /** `ofA` is a fixed amount, in the first region. The others are the marketplace's. */
  codes = { ofA: { value: 300 }, percent: { value: 10 }, postage: {} }
  suspended = { a: false, b: false }
  paidOut = { a: 0, b: 0 }
  orders = []
  cart = null

  /** For each store in the cart: what its goods and its postage come to today. */
  quote() {
    const { region, units } = this.cart
    const { rate, includes } = REGIONS[region]
    const netOf = (listed) => (includes ? listed - part(listed, rate, 100 + rate) : listed)
    const grossOf = (listed) => (includes ? listed : listed + part(listed, rate, 100))
    this.cart.codes = this.cart.codes.filter((name) => !this.codes[name].isDisabled)
    const has = (name) => this.cart.codes.includes(name)

    return Object.entries(units).map(([store, quantity]) => {
      const isSelling = !this.suspended[store]
      let listed = this.prices[store][region] * quantity
      if (isSelling && store === "a" && has("ofA")) listed -= Math.min(listed, this.codes.ofA.value)
      const left =
        listed - (isSelling && has("percent") ? part(listed, this.codes.percent.value, 100) : 0)
      const postage = has("postage") ? 0 : POSTAGE[store]
      return {
        store,
        quantity,
        commission: store === "own" ? 0 : part(netOf(listed), COMMISSION, 100),
        goods: {
          paid: grossOf(left),
          tax: grossOf(left) - netOf(left),
          funded: netOf(listed) - netOf(left),
        },
        postage: {
          paid: grossOf(postage),
          tax: grossOf(postage) - netOf(postage),
          funded: netOf(POSTAGE[store]) - netOf(postage),
        },
      }
    })
  }

  /** What the cart's gift card pays, and the tax that it has borne. Only a cart of one seller has a card. */
  cardUse() {
    const lines = this.quote().flatMap(({ goods, postage }) => [goods, postage])
    const tax = total(lines, (line) => line.tax)
    const used = Math.min(this.cart.card ?? 0, total(lines, (line) => line.paid) - tax)
    return { used, tax: Math.min(tax, part(used, REGIONS[this.cart.region].rate, 100)) }
  }

  total() {
    const { used, tax } = this.cardUse()
    return total(this.quote(), ({ goods, postage }) => goods.paid + postage.paid) - used - tax
  }

  /** A cart that costs nothing has no session. */
  makeSessions() {
    this.cart.session = this.total() || null
  }

  complete() {
    const due = this.total()
    const isClosed = Object.keys(this.cart.units).some((store) => this.suspended[store])
    if (isClosed || (this.cart.session ?? 0) !== due) return 400
    const purchase = { isCaptured: false }
    const card = { ...this.cardUse(), value: this.cart.card ?? 0, restored: 0 }
    purchase.orders = this.quote().map((terms) => new Order(this, purchase, { ...terms, card }))
    this.orders.push(...purchase.orders)
    this.cart = null
    return 200
  }

  capture(purchase) {
    // Its payment status is then "canceled", also where a gift card's payment had been captured.
    if (purchase.orders.every((order) => order.isCanceled && !order.refunded)) return 400
    if (purchase.isCaptured) return 200
    purchase.isCaptured = true
    for (const order of purchase.orders) {
      order.isBooked = !order.isCanceled
      order.review()
    }
    return 200
  }

  /** Pending, available, in transit and paid. */
  balanceOf(store) {
    const own = this.orders.filter((order) => order.store === store)
    const earned = (isAvailable) =>
      total(own, (order) => (order.isAvailable() === isAvailable ? order.earnings() : 0))
    return [earned(false), earned(true) - this.paidOut[store], 0, this.paidOut[store]]
  }

  /** The sums of a seller's tax report, and the figures of its overview. */
  reportsOf(store) {
    const own = this.orders.filter((order) => order.store === store && order.isBooked)
    const sum = (read) => total(own, read)
    return {
      sales: sum((order) => order.invoiced()),
      tax: sum(
        (order) => order.sold.tax + order.soldPostage.tax - order.card.tax - order.taxLeftOut(),
      ),
      credited: sum((order) => order.credited()),
      tax_refunded: sum((order) => order.taxRefunded()),
      refunds: sum((order) => order.refunded),
      gift_card_refunds: sum(({ card }) => card.restored),
      code_cost: sum(({ goods, postage }) => goods.funded + postage.funded),
      earnings: sum((order) => order.earnings()),
    }
  }

  payOut(store) {
    if (this.suspended[store]) return 400
    const [, available] = this.balanceOf(store)
    if (available <= 0) return 200
    this.paidOut[store] += available
    for (const order of this.orders) {
      if (order.store !== store || !order.isBooked || !order.isAvailable()) continue
      Object.assign(order, { wasPaid: true, isCovered: true })
    }
    return 200
  }
}

/** A store order, or an order of the marketplace's own goods alone. */
class Order {
  refunded = 0
  returned = 0
  /** Units that have been paid back, and those of them that were never sent. */
  back = 0
  withdrawn = 0
  /** Units that were canceled one by one, and the price of those that were never paid. */
  canceled = 0
  leftOut = 0
  /** Units in returns that were opened, and could not be received. */
  announced = 0
  excess = 0
  /** The statuses of its cases. */
  cases = []

  constructor(model, purchase, terms) {
    Object.assign(this, terms, { model, purchase })
    this.sold = { ...terms.goods }
    this.soldPostage = { ...terms.postage }
    this.money = this.left() - this.card.used - this.card.tax
  }

  left = () => this.goods.paid + this.postage.paid
  moneyLeft = () => this.money - this.refunded
  cardLeft = () => this.card.used - this.card.restored
  cardBalance = () => this.card.value - this.cardLeft()
  invoiced = () => this.money + this.card.used
  credited = () => this.refunded + this.card.restored

  taxLeftOut = () => part(this.sold.tax, this.leftOut, this.sold.paid)

  /** The tax in what has gone back, less what the gift card bears again. */
  taxRefunded() {
    const back = (sold, now) => part(sold.tax, sold.paid - now.paid, sold.paid)
    const cardTaxLeft = this.left() - this.moneyLeft() - this.cardLeft()
    return (
      back(this.sold, this.goods) +
      back(this.soldPostage, this.postage) -
      (this.card.tax - cardTaxLeft) -
      this.taxLeftOut()
    )
  }

  kept = () => (this.isShipped ? this.quantity - this.back : 0)
  hasOpenCase = () => this.cases.at(-1) === "open"
  isAvailable = () =>
    Boolean(this.isShipped && !this.isHeld && (this.isCovered || !this.hasOpenCase()))

  commissionKept() {
    const whole = this.sold.paid + this.sold.funded
    return (
      this.commission - part(this.commission, whole - this.goods.paid - this.goods.funded, whole)
    )
  }

  earnings() {
    return this.isBooked ? this.moneyLeft() + this.cardLeft() + this.subsidy() : 0
  }

  subsidy = () => this.goods.funded + this.postage.funded - this.commissionKept()

  review() {
    if (!this.isBooked || this.store === "own") return
    const excess = Math.max(0, this.subsidy())
    const isRaised = excess > this.excess
    this.excess = excess
    const recent = total(this.model.orders, (order) =>
      order.store === this.store ? order.excess : 0,
    )
    const isOver = excess > REVIEW_LIMIT || recent > 10 * REVIEW_LIMIT
    this.isHeld = this.isHeld ? excess > 0 : isRaised && isOver
  }

  ofUnits = (amount, count) =>
    part(amount, this.back + count, this.quantity) - part(amount, this.back, this.quantity)

  giveBack(amount, count) {
    const { goods, postage, sold } = this
    const money = Math.min(amount, this.moneyLeft())
    this.card.restored += part(this.cardLeft(), amount - money, this.left() - money)
    const forUnits = Math.min(amount, goods.paid, this.ofUnits(sold.paid, count))
    goods.paid -= forUnits
    goods.funded -= Math.min(goods.funded, this.ofUnits(sold.funded, count))
    this.back += count

    const share = part(amount - forUnits, goods.paid, this.left())
    goods.funded -= Math.min(share, part(goods.funded, share, goods.paid))
    goods.paid -= share
    postage.paid -= amount - forUnits - share
    if (this.purchase.isCaptured) this.refunded += money

    if (!this.left() && sold.paid) goods.funded = 0
    if (!this.left() && (sold.paid || this.back === this.quantity)) postage.funded = 0
    this.review()
    if (this.isCanceled || (!this.left() && this.purchase.isCaptured)) this.endCase("refunded")
    return 200
  }

  openCase() {
    const isBarred = this.hasOpenCase() || this.cases.includes("resolved") || this.cases.length > 1
    if (isBarred || this.isCanceled || !this.left()) return 400
    this.cases.push("open")
    return 200
  }

  endCase(status) {
    if (!this.hasOpenCase()) return this.cases.at(-1) === status && status === "closed" ? 200 : 400
    this.cases.splice(-1, 1, status)
    return 200
  }

  /** As a super-admin. */
  decideCase(amount) {
    const isUnsent = !this.isShipped && this.canceled === this.withdrawn && !this.announced
    if (this.hasOpenCase() && amount && amount === this.left() && isUnsent) {
      this.endCase("resolved")
      return this.cancel(true)
    }
    if (amount > this.left() || (amount && !this.purchase.isCaptured)) return 400
    const status = this.endCase("resolved")
    return status === 200 && amount ? this.giveBack(amount, 0) : status
  }

  /** As the store's staff. */
  pay(amount, count) {
    if (amount && this.model.suspended[this.store] && this.wasPaid && !this.isHeld) return 403
    if (amount > this.left() || (amount && !this.purchase.isCaptured)) return 400
    return this.giveBack(amount, count)
  }

  worthOf = (count) => Math.min(this.left(), this.ofUnits(this.sold.paid, count))

  /** All the money that is left takes the gift card's part with it. */
  refund(amount) {
    // An order that was canceled before capture has been left out of the payment.
    const paid = this.purchase.isCaptured && !this.isCanceled ? this.moneyLeft() : 0
    if (amount > paid) return this.pay(Infinity, 0)
    return this.pay(amount === this.moneyLeft() ? this.left() : amount, 0)
  }

  claim = (count) => (count > this.kept() ? 400 : this.pay(this.worthOf(count), count))

  takeBack(count) {
    if (this.isCanceled || count > this.quantity - this.returned - this.canceled) return 400
    this.hasReturn = true
    const fresh = this.isShipped ? Math.min(count, this.kept()) : count
    const status = this.pay(this.worthOf(fresh), fresh)
    if (status !== 200) {
      this.announced += count
      return status
    }
    this.returned += count
    if (!this.isShipped) this.withdrawn += count
    return 200
  }

  ship() {
    if (this.isCanceled || this.isShipped || this.withdrawn === this.quantity) return 400
    this.isShipped = true
    if (this.card.used && !this.money) this.model.capture(this.purchase)
    return 200
  }

  cancel(isByUnits = this.canceled > 0) {
    if (this.isCanceled || this.isShipped || this.hasReturn) return 400
    if (this.refunded && !isByUnits) return 400
    this.isCanceled = true
    return this.giveBack(this.left(), this.quantity - this.back)
  }

  cancelUnits(count) {
    if (
      this.isCanceled ||
      this.isShipped ||
      count > this.quantity - this.withdrawn - this.announced
    )
      return 400
    if (this.canceled + count === this.quantity) return this.cancel(true)
    const worth = this.worthOf(count)
    this.giveBack(worth, count)
    this.canceled += count
    this.withdrawn += count
    if (this.purchase.isCaptured) return 200
    this.money -= worth
    this.leftOut += worth
    return 200
  }

  release() {
    const isUnsplit = this.store === "own" && this.purchase.orders.length === 1
    if (!this.purchase.isCaptured || isUnsplit) return 400
    if (this.isHeld) Object.assign(this, { isHeld: false, wasPaid: false })
    return 200
  }
}
