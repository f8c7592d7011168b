import type { SettingConfig } from "@medusajs/admin"
import { FlyingBox } from "@medusajs/icons"
import type { Region, ShippingOption } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { useGet } from "../../shared/api"
import { formatMoney } from "../../shared/format"
import { Card, Loaded, SettingsPage } from "../../shared/layout"
import { PagedTable } from "../../shared/table"
import { NewOption, OptionActions } from "../../shipping/option-form"

function RegionCard({ region }: { region: Region }): ReactElement {
  const money = (amount: number): string => formatMoney(amount, region.currency_code)
  return (
    <Card
      title={region.name}
      hint={region.countries.map(({ display_name }) => display_name).join(", ")}
      actions={<NewOption region={region} />}
    >
      <PagedTable<ShippingOption>
        path="/shipping-options"
        list="shipping_options"
        query={{ region_id: region.id, order: "created_at" }}
        empty="No option yet, so shoppers here cannot buy from you."
        columns={{
          Option: ({ name, is_return }) => (is_return ? `${name} (for returns)` : name),
          Price: ({ amount }) => (amount === null ? "Calculated" : money(amount)),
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
  const query = useGet<{ regions: Region[] }>("/regions", { limit: 1000, order: "name" })
  return (
    <SettingsPage>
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
    description: "Your shipping options and prices in each region",
    icon: FlyingBox,
  },
}

export default ShippingPage
