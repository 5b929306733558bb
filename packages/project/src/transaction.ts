// Changes many files or none. New and old contents are staged in a journal folder; a manifest, written last, marks the
// journal as live; the files are then swapped in by rename. Whoever finds a live journal of a dead process undoes it.
import fs from "node:fs"
import path from "node:path"
import { ancestors, readJson } from "./discovery.ts"
import { InputError } from "./input-error.ts"

export interface FileChange {
  readonly path: string
  /** Absent for a new file. */
  readonly before: Buffer | undefined
  readonly after: Buffer
}

const JOURNAL = ".zod-to-effect"

export function writeAll(root: string, changes: ReadonlyArray<FileChange>): void {
  const journal = lock(root)
  const relative = (file: string): string => path.relative(root, file)
  let current = ""
  try {
    for (const [index, change] of changes.entries()) {
      current = change.path
      stage(root, change, path.join(journal, String(index)))
    }
    fs.writeFileSync(
      path.join(journal, "manifest.tmp"),
      JSON.stringify({ version: 1, files: changes.map((change) => relative(change.path)) }),
    )
    fs.renameSync(path.join(journal, "manifest.tmp"), path.join(journal, "manifest.json"))
    for (const [index, change] of changes.entries()) {
      current = change.path
      assertUnchanged(change)
      fs.mkdirSync(path.dirname(change.path), { recursive: true })
      fs.renameSync(path.join(journal, `${index}.new`), change.path)
    }
    fs.rmSync(path.join(journal, "manifest.json"))
  } catch (error) {
    undo(root, journal)
    fs.rmSync(journal, { recursive: true })
    throw new InputError(`Could not write ${relative(current)}: ${(error as Error).message}. No file was changed.`)
  }
  fs.rmSync(journal, { recursive: true })
}

/** Undoes a write that was cut short. Gives the files that were put back, or `undefined` if there was no such write. */
export function recover(root: string): Array<string> | undefined {
  const journal = path.join(root, JOURNAL)
  if (!fs.existsSync(journal)) return undefined
  const owner = Number(readJson(path.join(journal, "owner.json"))?.pid)
  if (isRunning(owner))
    throw new InputError(`Another run (process ${owner}) is writing to this project. Wait for it to end.`)
  const restored = undo(root, journal)
  fs.rmSync(journal, { recursive: true })
  return restored
}

/** The journal appears by rename with its owner already inside, so that two runs cannot both take it. */
function lock(root: string): string {
  const journal = path.join(root, JOURNAL)
  const draft = `${journal}-${process.pid}`
  try {
    fs.mkdirSync(draft)
    fs.writeFileSync(path.join(draft, "owner.json"), JSON.stringify({ pid: process.pid }))
    fs.renameSync(draft, journal)
    return journal
  } catch (error) {
    fs.rmSync(draft, { recursive: true, force: true })
    const cause = fs.existsSync(journal) ? "another run is writing to it" : (error as Error).message
    throw new InputError(`Could not write to ${root}: ${cause}. No file was changed.`)
  }
}

function stage(root: string, change: FileChange, stem: string): void {
  const nearest = [...ancestors(change.path)].find((part) => fs.lstatSync(part, { throwIfNoEntry: false })) as string
  if (nearest !== path.resolve(root) && !isOwnFile(root, nearest))
    throw new Error("it is a link, or lies outside the project")
  assertUnchanged(change)
  fs.writeFileSync(`${stem}.new`, change.after)
  if (change.before) {
    const { mode, uid, gid } = fs.statSync(change.path)
    if ((mode & 0o200) === 0) throw new Error("it is read-only")
    fs.writeFileSync(`${stem}.old`, change.before)
    for (const file of [`${stem}.old`, `${stem}.new`]) {
      fs.chmodSync(file, mode)
      if (process.getuid?.() === 0) fs.chownSync(file, uid, gid)
    }
  } else fs.writeFileSync(`${stem}.absent`, "")
  // The swap uses up the new file. This second name tells a recovery what was written.
  fs.copyFileSync(`${stem}.new`, `${stem}.written`, fs.constants.COPYFILE_FICLONE)
}

function assertUnchanged({ path: file, before }: FileChange): void {
  if (!before && fs.existsSync(file)) throw new Error("it exists already")
  if (before && !fs.readFileSync(file).equals(before)) throw new Error("it was edited after it was read")
}

/** Puts back each file that still holds what was written. One that was edited since is the user's, and stays. */
function undo(root: string, journal: string): Array<string> {
  const files = (readJson(path.join(journal, "manifest.json"))?.files ?? []) as Array<string>
  return files.filter((name, index) => {
    const file = path.join(root, name)
    const stem = path.join(journal, String(index))
    const isNew = fs.existsSync(`${stem}.absent`)
    const wasSwapped =
      (isNew || fs.existsSync(`${stem}.old`)) &&
      isOwnFile(root, file) &&
      fs.readFileSync(file).equals(fs.readFileSync(`${stem}.written`))
    if (wasSwapped && isNew) fs.rmSync(file)
    else if (wasSwapped) fs.renameSync(`${stem}.old`, file)
    return wasSwapped
  })
}

function isOwnFile(root: string, file: string): boolean {
  const full = path.resolve(file)
  return fs.existsSync(full) && fs.realpathSync(full) === full && full.startsWith(path.resolve(root) + path.sep)
}

export function isRunning(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM"
  }
}
