import ts from "typescript"
import { chain } from "../../src/runtime/extensions/inheritance"

function compiled(source, Base, target) {
  const script = ts.transpile(source, { target: ts.ScriptTarget[target] })
  return new Function("Base", `${script}; return Made`)(Base)
}

const adding = (word, Base, target) =>
  compiled(
    `class Made extends Base { words() { return super.words().concat("${word}") } }`,
    Base,
    target,
  )

test.each([
  ["ES2022", ["medusa", "ours", "plugin"]],
  ["ES5", ["medusa", "plugin", "ours"]],
])("a plugin's override that is compiled to %s and ours are both reached", (target, words) => {
  const Medusas = compiled(`class Made { words() { return ["medusa"] } }`, undefined, "ES5")
  const Top = chain(adding("plugin", Medusas, target), adding("ours", Medusas, "ES2022"))
  expect(new Top().words()).toEqual(words)
})

test("a class that Babel has compiled extends ours", async () => {
  const { default: Manual } = await import("medusa-fulfillment-manual/services/manual-fulfillment")
  class Ours extends Object.getPrototypeOf(Manual) {
    isOurs = true
  }
  const Top = chain(Manual, Ours)
  expect([Top === Manual, new Top().isOurs]).toEqual([true, true])
})
