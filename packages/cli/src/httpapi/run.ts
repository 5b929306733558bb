import { cutOver, httpApi } from "@zod-to-effect/hono-to-httpapi"
import type { ExitCode, Invocation } from "../command.ts"
import { installAdvice, missingPackages } from "../install.ts"
import { standIns } from "../own-files.ts"
import { ProgressLine } from "../progress.ts"
import { listed, paint, plural } from "../terminal.ts"
import { apply, openProject, relative } from "../write.ts"

export async function runHttpApi(invocation: Invocation): Promise<ExitCode> {
  const { values } = invocation
  const progress = new ProgressLine()
  const { project, targets } = openProject(invocation, progress.update)
  const options = { targets, prefix: values.prefix as string | undefined, check: standIns(), progress: progress.update }
  const { files, routes: found } = await progress.during(async () =>
    (values.cutover ? cutOver : httpApi)(project, options),
  )
  await apply(project, files, invocation, progress)

  const routes = found.map((route) => ({ ...route, file: relative(route.file) }))
  const install = missingPackages(project, files)
  if (values.json) {
    const written = values.write === true && files.size > 0
    console.log(
      JSON.stringify({ version: 1, written, files: [...files.keys()].map(relative), routes, install }, undefined, 2),
    )
    return 0
  }
  const kept = routes.filter(({ status }) => status === "kept")
  const converted = routes.filter(({ status }) => status === "converted").length
  const verb = values.cutover
    ? values.write
      ? "Cut over"
      : "Would cut over"
    : values.write
      ? "Converted"
      : "Would convert"
  const tied = routes.filter(({ withHono }) => withHono !== undefined)
  const lines = [
    ...(tied.length > 0 ? ["", paint(["bold", "yellow"], "Converted with withHono, which only Hono can serve")] : []),
    ...listed(tied.map(({ method, path, file, line, withHono }) => `${file}:${line}  ${method} ${path}: ${withHono}`)),
    ...(kept.length > 0 ? ["", paint(["bold", "yellow"], "Kept on Hono")] : []),
    ...listed(kept.map(({ method, path, file, line, reason }) => `${file}:${line}  ${method} ${path}: ${reason}`)),
    "",
    paint(
      "bold",
      `${verb} ${converted} of ${plural(routes.length, "route")}; ${routes.length - converted - kept.length} done before, ${kept.length} kept on Hono.`,
    ),
    ...(files.size > 0 && !values.write ? ["Nothing was written. Add --write to apply it."] : []),
    ...installAdvice(install),
  ]
  console.log(lines.join("\n"))
  return 0
}
