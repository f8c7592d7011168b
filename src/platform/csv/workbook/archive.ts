import { unzipSync } from "fflate"
import { SaxesParser } from "saxes"
import { LIMITS } from "../../settings/limits"
import { WorkbookError } from "./fault"

export type Attributes = Record<string, string | undefined>

/** Callbacks for the XML parser. Tag names come without their namespace prefix. */
interface Listener {
  open?(tag: string, attributes: Attributes): void
  /** `text` is the text since the last opening tag. */
  close?(tag: string, text: string): void
}

const CHUNK = 1 << 20

const local = (name: string): string => name.slice(name.indexOf(":") + 1)

/** The ZIP archive of a workbook. Each XML file is unzipped only when it is read. */
export class Archive {
  private unpacked = 0

  constructor(private readonly bytes: Uint8Array) {}

  /** Parses one XML file with the listener. Returns false if the archive has no file at `path`. */
  walk(path: string, { open, close }: Listener): boolean {
    const [file] = Object.values(
      unzipSync(this.bytes, {
        filter: ({ name, originalSize }) => {
          if (name.toLowerCase() !== path.toLowerCase()) return false
          this.unpacked += originalSize
          if (this.unpacked <= LIMITS.workbookBytes) return true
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

  /** Returns the attributes of each element that has the tag `wanted`. */
  all(path: string, wanted: string): Attributes[] {
    const found: Attributes[] = []
    this.walk(path, { open: (tag, attributes) => tag === wanted && found.push(attributes) })
    return found
  }
}
