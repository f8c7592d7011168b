// A table belongs to the module that declares it. Only that module, and those that use it, may name it.
import ts from "typescript"
import { describeUser, nodesIn, placeOf } from "./sources.mjs"

/** A table after its keyword, and any that are listed after it with commas. */
const IN_SQL =
  /\b(?:FROM|JOIN|INTO|UPDATE|USING|TABLE|TRUNCATE)\s+((?:"?[a-z_]\w*"?(?:\s+(?:AS\s+)?[a-z_]\w*)?\s*,\s*)*"?[a-z_]\w*"?)/g

/** Our helpers that take a table's name. */
const TAKE_A_TABLE = ["insertRows", "updateRows", "existing", "partOf"]

const isText = (node) => ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)

const snakeCase = (name) => name.replace(/\B[A-Z]/g, "_$&").toLowerCase()

/** The table of each entity, by the name of its class. */
function entityTables(files) {
  const tables = new Map()
  for (const node of files.flatMap(({ tree }) => nodesIn(tree, ts.isClassDeclaration))) {
    const entity = ts
      .getDecorators(node)
      ?.find(({ expression }) => expression.expression?.text === "Entity")
    if (!entity) continue
    const [given] = entity.expression.arguments
    tables.set(node.name.text, given?.text ?? snakeCase(node.name.text))
  }
  return tables
}

function tablesNamedBy({ text, parent }, entities) {
  if (ts.isCallExpression(parent)) {
    if (TAKE_A_TABLE.includes(parent.expression.text)) return [text]
    if (entities.has(text)) return [entities.get(text)]
  }
  if (ts.isPropertyAssignment(parent) && parent.name.text === "table") return [text]
  return [...text.matchAll(IN_SQL)]
    .flatMap(([, list]) => list.split(","))
    .map((each) => /\w+/.exec(each)[0])
}

export function tableFaults({ files, modules, mayUse }) {
  const owners = new Map(
    [...modules].flatMap(([module, { tables }]) => tables.map((table) => [table, module])),
  )
  const entities = entityTables(files)
  return files.flatMap(({ module, tree }) =>
    nodesIn(tree, isText).flatMap((node) =>
      [...new Set(tablesNamedBy(node, entities))]
        .filter((table) => !mayUse(module, owners.get(table)))
        .map(
          (table) =>
            `${placeOf(node)}: The table ${table} belongs to the module ${owners.get(table)}, and ${describeUser(module)}.`,
        ),
    ),
  )
}
