// The services that `@Uses()` names must belong to a used module, and must not form a cycle.
import fs from "node:fs"
import { createRequire } from "node:module"
import path from "node:path"
import ts from "typescript"
import { describeUser, nodesIn, originOf, placeOf } from "./sources.mjs"

const MEDUSA = path.dirname(createRequire(import.meta.url).resolve("@medusajs/medusa"))

const REGISTERED = /^(?:modules\/[^/]+\/)?(services|strategies)\/([^/]+)$/

/** As the container names it: `services/order-edit` is `orderEditService`. */
function nameOf(kind, file) {
  const name = file.replace(/-(.)/g, (_, letter) => letter.toUpperCase())
  return name + (kind === "services" ? "Service" : "Strategy")
}

/** The classes in a file, and those of ours that they extend. */
function classesIn(file, files) {
  return nodesIn(file.tree, ts.isClassDeclaration).flatMap((node) => {
    const parent = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
    const origin = parent && originOf(file, parent.types[0].expression.text)
    const inherited = files.find(({ name }) => name === origin)
    return [{ node, module: file.module }, ...(inherited ? classesIn(inherited, files) : [])]
  })
}

function dependenciesOf({ node, module }) {
  return node.members.flatMap((member) => {
    const uses = ts
      .getDecorators(member)
      ?.find(({ expression }) => expression.expression?.text === "Uses")
    if (!uses) return []
    const isPick = member.type?.typeName?.text === "Pick"
    const picked = isPick && nodesIn(member.type.typeArguments[1], ts.isStringLiteral)
    return {
      on: member.name.text,
      methods: picked ? picked.map(({ text }) => text) : [],
      isDetached: uses.expression.arguments.length > 0,
      place: placeOf(member),
      module,
    }
  })
}

/** By registered name. All the overrides of one name are one service, since each extends the one before. */
function servicesIn(files) {
  const services = new Map()
  for (const file of files) {
    const [, kind, base] = REGISTERED.exec(file.name) ?? []
    if (!kind) continue
    const name = nameOf(kind, base)
    const medusas = path.join(MEDUSA, kind, `${base}.d.ts`)
    const service = services.get(name) ?? {
      medusas: fs.existsSync(medusas) ? medusas : undefined,
      owners: [],
      dependencies: [],
    }
    service.owners.push(file.module)
    service.dependencies.push(...classesIn(file, files).flatMap(dependenciesOf))
    services.set(name, service)
  }
  return services
}

/** The methods of one of Medusa's services that only read, by the names that Medusa gives them all. */
function readersIn(typesFile) {
  const tree = ts.createSourceFile(
    typesFile,
    fs.readFileSync(typesFile, "utf8"),
    ts.ScriptTarget.Latest,
  )
  return nodesIn(tree, ts.isMethodDeclaration)
    .map(({ name }) => name.text)
    .filter((name) => /^(retrieve|list)/.test(name))
}

/**
 * Medusa has one class, under one name, for both reading and changing a record. Its routes call that
 * class to change an order, so our override hands the work to our services. Those need the order's
 * totals, which only the same class can give, with a project's overrides. We cannot split it. So a
 * dependency closes no cycle if it is on a service of Medusa's, and its type is a `Pick` of Medusa's
 * own reading methods: the compiler then refuses any call that would change the record again.
 */
const onlyReadsMedusa = ({ methods }, { medusas }) =>
  Boolean(medusas) &&
  methods.length > 0 &&
  methods.every((each) => readersIn(medusas).includes(each))

/** The shortest way from a service back to itself, as a list of dependencies. */
function cycleFrom(start, dependencies) {
  const ways = new Map([[start, []]])
  for (const [name, way] of ways) {
    for (const next of dependencies.get(name)) {
      if (next.on === start) return [...way, next]
      if (!ways.has(next.on)) ways.set(next.on, [...way, next])
    }
  }
}

function cycleFaults(services) {
  const counts = (name, dependency) =>
    services.has(dependency.on) &&
    // A service names itself, detached, to get out of its transaction.
    !(dependency.on === name && dependency.isDetached) &&
    !onlyReadsMedusa(dependency, services.get(dependency.on))
  const dependencies = new Map(
    [...services].map(([name, service]) => [
      name,
      service.dependencies.filter((each) => counts(name, each)),
    ]),
  )
  const all = [...services.keys()].map((name) => cycleFrom(name, dependencies)).filter(Boolean)
  // One wrong dependency can close many cycles. The shortest shows it best.
  const shown = []
  for (const cycle of all.sort((a, b) => a.length - b.length))
    if (!shown.flat().some((each) => cycle.includes(each))) shown.push(cycle)
  return shown.map((cycle) =>
    [
      `These services form a cycle: ${[cycle.at(-1), ...cycle].map(({ on }) => on).join(" > ")}.`,
      ...cycle.map(({ place, on }) => `  ${place} uses ${on}`),
      `  Move what they share, or run a hook. Only a service of Medusa's, which cannot be split, may be`,
      `  read from below: give the dependency a type such as Pick<OrderService, "retrieveWithTotals">.`,
    ].join("\n"),
  )
}

function ownershipFaults(services, mayUse) {
  const all = [...services.values()].flatMap(({ dependencies }) => dependencies)
  const faults = all.flatMap(({ on, module, place }) => {
    const { medusas, owners } = services.get(on) ?? {}
    if (!owners || medusas || owners.some((owner) => mayUse(module, owner))) return []
    return `${place}: ${on} belongs to the module ${owners[0]}, and ${describeUser(module)}.`
  })
  return [...new Set(faults)]
}

export function serviceFaults({ files, mayUse }) {
  const services = servicesIn(files)
  return [...ownershipFaults(services, mayUse), ...cycleFaults(services)]
}
