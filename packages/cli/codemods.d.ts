// The entry `zod-to-effect/codemods`. Each function plans a change and writes nothing.
export interface Options {
  /** The files and folders to change. Default: the project around the current folder. */
  readonly paths?: ReadonlyArray<string>
  /** `false` skips the type check and its fall-backs. */
  readonly check?: boolean
  /** `false` does not run the project's formatter. */
  readonly format?: boolean
  /** `{ Schema } from "effect"` or `* as Schema from "effect/Schema"`. Default: as the project imports Effect, or else Zod. */
  readonly effectImports?: "root" | "subpaths" | undefined
}

export interface Plan {
  /** The new text of each file, by absolute path. */
  readonly files: ReadonlyMap<string, string>
  /** What stays as it is. */
  readonly kept: ReadonlyArray<{
    readonly file: string
    readonly line: number
    readonly name: string
    readonly reason: string
  }>
  /** Configs under which the project's own compiler could not build `files`. The command writes only if there is none. */
  readonly obstacles?: ReadonlyArray<{ readonly file: string; readonly message: string }>
  /** Why some of `files` could not be formatted. */
  readonly warnings?: ReadonlyArray<{ readonly file: string; readonly message: string }>
}

export interface MigrateOptions extends Options {
  readonly style?: "class" | "struct"
  readonly inline?: boolean
  /** Lets a schema move although a part of it must stay Zod, and wraps that part. */
  readonly wrapZod?: boolean
  /** A module specifier, or an absolute path. */
  readonly bridgeImport?: string | undefined
}

export function migrate(options?: MigrateOptions): Plan
export function httpApi(options?: Options & { readonly prefix?: string; readonly cutover?: boolean }): Promise<Plan>
export function finish(options?: Options & { readonly removesPublic?: boolean; readonly wrapZod?: boolean }): Plan
