import fs from "node:fs"
import path from "node:path"
import { SetupError } from "../../platform/errors"
import { filesIn, fingerprintOf } from "../../platform/files/folders"
import { PACKAGE_ROOT } from "../../platform/settings/paths"
import { rebuild, storedFingerprintOf } from "./rebuild"

/**
 * The options for compiling a project, which `init` also writes to `tsconfig.json`. Class fields
 * are not defined on the instance, as TypeORM requires.
 */
export const COMPILER_OPTIONS = {
  target: "es2022",
  module: "commonjs",
  jsx: "react-jsx",
  esModuleInterop: true,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  useDefineForClassFields: false,
}

const NOT_FOR_SERVER = /^admin\/|(^|\/)(__\w+__\/|\.)|\.(d|test|spec)\.[jt]sx?$/
const SCRIPT = /\.[jt]sx?$/

async function transpile(source: string, names: string[], output: string): Promise<void> {
  const { default: ts } = await import("typescript")
  const given = { ...COMPILER_OPTIONS, inlineSourceMap: true }
  const { options } = ts.convertCompilerOptionsFromJson(given, source)
  for (const name of names) {
    const fileName = path.join(source, name)
    const target = path.join(output, name)
    fs.mkdirSync(path.dirname(target), { recursive: true })
    if (!SCRIPT.test(name)) {
      fs.copyFileSync(fileName, target)
      continue
    }
    const { outputText, diagnostics = [] } = ts.transpileModule(fs.readFileSync(fileName, "utf8"), {
      fileName,
      compilerOptions: { ...options, sourceRoot: path.dirname(fileName) },
      reportDiagnostics: true,
    })
    if (diagnostics.length) {
      const host = { ...ts.createCompilerHost(options), getNewLine: () => "\n" }
      throw new SetupError(`Cannot build ${ts.formatDiagnostics(diagnostics, host).trim()}`)
    }
    fs.writeFileSync(target.replace(SCRIPT, ".js"), outputText)
  }
}

/**
 * Builds a project's `src` into its `dist`, if `dist` is stale. Types are stripped without being
 * checked.
 */
export async function compile(root: string): Promise<void> {
  const source = path.join(root, "src")
  // The project has been deployed without its sources.
  if (!fs.existsSync(source)) return
  const nameOf = (file: string): string => path.relative(source, file).replaceAll(path.sep, "/")
  const files = filesIn(source).filter((file) => !NOT_FOR_SERVER.test(nameOf(file)))
  const fingerprint =
    fingerprintOf(source, files) + storedFingerprintOf(path.join(PACKAGE_ROOT, "dist"))
  await rebuild(path.join(root, "dist"), fingerprint, (tempFolder) => {
    console.log(`Building ${path.relative(process.cwd(), source)}...`)
    return transpile(source, files.map(nameOf), tempFolder)
  })
}
