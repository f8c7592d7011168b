import "./hooks"

export { default as EmailService } from "./services/email"
