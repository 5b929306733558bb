// Decides which formatter a job's files get, and which of its results are taken.
import { stripVTControlCharacters } from "node:util"
import type { Formatted, Formatter, Job, Pass, Problem, Texts } from "../job.ts"

export type Run = (formatter: Formatter, texts: Texts) => Promise<Pass>

/** Formatters do not always accept their own output, above all for chains of calls. */
const MAX_REPEATS = 3
const UNDER_DIRECTIVE = /@ts-(?:expect-error|ignore).*\r?\n(?:\s*\/\/.*\r?\n)*\s*(.*)/g

export async function work(job: Job, run: Run): Promise<Formatted> {
  const formatter = await choose(job, run)
  const texts = new Map<string, string>()
  if (!formatter) return { texts, problems: [] }
  const { name, source, program } = formatter
  if (!program)
    return {
      texts,
      problems: [{ file: source, message: `${name} is not installed, so the new code is not formatted` }],
    }

  let failure: string | undefined
  const noting: Run = async (...given) => {
    const pass = await run(...given)
    failure ??= pass.failure
    return pass
  }
  const changesTo = async (before: Texts): Promise<Texts> =>
    new Map(
      [...(await noting(formatter, before)).texts]
        .map(([file, text]) => [file, withLineEnds(text, job.originals.get(file))] as const)
        .filter(([file, text]) => text !== before.get(file) && text.trim() !== ""),
    )

  const first = await changesTo(job.texts)
  const clean = await passing(formatter, new Map([...job.originals].filter(([file]) => first.has(file))), noting)
  let changed: Texts = new Map([...first].filter(([file]) => clean.has(file) || !job.originals.has(file)))
  for (let repeats = 0; changed.size > 0; repeats++) {
    for (const [file, text] of changed) texts.set(file, text)
    changed = repeats < MAX_REPEATS ? await changesTo(changed) : new Map()
  }

  const problems: Array<Problem> = []
  if (failure !== undefined)
    problems.push({ file: source, message: `${name} failed, so new code may not be formatted: ${brief(failure)}` })
  for (const [file, text] of texts) {
    if (underDirectives(text) === underDirectives(job.texts.get(file) as string)) continue
    texts.delete(file)
    problems.push({
      file,
      message: `not formatted, because ${name} would move code away from a @ts-expect-error or @ts-ignore`,
    })
  }
  return { texts, problems }
}

/** Where there is doubt, the one that the existing code obeys. Biome may be there only to lint, for example. */
async function choose({ candidates, sample }: Job, run: Run): Promise<Formatter | undefined> {
  let best = candidates.find(({ isConfigured }) => isConfigured)
  if (best && candidates.length === 1) return best
  // A short file passes any formatter, so a mere dependency does not get to stand in for one that is missing.
  const rivals = candidates.filter(({ program, isConfigured }) => program && (isConfigured || !best || best.program))
  let most = 0
  for (const rival of rivals) {
    if (most === sample.size) break
    const { size } = await passing(rival, sample, run)
    if (size > most) [best, most] = [rival, size]
  }
  return best
}

/** The files that are formatted already. The blank lines tell them from those that the formatter only leaves alone. */
async function passing(formatter: Formatter, originals: Texts, run: Run): Promise<Set<string>> {
  const { texts } = await run(formatter, new Map([...originals].map(([file, text]) => [file, `${text}\n\n`])))
  return new Set(
    [...texts]
      .filter(([file, text]) => withLineEnds(text, originals.get(file)) === originals.get(file))
      .map(([file]) => file),
  )
}

/** Git may have checked a file out with other line ends than the formatter's. */
function withLineEnds(text: string, original: string | undefined): string {
  return original === undefined ? text : text.replace(/\r?\n/g, original.includes("\r\n") ? "\r\n" : "\n")
}

/** The words of each line whose type errors are suppressed. An error that moves to another line would show. */
function underDirectives(text: string): string {
  return [...text.matchAll(UNDER_DIRECTIVE)].map(([, line]) => line?.replace(/[\s"';,()]/g, "")).join("\n")
}

function brief(output: string): string {
  return stripVTControlCharacters(output)
    .replace(/[\s\u2500-\u257f]+/g, " ")
    .trim()
    .slice(0, 300)
    .replace(/\.$/, "")
}
