import { Hono } from "hono"
import { describeRoute, resolver, validator } from "hono-openapi"
import { streamSSE } from "hono/streaming"
import { z } from "zod"
import type { Env } from "@/auth"
import { idSchema, newTaskSchema, taskFilterSchema, taskPageSchema, taskPatchSchema, taskSchema } from "@/domain"
import { taskService } from "@/services/tasks"
import { notFound } from "./responses"

const taskParams = z.object({ id: idSchema })
const oneTask = { "application/json": { schema: resolver(taskSchema) } }

export const taskRoutes = new Hono<Env>()
  .get(
    "/",
    describeRoute({
      operationId: "listTasks",
      summary: "List tasks",
      tags: ["tasks"],
      responses: {
        200: { description: "A page of tasks", content: { "application/json": { schema: resolver(taskPageSchema) } } },
      },
    }),
    validator("query", taskFilterSchema),
    (c) => c.json(taskService.list(c.req.valid("query"))),
  )
  .get("/events", (c) => streamSSE(c, (stream) => stream.writeSSE({ event: "ready", data: "" })))
  .post(
    "/",
    describeRoute({
      operationId: "createTask",
      summary: "Create a task",
      tags: ["tasks"],
      responses: { 201: { description: "The new task", content: oneTask } },
    }),
    validator("json", newTaskSchema),
    (c) => c.json(taskService.create(c.req.valid("json"), c.get("user").id), 201),
  )
  .get(
    "/:id",
    describeRoute({
      operationId: "getTask",
      tags: ["tasks"],
      responses: { 200: { description: "The task", content: oneTask }, 404: notFound },
    }),
    validator("param", taskParams),
    (c) => {
      const { id } = c.req.valid("param")
      const task = taskService.find(id)
      if (!task) return c.json({ error: "not_found", message: `There is no ${id}` }, 404)
      return c.json(task)
    },
  )
  .patch(
    "/:id",
    describeRoute({
      operationId: "updateTask",
      tags: ["tasks"],
      responses: { 200: { description: "The changed task", content: oneTask }, 404: notFound },
    }),
    validator("param", taskParams),
    validator("json", taskPatchSchema),
    (c) => {
      const { id } = c.req.valid("param")
      const task = taskService.find(id)
      if (!task) return c.json({ error: "not_found", message: `There is no ${id}` }, 404)
      return c.json(taskService.update(task, c.req.valid("json")))
    },
  )
  .delete(
    "/:id",
    describeRoute({ operationId: "deleteTask", tags: ["tasks"], responses: { 204: { description: "It is gone" } } }),
    validator("param", z.object({ id: idSchema })),
    (c) => {
      taskService.remove(c.req.valid("param").id)
      return c.body(null, 204)
    },
  )
