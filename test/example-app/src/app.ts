import { Hono } from "hono"
import { openAPIRouteHandler } from "hono-openapi"
import { type Env, requireUser } from "@/auth"
import { taskRoutes } from "@/routes/tasks"
import { userRoutes } from "@/routes/users"

export const app = new Hono<Env>()

app.use("/api/*", requireUser)
app.route("/api/tasks", taskRoutes)
app.route("/api/users", userRoutes)
app.get("/openapi.json", openAPIRouteHandler(app, { documentation: { info: { title: "Tasks", version: "1.0.0" } } }))
