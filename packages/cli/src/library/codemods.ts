import fs from "node:fs"
import * as routes from "@zod-to-effect/hono-to-httpapi"
import { loadProject, locate, type Project, type StandIns } from "@zod-to-effect/project"
import * as retire from "@zod-to-effect/retire-zod"
import * as schemas from "@zod-to-effect/zod-to-schema"
import type * as Public from "../../codemods.d.ts"
import { relocated } from "../format/lines.ts"
import { reviewed } from "../format/reviewed.ts"
import { importWay } from "../import-way.ts"
import { standIns } from "../own-files.ts"

function open({
  paths = [],
  check = true,
  effectImports,
}: Public.Options): [Project, { targets: Array<string>; check: StandIns | undefined }] {
  const { root, targets } = locate(fs.realpathSync("."), paths)
  return [
    loadProject(root).importingEffect(importWay(effectImports, "effectImports")),
    { targets, check: check ? standIns() : undefined },
  ]
}

function planOf(
  project: Project,
  { format = true }: Public.Options,
  files: Public.Plan["files"],
  kept: Public.Plan["kept"],
): Public.Plan {
  const { texts, obstacles, problems } = reviewed(project, files, format)
  return { files: texts, kept, obstacles, warnings: problems }
}

export const migrate: typeof Public.migrate = (options = {}) => {
  const [project, common] = open(options)
  const { changes, schemas: all } = schemas.migrate(project, { ...options, ...common })
  return planOf(
    project,
    options,
    new Map(changes.map(({ module, text }) => [module.path, text])),
    all.flatMap((one) =>
      one.status === "kept" ? { file: one.file, line: one.line, name: one.name, reason: one.detail } : [],
    ),
  )
}

export const httpApi: typeof Public.httpApi = async (options = {}) => {
  const [project, common] = open(options)
  const { files, routes: all } = await (options.cutover ? routes.cutOver : routes.httpApi)(project, {
    ...options,
    ...common,
  })
  return planOf(
    project,
    options,
    files,
    all.flatMap(({ file, line, method, path, reason }) =>
      reason ? { file, line, name: `${method} ${path}`, reason } : [],
    ),
  )
}

export const finish: typeof Public.finish = (options = {}) => {
  const [project, common] = open(options)
  const { files, kept } = retire.finish(project, { ...options, ...common, wrapsZod: options.wrapZod === true })
  const plan = planOf(project, options, files, kept)
  return { ...plan, kept: relocated(kept, files, plan.files) }
}
