export interface TypeProblem {
  readonly file: string
  readonly position: number
  readonly end: number
  readonly code: number
  /** With the whole chain of reasons, one to a line. */
  readonly message: string
}
