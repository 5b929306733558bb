// Works out what Hono's document says of a route beyond, or short of, its endpoint.
import { findInstalled, isAtLeast, type Project } from "@zod-to-effect/project"
import { type Answer, type Description, type Fragment, isZod, type Zod } from "../description.ts"

/** How the installed hono-openapi documents a route. */
export interface Habits {
  /** Responses by Zod's output, which has no undeclared keys, and not by its input. */
  readonly describesOutput: boolean
  readonly addsRefusal: boolean
  /** `undefined` where that depends on the schema. */
  readonly requiresBody: boolean | undefined
  /** The project has a tuple, and its Zod does not say how long one is. */
  readonly hasOpenTuples: boolean
}

export function habitsIn(project: Project, file: string): Habits {
  const { dir } = project.packageOf(file)
  const zod = findInstalled(dir, "zod")?.version ?? "0"
  const version = findInstalled(dir, "hono-openapi")?.version
  const since = (release: string): boolean => version === undefined || isAtLeast(version, release)
  return {
    describesOutput: since("1.5"),
    addsRefusal: since("1.5"),
    requiresBody: since("1.5") ? undefined : since("1.3"),
    hasOpenTuples: isAtLeast(zod, "4") && !isAtLeast(zod, "4.5") && hasTuples(project),
  }
}

const withTuples = new WeakMap<Project, boolean>()

function hasTuples(project: Project): boolean {
  if (!withTuples.has(project))
    withTuples.set(
      project,
      [...project.modules.values()].some(({ text }) => /[tT]uple(WithRest)?\(/.test(text)),
    )
  return withTuples.get(project) === true
}

/** The fields of effect-hono's `Documented`, without those that would say nothing. */
export function documentationOf(description: Description, answers: ReadonlyArray<Answer>, habits: Habits): Fragment {
  const { library, besides, request } = description
  if (!library) return {}
  const hasOwnBody = library === "hono-openapi" && request.payload && !besides.omit?.includes("payload")
  const required = besides.requestBody?.required ?? (hasOwnBody ? habits.requiresBody : undefined)
  const all = {
    ...(library === "zod-openapi" && { like: "zod-to-openapi" }),
    ...(library === "hono-openapi" && habits.hasOpenTuples && { tupleLengths: false }),
    ...besides,
    requestBody: { ...besides.requestBody, required },
    responses: responsesOf(description, answers),
  }
  const hasContent = (part: unknown): boolean =>
    typeof part === "object" && part !== null
      ? Object.values(part).some((one) => one !== undefined)
      : part !== undefined
  return Object.fromEntries(Object.entries(all).filter(([, part]) => hasContent(part)))
}

/** An answer that only the handler shows is not in Hono's document. */
function responsesOf({ library, answers: described, besides }: Description, answers: ReadonlyArray<Answer>): Fragment {
  const differing = answers.flatMap(({ status, body, mediaType, description = "" }) => {
    const said = described.find((one) => one.status === status)
    if (said?.body === body && said.mediaType === mediaType) return []
    const content = said?.mediaType && { [said.mediaType]: { schema: { type: "string" } } }
    return [[status, said ? { description, content } : null]]
  })
  const isBare = library === "hono-openapi" && described.length + Object.keys(besides.responses ?? {}).length === 0
  return {
    ...Object.fromEntries(differing),
    ...(isBare && { 200: { description: "Successful response" } }),
    ...besides.responses,
  }
}

/** As source code. */
export function printFragment(part: unknown, schema: (zod: Zod) => string): string {
  if (isZod(part)) return schema(part)
  if (Array.isArray(part)) return `[${part.map((item) => printFragment(item, schema)).join(", ")}]`
  if (typeof part !== "object" || part === null) return JSON.stringify(part)
  const entries = Object.entries(part).filter(([, value]) => value !== undefined)
  const keyOf = (key: string): string => (/^[1-9]\d\d$/.test(key) ? key : JSON.stringify(key))
  return `{ ${entries.map(([key, value]) => `${keyOf(key)}: ${printFragment(value, schema)}`).join(", ")} }`
}
