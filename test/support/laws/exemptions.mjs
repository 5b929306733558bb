// Where a law cannot hold. docs/derivations.md gives each `reason`.

/** `when` takes the Zod schema's `features`, the `value` on which the law broke, and the `problem`. */
export const EXEMPTIONS = []

export function exemptionFor(law, breach) {
  return EXEMPTIONS.find(({ laws, when }) => laws.includes(law) && when(breach))?.helper
}
