// Parses the server's sources, and reads what each module declares.
import fs from "node:fs"
import path from "node:path"
import ts from "typescript"

const NOT_LINTED = /^(migrations|admin|modules\/[^/]+\/(admin|browser))\//

/** Every node below this one that passes the test. */
export function nodesIn(root, test) {
  const found = []
  const visit = (node) => {
    if (test(node)) found.push(node)
    ts.forEachChild(node, visit)
  }
  visit(root)
  return found
}

export function placeOf(node) {
  const tree = node.getSourceFile()
  return `${tree.fileName}:${tree.getLineAndCharacterOfPosition(node.getStart()).line + 1}`
}

/** The file, without its extension, from which a file imports a name. A package is given as it is written. */
export function originOf({ name, tree }, identifier) {
  const from = tree.statements
    .filter(ts.isImportDeclaration)
    .find(({ importClause }) => importClause && isBoundIn(importClause, identifier))
    ?.moduleSpecifier.text
  return from?.startsWith(".") ? path.posix.join(path.posix.dirname(name), from) : from
}

const isBoundIn = (clause, identifier) =>
  clause.name?.text === identifier ||
  clause.namedBindings?.elements?.some(({ name }) => name.text === identifier)

/** The `uses` and the names of the `tables` in a module's `index.ts`, which have to be written out there. */
function declarationIn(file) {
  const [declaration] = nodesIn(
    file.tree,
    (node) => ts.isObjectLiteralExpression(node) && valueOf(node, "uses"),
  )
  if (!declaration) throw new Error(`${file.tree.fileName} declares no \`uses\`.`)
  return {
    uses: valueOf(declaration, "uses").elements.map(({ text }) =>
      path.basename(originOf(file, text)),
    ),
    tables: valueOf(declaration, "tables")?.properties.map(({ name }) => name.text) ?? [],
  }
}

const valueOf = (object, key) =>
  object.properties.find(({ name }) => name?.text === key)?.initializer

export function readSources(folder) {
  const files = fs
    .readdirSync(folder, { recursive: true })
    .map((name) => name.replaceAll(path.sep, "/"))
    .filter((name) => /\.tsx?$/.test(name) && !NOT_LINTED.test(name))
    .sort()
    .map((name) => {
      const file = path.join(folder, name)
      const text = fs.readFileSync(file, "utf8")
      return {
        name: name.replace(/\.tsx?$/, ""),
        module: /^modules\/([^/]+)\//.exec(name)?.[1],
        tree: ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true),
      }
    })
  const modules = new Map(
    files
      .filter(({ name, module }) => name === `modules/${module}/index`)
      .map((file) => [file.module, declarationIn(file)]),
  )
  /** Whether a module, or the core if it is undefined, may use what belongs to `owner`. */
  const mayUse = (module, owner) =>
    !owner ||
    module === owner ||
    Boolean(modules.get(module)?.uses.some((used) => mayUse(used, owner)))
  return { files, modules, mayUse }
}

export const describeUser = (module) =>
  module ? `${module} does not name it in \`uses\`` : "the core uses no module"
