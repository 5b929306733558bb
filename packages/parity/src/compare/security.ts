// Who is let in, and how a client gets its token.
import { knownField } from "../documents/fields.ts"
import type { Way } from "../documents/operations.ts"
import { baseOf } from "../documents/servers.ts"
import { brief, isObject, type Json, objectAt, own } from "../json.ts"
import type { Severity } from "../report.ts"
import { compareDecided, compareProse, mapAt, paired } from "./decided.ts"
import { type Direction, type Finding, severityOf } from "./values.ts"

const where = "security"
const URLS = ["authorizationUrl", "deviceAuthorizationUrl", "tokenUrl", "refreshUrl"]

/** `direction` is that of the request. Where the server sends it, the ways are what its receiver may count on. */
export function compareSecurity(
  old: ReadonlyArray<Way>,
  now: ReadonlyArray<Way>,
  direction: Direction,
): Array<Finding> {
  const lacking = (from: ReadonlyArray<Way>, to: ReadonlyArray<Way>, change: "narrows" | "widens"): Array<Finding> =>
    from
      .filter((way) => !to.some((other) => letsIn(other, way)))
      .map((way) => ({
        severity: severityOf(direction, change),
        idSeverity: severityOf("request", change),
        where,
        message: `a request with ${nameOf(way)} is ${change === "narrows" ? "no longer" : "now"} let in`,
      }))
  return [...lacking(old, now, "narrows"), ...lacking(now, old, "widens"), ...compareSchemes(old, now)]
}

function letsIn(needed: Way, held: Way): boolean {
  return [...needed].every(
    ([key, { scopes }]) => held.has(key) && scopes.every((scope) => held.get(key)?.scopes.includes(scope)),
  )
}

function nameOf(way: Way): string {
  const names = [...way].map(([key, { scopes }]) => key + (scopes.length > 0 ? ` (${scopes.join(", ")})` : ""))
  return names.join(" and ") || "no credentials"
}

/** Schemes that look alike in a request may still differ in where their token comes from. */
function compareSchemes(old: ReadonlyArray<Way>, now: ReadonlyArray<Way>): Array<Finding> {
  const schemesOf = (ways: ReadonlyArray<Way>): Map<string, Array<Json>> => {
    const all = new Map<string, Array<Json>>()
    for (const [key, { schemes }] of ways.flatMap((way) => [...way]))
      all.set(key, [...new Set([...(all.get(key) ?? []), ...schemes])])
    return all
  }
  return paired(schemesOf(old), schemesOf(now)).flatMap(([key, was, is]) => {
    if (!was || !is) return []
    const flowsOf = (schemes: Array<Json>, name: string): Array<Json> =>
      schemes.map((scheme) => own(scheme.flows, name)).filter(isObject)
    const names = new Set([...was, ...is].flatMap((scheme) => Object.keys(objectAt(scheme, "flows"))))
    return [
      ...compareClosest(was, is, compareScheme, key === "openIdConnect" ? "an OpenID provider" : undefined),
      ...[...names]
        .filter((name) => knownField("oauthFlows", name))
        .flatMap((name) =>
          compareClosest(
            flowsOf(was, name),
            flowsOf(is, name),
            (one, other) => compareFlow(one, other, name),
            `the OAuth flow ${name}`,
          ),
        ),
    ]
  })
}

/** Compares each old one with the new one that differs least. With a `name`, those left over are reported. */
function compareClosest(
  old: ReadonlyArray<Json>,
  now: ReadonlyArray<Json>,
  compare: (was: Json, is: Json) => Array<Finding>,
  name: string | undefined,
): Array<Finding> {
  const weight = (findings: Array<Finding>): number =>
    findings.reduce((sum, { severity }) => sum + (severity === "breaking" ? 1000 : 1), 0)
  const unused = new Set(now)
  const changes = old.flatMap((was): Array<Finding> => {
    const [best] = now
      .map((is) => ({ is, findings: compare(was, is) }))
      .sort((a, b) => weight(a.findings) - weight(b.findings))
    if (best) unused.delete(best.is)
    return best?.findings ?? [{ severity: "breaking", where, message: `${name} is gone` }]
  })
  const isOffered = name !== undefined && [...unused].some((is) => !old.some((was) => compare(was, is).length === 0))
  return isOffered ? [...changes, { severity: "compatible", where, message: `${name} is new` }] : changes
}

function compareScheme(old: Json, now: Json): Array<Finding> {
  return [
    ...compareUrl("openIdConnectUrl", old.openIdConnectUrl, now.openIdConnectUrl),
    ...compareDecided("securityScheme", old, now, where),
    ...compareDecided("oauthFlows", objectAt(old, "flows"), objectAt(now, "flows"), where),
  ]
}

function compareFlow(old: Json, now: Json, name: string): Array<Finding> {
  const scopes = paired(mapAt(old, "scopes"), mapAt(now, "scopes")).flatMap(([scope, was, is]): Array<Finding> => {
    if (was !== undefined && is !== undefined) return compareProse("a scope's description", was, is, where)
    const isGone = is === undefined
    const message = `the OAuth flow ${name} ${isGone ? "no longer" : "now"} grants ${brief(scope)}`
    return [{ severity: isGone ? "breaking" : "compatible", where, message }]
  })
  return [
    ...URLS.flatMap((field) => compareUrl(`${field} of the OAuth flow ${name}`, old[field], now[field])),
    ...scopes,
    ...compareDecided("oauthFlow", old, now, where),
  ]
}

function compareUrl(name: string, old: unknown, now: unknown): Array<Finding> {
  const spelled = (url: unknown): unknown => (URL.canParse(url as string) ? new URL(url as string).href : url)
  if (old === now || spelled(old) === spelled(now)) return []
  const [was, is] = [baseOf(String(old)), baseOf(String(now))]
  // A relative URL may well be the absolute one.
  const mayBeSame = was.path === is.path && (was.origin === "") !== (is.origin === "")
  const severity: Severity = old === undefined ? "compatible" : mayBeSame ? "unproven" : "breaking"
  return [{ severity, where, message: `the ${name} was ${brief(old, 200)}, and is ${brief(now, 200)}` }]
}
