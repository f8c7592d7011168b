import { execFile } from "node:child_process"
import fs from "node:fs"
import { promisify } from "node:util"
import { ROOT, tempFolder } from "./process"

/**
 * Runs a function in a loaded marketplace, in a process of its own, and returns its result. The
 * function is sent as text, so it can use only its arguments.
 */
export async function inside(env, work, input = null) {
  const script = `
    const load = (name) => require(${JSON.stringify(ROOT)} + "/" + name)
    load("dist/runtime/cli/lifecycle")
      .withMarketplace(({ app, context, services = new Proxy({}, { get: (_, name) => context.use(name) }) }) =>
        (${work})({ app, context, services, load, ...load("dist/access/actor") }, ${JSON.stringify(input)}))
      .then((result) => process.stdout.write("RESULT" + JSON.stringify(result ?? null), () => process.exit(0)))
      .catch((error) => (console.error(error), process.exit(1)))`
  const options = {
    cwd: tempFolder(),
    env: { PATH: process.env.PATH, ...env },
    maxBuffer: 1e8,
    timeout: 170_000,
  }
  const { stdout } = await promisify(execFile)(process.execPath, ["-e", script], options)
  return JSON.parse(stdout.slice(stdout.indexOf("RESULT") + "RESULT".length))
}

/** The live router's routes, the policies in force, our versions of Medusa's validators, what each module uses, and every entity's relations. */
const survey = (env) =>
  inside(env, async ({ app, services, load }) => {
    const { routesIn } = load("dist/runtime/core-patches/express-layers")
    const { tablePolicy } = load("dist/access/table-policies")
    const tables = await load("dist/access/actor").asSystem("test", () =>
      load("dist/access/row-security").listTables((sql) => services.manager.query(sql)),
    )
    const routers = app._router.stack
      .filter(({ handle }) => handle.stack)
      .map(({ handle }) => handle)
    // File-based routes stand directly on a router that ends in an error handler. The fast paths' have none.
    const routes = routers.flatMap((router) =>
      routesIn(router).map((route) => ({
        ...route,
        isOwn:
          router.stack.some(({ handle }) => handle.length === 4) &&
          router.stack.some((layer) => layer.route?.path === route.path) &&
          /^\/(admin|store|stripe)\//.test(route.path),
      })),
    )
    const nameOf = (folder) => folder.split("/").at(-1)
    const { connection } = services.manager
    const entities = connection.entityMetadatas.map(({ name }) => connection.getMetadata(name))
    return {
      routes,
      policies: load("dist/access/routes").routePolicies(),
      actionsWithoutSentence: load("dist/access/routes")
        .routePolicies()
        .filter(({ audited, path }) => audited && path.startsWith("/admin/"))
        .map(({ method, path }) => `${method} ${path}`)
        .filter(
          (action) =>
            !load("dist/platform/language/catalogue").hasMessage(
              load("dist/services/support/audit/sentences").sentenceKeyOf(action),
            ),
        ),
      tables: Object.fromEntries(tables.map((table) => [table, tablePolicy(table)])),
      validators: services.declarations.flatMap(({ validators = [] }) =>
        validators.map(({ name }) => name),
      ),
      modules: Object.fromEntries(
        services.declarations
          .filter(({ uses }) => uses)
          .map(({ folder, uses }) => [nameOf(folder), uses.map((used) => nameOf(used.folder))]),
      ),
      storefrontFields: load("test/support/validated-fields.js")(),
      entities: Object.fromEntries(
        entities.map(({ name, tableName, relations }) => [
          name,
          {
            table: tableName,
            relations: relations.map((r) => [r.propertyName, r.inverseEntityMetadata.name]),
          },
        ]),
      ),
    }
  })

const surveyFile = () => `${process.env.TEST_FOLDER}/survey.json`

/** With Stripe on, so that its providers are loaded too. Nothing calls it. */
export async function takeSurvey() {
  const stripe = {
    STRIPE_API_KEY: "sk_test_survey",
    STRIPE_WEBHOOK_SECRET: "whsec_survey",
    STRIPE_API_URL: "http://127.0.0.1:1",
  }
  fs.writeFileSync(surveyFile(), JSON.stringify(await survey(stripe)))
}

export const surveyed = () => JSON.parse(fs.readFileSync(surveyFile(), "utf8"))
