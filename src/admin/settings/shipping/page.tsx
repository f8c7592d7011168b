import type { SettingConfig } from "@medusajs/admin"
import { FlyingBox } from "@medusajs/icons"
import type { Region, ShippingOption } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { formats } from "../../../platform/language/formats"
import { linesOfText } from "../../../platform/language/lines"
import { useGet } from "../../shared/api"
import { formatMoney } from "../../shared/format"
import { Card, Loaded, SettingsPage } from "../../shared/layout"
import { useStoreFilter } from "../../shared/store-filter"
import { PagedTable } from "../../shared/table"
import { isStaff } from "../../shell/role"
import { NewOption, OptionActions } from "../../shipping/option-form"

function RegionCard({ region }: { region: Region }): ReactElement {
  const { store_id, column } = useStoreFilter()
  const money = (amount: number): string => formatMoney(amount, region.currency_code)
  return (
    <Card
      title={region.name}
      hint={region.countries.map(({ display_name }) => display_name).join(", ")}
      actions={isStaff() && <NewOption region={region} />}
    >
      <PagedTable<ShippingOption>
        path="/shipping-options"
        list="shipping_options"
        query={{ store_id, region_id: region.id, order: "created_at" }}
        empty={
          isStaff()
            ? "No option yet, so shoppers here cannot buy from you."
            : "No options. The marketplace's own are added under Regions."
        }
        columns={{
          Option: ({ name, is_return }) => (is_return ? `${name} (for returns)` : name),
          Store: column,
          To: ({ countries }) => countries?.map(formats.countryName).join(", ") || "All of them",
          Price: ({ amount, further_item_amount: further, free_above }) =>
            linesOfText(
              amount === null ? "Calculated" : money(amount),
              further && `${money(further)} for each further item`,
              free_above !== null && `Free from ${money(free_above)}`,
            ),
          "For orders": ({ requirements = [] }) =>
            requirements
              .map(
                ({ type, amount }) =>
                  `${type === "min_subtotal" ? "from" : "up to"} ${money(amount)}`,
              )
              .sort()
              .join(" ") || "of any size",
          Actions: (option) => <OptionActions {...{ region, option }} />,
        }}
      />
    </Card>
  )
}

const ShippingPage = (): ReactElement => {
  const { filter } = useStoreFilter()
  const query = useGet<{ regions: Region[] }>("/regions", { limit: 1000, order: "name" })
  return (
    <SettingsPage>
      {filter}
      <Loaded query={query}>
        {({ regions }) =>
          regions.length ? (
            regions.map((region) => <RegionCard key={region.id} region={region} />)
          ) : (
            <Card title="Shipping" hint="The marketplace has no regions to ship to yet." />
          )
        }
      </Loaded>
    </SettingsPage>
  )
}

export const config: SettingConfig = {
  card: {
    label: "Shipping",
    description: "Shipping options and their prices in each region",
    icon: FlyingBox,
  },
}

export default ShippingPage
