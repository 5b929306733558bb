import { Inventory } from "@zod-to-effect/inventory"
import {
  FallbackSearch,
  InputError,
  isUnder,
  type Progress,
  type Project,
  type StandIns,
  TypeCheck,
} from "@zod-to-effect/project"
import { type Fallback, Fallbacks } from "./fallbacks.ts"
import { locate, type Located } from "./list.ts"
import { obstacleOf } from "./obstacles.ts"
import { CapturedTypes } from "./print/captured-types.ts"
import { printFiles } from "./print/files.ts"
import type { Concessions } from "./print/handler/rewriting.ts"
import { DEFAULT_PREFIX, Mount } from "./print/mount.ts"
import { generatedId, groupName, stemFor } from "./print/naming.ts"
import { isGeneratedTest } from "./print/tests.ts"
import type { Router } from "./read/routers.ts"
import { RouteReader } from "./read/routes.ts"
import { ExistingSlices } from "./read/slices.ts"
import type { Route } from "./route.ts"
import type { Slice } from "./slice.ts"

export interface HttpApiOptions {
  /** Absolute paths of the files and folders whose routes move. */
  readonly targets?: ReadonlyArray<string>
  readonly prefix?: string | undefined
  /** The packages to check against where the project lacks them. Without this there is no type check. */
  readonly check?: StandIns | undefined
  readonly progress?: Progress | undefined
}

export interface RouteOutcome extends Located {
  /** `done` is for one that needed nothing. */
  readonly status: "converted" | "done" | "kept"
  readonly reason?: string
  /** Why its new handler still needs Hono's context. */
  readonly withHono?: string
}

export interface Conversion {
  /** The new text of each file, by absolute path. */
  readonly files: ReadonlyMap<string, string>
  readonly routes: ReadonlyArray<RouteOutcome>
}

/** Works out a slice for each file of routes. It writes nothing. */
export async function httpApi(project: Project, options: HttpApiOptions = {}): Promise<Conversion> {
  const { targets = [project.root], prefix = DEFAULT_PREFIX, check, progress } = options
  if (!/^(\/[\w.~-]+)+$/.test(prefix))
    throw new InputError(`The prefix must be a plain path such as /next, not "${prefix}"`)
  const inventory = new Inventory(project)
  const reader = new RouteReader(inventory)
  const { routes: all, values } = reader
  const existing = new ExistingSlices(inventory, reader)
  const routes = all.filter((route) => isUnder(route.module.path, targets))
  const waiting = routes.filter((route) => !existing.endpointOf(route))
  const files = [...new Set(all.map(({ module }) => module.path))]

  let reasons = new Map<Route, string>()
  const mounts = new Map<Router, Mount>()
  for (const route of waiting) {
    const reason = obstacleOf(inventory, reader, existing, route)?.message
    if (reason) reasons.set(route, reason)
    else if (!mounts.has(route.root)) mounts.set(route.root, new Mount(project, existing.homeOf(route.root)))
  }
  for (const { prefix: mounted, module } of mounts.values()) {
    if (options.prefix !== undefined && mounted !== undefined && mounted !== prefix)
      throw new InputError(`${module.path} mounts the API at ${mounted} already. Change the prefix there`)
  }

  const slicesOf = (root: Router): Array<Slice> =>
    files.flatMap((file): Array<Slice> => {
      const members = waiting.filter(
        (route) => route.root === root && route.module.path === file && !reasons.has(route),
      )
      const [first] = members
      return first
        ? [{ group: groupName(file, files), module: first.module, stem: stemFor(file), routes: byId(members) }]
        : []
    })
  const obstacles = new Map(reasons)
  const types = new CapturedTypes(inventory, [...new Set(waiting.map(({ module }) => module))])
  const typeCheck = check && new TypeCheck(project, check, progress)
  const search = typeCheck && new FallbackSearch<Fallback, string>(typeCheck)
  const fallbacks = new Fallbacks()
  try {
    for (;;) {
      const [conceded, keepingZod] = [new Map<Route, Concessions>(), new Set<string>()]
      const writable = new Set<Route>()
      reasons = new Map(obstacles)
      for (const [{ kind, subject }, why] of search?.inForce ?? []) {
        if (kind === "zod") keepingZod.add(subject)
        else if (kind === "writable") writable.add(subject)
        else if (kind === "kept") reasons.set(subject, why)
        else
          conceded.set(subject, {
            ...conceded.get(subject),
            [kind]: kind === "withHono" ? `as a generator ${why}` : true,
          })
      }
      const slices = new Map([...mounts].map(([root, mount]) => [mount, slicesOf(root)]))
      progress?.("Writing slices")
      const { texts, withHono } = await printFiles(inventory, values, {
        slices,
        prefix,
        types,
        conceded,
        writable,
        keepingZod,
      })
      // The new tests import the command, which the project may not have.
      const checked = new Map([...texts].filter(([file, text]) => !isGeneratedTest(text) || project.modules.has(file)))
      const everySlice = [...slices.values()].flat()
      if (search && !search.isSettled(checked, (error) => fallbacks.advise(everySlice, texts, error))) continue
      const outcome = (route: Route): Pick<RouteOutcome, "status" | "reason" | "withHono"> => {
        const reason = reasons.get(route)
        const why = withHono.get(route)
        if (why) return { status: "converted", withHono: why }
        return reason ? { status: "kept", reason } : { status: waiting.includes(route) ? "converted" : "done" }
      }
      return { files: texts, routes: routes.map((route) => ({ ...locate(route), ...outcome(route) })) }
    }
  } finally {
    typeCheck?.close()
  }
}

function byId(routes: ReadonlyArray<Route>): Map<string, Route> {
  const found = new Map<string, Route>()
  for (const route of routes) {
    const given = route.description?.documented.operationId
    let id = typeof given === "string" ? given : generatedId(route)
    while (found.has(id)) id += "_"
    found.set(id, route)
  }
  return found
}
