// react-hook-form's resolver for Standard Schema gives every error an empty `type`, looks into no union, and in some
// releases drops an issue that has no path, so that a form is submitted without values.
import type { StandardSchemaV1 } from "effect/StandardSchema"

interface Issue {
  readonly code: string
  readonly message: string
  readonly path: ReadonlyArray<PropertyKey>
  /** What each member of a union said, in Zod 4 and in Zod 3. */
  readonly errors?: ReadonlyArray<ReadonlyArray<Issue>>
  readonly unionErrors?: ReadonlyArray<{ readonly issues: ReadonlyArray<Issue> }>
}

interface FieldError {
  readonly message: string
  readonly type: string
  types?: Record<string, string | Array<string> | true>
}

interface Options {
  readonly criteriaMode?: string | undefined
  readonly shouldUseNativeValidation?: boolean | undefined
}

type Resolver = (values: unknown, context: unknown, options: Options) => Promise<{ readonly errors: object }>
type MakeResolver = (schema: StandardSchemaV1, ...rest: Array<unknown>) => Resolver

export interface FieldErrorOptions {
  /** The release of @hookform/resolvers whose `zodResolver` to follow. They differ about unions before 5.4.3. */
  readonly release?: string | undefined
}

/** Stands for the empty path, under which `zodResolver` lists what is wrong with the form as a whole. */
const WHOLE = "__whole_form__"

/** Makes `standardSchemaResolver`, for a schema from `toStandard`, give the errors that `zodResolver` gave. */
export function withFieldErrors<Make extends (...args: Array<never>) => unknown>(
  standardSchemaResolver: Make,
  { release }: FieldErrorOptions = {},
): Make {
  const since = (version: string): boolean => !release || release.localeCompare(version, "en", { numeric: true }) >= 0
  const make: MakeResolver = (schema, ...rest) => {
    return async (values, context, options) => {
      const resolve = (result: StandardSchemaV1.Result<unknown>, settings: Options): ReturnType<Resolver> => {
        const decided = { "~standard": { ...schema["~standard"], validate: () => result } }
        return (standardSchemaResolver as unknown as MakeResolver)(decided, ...rest)(values, context, settings)
      }
      const result = await schema["~standard"].validate(values)
      if (!result.issues) return resolve(result, options)

      const listsAll = options.criteriaMode === "all" && !options.shouldUseNativeValidation
      const errors = fieldErrorsOf(result.issues as ReadonlyArray<Issue>, listsAll, since)
      const listed = (word: (name: string, error: FieldError) => string): StandardSchemaV1.FailureResult => ({
        issues: [...errors].map(([name, error]) => ({ path: [name || WHOLE], message: word(name, error) })),
      })
      if (options.shouldUseNativeValidation)
        await resolve(
          listed((_, { message }) => message),
          options,
        )
      // The library nests the errors. With its name for a message, each can be found again afterwards.
      const nested = await resolve(
        listed((name) => name),
        { ...options, criteriaMode: undefined, shouldUseNativeValidation: false },
      )
      fillIn(nested.errors, errors)
      const entries = Object.entries(nested.errors).map(([key, error]) => [key === WHOLE ? "" : key, error])
      return { ...nested, errors: Object.fromEntries(entries) }
    }
  }
  return make as unknown as Make
}

function fieldErrorsOf(
  issues: ReadonlyArray<Issue>,
  listsAll: boolean,
  since: (version: string) => boolean,
): Map<string, FieldError> {
  const errors = new Map<string, FieldError>()
  const queue = [...issues]
  for (const issue of queue) {
    const name = issue.path.join(".")
    const members =
      issue.unionErrors?.map((one) => one.issues) ?? (issue.code === "invalid_union" ? issue.errors : []) ?? []
    const [shown = issue] = (since("5.4.3") ? members.toSorted((a, b) => a.length - b.length) : members)[0] ?? []
    const error = errors.get(name) ?? { message: shown.message, type: shown.code }
    errors.set(name, error)
    // Zod 3's paths are whole already.
    const above = issue.unionErrors || !since("5.4") ? [] : issue.path
    queue.push(...members.flat().map((one) => ({ ...one, path: [...above, ...one.path] })))
    if (!listsAll) continue
    const earlier = error.types?.[issue.code] as string | Array<string> | undefined
    error.types = { ...error.types, [issue.code]: earlier ? [earlier, issue.message].flat() : issue.message || true }
  }
  return errors
}

function fillIn(tree: object, errors: ReadonlyMap<string, FieldError>): void {
  const { type, message } = tree as Partial<FieldError>
  // An error's `ref` is the field's element, unless a field below it has that name.
  const isError = (value: unknown): boolean =>
    (value as Partial<FieldError>).type === "" && Object.getPrototypeOf(value) === Object.prototype
  for (const [key, child] of Object.entries(tree))
    if (typeof child === "object" && child !== null && (key !== "ref" || type !== "" || isError(child)))
      fillIn(child, errors)
  if (type === "" && typeof message === "string") Object.assign(tree, errors.get(message))
}
