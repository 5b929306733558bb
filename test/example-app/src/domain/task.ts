import { z } from "zod"
import { idSchema, page, pagingSchema, timestampsSchema } from "./common"

export const statusSchema = z.enum(["open", "started", "done"])
export type Status = z.infer<typeof statusSchema>

export const reminderSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("email"), to: z.email() }),
  z.object({ kind: z.literal("webhook"), url: z.url() }),
])

export const newTaskSchema = z.object({
  title: z.string().min(1).max(120),
  // Markdown, shown as it is.
  notes: z.string().optional(),
  priority: z.number().int().min(1).max(5).default(3),
  tags: z.array(z.string()).max(10).default([]),
  assignee: idSchema.nullable().optional(),
  reminder: reminderSchema.optional(),
})
export type NewTask = z.infer<typeof newTaskSchema>

/** A task as it is stored. */
export const taskSchema = newTaskSchema
  .extend({ id: idSchema, status: statusSchema, ...timestampsSchema.shape })
  .meta({ id: "Task" })
export type Task = z.infer<typeof taskSchema>

export const taskPatchSchema = taskSchema
  .pick({ title: true, notes: true, status: true, assignee: true })
  .partial()
  .refine((patch) => Object.keys(patch).length > 0, "Give at least one field")
export type TaskPatch = z.infer<typeof taskPatchSchema>

export const taskFilterSchema = pagingSchema.extend({ status: statusSchema.optional() })
export type TaskFilter = z.infer<typeof taskFilterSchema>

export const taskPageSchema = page(taskSchema)
