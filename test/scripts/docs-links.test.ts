import fs from "node:fs"
import path from "node:path"

const ROOT = path.resolve(__dirname, "../..")

const read = (file: string): string => fs.readFileSync(path.join(ROOT, file), "utf8")

const exists = (file: string): boolean => fs.existsSync(path.join(ROOT, file))

const filesIn = (folder: string, pattern: RegExp): string[] =>
  fs
    .readdirSync(path.join(ROOT, folder), { recursive: true, encoding: "utf8" })
    .filter((name) => pattern.test(name))
    .map((name) => path.join(folder, name))

const withoutCodeBlocks = (page: string): string => read(page).replace(/^```[^]*?^```/gm, "")

/** The anchors that GitHub makes of a page's headings. A repeated heading gets a number. */
function anchorsOf(page: string): string[] {
  const slugs = [...withoutCodeBlocks(page).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, "")
      .replaceAll(" ", "-"),
  )
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length
    return earlier ? `${slug}-${earlier}` : slug
  })
}

interface Link {
  from: string
  file: string
  anchor?: string
}

function linksIn(page: string): Link[] {
  return [...withoutCodeBlocks(page).matchAll(/\]\(([^)\s]+)\)/g)]
    .map(([, target]) => target)
    .filter((target) => !/^[a-z]+:/.test(target))
    .map((target) => {
      const [file, anchor] = target.split("#")
      return { from: page, file: file ? path.join(path.dirname(page), file) : page, anchor }
    })
}

const isBroken = ({ file, anchor }: Link): boolean =>
  !exists(file) || (anchor !== undefined && !anchorsOf(file).includes(anchor))

const docs = filesIn("docs", /\.md$/)

test("every relative link in the READMEs and the docs leads to a file and a heading", () => {
  const examples = fs
    .readdirSync(path.join(ROOT, "examples"))
    .map((name) => `examples/${name}/README.md`)
  const links = ["README.md", ...examples.filter(exists), ...docs].flatMap(linksIn)
  expect(links.length).toBeGreaterThan(200)
  expect(links.filter(isBroken)).toEqual([])
})

test("the index links to every page", () => {
  const listed = ["docs/README.md", ...linksIn("docs/README.md").map(({ file }) => file)]
  expect(docs.filter((page) => !listed.includes(page))).toEqual([])
})

test("every page that the code names exists", () => {
  const sources = ["src", "scripts", "bench"].flatMap((folder) => filesIn(folder, /\.(tsx?|m?js)$/))
  const mentions = [...sources, "compose.yaml", "medusa-config.js"].flatMap((from) =>
    [...read(from).matchAll(/\b(docs\/[\w/-]+\.md)(?:#([\w-]+))?/g)].map(
      ([, file, anchor]): Link => ({ from, file, anchor }),
    ),
  )
  expect(mentions.length).toBeGreaterThan(5)
  expect(mentions.filter(isBroken)).toEqual([])
})
