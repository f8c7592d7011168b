import { execFileSync } from "node:child_process"
import { languageOf } from "../../src/modules/shop/language"
import { ADDRESS_DATA } from "../../src/platform/language/address-data"
import {
  isPostalCodeIn,
  placeFieldsIn,
  requiredPartsIn,
} from "../../src/platform/language/addresses"
import { formats } from "../../src/platform/language/formats"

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
  ["jp", "〒154−0023", true],
  ["lv", "1073", true],
  ["br", "01310100", true],
  ["ie", "d02x285", true],
  ["ie", "none", false],
  ["hk", "none", true],
])("in %s, the postal code %j is accepted: %s", (country, code, isAccepted) => {
  expect(isPostalCodeIn(country, code)).toBe(isAccepted)
})

test.each([
  ["us", "1 Test St", "Testville", "OR", "97000", "1 Test St|Testville OR 97000|United States"],
  ["us", "1 Test St", "", "", "97000", "1 Test St|97000|United States"],
  ["jp", "1-2 Ginza", "Chuo-ku", "Tokyo", "104-0061", "1-2 Ginza|Chuo-ku, Tokyo|104-0061|Japan"],
  ["gb", "1 High St", "Deal", "Kent", "ct14 6aa", "1 High St|Deal|Kent|ct14 6aa|United Kingdom"],
  ["ie", "1 Main St", "Naas", "Co. Kildare", "", "1 Main St|Naas|Co. Kildare|Ireland"],
  ["de", "Hof 1", "Berlin", "", "10115", "Hof 1|10115 Berlin|Germany"],
  ["fr", "1 rue Haute", "Lyon", "", "69001", "1 rue Haute|69001 Lyon|France"],
  ["br", "Rua A, 1", "Santos", "SP", "11010-000", "Rua A, 1|Santos-SP|11010-000|Brazil"],
  [
    "hk",
    "1 Nathan Rd",
    "Mong Kok",
    "Kowloon",
    "",
    "1 Nathan Rd|Mong Kok|Kowloon|Hong Kong SAR China",
  ],
  ["ae", "1 Beach Rd", "", "Dubai", "", "1 Beach Rd|Dubai|United Arab Emirates"],
  ["ch", "Weg 1", "Bern", "", "3001", "Weg 1|CH-3001 Bern|Switzerland"],
  ["ch", "Weg 1", "Bern", "", "CH-3001", "Weg 1|CH-3001 Bern|Switzerland"],
  ["us", "%C $& %n", "%Z", "", "1", "%C $& %n|%Z 1|United States"],
])(
  "an address in %s is printed in its order",
  (country_code, address_1, city, province, postal_code, lines) => {
    const address = { first_name: "Ann", country_code, address_1, city, province, postal_code }
    expect(formats.address(address).replaceAll("\n", "|")).toBe(`Ann|${lines}`)
  },
)

test("an address in Japanese runs from the postal code to the name", () => {
  const place = {
    postal_code: "104-0061",
    province: "東京都",
    city: "中央区",
    address_1: "銀座1-2",
  }
  expect(formats.address({ ...place, last_name: "山田", country_code: "jp" })).toBe(
    "〒104-0061\n東京都\n中央区\n銀座1-2\n山田\nJapan",
  )
})

test("every country prints each field once, and its form has each required field", () => {
  const fields = [
    "first_name",
    "company",
    "address_1",
    "address_2",
    "postal_code",
    "city",
    "province",
  ]
  for (const country_code of Object.keys(ADDRESS_DATA)) {
    for (const letter of ["x", "山"]) {
      const address = Object.fromEntries(fields.map((name) => [name, `<${name}${letter}>`]))
      const printed = formats.address({ ...address, country_code }).match(/<.*?>/g)
      expect([country_code, ...printed.sort()]).toEqual([
        country_code,
        ...Object.values(address).sort(),
      ])
    }
    expect(placeFieldsIn(country_code, "en", () => false)).toEqual(
      expect.arrayContaining(requiredPartsIn(country_code)),
    )
  }
})

test.each([
  ["us", "en", "address_1 address_2 city province postal_code"],
  ["de", "en", "address_1 address_2 postal_code city"],
  ["ae", "en", "address_1 address_2 city province"],
  ["jp", "en", "address_1 address_2 city province postal_code"],
  ["jp", "ja-JP", "postal_code province city address_1 address_2"],
])("a form for %s in the locale %s has %s", (country, locale, fields) => {
  expect(placeFieldsIn(country, locale, () => false).join(" ")).toBe(fields)
})

test("a project's word for a field also stands for each country's term", () => {
  const { t } = languageOf("de", { "form.province": "Region", "form.province.emirate": "Emirat" })
  expect([t("form.province.state"), t("form.province.emirate")]).toEqual(["Region", "Emirat"])
})

test("the address data is that of the installed library", () => {
  expect(() =>
    execFileSync(process.execPath, ["scripts/generate-address-data.mjs", "--check"]),
  ).not.toThrow()
})
