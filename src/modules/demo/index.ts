import { settings } from "../../platform/settings/settings"
import { loginRow } from "../../platform/text/banner-rows"
import brand from "../brand"
import customFields from "../custom-fields"
import mail from "../mail"
import money from "../money"
import orders from "../orders"
import type { Module } from "../module"
import translations from "../translations"
import { demoStaff, isMarketplaceEmpty, loadDemo } from "./load"

/** Loads `data/demo.json` through the services. */
const demo: Module = {
  folder: __dirname,
  uses: [brand, customFields, mail, orders, money, translations],
  commands: {
    seed: {
      description: "load the demo marketplace into a database that has no stores",
      async run(_, context) {
        await loadDemo(context)
        const rows = (await demoStaff(context)).map((login) => loginRow(login.storeName, login))
        console.log(["Loaded the demo marketplace.", ...rows].join("\n"))
      },
    },
  },
  async starting({ isFirstTrial }, context) {
    if ((settings().demoData ?? isFirstTrial) && (await isMarketplaceEmpty(context))) {
      console.log("Loading the demo marketplace...")
      await loadDemo(context)
    }
    return { logins: await demoStaff(context) }
  },
}

export default demo
