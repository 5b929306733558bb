// Under the prefix only a converted route answers, behind all that guards the original or the prefix.
import fc from "fast-check"
import { Hono } from "hono"
import { bodyLimit } from "hono/body-limit"
import { cors } from "hono/cors"
import { HTTPException } from "hono/http-exception"
import { LinearRouter } from "hono/router/linear-router"
import { PatternRouter } from "hono/router/pattern-router"
import { RegExpRouter } from "hono/router/reg-exp-router"
import { TrieRouter } from "hono/router/trie-router"
import { getPath } from "hono/utils/url"
import { expect, test } from "vitest"
import { mountHttpApi } from "../src/index.ts"

const PREFIX = "/x/next"
const ROUTERS = {
  smart: undefined,
  trie: TrieRouter,
  linear: LinearRouter,
  pattern: PatternRouter,
  regExp: RegExpRouter,
}
const OPTIONS = {
  plain: {},
  loose: { strict: false },
  folded: { getPath: (request) => getPath(request).toLowerCase() },
  localised: { getPath: (request) => getPath(request).replace(/^\/en(?=\/)/, "") },
}
const one = fc.constantFrom
const ROUTES = ["/", "/a", "/a/b", "/a/:id", "/a/:id{[0-9]+}", "/a/:id{[a-z]+}", "/:p", "/:p/:q/:r"]
const PATTERNS = [...ROUTES, "*", "*", "/a/*", "/:p/*", "/:p/:q/*", "/x/*", `${PREFIX}/*`, `${PREFIX}/a`]
const place = { method: one("ALL", "ALL", "GET", "POST", "OPTIONS"), path: one(...PATTERNS) }
const guard = fc.record({
  kind: fc.constant("guard"),
  ...place,
  reads: one("nothing", "nothing", "path", "url", "param", "variable"),
  refuses: one("returns", "throws", "redirects"),
})
const route = fc.record({
  kind: fc.constant("route"),
  method: one("GET", "GET", "POST"),
  path: one(...ROUTES),
  isGuarded: one(false, false, true),
  isConverted: one(true, true, false),
})
const other = fc.record({ kind: one("handler", "middleware", "mount", "marker"), ...place })
const step = fc.oneof(guard, route, route, other)
const nested = fc.record({
  kind: one("route()", "route() with onError", "basePath"),
  path: one("/", "/a", "/:t"),
  steps: fc.array(step, { maxLength: 3 }),
})
const apps = fc.record({
  router: one(...Object.keys(ROUTERS)),
  options: one("plain", ...Object.keys(OPTIONS)),
  steps: fc.array(fc.oneof({ arbitrary: step, weight: 5 }, nested), { minLength: 2, maxLength: 8, size: "max" }),
  hasNotFound: fc.boolean(),
  hasOnError: fc.boolean(),
})
const ODD = ["", "/a/", "//a", "/%61", "/%61/b", "/A", "/a%2Fb", "/a/%2e%2e/a", "/a/%", "/%2561", "/a?b", `${PREFIX}/a`]
const requests = fc.record({
  method: one("GET", "GET", "GET", "POST", "POST", "HEAD", "OPTIONS"),
  locale: one("", "", "", "", "", "/en"),
  prefix: one(PREFIX, PREFIX, PREFIX, "/%78/n%65xt"),
  path: fc.oneof({ arbitrary: one("/", "/a", "/a/b", "/a/1", "/b", "/a/b/c"), weight: 3 }, one(...ODD)),
  // Each guard has a key of its own, so that one that is skipped is not covered by the next.
  keys: fc.nat(255),
})

