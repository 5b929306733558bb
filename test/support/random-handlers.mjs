// Random bodies of Hono handlers. Each step notes itself in `log`, so that the order of side effects can be compared.
import fc from "fast-check"

/** What the bodies may use. */
export const SURROUNDINGS = `import { AsyncLocalStorage } from "node:async_hooks"
import { Context, Effect, Layer, ManagedRuntime } from "effect"
export const log = []
export const tenant = new AsyncLocalStorage()
export const note = (value) => (log.push([value, tenant.getStore()]), value)
export const later = async (value) => { await new Promise((done) => setImmediate(done)); return note(value) }
export const thenable = (value) => ({ then: (done) => done(note(value)) })
export const rejects = (value) => { const all = later(value).then(() => { throw new RangeError(value) }); all.catch(() => {}); return all }
export const throws = (value) => { throw new TypeError(note(value)) }
export function* rows(value) { try { yield 1; yield 2 } finally { note("closed " + value) } }
export async function* pages(value) { try { yield 1; yield 2 } finally { note("closed " + value) } }
export const Counter = Context.Service("Counter")
export const runtime = ManagedRuntime.make(Layer.sync(Counter, () => ({ name: "only" })))
export const run = (effect) => runtime.runPromise(effect)
export const wrapped = { runPromise: (effect) => runtime.runPromise(Effect.map(effect, (value) => [value])) }
export const served = (value) => Counter.use(({ name }) => Effect.andThen(Effect.yieldNow, Effect.sync(() => note(value + name))))
export const stamped = (c, value) => { c.header("x-stamp", value); return c.get("user") }
export const failing = (value) => Effect.fail(new SyntaxError(value))
`

const VALUES = [
  "note(ID)",
  "await ID",
  "await later(ID)",
  "await thenable(ID)",
  "await later(await later(ID))",
  "await later(seen)",
  "(await later([ID]))[0]",
  "await later(0) || await later(ID)",
  "await Promise.all([1, 2].map(async (n) => await later(ID + n)))",
  "await runtime.runPromise(served(ID))",
  "await runtime.runPromise(served(await later(ID)))",
  "await run(served(ID))",
  "await wrapped.runPromise(served(ID))",
  "await Effect.runPromise(Effect.sync(() => note(ID)))",
  "await Promise.all([runtime.runPromise(served(ID)), run(Effect.succeed(2))])",
  'c.get("user")',
  "stamped(c, ID)",
  "c.var.user",
  "{ ...c.var }",
  "c.env.REGION",
  'c.req.param("id")',
  "c.req.param()",
  'c.req.query("a")',
  'c.req.queries("a")',
  "c.req.query()",
  'c.req.header("X-Trace")',
  '[c.req.header("x-none"), c.req.method, c.req.path, c.req.url, c.req.raw.method]',
  'getCookie(c, "theme")',
  "await c.req.json()",
  "await c.req.text()",
  "await c.req.json().catch(() => ID)",
  "[1].map(() => c.req.query('a') + c.get('user'))",
]
const FAULTS = [
  "await rejects(ID)",
  "await throws(ID)",
  "await runtime.runPromise(failing(ID))",
  "await runtime.runPromise(Effect.die(new EvalError(ID)))",
  "await runtime.runPromise(Effect.interrupt)",
  "await Effect.runPromise(failing(ID))",
  "await Promise.all([run(failing(ID)), run(Effect.succeed(1))])",
  "c.executionCtx.waitUntil(later(ID))",
  'c.header("bad name", ID)',
  "throw new HTTPException(418, { message: ID })",
  "throw ID",
]
const SETTERS = [
  'c.header("x-step", ID)',
  'c.header("x-step", ID, { append: true })',
  'c.header("x-outer", undefined)',
  'setCookie(c, "step", ID, { httpOnly: true })',
  'deleteCookie(c, "theme")',
  'c.set("user", ID)',
]
const REPLIES = [
  "c.json(seen)",
  "c.json({ seen, more: await later(ID) })",
  "c.json(seen, 201)",
  'c.json({ why: "gone" }, 404)',
  "c.json({ more: seen, why: 1 }, 404)",
  "c.json({ big: 1n })",
  "c.json(undefined)",
  "c.json(seen, flag ? 202 : 409)",
  'c.json(seen, 207, { "X-Own": ID })',
  'c.json(seen, { headers: { "x-own": ID }, status: 410 })',
  "flag ? c.json(seen) : c.text(ID, 400)",
  "c.text(ID)",
  "c.html(`<p>${seen}</p>`)",
  "c.html(ID, 403)",
  'c.redirect("/é")',
  'c.redirect("/to", 307)',
  "c.body(null, 204)",
  "c.body(null, 410)",
  'c.body(ID, 203, { "content-type": "text/plain" })',
  "c.notFound()",
  "new Response(ID, { status: 206 })",
  "later(Response.json(seen))",
  "rejects(ID)",
  "await rejects(ID)",
]
/** A handler has these or `c.status`, since the two together keep `withHono`. */
const WITH_200 = ["c.json(seen, 200)", "c.text(ID, 200)"]

