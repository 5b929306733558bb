import { Context, Effect, Layer, Schema } from "effect"
import { HttpApi, HttpApiBuilder, HttpApiEndpoint, HttpApiGroup } from "effect/http-api"
import { Hono } from "hono"
import { expect, test } from "vitest"
import { fromHttpApi, onDemand, servedBy } from "../src/index.ts"
import { takingTurns } from "../src/loading.ts"

const Name = Context.Service("Name")
const groupOf = (id) => HttpApiGroup.make(id).add(HttpApiEndpoint.get("one", `/${id}`, { success: Schema.String }))
const Api = HttpApi.make("api").add(groupOf("a")).add(groupOf("b"))

test("a group is loaded once, by its own requests, with the layer's services, and again after a failure", async () => {
  const loads = []
  const handlersOf = (id) =>
    onDemand(id, async () => {
      if (loads.push(id) === 1) throw new Error("not yet")
      return HttpApiBuilder.group(Api, id, (handlers) =>
        Effect.map(Name, (name) => handlers.handle("one", () => Effect.succeed(name + id))),
      )
    })
  const layer = Layer.mergeAll(handlersOf("a"), handlersOf("b")).pipe(Layer.provideMerge(Layer.succeed(Name, "x")))
  const httpApi = fromHttpApi(Api, layer)
  const app = new Hono().onError((error, c) => c.json(error.message, 500))
  app.get(
    "/a",
    servedBy(async () => ({ httpApi }), "a.one"),
  )
  const ask = async () => (await app.request("/a")).json()

  expect(await ask()).toBe("not yet")
  expect(await Promise.all([ask(), ask()])).toEqual(["xa", "xa"])
  expect(loads).toEqual(["a", "a"])
})

test("loads that take turns never overlap, and one that fails stops no other", async () => {
  const inTurn = takingTurns()
  const events = []
  const load = (name) =>
    inTurn(async () => {
      events.push(`start ${name}`)
      await new Promise(setImmediate)
      events.push(`end ${name}`)
      if (name === "a") throw new Error("broken")
      return name
    }).catch((error) => error.message)

  expect(await Promise.all([load("a"), load("b")])).toEqual(["broken", "b"])
  expect(events).toEqual(["start a", "end a", "start b", "end b"])
})
