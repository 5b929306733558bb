// Runs a codemod under jscodeshift, which hands over one file at a time, in several processes that write as they go.
// The first process plans the whole project before any has written, and the others wait for its plan.
import { createHash } from "node:crypto"
import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { setTimeout } from "node:timers/promises"
import {
  encode,
  InputError,
  isRunning,
  loadProject,
  locate,
  type Project,
  readText,
  refuseObstacles,
} from "@zod-to-effect/project"
import { finish } from "@zod-to-effect/retire-zod"
import { migrate } from "@zod-to-effect/zod-to-schema"
import { reviewed } from "../format/reviewed.ts"
import { importWay } from "../import-way.ts"

type Options = Readonly<Record<string, unknown>>
type Texts = ReadonlyMap<string, string>

interface Stored {
  /** A hash of each file that the plan was made from. */
  readonly before: Record<string, string>
  readonly after: Record<string, string>
}

const CODEMODS = {
  migrate(project: Project, options: Options): Texts {
    const bridge = options["bridge-import"] as string | undefined
    const bridgeImport = bridge?.startsWith(".") ? path.resolve(fs.realpathSync("."), bridge) : bridge
    const { changes } = migrate(project, {
      style: options.style === "struct" ? "struct" : "class",
      inline: Boolean(options.inline),
      wrapZod: Boolean(options["wrap-zod"]),
      bridgeImport,
    })
    return new Map(changes.map(({ module, text }) => [module.path, text]))
  },
  finish: (project: Project, options: Options): Texts =>
    finish(project, { removesPublic: Boolean(options.public) }).files,
}

const plans = new Map<string, Promise<{ project: Project; after: Stored["after"] }>>()

export async function transform(
  name: keyof typeof CODEMODS,
  file: { path: string },
  options: Options,
): Promise<string | undefined> {
  const {
    root,
    targets: [target = ""],
  } = locate(fs.realpathSync("."), [file.path])
  const way = importWay(options["effect-imports"])
  const key = hash(
    JSON.stringify([
      import.meta.url,
      fs.statSync(import.meta.filename).mtimeMs,
      name,
      root,
      ...["style", "inline", "wrap-zod", "bridge-import", "effect-imports", "public", "dry", "no-format"].map(
        (option) => options[option],
      ),
    ]),
  )
  if (!plans.has(key))
    plans.set(
      key,
      shared(key, root, (project) => accepted(project, CODEMODS[name](project.importingEffect(way), options), options)),
    )
  const { project, after } = await (plans.get(key) as NonNullable<ReturnType<typeof plans.get>>)
  const [text, encoding] = [after[target], project.modules.get(target)?.encoding]
  if (text === undefined || !encoding) return undefined
  if (encoding.charset !== "utf8")
    throw new InputError(`${file.path} is not UTF-8, which jscodeshift would damage. Run zod-to-effect ${name}`)
  return encode(text, encoding).toString()
}

function accepted(project: Project, planned: Texts, options: Options): Texts {
  const { texts, problems, obstacles } = reviewed(project, planned, !options["no-format"])
  if (!options.dry) refuseObstacles(project, obstacles)
  for (const { file, message } of [...problems, ...obstacles])
    console.error(`Warning: ${project.relative(file)}: ${message}.`)
  return texts
}

async function shared(
  key: string,
  root: string,
  plan: (project: Project) => Texts,
): Promise<{ project: Project; after: Stored["after"] }> {
  const dir = path.join(os.tmpdir(), `zod-to-effect-${key}`)
  fs.mkdirSync(dir, { recursive: true, mode: 0o700 })
  if (process.getuid && fs.lstatSync(dir).uid !== process.getuid())
    throw new InputError(`${dir} belongs to another user`)
  const [lock, file] = [path.join(dir, "lock"), path.join(dir, "plan.json")]
  while (!take(lock)) await setTimeout(50)
  try {
    const project = loadProject(root)
    const stored = fs.existsSync(file) ? (JSON.parse(fs.readFileSync(file, "utf8")) as Stored) : undefined
    const holds = ({ before, after }: Stored): boolean =>
      Object.keys(before).length === project.modules.size &&
      [...project.modules].every(([name, { text }]) => before[name] === hash(text) || after[name] === text)
    if (stored && holds(stored)) return { project, after: stored.after }
    const before = Object.fromEntries([...project.modules].map(([name, { text }]) => [name, hash(text)]))
    const after = Object.fromEntries(plan(project))
    fs.writeFileSync(`${file}.tmp`, JSON.stringify({ before, after } satisfies Stored))
    fs.renameSync(`${file}.tmp`, file)
    return { project, after }
  } finally {
    fs.rmSync(lock, { force: true })
  }
}

function take(lock: string): boolean {
  const draft = `${lock}-${process.pid}`
  fs.writeFileSync(draft, String(process.pid))
  try {
    fs.linkSync(draft, lock)
    return true
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error
    const owner = Number(readText(lock))
    if (owner > 0 && !isRunning(owner)) fs.rmSync(lock, { force: true })
    return false
  } finally {
    fs.rmSync(draft)
  }
}

function hash(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 24)
}
