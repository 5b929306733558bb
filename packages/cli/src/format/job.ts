// What the command and the process that runs the formatters tell each other.
export type FormatterName = "Prettier" | "Biome" | "oxfmt" | "dprint"
export type Texts = ReadonlyMap<string, string>

export interface Formatter {
  readonly name: FormatterName
  /** The config, or else the manifest, that speaks for it. It runs in that file's folder. */
  readonly source: string
  /** Without a config or a script it may be a dependency for another purpose, such as a code generator's. */
  readonly isConfigured: boolean
  /** Prettier's folder, or the others' executable. Absent if it is not installed. */
  readonly program: string | undefined
  /** From the options of the script that runs it, as absolute paths. */
  readonly config: string | undefined
  readonly ignoreFiles: ReadonlyArray<string>
}

/** Files that have the same formatters around them. */
export interface Job {
  /** The repository's folder. */
  readonly top: string
  /** The likeliest first. */
  readonly candidates: ReadonlyArray<Formatter>
  readonly texts: Texts
  /** Lacks the new files. */
  readonly originals: Texts
  /** Existing files, by which to tell the formatter in use. */
  readonly sample: Texts
}

export interface Problem {
  readonly file: string
  readonly message: string
}

export interface Formatted {
  readonly texts: Texts
  readonly problems: ReadonlyArray<Problem>
}

/** One run of a formatter. A file that it ignores or fails on is absent or unchanged. */
export interface Pass {
  readonly texts: Texts
  readonly failure: string | undefined
}
