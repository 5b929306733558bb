// Programs that hand schemas to real libraries. Each exports `probe`, which gives all that the library shows of them.

export const SCHEMAS = `import { z } from "zod"
export const addressSchema = z.object({ city: z.string().min(2).describe("Where"), zip: z.string().optional() })
export const userSchema = z.object({
  name: z.string().min(2, "Too short").regex(/^[A-Z]/),
  role: z.enum(["admin", "member"]).default("member"),
  address: addressSchema.optional(),
  scores: z.record(z.string(), z.number()).optional(),
  extra: z.object({ note: z.string() }).passthrough().optional(),
  contact: z.union([z.object({ mail: z.string(), host: z.string() }), z.object({ phone: z.number() })]).optional(),
  tags: z.array(z.object({ text: z.string() })).min(2).optional(),
})
export const pairSchema = z.object({ a: z.string(), b: z.string() }).refine(({ a, b }) => a === b, "They differ")
export const INPUTS: Array<unknown> = [{ name: "Ada", more: 1 }, { name: "a", role: "root", address: { city: 1 }, contact: {}, tags: [{}] }, null]
`

const IMPORTS = 'import { INPUTS, userSchema } from "./schemas.ts"\n'

export const TRPC = {
  "src/trpc-base.ts": `import { initTRPC } from "@trpc/server"
import { ZodError } from "zod"
const t = initTRPC.create({
  errorFormatter: ({ shape, error }) => ({
    ...shape,
    data: { code: shape.data.code, fields: error.cause instanceof ZodError ? error.cause.flatten() : null },
  }),
})
export const { router, procedure: open } = t
export const guarded = (_role: string) => open.use(({ next }) => next())
`,
  "src/trpc.ts": `import { fetchRequestHandler } from "@trpc/server/adapters/fetch"
import { z } from "zod"
import { guarded, open, router } from "./trpc-base.ts"
${IMPORTS}const named = (base: typeof open) => base.input(z.object({ name: z.string() })).output(z.string().max(2))
const app = router({
  echo: guarded("admin").input(userSchema).mutation(({ input }) => [input, input.role.length]),
  name: named(open).mutation(({ input }) => input.name),
})
async function send(path: string, input: unknown) {
  const req = new Request("http://localhost/" + path, { method: "POST", body: JSON.stringify(input), headers: { "content-type": "application/json" } })
  const answer = await fetchRequestHandler({ endpoint: "", router: app, req })
  return [answer.status, await answer.json()]
}
export const probe = () => Promise.all(INPUTS.flatMap((input) => [send("echo", input), send("name", input)]))
`,
}

export const FORM = {
  "src/form.ts": `import { zodResolver as resolverOf } from "@hookform/resolvers/zod"
import { pairSchema } from "./schemas.ts"
${IMPORTS}const said: Array<string> = []
const ref = { name: "name", setCustomValidity: (text: string) => void said.push(text), reportValidity: () => true }
const settings = [{}, { criteriaMode: "all" }, { shouldUseNativeValidation: true }].map(
  (one) => ({ fields: { name: { name: "name", ref } }, shouldUseNativeValidation: false, ...one }) as never,
)
export async function probe() {
  const results = []
  for (const options of settings) {
    for (const input of INPUTS) results.push(await resolverOf(userSchema)(input as never, undefined, options))
    results.push(await resolverOf(userSchema, undefined, { raw: true })(INPUTS[0] as never, undefined, options))
    results.push(await resolverOf(pairSchema)({ a: "a", b: "b" }, undefined, options))
  }
  return [results, said]
}
`,
}

export const ENV = {
  "src/env.ts": `import { createEnv } from "@t3-oss/env-core"
import { z } from "zod"
const portSchema = z.coerce.number().int().default(80)
const shared = { MODE: z.enum(["dev", "prod"]).optional() }
function read(runtimeEnv: Record<string, string>) {
  try {
    const env = createEnv({
      server: { PORT: portSchema, URL: z.string().url() },
      clientPrefix: "PUBLIC_",
      client: { PUBLIC_NAME: z.string().min(2).transform((text) => text.length) },
      shared,
      runtimeEnv,
      onValidationError: (issues) => { throw issues },
    })
    return [{ ...env }, env.PORT + env.PUBLIC_NAME]
  } catch (issues) {
    return issues
  }
}
export const probe = () => [read({ URL: "https://example.com", PUBLIC_NAME: "ab" }), read({ PORT: "x", PUBLIC_NAME: "", MODE: "test" })]
`,
}

