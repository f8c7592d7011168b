import fs from "node:fs"
import ts from "typescript"

/**
 * What a page's or a widget's file exports. The file is parsed instead of run, because it is
 * written for a browser.
 */
export interface Exports {
  hasDefault: boolean
  hasConfig: boolean
  /**
   * The zones that `config` lists as string literals. A computed zone is left to the type check.
   */
  zones: string[]
}

/** Strips the parentheses, `as` and `satisfies` around an expression. */
const unwrapped = (node: ts.Expression): ts.Expression =>
  ts.isParenthesizedExpression(node) || ts.isAsExpression(node) || ts.isSatisfiesExpression(node)
    ? unwrapped(node.expression)
    : node

function zonesIn(config?: ts.Declaration): string[] {
  const value = config && ts.isVariableDeclaration(config) && config.initializer
  const object = value && unwrapped(value)
  if (!object || !ts.isObjectLiteralExpression(object)) return []
  const property = object.properties
    .filter(ts.isPropertyAssignment)
    .find(({ name }) => "text" in name && name.text === "zone")
  if (!property) return []
  const zone = unwrapped(property.initializer)
  const listed = ts.isArrayLiteralExpression(zone) ? [...zone.elements] : [zone]
  return listed.map(unwrapped).flatMap((each) => (ts.isStringLiteralLike(each) ? each.text : []))
}

export function exportsIn(file: string): Exports {
  const tree = ts.createSourceFile(
    file,
    fs.readFileSync(file, "utf8"),
    ts.ScriptTarget.Latest,
    true,
  )
  const options = { allowJs: true, noLib: true, noResolve: true, types: [] }
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => tree }
  const checker = ts.createProgram([file], options, host).getTypeChecker()
  const module = checker.getSymbolAtLocation(tree)
  const find = (name: string): ts.Symbol | undefined =>
    module && checker.tryGetMemberInModuleExports(name, module)
  const config = find("config")
  const isAlias = config && config.flags & ts.SymbolFlags.Alias
  return {
    hasDefault: Boolean(find("default")),
    hasConfig: Boolean(config),
    zones: zonesIn((isAlias ? checker.getAliasedSymbol(config) : config)?.valueDeclaration),
  }
}
