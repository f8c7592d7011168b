import { execFileSync } from "node:child_process"
import fs from "node:fs"
import { ROOT, tempFolder } from "../support/process"

test.each(["utf16le", "utf8"])("a .env in %s with a byte-order mark is read", (encoding) => {
  const cwd = tempFolder()
  fs.writeFileSync(`${cwd}/.env`, "\ufeffPAYOUT_HOLD_DAYS=21\r\n", encoding)
  const script = `require("${ROOT}/dist/platform/settings/settings").settings().payouts.holdDays`
  expect(String(execFileSync(process.execPath, ["-p", script], { cwd, env: {} }))).toBe("21\n")
})
