import { labelKey, labelOfKey } from "../../src/admin/shared/label-keys"

test("two labels with one translation both stay, in their order", () => {
  const columns = {
    [labelKey("Ventes")]: 1,
    [labelKey("2027")]: 2,
    [labelKey("Ventes")]: 3,
    Own: 4,
  }
  expect(Object.keys(columns).map(labelOfKey)).toEqual(["Ventes", "2027", "Ventes", "Own"])
})