function block(depth, isInLoop, hasStatus) {
  const one = (...list) => fc.constantFrom(...list)
  const reply = one(...REPLIES, ...(hasStatus ? [] : WITH_200)).map((text) => `return ${text}`)
  const simple = [
    [5, one(...VALUES).map((text) => `seen = [seen, ${text}]`)],
    [1, one(...VALUES.filter((text) => text.startsWith("await")))],
    [2, one(...FAULTS)],
    [2, one(...SETTERS, ...(hasStatus ? ["c.status(202)"] : []))],
    [2, reply],
    ...(isInLoop ? [[2, one("break", "continue")]] : []),
  ]
  const inner = (loops = isInLoop) => block(depth - 1, loops, hasStatus)
  const joined = (make, ...parts) => fc.tuple(...parts).map((texts) => make(...texts))
  const caught = (text) => `catch (error) {\nnote(String(error))\n${text}\n}`
  const heads = ["for (const n of [1, 2])", "for (const n of rows(ID))", "for await (const n of pages(ID))"]
  const nested =
    depth === 0
      ? []
      : [
          [2, joined((a, b) => `if (flag) {\n${a}\n} else {\n${b}\n}`, inner(), inner())],
          [3, joined((a, b) => `try {\n${a}\n} ${caught(b)}`, inner(), inner())],
          [1, joined((a, b) => `try {\n${a}\n} finally {\n${b}\n}`, inner(), inner())],
          [1, joined((a, b, c) => `try {\n${a}\n} ${caught(b)} finally {\n${c}\n}`, inner(), inner(), inner())],
          [2, joined((head, a) => `${head} {\n${a}\n}`, one(...heads), inner(true))],
        ]
  const statement = fc.oneof(...[...simple, ...nested].map(([weight, arbitrary]) => ({ weight, arbitrary })))
  return fc.array(statement, { minLength: 1, maxLength: 3 }).map((list) => list.join("\n"))
}

export function randomHandlers(seed, count) {
  const body = fc.tuple(fc.boolean(), fc.boolean(), fc.boolean()).chain(([hasStatus, isConstant, endsInTry]) =>
    fc.tuple(block(2, false, hasStatus), block(1, false, hasStatus), block(0, false, hasStatus)).map(([a, b, c]) => {
      const last = `try {\n${b}\nreturn c.json(seen)\n} catch (error) {\nnote(String(error))\n${c}\nreturn c.json({ why: String(error) }, 404)\n}`
      const text = `const flag = c.req.query("flag")\nlet seen = []\n${a}\n${endsInTry ? last : "return c.json(seen)"}`
      // What has no variable of its own may move into callbacks.
      return isConstant
        ? text.replace("let seen", "const seen").replace(/^seen = \[seen, (.*)\]$/gm, "seen.push($1)")
        : text
    }),
  )
  return fc.sample(body, { seed, numRuns: count }).map((text) => {
    let step = 0
    return `async (c) => {\n${text.replace(/\bID\b/g, () => `"s${++step}"`)}\n}`
  })
}
