// The folder in which a write is staged. Holding it is the project's lock, and it changes hands only by rename, so that
// two runs cannot both have it.
import fs from "node:fs"
import path from "node:path"
import { InputError } from "./input-error.ts"

export const JOURNAL = ".zod-to-effect"
const LEFT_OVER = /^\.zod-to-effect-(\d+)-(idle|done)$/

/** Whether the write that a journal stood for took place. */
export type Ending = "idle" | "done"

export function takeJournal(root: string): string {
  const journal = path.join(root, JOURNAL)
  const draft = aside(journal, "idle")
  try {
    fs.mkdirSync(draft)
    fs.writeFileSync(ownerFile(draft, process.pid), "")
    fs.writeFileSync(path.join(draft, ".gitignore"), "*\n")
    fs.renameSync(draft, journal)
    return journal
  } catch (error) {
    fs.rmSync(draft, { recursive: true, force: true })
    const cause = fs.existsSync(journal) ? "another run is writing to it" : (error as Error).message
    throw new InputError(`Could not write to ${root}: ${cause}. No file was changed.`)
  }
}

/** The rename is the moment from which a write counts. */
export function releaseJournal(journal: string, ending: Ending): void {
  fs.renameSync(journal, aside(journal, ending))
  fs.rmSync(aside(journal, ending), { recursive: true })
}

/** Takes over the journal of a process that has died, if there is one. */
export function adoptJournal(root: string): string | undefined {
  const journal = path.join(root, JOURNAL)
  if (!fs.lstatSync(journal, { throwIfNoEntry: false })?.isDirectory()) return undefined
  const busy = (pid = ""): InputError =>
    new InputError(`Another run${pid && ` (process ${pid})`} is writing to ${root}. Wait for it to end.`)
  try {
    const pid = fs.readdirSync(journal).flatMap((name) => /^owner-(\d+)$/.exec(name)?.[1] ?? [])[0]
    if (pid === undefined) throw new InputError(`${journal} is in the way: that name is needed for writing.`)
    if (isRunning(Number(pid))) throw busy(pid)
    fs.renameSync(ownerFile(journal, Number(pid)), ownerFile(journal, process.pid))
    return journal
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === "ENOENT" ? busy() : error
  }
}

/** Removes what dead processes left while they took or released a journal, and tells how their writes ended. */
export function sweepJournals(root: string): Array<Ending> {
  return fs.readdirSync(root).flatMap((name) => {
    const [, pid, ending] = LEFT_OVER.exec(name) ?? []
    if (!ending || isRunning(Number(pid))) return []
    fs.rmSync(path.join(root, name), { recursive: true, force: true })
    return ending as Ending
  })
}

/** This process's own number can only be left over from an earlier one, as in a container. */
export function isRunning(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM"
  }
}

function aside(journal: string, ending: Ending): string {
  return `${journal}-${process.pid}-${ending}`
}

function ownerFile(journal: string, pid: number): string {
  return path.join(journal, `owner-${pid}`)
}
