import { describeDemo } from "../banner"
import { withMarketplace } from "../lifecycle"

export function seedCommand(): Promise<void> {
  return withMarketplace(async ({ services }) => {
    const { demoStaff, loadDemo } = await import("../../../demo/load.js")
    await loadDemo(services)
    console.log(
      ["Loaded the demo marketplace.", ...describeDemo(await demoStaff(services))].join("\n"),
    )
  })
}
