import {
  ArrowUturnLeft,
  Channels,
  CogSixTooth,
  CurrencyDollar,
  Key,
  Link as LinkIcon,
  MapPin,
  ReceiptPercent,
  User,
  Users,
} from "@medusajs/icons"
import { useFeatureFlag } from "medusa-dashboard/providers/feature-flag-provider"
import { useSettings } from "medusa-dashboard/providers/setting-provider"
import type { ComponentType, ReactElement } from "react"
import { Link } from "react-router-dom"
import { Card, Stack } from "../shared/layout"
import { mayOpen } from "../shell/page-access"
import { isStaff } from "../shell/role"
import { t } from "./messages"

interface Setting {
  path: string
  label: string
  description: string
  icon?: ComponentType
  featureFlag?: string
}

const PROFILE: Setting = {
  path: "/a/settings/personal-information",
  label: t("ownProfile.title"),
  description: t("ownProfile.description"),
  icon: User,
}

const CURRENCIES: Setting = {
  path: "/a/settings/currencies",
  label: t("storeCurrencies.title"),
  description: t("storeCurrencies.description"),
  icon: CurrencyDollar,
}

const USERS: Setting = {
  path: "/a/settings/team",
  label: t("settingsIndex.users.title"),
  description: t("settingsIndex.users.description"),
  icon: Users,
}

const ADVANCED: Setting[] = [
  {
    path: "/a/settings/regions",
    label: t("settingsIndex.regions.title"),
    description: t("settingsIndex.regions.description"),
    icon: MapPin,
  },
  {
    path: "/a/settings/taxes",
    label: t("settingsIndex.taxes.title"),
    description: t("settingsIndex.taxes.description"),
    icon: ReceiptPercent,
  },
  { ...CURRENCIES, description: t("settingsIndex.currencies.description") },
  {
    path: "/a/settings/return-reasons",
    label: t("settingsIndex.returnReasons.title"),
    description: t("settingsIndex.returnReasons.description"),
    icon: ArrowUturnLeft,
  },
  {
    path: "/a/sales-channels",
    label: t("settingsIndex.salesChannels.title"),
    description: t("settingsIndex.salesChannels.description"),
    icon: Channels,
    featureFlag: "sales_channels",
  },
  {
    path: "/a/publishable-api-keys",
    label: t("settingsIndex.apiKeys.title"),
    description: t("settingsIndex.apiKeys.description"),
    icon: Key,
    featureFlag: "publishable_api_keys",
  },
  {
    path: "/a/settings/details",
    label: t("linkTemplates.title"),
    description: t("linkTemplates.description"),
    icon: LinkIcon,
  },
]

/** These settings come first, in this order. Plugins' and projects' settings follow. */
const FIRST = ["brand", "markets", "home-page", "store-profile", "shipping", "staff"].map(
  (name) => `/a/settings/${name}`,
)

const rankOf = ({ path }: Setting): number =>
  FIRST.includes(path) ? FIRST.indexOf(path) : FIRST.length

const isPersonal = ({ path }: Setting): boolean => path === "/a/settings/mail"

function Group({
  title,
  hint,
  settings,
}: {
  title: string
  hint?: string
  settings: Setting[]
}): ReactElement | null {
  const { isFeatureEnabled } = useFeatureFlag()
  const offered = settings.filter(
    ({ path, featureFlag }) => mayOpen(path) && (!featureFlag || isFeatureEnabled(featureFlag)),
  )
  if (!offered.length) return null
  return (
    <Card {...{ title, hint }}>
      <div className="medium:grid-cols-2 small:px-6 gap-x-base grid grid-cols-1 px-2 pb-4">
        {offered.map(({ path, label, description, icon: Icon = CogSixTooth }) => (
          <Link
            key={path}
            to={path}
            className="hover:bg-grey-5 gap-small flex items-center rounded-lg p-2"
          >
            <span className="bg-grey-10 text-grey-60 flex h-10 w-10 shrink-0 items-center justify-center rounded-lg">
              <Icon />
            </span>
            <div className="min-w-0 break-words">
              <h3 className="txt-compact-medium-plus">{label}</h3>
              <p className="txt-small text-ui-fg-subtle">{description}</p>
            </div>
          </Link>
        ))}
      </div>
    </Card>
  )
}

export function SettingsIndexPage(): ReactElement {
  const declared = useSettings()
    .getCards()
    .map((card) => ({ ...card, path: `/a/settings${card.path}` }))
    .sort((one, other) => rankOf(one) - rankOf(other))
  return (
    <Stack>
      <Group
        title={t(isStaff() ? "settingsIndex.store" : "settingsIndex.marketplace")}
        settings={[...declared.filter((each) => !isPersonal(each)), isStaff() ? CURRENCIES : USERS]}
      />
      <Group
        title={t("settingsIndex.account")}
        settings={[PROFILE, ...declared.filter(isPersonal)]}
      />
      {!isStaff() && (
        <Group
          title={t("settingsIndex.advanced.title")}
          hint={t("settingsIndex.advanced.hint")}
          settings={ADVANCED}
        />
      )}
    </Stack>
  )
}
