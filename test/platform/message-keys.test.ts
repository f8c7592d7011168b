import fs from "node:fs"
import ts from "typescript"

// The dashboard defines its messages in the browser, where a key that is defined twice stops every page.

function keysIn(file: string): string[] {
  const text = fs.readFileSync(file, "utf8")
  if (!text.includes("defineMessages(")) return []
  const keys: string[] = []
  const visit = (node: ts.Node): void => {
    if (ts.isCallExpression(node) && node.expression.getText() === "defineMessages") {
      const [section, messages] = node.arguments
      if (ts.isStringLiteral(section) && ts.isObjectLiteralExpression(messages)) {
        for (const { name } of messages.properties)
          if (name && "text" in name) keys.push(`${section.text}.${name.text}`)
      }
    }
    ts.forEachChild(node, visit)
  }
  visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true))
  return keys
}

test("no message key is defined twice", () => {
  const filesByKey = new Map<string, string[]>()
  for (const name of fs.readdirSync("src", { recursive: true, encoding: "utf8" })) {
    if (!/\.tsx?$/.test(name)) continue
    for (const key of keysIn(`src/${name}`))
      filesByKey.set(key, [...(filesByKey.get(key) ?? []), name])
  }
  expect(filesByKey.get("dashboard.menu.overview")).toEqual(["admin/shell/messages.ts"])
  expect([...filesByKey].filter(([, files]) => files.length > 1)).toEqual([])
})
