// The warnings of a migration: what the user should know, though no schema stays in Zod for it.
import type { Exposure } from "@zod-to-effect/inventory"
import { lineOf, type Module, type Project, type TypeProblem } from "@zod-to-effect/project"
import type { Plan } from "./decide/plan.ts"
import { locate, type Located } from "./report.ts"

export interface Notice extends Located {
  readonly kind:
    | "public-name"
    | "unedited-caller"
    | "unparsable"
    | "tsconfig"
    | "zod-not-installed"
    | "zod-alias"
    | "effect-types"
    | "unwatched"
    | "jest"
  readonly message: string
}

/** `withoutZod` are the folders of packages that have no Zod installed, with the version that was taken for it. */
export function projectNotices(project: Project, withoutZod: ReadonlyArray<readonly [string, string]>): Array<Notice> {
  const modules = [...project.modules.values()]
  return [
    ...modules.flatMap(({ path: file, frozen }): Array<Notice> =>
      frozen?.kind === "unparsable"
        ? [{ kind: "unparsable", file, line: frozen.line, message: `skipped: ${frozen.message}` }]
        : [],
    ),
    ...[...new Set(modules.map(({ path }) => project.configs.of(path)))].flatMap(
      ({ path: file, problem }): Array<Notice> => {
        const message = `a config that it extends is left out, so callers that import through its aliases are not seen: ${problem}`
        return file && problem ? [{ kind: "tsconfig", file, line: 1, message }] : []
      },
    ),
    ...withoutZod.map(([dir, version]): Notice => ({
      kind: "zod-not-installed",
      file: `${dir}/package.json`,
      line: 1,
      message: `Zod is not installed here, so ${version} was assumed and this package's types were not checked. Releases differ: install dependencies for an exact result`,
    })),
    ...project.packages.flatMap((owner) =>
      project.dependencies.aliasesOf(owner, "zod").map((alias): Notice => ({
        kind: "zod-alias",
        file: `${owner.dir}/package.json`,
        line: 1,
        message: `schemas built from "${alias}" are not read, because the bridge derives schemas of the package named "zod". Import them from that, or from "zod/v3" or "zod/v4"`,
      })),
    ),
  ]
}

export function effectTypesNotice(project: Project, { file, position, code, message }: TypeProblem): Notice {
  return {
    kind: "effect-types",
    file,
    line: lineOf((project.modules.get(file) as Module).source, position),
    message: `any import of Effect brings this type error, whichever schemas move, so fix it by hand: TS${code}: ${message.split("\n").at(-1)}`,
  }
}

export function planNotices(plan: Plan, exposure: Exposure): Array<Notice> {
  return [...plan.decisions.values()].flatMap(({ unit, name, zodForm }): Array<Notice> => {
    const pin = exposure.pinOf(unit.node)
    if (pin) {
      const message = `is not rewritten, so \`${unit.name}\` keeps its Zod meaning; the Effect form is \`${name}\``
      return [
        {
          kind: "unedited-caller",
          file: pin.module.path,
          line: lineOf(pin.module.source, pin.node.getStart()),
          message,
        },
      ]
    }
    const message = `\`${name}\` is exported from the package's entry and is now an Effect schema: callers in other repositories need \`${name}.zod\``
    return zodForm === "static" && exposure.isPublic(unit.node)
      ? [{ kind: "public-name", ...locate(unit), message }]
      : []
  })
}
