// An endpoint's errors as tagged classes, whose bodies are sent as they are given.
import type * as Cause from "effect/Cause"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import * as HttpApiSchema from "effect/http-api/HttpApiSchema"
import { described } from "./contract.ts"
import { forResponse } from "./wire.ts"

const STATUS = "~effect-hono/ErrorResponse"

export interface ErrorResponse<Tag extends string = string, Body = unknown> extends Cause.YieldableError {
  readonly [STATUS]: number
  readonly _tag: Tag
  readonly body: Body
}

/** The keys of a body that an error has no use of its own for. */
type Fields<Body> = [Body] extends [ReadonlyArray<unknown>]
  ? unknown
  : [Body] extends [object]
    ? { readonly [Key in keyof Body as Key extends keyof ErrorResponse ? never : Key]: Body[Key] }
    : unknown

export interface ErrorResponseClass<Self, Tag extends string, S extends Schema.Top> extends Schema.BottomWithoutNew<
  Self,
  S["Encoded"],
  S["DecodingServices"],
  S["EncodingServices"],
  SchemaAST.AST,
  Schema.Codec<Self, S["Encoded"], S["DecodingServices"], S["EncodingServices"]>
> {
  /** Only a type: the status and body that `AnswersOf` reads. */
  readonly "~answer"?: S extends { readonly "~answer"?: infer Answer } ? Answer : never
  new (body: S["Type"]): ErrorResponse<Tag, S["Type"]> & Fields<S["Type"]>
}

/**
 * The base of a tagged error for `answer`, which is a `response` or `noContent`. The tag never reaches the wire. The
 * constructor of a bare `Schema.Error` would throw at a body outside its schema and drop undeclared keys, where Hono
 * sent them, and takes nothing but a struct.
 */
export function ErrorResponse<Self>() {
  return <const Tag extends string, S extends Schema.Top>(tag: Tag, answer: S): ErrorResponseClass<Self, Tag, S> => {
    const { body: schema = answer, description } = described.get(answer) ?? {}
    const status = statusOf(answer)
    const asts = new WeakMap<object, SchemaAST.AST>()
    const Tagged = Schema.Error<object>(tag)({ _tag: Schema.tagDefaultOmit(tag) }) as unknown as new () => Error

    return class extends Tagged {
      constructor(body: unknown) {
        super()
        Object.defineProperties(this, { [STATUS]: { value: status }, body: { value: body, enumerable: true } })
        if (!Predicate.isObject(body)) return
        if (typeof body.message === "string") this.message = body.message
        for (const key of Object.keys(body))
          if (!(key in this)) Object.defineProperty(this, key, { get: () => body[key], enumerable: true })
      }

      // A getter, because the client has to make instances of the class that extends this one.
      static get ast(): SchemaAST.AST {
        let ast = asts.get(this)
        if (!ast) {
          const instance = Schema.declare((value): value is ErrorResponse => value instanceof this)
          const codec = forResponse(schema).pipe(
            Schema.decodeTo(instance, {
              decode: SchemaGetter.transform((body) => new this(body) as unknown as ErrorResponse),
              encode: SchemaGetter.transform((error: ErrorResponse) => error.body),
            }),
          )
          asts.set(this, (ast = HttpApiSchema.status(status)(codec).ast))
          described.set(this, { body: schema, description, status })
        }
        return ast
      }
    } as unknown as ErrorResponseClass<Self, Tag, S>
  }
}

export function isErrorResponse(value: unknown): value is ErrorResponse {
  return Predicate.hasProperty(value, STATUS)
}

export function statusOfError(error: ErrorResponse): number {
  return error[STATUS]
}

function statusOf(answer: Schema.Top): number {
  const status = described.get(answer)?.status
  if (status === undefined) throw new Error("ErrorResponse needs what response() or noContent() returns")
  return status
}
