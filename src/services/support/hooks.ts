/** The hooks that the core runs. */
export const coreHooks = {}
