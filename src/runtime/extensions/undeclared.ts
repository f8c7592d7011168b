import { BATCH_JOBS } from "../../access/batch-jobs"
import { PAGES } from "../../access/pages"
import { routePolicies } from "../../access/routes"
import { listTables } from "../../access/row-security"
import { tablePolicy } from "../../access/table-policies"
import type { Context } from "../../platform/context"
import { PACKAGE_ROOT } from "../../platform/settings/paths"
import type { Project } from "../project"
import { partsOf } from "../project/dashboard"
import { CONFIG_FILE } from "../project/find"

function routeLines(): string[] {
  const closed = routePolicies().filter(
    ({ isUndeclared, access }) => isUndeclared && access !== "anyone",
  )
  return [...new Set(closed.map(({ path }) => path))].map((path) => {
    const methods = closed.filter((each) => each.path === path).map(({ method }) => method)
    return `"${methods.join(" ")} ${path}": "staff"`
  })
}

const COLUMNS = `SELECT attrelid::regclass::text AS name FROM pg_attribute WHERE attname = 'store_id'`

/**
 * Suggests declarations for the undeclared tables. Without a project or plugins, a table with no
 * entity is left over from an earlier shop, and is ignored.
 */
async function tableLines({ root, plugins }: Project, { manager }: Context): Promise<string[]> {
  const isExtended = root !== PACKAGE_ROOT || plugins.length > 0
  const known = manager.connection.entityMetadatas.map(({ tableName }) => tableName)
  const withStore = (await manager.query(COLUMNS)).map(({ name }: { name: string }) => name)
  return (await listTables((sql) => manager.query(sql)))
    .filter((table) => !tablePolicy(table) && (isExtended || known.includes(table)))
    .map((table) => `${table}: "${withStore.includes(table) ? "owned" : "super-admin"}"`)
}

function pageLines(project: Project): string[] {
  const declared = Object.keys(PAGES).map((page) => `${page}/`)
  return partsOf(project)
    .filter(({ type }) => type !== "widget")
    .map(({ type, path }) => (type === "setting" ? `/a/settings${path}` : `/a${path}`))
    .filter((path) => !declared.some((page) => `${path.toLowerCase()}/`.startsWith(page)))
    .map((path) => `"${path}": "staff"`)
}

const batchJobLines = (registered: string[]): string[] =>
  registered
    .flatMap((name) => /^batchType_(.+)/.exec(name)?.[1] ?? [])
    .filter((type) => !BATCH_JOBS[type])
    .map((type) => `"${type}": "staff"`)

/**
 * Warns about the routes, tables, pages and batch jobs that are closed to staff only because they
 * are undeclared. `registered` lists the container's names.
 */
export async function warnAboutUndeclared(
  project: Project,
  context: Context,
  registered: string[],
): Promise<void> {
  const { tables = {}, batchJobs = {} } = project.extension
  const existing = await listTables((sql) => context.manager.query(sql))
  const unknown = [
    ...Object.keys(tables).filter((table) => !existing.includes(table)),
    ...Object.keys(batchJobs).filter((type) => !registered.includes(`batchType_${type}`)),
  ]
  if (unknown.length)
    console.warn(`Warning: ${CONFIG_FILE} declares what does not exist: ${unknown.join(", ")}.`)

  const found = Object.entries({
    routes: routeLines(),
    tables: await tableLines(project, context),
    pages: pageLines(project),
    batchJobs: batchJobLines(registered),
  }).filter(([, lines]) => lines.length)
  if (!found.length) return
  console.warn(
    [
      `Warning: These are not declared, so they are closed to stores' staff. Declare them in ${CONFIG_FILE}, as "super-admin" to keep them closed:`,
      ...found.map(([key, lines]) => `  ${key}: { ${lines.join(", ")} },`),
    ].join("\n"),
  )
}