/** The app, and a log of what ran in it. Guards that read the address refuse only what lies in `/a`. */
function build({ router, options, steps, hasNotFound, hasOnError }, isMounted) {
  const app = new Hono({ ...OPTIONS[options], ...(ROUTERS[router] && { router: new ROUTERS[router]() }) })
  const log = []
  const endpoints = []
  const catchAlls = []
  let count = 0
  const answer = (kind, id, url) => {
    log.push({ kind, id, url })
    return new Response(kind)
  }
  const guarding = (id, { reads, refuses, path }) => {
    const applies = {
      path: (c) => c.req.path.startsWith("/a"),
      url: (c) => new URL(c.req.url).pathname.startsWith("/a"),
      param: (c) => Object.values(c.req.param()).includes("a"),
      variable: (c) => c.get("marked"),
    }[reads]
    return async (c, next) => {
      if (applies?.(c) === false || (reads === "variable" && !applies(c))) return next()
      if ((Number(c.req.header("keys")) >> (id % 8)) & 1) return next()
      log.push({ kind: "refusal", id, path })
      if (refuses === "throws") throw new HTTPException(401)
      return refuses === "redirects" ? c.redirect("/login") : c.text("no", 401)
    }
  }
  const add = (to, spec, converted) => {
    const id = count++
    const { kind, method, path } = spec
    if (kind === "guard") to.on(method, path, guarding(id, spec))
    else if (kind === "marker") to.on(method, path, (c, next) => (c.set("marked", true), next()))
    else if (kind === "handler") {
      to.on(method, path, (c) => answer(kind, id, c.req.url))
      if (path.endsWith("*")) catchAlls.push(id)
    } else if (kind === "mount" && to.mount) to.mount(path.replace(/\/?\*$/, "") || "/", () => answer("middleware", id))
    else if (kind === "mount" || kind === "middleware") to.on(method, path, (_c, _next) => answer("middleware", id))
    else if (kind === "route") {
      const handler = (c) => answer(spec.isConverted ? "original" : "handler", id, c.req.url)
      to.on(method, path, ...(spec.isGuarded ? [guarding(id, spec)] : []), Object.assign(handler, { id }))
      if (spec.isConverted) converted.add(id)
    } else {
      const inner = kind === "basePath" ? to.basePath(path) : new Hono()
      if (kind.endsWith("onError")) inner.onError((_, c) => c.text("inner", 403))
      for (const each of spec.steps) add(inner, each, converted)
      if (kind !== "basePath") to.route(path, inner)
    }
  }
  if (isMounted) mountHttpApi(app, async () => ({ httpApi: { routes: endpoints } }), { prefix: PREFIX })
  const converted = new Set()
  for (const spec of steps) add(app, spec, converted)
  if (hasNotFound) app.notFound((c) => answer("notFound", -1, c.req.url))
  if (hasOnError) app.onError((_, c) => c.text("outer", 403))
  const keyOf = ({ method, path }) => `${method} ${path.replace(/\{.*?\}/g, "")}`
  const handlers = app.routes
    .map((each) => ({ ...each, target: each.handler["__COMPOSED_HANDLER"] ?? each.handler }))
    .filter(({ target }) => target.length === 1)
  for (const each of handlers) {
    const { id } = each.target
    // As the codemod does, this leaves out a route whose method and path another has.
    if (converted.has(id) && handlers.filter((peer) => keyOf(peer) === keyOf(each)).length === 1)
      endpoints.push({ method: each.method, path: keyOf(each).split(" ")[1], handler: () => answer("twin", id), id })
  }
  const ask = async (path, { method, keys }) => {
    const { ok } = await app.request(`http://localhost${path}`, { method, headers: { keys } })
    return { ok, ran: log.splice(0) }
  }
  return { app, ask, catchAlls, twins: new Set(endpoints.map(({ id }) => id)) }
}

function isSupported(spec) {
  try {
    const { router } = build(spec, false).app
    for (const method of ["GET", "POST", "OPTIONS"]) router.match(method, "/")
    return true
  } catch (error) {
    if (error.constructor.name === "UnsupportedPathError") return false
    throw error
  }
}

test("in random apps, nothing gets through under the prefix that the original or the prefix refuses", async () => {
  const seen = { twin: 0, original: 0, prefix: 0 }
  const property = fc.asyncProperty(
    apps.filter(isSupported),
    fc.array(requests, { minLength: 12, maxLength: 12 }),
    async (spec, all) => {
      const [before, after] = [build(spec, false), build(spec, true)]
      for (const request of all) {
        const locale = spec.options === "localised" ? request.locale : ""
        const [plain, prefixed] = [locale + (request.path || "/"), locale + request.prefix + request.path]
        const [original, unmounted] = [await before.ask(plain, request), await before.ask(prefixed, request)]
        const { ok, ran } = await after.ask(prefixed, request)
        const [first] = original.ran
        const twin = ran.find(({ kind }) => kind === "twin")
        const refusal = unmounted.ran.find(({ kind }) => kind === "refusal")

        // A twin runs only where its own original does.
        if (twin) expect(first).toMatchObject({ kind: "original", id: twin.id })
        // Nor does it get past a guard that is bound to the prefix.
        if (refusal?.path.startsWith("/x") && !spec.steps.some(({ steps }) => steps?.length)) {
          expect([ok, twin]).toEqual([false, undefined])
          seen.prefix++
        }
        // A success is the twin's, or what middleware in front of it gives to the original too.
        if (ok && !twin) expect([ran, first.kind]).toEqual([original.ran, "middleware"])
        // Nothing runs that the app would not have run for one of the two addresses, and no route without a twin does.
        for (const { kind, id, url } of ran) {
          expect(kind).not.toBe("original")
          if (url && url !== new URL(prefixed, "http://localhost").href) {
            expect([ok, first]).toEqual([false, { kind, id, url }])
            if (kind === "handler") expect(after.catchAlls).toContain(id)
          }
        }
        // What a guard kept from running at both addresses does not run.
        if (refusal && first?.kind === "refusal") expect(ran.filter(({ kind }) => kind !== "refusal")).toEqual([])
        // Where nothing stands on the prefix, the twin does answer.
        if (first?.kind === "original" && after.twins.has(first.id) && unmounted.ran.every(({ id }) => id === -1))
          expect([ok, twin?.id]).toEqual([true, first.id])
        if (!plain.includes(PREFIX)) expect(await after.ask(plain, request)).toEqual(original)
        if (twin) seen.twin++
        if (first?.kind === "refusal") seen.original++
      }
    },
  )
  await fc.assert(property, { seed: 12, numRuns: 600 })
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(50)
})

