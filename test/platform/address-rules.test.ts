import { isPostalCodeIn, requiredPartsIn } from "../../src/platform/address-rules"

test.each([
  ["us", ["address_1", "postal_code", "city", "province"]],
  ["dk", ["address_1", "postal_code", "city"]],
  ["ie", ["address_1", "city"]],
  ["hk", ["address_1", "province"]],
  [null, ["address_1", "city"]],
])("an address in %s needs %j", (country, parts) => {
  expect(requiredPartsIn(country)).toEqual(parts)
})

test.each([
  ["us", "97201-1234", true],
  ["us", "972011234", true],
  ["us", "972", false],
  ["dk", "DK-1051", true],
  ["dk", "97201", false],
  ["ca", "b3h1a1", true],
  ["gb", "sw1a1aa", true],
  ["gb", " EC1Y  8SY ", true],
  ["nl", "1234 ab", true],
  ["pl", "00950", true],
  ["jp", "１５４００２３", true],
  ["ie", "none", true],
])("in %s, the postal code %j is accepted: %s", (country, code, isAccepted) => {
  expect(isPostalCodeIn(country, code)).toBe(isAccepted)
})
