// Reads each route of the core and the modules: its comment, the validators that it calls, and what it answers with.
import fs from "node:fs"
import ts from "typescript"

const SOURCE = new URL("../../src/", import.meta.url)

function callsIn(node, found = []) {
  if (ts.isCallExpression(node)) found.push(node)
  ts.forEachChild(node, (child) => void callsIn(child, found))
  return found
}

function describe(handler, path) {
  const calls = callsIn(handler)
  const callsOf = (name) => calls.filter(({ expression }) => expression.getText() === name)
  const validatorOf = (part) =>
    callsOf("validator")
      .find(({ arguments: [, input] }) => input.getText() === part)
      ?.arguments[0].getText()

  const [method, summary] = [handler.name.text, handler.jsDoc?.at(-1).comment]
  if (!summary) throw new Error(`${method} ${path} needs a comment that says what it does.`)
  return {
    method,
    path,
    summary,
    query: validatorOf("req.query"),
    body: validatorOf("req.body"),
    takesFiles: callsOf("receiveUploads").length > 0,
    answersCsv: callsOf("res.attachment").length > 0,
    answersNothing: callsOf("res.sendStatus").length > 0,
    answerFields: callsOf("res.json")[0]?.arguments[0].properties?.flatMap(
      ({ name }) => name?.text ?? [],
    ),
  }
}

export const OWN_ROUTES = fs
  .readdirSync(SOURCE, { recursive: true })
  .filter((file) => file.endsWith("route.ts"))
  .flatMap((file) => {
    const text = fs.readFileSync(new URL(file, SOURCE), "utf8")
    const path = `/${file.replace(/^.*?api\/|\/route\.ts$/g, "").replace(/\[(\w+)]/g, ":$1")}`
    return ts
      .createSourceFile(file, text, ts.ScriptTarget.Latest, true)
      .statements.filter(
        (node) => ts.isFunctionDeclaration(node) && /^[A-Z]+$/.test(node.name.text),
      )
      .map((handler) => describe(handler, path))
  })
