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
        (${work})({ app, services, load, ...load("dist/access/actor") }, ${JSON.stringify(input)}))
      .then((result) => process.stdout.write("RESULT" + JSON.stringify(result), () => process.exit(0)))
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

/** Every route of the live Express router, our versions of Medusa's validators, and every entity's relations. */
const survey = (env) =>
  inside(env, ({ app, services, load }) => {
    const { guards } = load("dist/api/middlewares")
    // Medusa mounts the project's routes on the router that it mounts the guards on.
    const ownRouter = app._router.stack.find(({ handle }) =>
      handle.stack?.some((layer) => layer.handle === guards),
    ).handle
    const mountOf = ({ regexp }) =>
      regexp.fast_slash
        ? ""
        : regexp.source
            .replace(/^\^|\\\/\?\(\?=\\\/\|\$\)$/g, "")
            .replace(/\(\?:\\\/\(\[\^\\?\/\]\+\?\)\)/g, "/:id")
            .replaceAll("\\", "")
    const walk = (layers, base) =>
      layers.flatMap((layer) => {
        if (layer.handle.stack) return walk(layer.handle.stack, base + mountOf(layer))
        return [layer.route?.path ?? []].flat().flatMap((path) =>
          Object.keys(layer.route.methods).map((method) => ({
            method: method.toUpperCase(),
            path: (base + path).replace(/\/$/, ""),
            isOwn: layers === ownRouter.stack,
          })),
        )
      })
    const { connection } = services.manager
    const entities = connection.entityMetadatas.map(({ name }) => connection.getMetadata(name))
    return {
      routes: walk(app._router.stack, ""),
      validators: Object.keys(load("dist/api/validators/medusa")),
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
