import { Hono } from "hono"
import { describeRoute, resolver, validator } from "hono-openapi"
import type { Env } from "@/auth"
import { newUserSchema, problemSchema, userSchema } from "@/domain"
import { userService } from "@/services/users"

export const userRoutes = new Hono<Env>()

userRoutes.get(
  "/",
  describeRoute({
    operationId: "listUsers",
    tags: ["users"],
    responses: {
      200: { description: "All users", content: { "application/json": { schema: resolver(userSchema.array()) } } },
    },
  }),
  (c) => c.json(userService.list()),
)

userRoutes.post(
  "/",
  describeRoute({
    operationId: "createUser",
    tags: ["users"],
    responses: {
      201: { description: "The new user", content: { "application/json": { schema: resolver(userSchema) } } },
      409: {
        description: "The address is taken",
        content: { "application/json": { schema: resolver(problemSchema) } },
      },
    },
  }),
  validator("json", newUserSchema),
  (c) => {
    const user = userService.create(c.req.valid("json"))
    return user ? c.json(user, 201) : c.json({ error: "conflict", message: "The address is taken" }, 409)
  },
)
