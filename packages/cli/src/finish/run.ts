import { finish } from "@zod-to-effect/retire-zod"
import type { ExitCode, Invocation } from "../command.ts"
import { relocated } from "../format/lines.ts"
import { installAdvice, missingPackages } from "../install.ts"
import { standIns } from "../own-files.ts"
import { ProgressLine } from "../progress.ts"
import { listed, paint, plural } from "../terminal.ts"
import { apply, openProject, relative } from "../write.ts"

export async function runFinish(invocation: Invocation): Promise<ExitCode> {
  const { values } = invocation
  const progress = new ProgressLine()
  const { project, targets } = openProject(invocation, progress.update)
  const options = {
    targets,
    removesPublic: values.public === true,
    wrapsZod: values["wrap-zod"] === true,
    check: values["no-check"] ? undefined : standIns(),
    progress: progress.update,
  }
  const { files, moved, removed, ...found } = await progress.during(async () => finish(project, options))
  const texts = await apply(project, files, invocation, progress)

  const located = (places: typeof found.kept): typeof found.kept =>
    relocated(places, files, texts).map((one) => ({ ...one, file: relative(one.file) }))
  const kept = located(found.kept)
  const causes = found.causes.map((one) => ({ ...one, places: located(one.places) }))
  const importers = Object.entries(found.importers).map(([name, list]) => [name, list.map(relative)] as const)
  const install = missingPackages(project, files)
  if (values.json) {
    const written = values.write === true && files.size > 0
    const report = {
      version: 1,
      written,
      files: [...files.keys()].map(relative),
      moved,
      removed,
      kept,
      causes,
      importers: Object.fromEntries(importers),
      install,
    }
    console.log(JSON.stringify(report, undefined, 2))
    return 0
  }
  const lines = [
    ...(causes.length > 0 ? ["", paint(["bold", "yellow"], "What still holds Zod")] : []),
    ...causes.flatMap(({ cause, remedy, holds, frees, places }) => [
      "",
      `${paint("bold", cause)}: holds ${plural(holds, "file")}, ${frees} by itself`,
      `  Remedy: ${remedy}`,
      ...listed(places.map(({ file, line, name, reason }) => `${file}:${line}  ${name}: ${reason}`)),
    ]),
    "",
    paint(
      "bold",
      `${values.write ? "Moved" : "Would move"} ${plural(moved, "caller")}, and ${values.write ? "removed" : "remove"} ${removed} aliases and statics; ${kept.length} kept.`,
    ),
    ...importers.map(([name, { length }]) =>
      length === 0
        ? `No file needs ${name} now: it can be uninstalled.`
        : `${name} is still needed by ${plural(length, "file")}.`,
    ),
    ...(files.size > 0 && !values.write ? ["Nothing was written. Add --write to apply it."] : []),
    ...installAdvice(install),
  ]
  console.log(lines.join("\n"))
  return 0
}
