// What the compiler can tell about an error, in plain data.

/** The start of a declaration or expression, in the text that was checked. */
export interface Place {
  readonly file: string
  readonly position: number
}

export type Cause =
  /** Code assigns to or deletes the readonly property that is declared here. */
  | { readonly kind: "key"; readonly declaration: Place }
  /** A readonly array or record is changed, or given where a mutable one is wanted. */
  | {
      readonly kind: "array" | "record"
      /** The compiler's number for its type. */
      readonly type: number
      /** The properties that it was read from, where that is known. */
      readonly holders: ReadonlyArray<Place>
    }
  /** An instance of the class that is declared here is given where an index signature is wanted. */
  | { readonly kind: "class"; readonly declaration: Place }

export interface Diagnosis {
  /** All of them, where the error's message names only the first. */
  readonly causes: ReadonlyArray<Cause>
  /** Whether the error cannot go unless each cause does. A cast needs only those of one direction. */
  readonly isCertain: boolean
  /** The declarations that the erring expression and its types come from. */
  readonly involved: ReadonlyArray<Place>
}
