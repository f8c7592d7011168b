// The list of modules. Each one's folder is loaded as a Medusa plugin's is.
export { default as reviews } from "./reviews"