export const AI = {
  "src/ai.ts": `import { generateObject, generateText, type LanguageModel, Output, streamObject, tool, zodSchema } from "ai"
import { z } from "zod"
${IMPORTS}const usage = { inputTokens: {}, outputTokens: {} }
const finishReason = { unified: "stop" }
async function ask(input: unknown) {
  const sent: Array<unknown> = []
  const text = JSON.stringify(input)
  const model = {
    specificationVersion: "v3",
    supportedUrls: {},
    async doGenerate({ tools, responseFormat }: { tools?: Array<{ name: string }>; responseFormat: unknown }) {
      sent.push(tools, responseFormat)
      const calls = tools?.map(({ name }) => ({ type: "tool-call", toolCallId: name, toolName: name, input: text }))
      return { content: calls ?? [{ type: "text", text }], finishReason, usage, warnings: [] }
    },
    async doStream({ responseFormat }: { responseFormat: unknown }) {
      sent.push(responseFormat)
      const parts = [{ type: "text-delta", id: "1", delta: text }, { type: "finish", finishReason, usage }]
      return { stream: new ReadableStream({ start: (out) => (parts.forEach((part) => out.enqueue(part)), out.close()) }) }
    },
  } as unknown as LanguageModel
  const failure = (error: Error & { cause: Error & { cause?: Error } }) => [error.message, error.cause.message, error.cause.cause?.name]
  const save = tool({ inputSchema: userSchema, execute: ({ name }) => name.length })
  const tools = { save, greet: { inputSchema: z.object({ name: z.string().max(1) }) } }
  const params = { model, prompt: "a", schema: userSchema } satisfies Parameters<typeof generateObject>[0]
  const streamed = streamObject({ ...params, onError() {} })
  for await (const part of streamed.partialObjectStream) sent.push(part)
  const schema = userSchema
  return [
    await streamed.object.catch(failure),
    await generateObject(params).then(({ object }) => [object, object.role.length], failure),
    (await generateText({ model, prompt: "a", tools })).response.messages,
    await generateText({ model, prompt: "a", output: Output.object({ schema }) }).then(({ output }) => output, failure),
    await zodSchema(userSchema).validate?.(input),
    JSON.stringify(sent),
  ]
}
export const probe = () => Promise.all(INPUTS.map(ask))
`,
  "src/provider.ts": `import * as utils from "@ai-sdk/provider-utils"
import { z } from "zod"
${IMPORTS}const search = utils.createProviderToolFactoryWithOutputSchema({ id: "a.search", inputSchema: userSchema, outputSchema: z.object({}) })
const failure = (error: Error & { cause?: Error }) => [error.message, error.cause?.message]
async function ask(input: unknown) {
  const answer = (text = JSON.stringify(input)) => ({ url: "", requestBodyValues: {}, response: new Response(text) })
  const events = await utils.createEventSourceResponseHandler(userSchema)(answer(\`data: \${JSON.stringify(input)}\\n\\n\`))
  const refused = utils.createJsonErrorResponseHandler({ errorSchema: userSchema, errorToMessage: ({ name }) => name })
  return [
    await utils.createJsonResponseHandler(userSchema)(answer()).then(({ value }) => value, failure),
    (await events.value.getReader().read()).value,
    (await refused(answer())).value.message,
    await utils.parseProviderOptions({ provider: "a", providerOptions: { a: input }, schema: userSchema }).catch(failure),
    JSON.stringify(await utils.asSchema(search({}).inputSchema).jsonSchema),
  ]
}
export const probe = () => Promise.all(INPUTS.map(ask))
`,
}

const TOOLS = `const define = (id: string, parameters: z.ZodType) => ({ id, parameters })
const tools = [define("save", userSchema), define("ping", z.object({ host: z.string().describe("Which") }))]
`

/** `kept` is Zod that stays, and is wrapped. */
export const documents = (isZod4) => ({
  "src/kept.ts": `import { z } from "zod"
// zod-to-effect-keep
export const kept = z.object({ at: z.string().email().describe("At").optional(), all: z.array(z.number().int().min(1)).default([]) }).optional()
`,
  "src/documents.ts": isZod4
    ? `import { z } from "zod"
import { zodToJsonSchema } from "zod-to-json-schema"
import { kept } from "./kept.ts"
import { userSchema } from "./schemas.ts"
${TOOLS}const innerSchema = z.object({ n: z.number() }).meta({ id: "Inner" })
export const replySchema = z.object({ inner: innerSchema, kept }).meta({ ref: "Reply", description: "A reply" })
export const kindSchema = z.enum(["a", "b"]).meta({ ref: "Kind" })
export const treeSchema = z.object({ kind: kindSchema, reply: replySchema, get children() { return z.array(treeSchema) } }).meta({ id: "Tree" })
const OPTIONS = { io: "input", target: "draft-7" } as const
export const probe = () => JSON.stringify([
  z.toJSONSchema(treeSchema),
  z.toJSONSchema(replySchema, OPTIONS),
  z.toJSONSchema(userSchema, { override({ jsonSchema }) { if (jsonSchema.default) jsonSchema.examples = [jsonSchema.default] } }).properties,
  tools.map(({ parameters }) => z.toJSONSchema(parameters)),
  tools.map((tool) => ((tool.parameters as any)?._def ? zodToJsonSchema(tool.parameters as any, "Tool") : null)),
])
`
    : `import { z } from "zod"
import toJson from "zod-to-json-schema"
import { kept } from "./kept.ts"
import { addressSchema, userSchema } from "./schemas.ts"
${TOOLS}export const tripSchema = z.object({ from: addressSchema, to: addressSchema })
export const holderSchema = z.object({ kept })
export const probe = () => JSON.stringify([
  toJson(tripSchema, "Trip"),
  toJson(holderSchema, { $refStrategy: "none" }),
  tools.map(({ parameters }) => toJson(parameters, { $refStrategy: "none", target: "openApi3" })),
])
`,
})
