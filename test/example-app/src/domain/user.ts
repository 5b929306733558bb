import { z } from "zod"
import { idSchema } from "./common"

export const userSchema = z
  .object({
    id: idSchema,
    name: z.string().trim().min(1),
    email: z.email(),
    role: z.enum(["admin", "member"]).default("member"),
  })
  .meta({ id: "User", description: "Someone who can own tasks" })
export type User = z.infer<typeof userSchema>

export const newUserSchema = userSchema.omit({ id: true }).strict()
export type NewUser = z.infer<typeof newUserSchema>
