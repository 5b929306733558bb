import { z } from "zod"

export const idSchema = z
  .string()
  .regex(/^[a-z]+_\d+$/)
  .describe("A prefix and a number, such as task_1")

export const timestampsSchema = z.object({
  createdAt: z.iso.datetime(),
  updatedAt: z.iso.datetime(),
})

export const pagingSchema = z.object({
  limit: z.coerce.number().int().min(1).max(100).default(20),
  offset: z.coerce.number().int().nonnegative().default(0),
})
export type Paging = z.infer<typeof pagingSchema>

export const problemSchema = z
  .object({
    error: z.enum(["not_found", "conflict", "unauthorized"]),
    message: z.string(),
  })
  .meta({ id: "Problem" })
export type Problem = z.infer<typeof problemSchema>

/** One page of a longer list. */
export function page<Item extends z.ZodType>(item: Item) {
  return z.object({ items: z.array(item), total: z.number().int() })
}