function mounted(register, paths = ["/pets"]) {
  const app = new Hono()
  const handler = async (c) => c.text(`twin${await c.req.text()}`)
  const routes = paths.flatMap((path) => ["GET", "POST"].map((method) => ({ method, path, handler })))
  mountHttpApi(app, async () => ({ httpApi: { routes, document: () => "document" } }), { prefix: PREFIX })
  register(app)
  return async (path, init) => {
    const response = await app.request(PREFIX + path, init)
    return `${response.status} ${await response.text()}`
  }
}
const deny = async (c, _next) => c.text("no", 401)
const pass = (_, next) => next()
const hono = (c) => c.text("hono")

test.each([
  ["bound to a method", (app) => app.get(`${PREFIX}/*`, deny).get("/pets", hono)],
  ["registered after the route", (app) => app.get("/pets", hono).use("/x/*", deny)],
  [
    "that rests on earlier middleware",
    (app) =>
      app
        .use((c, next) => (c.set("isBanned", true), next()))
        .use(`${PREFIX}/*`, (c, next) => (c.get("isBanned") ? deny(c) : next()))
        .get("/pets", hono),
  ],
  [
    "that reads the path, before middleware on the prefix",
    (app) =>
      app
        .use((c, next) => (c.req.path.startsWith(PREFIX) ? deny(c) : next()))
        .use(`${PREFIX}/*`, pass)
        .get("/pets", hono),
  ],
])("a guard of the prefix %s holds for twins and the document", async (_, register) => {
  const ask = mounted(register)
  expect([await ask("/pets"), await ask("/doc")]).toEqual(["401 no", "401 no"])
})

test("a twin takes the place of neither a guard nor a route with another pattern", async () => {
  const guarded = mounted((app) => app.get("/:id{[0-9]+}", hono).get("/:id{[a-z]+}", deny), ["/:id"])
  expect([await guarded("/1"), await guarded("/a")]).toEqual(["200 twin", "401 no"])
  const two = mounted((app) => app.get("/:id{[0-9]+}", hono).get("/:id{[a-z]+}", (c) => deny(c)), ["/:id"])
  expect(await two("/a")).toBe("404 404 Not Found")
})

test("a route without a twin does not answer, although a later one with a twin matches", async () => {
  const ask = mounted(
    (app) => app.get("/pets/events", () => new Response("events")).get("/pets/:id", hono),
    ["/pets/:id"],
  )
  expect([await ask("/pets/events"), await ask("/pets/1")]).toEqual(["404 404 Not Found", "200 twin"])
})

test("a request that just misses a twin is refused as the original's is, and never succeeds", async () => {
  const wrapped = (...args) => deny(...args)
  expect(await mounted((app) => app.get("/pets/*", wrapped).get("/pets", hono))("/pets/")).toBe("401 no")
  const own = (c) => c.text(c.req.path, 404)
  expect(await mounted((app) => app.get("/pets", hono).notFound(own))("/PETS")).toBe("404 /PETS")
  expect(await mounted((app) => app.get("/pets", hono).all("*", own))("//pets")).toBe("404 //pets")
  expect(await mounted((app) => app.get("/pets", hono).all("*", hono))("/pets/")).toBe("404 404 Not Found")
})

test("a catch-all hides neither a twin nor the document, which has the guards of the app's own /doc", async () => {
  const ask = mounted((app) => app.get("/pets", hono).get("/:a/:b/:c", hono).all("*", hono))
  expect([await ask("/pets"), await ask("/doc")]).toEqual(["200 twin", '200 "document"'])
  expect(await mounted((app) => app.get("/doc", deny, hono))("/doc")).toBe("401 no")
  expect(await mounted((app) => app.get("/doc", pass, hono))("/doc")).toBe('200 "document"')
})

test("the original's CORS middleware answers the preflight for a twin, and for nothing else", async () => {
  const ask = mounted((app) => app.use("/pets/*", cors()).post("/pets", hono).put("/pets", hono))
  const preflight = (method) =>
    ask("/pets", { method: "OPTIONS", headers: { "access-control-request-method": method } })
  expect([await preflight("POST"), await preflight("PUT")]).toEqual(["204 ", "404 404 Not Found"])
})

test("a body that a guard of the prefix has read still reaches the original's guards and the twin", async () => {
  const ask = mounted((app) =>
    app.use(`${PREFIX}/*`, (c, next) => c.req.text().then(next)).post("/pets", bodyLimit({ maxSize: 3 }), hono),
  )
  expect(await ask("/pets", { method: "POST", body: "abc" })).toBe("200 twinabc")
  expect(await ask("/pets", { method: "POST", body: "abcd" })).toMatch(/^413/)
})
