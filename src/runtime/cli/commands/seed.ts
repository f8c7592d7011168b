import { describeDemo } from "../banner"
import { withMarketplace } from "../lifecycle"

export function seedCommand(): Promise<void> {
  return withMarketplace(async ({ context }) => {
    const { demoStaff, loadDemo } = await import("../../../modules/demo/load.js")
    await loadDemo(context)
    console.log(
      ["Loaded the demo marketplace.", ...describeDemo(await demoStaff(context))].join("\n"),
    )
  })
}
