import fs from "node:fs"

export default async function tearDown() {
  const { output } = await globalThis.sharedServer.stop()
  const logged = output
    .slice(process.env.TEST_BANNER.length)
    .replace(/^(Stopping|Mail for ).*\n/gm, "")
    .trim()
  if (logged) console.log(`\nThe shared server logged:\n${logged.slice(0, 10_000)}`)
  fs.rmSync(process.env.TEST_FOLDER, { recursive: true, force: true })
}
