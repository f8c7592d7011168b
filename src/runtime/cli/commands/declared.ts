import type { Command as Program } from "commander"
import { asSystem } from "../../../access/actor"
import { SetupError } from "../../../platform/errors"
import { exportMedusaEnvironment } from "../../../platform/settings/settings"
import { assemble } from "../../extensions"
import { withMarketplace } from "../lifecycle"

export const hasCommand = (program: Program, name: string): boolean =>
  program.commands.some((command) => command.name() === name)

/**
 * Adds the commands that the modules and the project declare. This imports Medusa, which takes
 * seconds.
 */
export async function addDeclaredCommands(program: Program): Promise<void> {
  exportMedusaEnvironment("server")
  const { extensions } = await assemble()
  const declared = extensions.flatMap(({ commands = {} }) => Object.entries(commands))
  const latest = new Map(declared.map((entry) => [entry[0].split(" ")[0], entry]))

  for (const [name, [usage, declaration]] of latest) {
    if (hasCommand(program, name))
      throw new SetupError(`The command ${name} is built in: give yours another name.`)
    const command = program.command(usage).description(declaration.description)
    for (const [flags, purpose] of Object.entries(declaration.options ?? {}))
      command.option(flags, purpose)
    command.action(() =>
      withMarketplace(({ context }) =>
        asSystem("a command is the operator's", async () => {
          await declaration.run({ args: command.args, options: command.opts() }, context)
        }),
      ),
    )
  }
}
