#!/usr/bin/env node
// Stands in for Medusa's command, which would run the marketplace without the walls between stores.
const INSTEAD = {
  build: "build",
  develop: "start --watch",
  "migrations revert": "migrate --revert",
  migrations: "migrate",
  new: "init",
  seed: "seed",
  start: "start",
  "start-cluster": "start",
  user: "user -e <email>",
}
const [command, action] = process.argv.slice(2)
const instead = INSTEAD[`${command} ${action}`] ?? INSTEAD[command] ?? "--help"
console.error(`This is a Markethall project: run \`npx markethall ${instead}\` instead.`)
process.exit(1)
