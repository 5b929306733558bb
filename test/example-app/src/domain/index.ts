export * from "./common"
export * from "./task"
export { type NewUser, newUserSchema, type User, userSchema } from "./user"
