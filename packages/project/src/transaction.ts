// Changes many files or none. New and old contents are staged in the journal, a manifest marks it as live, and the files
// are swapped in by rename. Whoever finds the live journal of a dead process undoes it.
import { hash } from "node:crypto"
import fs from "node:fs"
import path from "node:path"
import { ancestors, readJson } from "./files.ts"
import { InputError } from "./input-error.ts"
import { adoptJournal, JOURNAL, releaseJournal, sweepJournals, takeJournal } from "./journal.ts"

export interface FileState {
  readonly path: string
  /** Absent for a new file. */
  readonly before: Buffer | undefined
}

export interface FileChange extends FileState {
  readonly after: Buffer
}

export interface Recovery {
  /** The write had changed every file, so nothing was undone. */
  readonly wasComplete: boolean
  readonly restored: ReadonlyArray<string>
  /** Files that were edited after the write reached them. Each stays, with its earlier content beside it. */
  readonly edited: ReadonlyArray<{ readonly file: string; readonly earlier: string | undefined }>
}

/** Paths are relative to the root. */
interface Manifest {
  readonly version: 1
  readonly files: ReadonlyArray<{ readonly path: string; readonly isNew: boolean; readonly sha256: string }>
  /** The folders that the write makes, innermost first. */
  readonly folders: ReadonlyArray<string>
}

const MANIFEST = "manifest.json"

/** `read` are the other files that the changes were worked out from, which must not have changed either. */
export function writeAll(root: string, changes: ReadonlyArray<FileChange>, read: Iterable<FileState> = []): void {
  const journal = takeJournal(root)
  const relative = (file: string): string => path.relative(root, file)
  let current = root
  try {
    for (const file of read) {
      current = file.path
      assertUnchanged(file)
    }
    const folders = new Set<string>()
    const checked = new Set<string>()
    for (const [index, change] of changes.entries()) {
      current = change.path
      const dir = path.dirname(change.path)
      if (!checked.has(dir)) for (const folder of missingFolders(root, dir)) folders.add(folder)
      checked.add(dir)
      stage(change, path.join(journal, String(index)))
    }
    current = journal
    const manifest: Manifest = {
      version: 1,
      files: changes.map(({ path: file, before, after }) => ({
        path: relative(file),
        isNew: !before,
        sha256: hash("sha256", after),
      })),
      folders: [...folders].map(relative).sort((a, b) => b.length - a.length),
    }
    fs.writeFileSync(path.join(journal, "manifest.tmp"), JSON.stringify(manifest))
    fs.renameSync(path.join(journal, "manifest.tmp"), path.join(journal, MANIFEST))
    for (const [index, change] of changes.entries()) {
      current = change.path
      assertUnchanged(change)
      if (!change.before) fs.mkdirSync(path.dirname(change.path), { recursive: true })
      fs.renameSync(path.join(journal, `${index}.new`), change.path)
    }
  } catch (error) {
    undo(root, journal)
    throw new InputError(`Stopped at ${relative(current)}: ${causeOf(error)}. No file was changed.`)
  }
  releaseJournal(journal, "done")
}

/** Clears up after a write that was cut short, and undoes it unless it was complete. Gives nothing if there was none. */
export function recover(root: string): Recovery | undefined {
  const endings = sweepJournals(root)
  const journal = adoptJournal(root)
  if (journal) return undo(root, journal)
  return endings.length > 0 ? { wasComplete: endings.includes("done"), restored: [], edited: [] } : undefined
}

export function isHalfWritten(root: string): boolean {
  return fs.existsSync(path.join(root, JOURNAL, MANIFEST))
}

function missingFolders(root: string, dir: string): Array<string> {
  const chain = [...ancestors(path.resolve(dir))]
  const count = chain.findIndex((folder) => fs.lstatSync(folder, { throwIfNoEntry: false }))
  if (!isInside(root, chain[count] as string)) throw new Error("it is behind a link, or outside the project")
  return chain.slice(0, count)
}

function stage(change: FileChange, stem: string): void {
  const stats = fs.lstatSync(change.path, { throwIfNoEntry: false })
  if (stats?.isSymbolicLink()) throw new Error("it is a link")
  assertUnchanged(change)
  fs.writeFileSync(`${stem}.new`, change.after)
  if (!stats) return
  if ((stats.mode & 0o200) === 0) throw new Error("it is read-only")
  copyRights(stats, `${stem}.new`)
  try {
    fs.linkSync(change.path, `${stem}.old`)
  } catch {
    // Some file systems have no hard links.
    fs.copyFileSync(change.path, `${stem}.old`)
    copyRights(stats, `${stem}.old`)
  }
}

function copyRights({ mode, uid, gid }: fs.Stats, file: string): void {
  try {
    if (uid !== process.getuid?.() || gid !== process.getgid?.()) fs.chownSync(file, uid, gid)
  } catch {
    // Only root may give a file away. It then belongs to whoever wrote it, as after a checkout.
  }
  fs.chmodSync(file, mode)
}

function assertUnchanged({ path: file, before }: FileState): void {
  if (!before && fs.existsSync(file)) throw new Error("it exists already")
  if (before && !fs.readFileSync(file).equals(before)) throw new Error("it was edited after it was read")
}

function causeOf(error: unknown): string {
  const causes: Record<string, string> = { ENOSPC: "the disk is full", ENOENT: "it was removed after it was read" }
  return causes[(error as NodeJS.ErrnoException).code ?? ""] ?? (error as Error).message
}

/** Only renames and removes, so it works on a full disk, and again if it is cut short itself. */
function undo(root: string, journal: string): Recovery {
  const { files = [], folders = [] } = (readJson(path.join(journal, MANIFEST)) ?? {}) as Partial<Manifest>
  const restored: Array<string> = []
  const edited: Array<Recovery["edited"][number]> = []
  for (const [index, { path: name, isNew, sha256 }] of files.entries()) {
    const [file, old] = [path.join(root, name), path.join(journal, `${index}.old`)]
    const isSwapped = !fs.existsSync(path.join(journal, `${index}.new`)) && (isNew || fs.existsSync(old))
    if (!isSwapped || !isInside(root, file)) continue
    const content = fs.readFileSync(file)
    if (hash("sha256", content) === sha256) {
      if (isNew) fs.rmSync(file)
      else fs.renameSync(old, file)
      restored.push(file)
    } else if (isNew || !content.equals(fs.readFileSync(old))) {
      const earlier = isNew ? undefined : `${file}.before-zod-to-effect`
      if (earlier) fs.renameSync(old, earlier)
      edited.push({ file, earlier })
    }
  }
  for (const folder of folders.map((name) => path.join(root, name)))
    if (isInside(root, folder) && fs.readdirSync(folder).length === 0) fs.rmdirSync(folder)
  releaseJournal(journal, "idle")
  return { wasComplete: false, restored, edited }
}

/** Whether `file` exists, and is `root` or lies in it with no link on the way. */
function isInside(root: string, file: string): boolean {
  const full = path.resolve(file)
  const isUnder = (full + path.sep).startsWith(path.resolve(root) + path.sep)
  return isUnder && fs.existsSync(full) && fs.realpathSync(full) === full
}
