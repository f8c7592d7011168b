import { spawnSync } from "node:child_process"
import { ROOT, tempFolder } from "../support/process"
import { writeFiles } from "../support/project"

const declaration = (uses, tables = "") => `
  ${uses.map((name) => `import ${name} from "../${name}"`).join("\n")}
  export default { uses: [${uses}], tables: { ${tables} } }`

const service = (...members) => `export default class { ${members.join("\n")} }`

/** Cards use books, which use sales. */
const MODULES = {
  "modules/sales/index.ts": declaration([], `sale: "owned"`),
  "modules/books/index.ts": declaration(["sales"]),
  "modules/cards/index.ts": declaration(["books"], `card_dispute: "super-admin"`),
  "modules/cards/models/card-dispute.ts": "@Entity() export class CardDispute {}",
}

function lint(files) {
  const cwd = writeFiles(tempFolder(), { ...MODULES, ...files })
  const script = `${ROOT}/scripts/lint-modules.mjs`
  const { status, stderr } = spawnSync(process.execPath, [script, "."], { cwd, encoding: "utf8" })
  return [status, ...stderr.split("\n").filter((line) => /^\S/.test(line))]
}

test("a table may be named only along the arrows of `uses`", () => {
  const refusal = (place, why = "sales does not name it in `uses`") =>
    `${place}: The table card_dispute belongs to the module cards, and ${why}.`
  expect(
    lint({
      "modules/cards/allowed.ts": `query("SELECT 1 FROM sale JOIN card_dispute USING (id)")`,
      "modules/sales/refused.ts": [
        "query(`SELECT ${columns} FROM sale JOIN card_dispute USING (id)`)",
        `query('SELECT 1 FROM "order" sold, "card_dispute"')`,
        `insertRows(manager, "card_dispute", rows)`,
        `manager.find("CardDispute")`,
        `// FROM card_dispute`,
        `const cause = "card_dispute"`,
      ].join("\n"),
      "services/product.ts": `query("UPDATE card_dispute SET id = 1")`,
    }),
  ).toEqual([
    1,
    ...[1, 2, 3, 4].map((line) => refusal(`modules/sales/refused.ts:${line}`)),
    refusal("services/product.ts:1", "the core uses no module"),
  ])
})

test("a service may be named only along those arrows, whatever type it is given", () => {
  expect(
    lint({
      "modules/cards/services/card.ts": service(),
      "modules/sales/services/sale.ts": service("@Uses() cardService: { charge(): void }"),
    }),
  ).toEqual([
    1,
    "modules/sales/services/sale.ts:1: cardService belongs to the module cards, and sales does not name it in `uses`.",
  ])
})

test("a cycle is found through a base class, and through another module's override", () => {
  expect(
    lint({
      "modules/sales/services/support/base.ts": "export class Base { @Uses() refundService: R }",
      "modules/sales/services/sale.ts": `import { Base } from "./support/base"
        export default class extends Base {}`,
      "modules/sales/services/refund.ts": service(),
      "modules/cards/services/refund.ts": service("@Uses() saleService: SaleService"),
    }),
  ).toEqual([1, "These services form a cycle: refundService > saleService > refundService."])
})

test.each([
  ["order", `Pick<OrderService, "retrieveWithTotals" | "list">`, 0],
  ["order", `Pick<OrderService, "retrieveWithTotals" | "cancel">`, 1],
  ["order", `Pick<OrderService, "retrieveAndSplit">`, 1],
  ["order", "OrderService", 1],
  ["sale", `Pick<SaleService, "retrieve">`, 1],
])("a way back to the %s service as %s ends the lint with %i", (name, type, status) => {
  const [code] = lint({
    [`modules/sales/services/${name}.ts`]: service("@Uses() splitService: SplitService"),
    "modules/sales/services/split.ts": service(`@Uses() ${name}Service: ${type}`),
  })
  expect(code).toBe(status)
})
