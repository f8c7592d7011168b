import fc from "fast-check"
import path from "node:path"
import { newKey, parseKey } from "../../src/platform/files/keys"
import { toHandle } from "../../src/platform/text/handles"

fc.configureGlobal({ seed: 1, numRuns: 500 })
const anyText = fc.string({ unit: "binary", maxLength: 200 })
const pathLike = fc
  .array(
    fc.constantFrom("..", ".", "/", "\\", "public", "private", "store_1", "a.png", "\n", "%2e"),
    { maxLength: 9 },
  )
  .map((parts) => parts.join(""))

test("any text gives a handle that needs no escaping", () => {
  fc.assert(
    fc.property(
      anyText,
      (text) => void expect(toHandle(text, "x")).toMatch(/^[a-z0-9]+(-[a-z0-9]+)*$/),
    ),
  )
})

test("any file name gives a key in its owner's folder", () => {
  fc.assert(
    fc.property(fc.oneof(anyText, pathLike), (name) => {
      expect(parseKey(newKey("private", "store_1", name))).toMatchObject({
        visibility: "private",
        owner: "store_1",
      })
    }),
  )
})

test("a key that parses names a file in the folder that it says", () => {
  fc.assert(
    fc.property(pathLike, (tail) => {
      const key = `private/store_1/${tail}`
      expect(
        parseKey(key) ? path.posix.dirname(path.posix.normalize(key)) : "private/store_1",
      ).toBe("private/store_1")
    }),
  )
})
