import type { SettingConfig } from "@medusajs/admin"
import { FlyingBox } from "@medusajs/icons"
import type { Region, ShippingOption } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { linesOfText } from "../../../platform/language/lines"
import { formatWeight } from "../../../platform/language/weights"
import { useGet } from "../../shared/api"
import { countryName, formatMoney } from "../../shared/format"
import { labelKey } from "../../shared/label-keys"
import { Card, Loaded, SettingsPage } from "../../shared/layout"
import { t as common } from "../../shared/messages"
import { useStoreFilter } from "../../shared/store-filter"
import { PagedTable } from "../../shared/table"
import { isStaff } from "../../shell/role"
import { t } from "../../shipping/messages"
import { NewOption, OptionActions } from "../../shipping/option-form"
import { describeBands } from "../../shipping/weight-bands"

function amountLimitsOf(
  { requirements = [] }: ShippingOption,
  money: (amount: number) => string,
): string | undefined {
  const [min, max] = ["min_subtotal", "max_subtotal"].map((name) => {
    const requirement = requirements.find(({ type }) => type === name)
    return requirement && money(requirement.amount)
  })
  if (min && max) return t("shipping.orderSize.between", { min, max })
  if (min) return t("shipping.orderSize.from", { min })
  return max && t("shipping.orderSize.upTo", { max })
}

function orderSizesOf(option: ShippingOption, money: (amount: number) => string): string {
  const grams = option.weight_bands?.at(-1)?.max_weight
  const limits = linesOfText(
    amountLimitsOf(option, money),
    grams && t("shipping.orderSize.upToWeight", { weight: formatWeight(grams) }),
  )
  return limits || t("shipping.orderSize.any")
}

function RegionCard({ region }: { region: Region }): ReactElement {
  const { store_id, column } = useStoreFilter()
  const money = (amount: number): string => formatMoney(amount, region.currency_code)
  return (
    <Card
      title={region.name}
      hint={region.countries.map(({ iso_2 }) => countryName(iso_2)).join(", ")}
      actions={(isStaff() || !store_id) && <NewOption region={region} />}
    >
      <PagedTable<ShippingOption>
        path="/shipping-options"
        list="shipping_options"
        query={{ store_id, region_id: region.id, order: "created_at" }}
        empty={isStaff() ? t("shipping.empty") : t("shipping.emptyForSuperAdmins")}
        columns={{
          [labelKey(t("shipping.option"))]: ({ name, is_return }) =>
            is_return ? t("shipping.returnOption", { name }) : name,
          [labelKey(common("kind.store"))]: column,
          [labelKey(t("shipping.countries.heading"))]: ({ countries }) =>
            countries?.map(countryName).join(", ") || t("shipping.countries.all"),
          [labelKey(common("label.price"))]: ({
            amount,
            further_item_amount: further,
            free_above,
            weight_bands,
          }) =>
            linesOfText(
              weight_bands
                ? describeBands(weight_bands, region.currency_code)
                : amount === null
                  ? t("shipping.price.calculated")
                  : money(amount),
              further && t("shipping.price.furtherItem", { amount: money(further) }),
              free_above !== null && t("shipping.price.freeFrom", { amount: money(free_above) }),
            ),
          [labelKey(t("shipping.orderSize.heading"))]: (option) => orderSizesOf(option, money),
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
            <Card title={common("label.shipping")} hint={t("shipping.noRegions")} />
          )
        }
      </Loaded>
    </SettingsPage>
  )
}

export const config: SettingConfig = {
  card: {
    label: common("label.shipping"),
    description: t("shipping.description"),
    icon: FlyingBox,
  },
}

export default ShippingPage
