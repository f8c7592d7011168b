import { Command, Option } from "commander"
import { MedusaError } from "medusa-core-utils"
import { SetupError } from "../../platform/errors"
import { ROLES } from "../../platform/settings/environment"
import { disableTelemetry } from "../core-patches/telemetry"
import { backupCommand, restoreCommand } from "./commands/backup"
import { buildCommand } from "./commands/build"
import { addDeclaredCommands, hasCommand } from "./commands/declared"
import { doctorCommand } from "./commands/doctor"
import { initCommand } from "./commands/init"
import { migrateCommand } from "./commands/migrate"
import { startCommand } from "./commands/start"
import { userCommand } from "./commands/user"

// None of the commands in this file imports Medusa before it runs.
disableTelemetry()

const program = new Command("markethall")
  .description(
    "A multi-vendor marketplace on Medusa v1. Settings come from the environment or .env.",
  )
  .showHelpAfterError()

program
  .command("init")
  .description("make the working folder a project, for your own code and plugins")
  .action(initCommand)

program
  .command("build")
  .description("build the project, which start otherwise does when it is stale")
  .action(buildCommand)

program
  .command("start")
  .description("migrate, then serve the API and the dashboard until Ctrl-C")
  .option("--watch", "build and start again whenever a source file changes")
  .addOption(
    new Option("--role <role>", "only serve, or only work off jobs, mail and payouts").choices(
      ROLES,
    ),
  )
  .action(startCommand)

program
  .command("migrate")
  .description("bring the database up to date")
  .option("--revert [name]", "undo Markethall's latest migration, or the one that is named")
  .action(migrateCommand)

program
  .command("user")
  .description("make a super-admin")
  .requiredOption("-e, --email <email>", "the address to sign in with")
  .option("-p, --password <password>", "made up and printed if left out")
  .action(userCommand)

program
  .command("backup")
  .description("write the database and the files into one archive, also while the server runs")
  .argument("[file]", "by default, one in the working folder that is named by the time")
  .action(backupCommand)

program
  .command("restore")
  .description("bring a backup back, into an empty database")
  .argument("<file>")
  .action(restoreCommand)

program
  .command("doctor")
  .description("check the database, its pooler, and each outside service")
  .action(doctorCommand)

async function main(): Promise<void> {
  const [name = "help"] = process.argv.slice(2)
  if (["help", "--help", "-h"].includes(name)) {
    await addDeclaredCommands(program).catch(({ message }) =>
      console.warn(`Warning: Only the built-in commands are listed. ${message}`),
    )
  } else if (!hasCommand(program, name)) await addDeclaredCommands(program)
  await program.parseAsync()
}

main().then(
  // The process has to exit explicitly, because Medusa leaves timers running.
  () => process.exit(0),
  (error) => {
    const isExplained =
      error instanceof SetupError ||
      Object.values(MedusaError.Types).includes(error?.type) ||
      error?.__isMedusaError
    console.error(isExplained ? error.message : error)
    process.exit(1)
  },
)
