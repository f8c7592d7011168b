import { unzipSync } from "fflate"
import { SaxesParser } from "saxes"
import { LIMITS } from "../../settings/limits"
import { WorkbookError } from "./fault"

export type Attributes = Record<string, string | undefined>

/** Tags come without their namespace's prefix. */
interface Listener {
  open?(tag: string, attributes: Attributes): void
  /** `text` is what stood last before the closing tag. */
  close?(tag: string, text: string): void
}

const CHUNK = 1 << 20

const local = (name: string): string => name.slice(name.indexOf(":") + 1)

/** The XML files in a workbook, each unpacked only when it is read. */
export class Archive {
  private unpacked = 0

  constructor(private readonly bytes: Uint8Array) {}

  /** Returns whether there is such a file. */
  walk(path: string, { open, close }: Listener): boolean {
    const [file] = Object.values(
      unzipSync(this.bytes, {
        filter: ({ name, originalSize }) => {
          if (name.toLowerCase() !== path.toLowerCase()) return false
          if ((this.unpacked += originalSize) <= LIMITS.workbookBytes) return true
          throw new WorkbookError("import_workbook_too_large")
        },
      }),
    )
    if (!file) return false

    const parser = new SaxesParser({ position: false })
    let text = ""
    parser.on("opentag", ({ name, attributes }) => {
      text = ""
      open?.(local(name), attributes as Attributes)
    })
    parser.on("text", (more) => (text += more))
    parser.on("cdata", (more) => (text += more))
    parser.on("closetag", ({ name }) => close?.(local(name), text))
    const decoder = new TextDecoder()
    for (let at = 0; at < file.length; at += CHUNK)
      parser.write(decoder.decode(file.subarray(at, at + CHUNK), { stream: true }))
    parser.close()
    return true
  }

  /** The attributes of each element with this tag. */
  all(path: string, wanted: string): Attributes[] {
    const found: Attributes[] = []
    this.walk(path, { open: (tag, attributes) => tag === wanted && found.push(attributes) })
    return found
  }
}
