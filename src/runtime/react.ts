// Loads React's production build, also in development. Its development build renders a page of the
// shop several times slower.
import { createRequire } from "node:module"

const load = createRequire(__filename)

// eslint-disable-next-line no-restricted-properties -- React chooses its build by this variable as it loads.
const { env } = process
const { NODE_ENV } = env
env.NODE_ENV = "production"
// The two builds cannot be mixed, so all of React's entry points are loaded together.
for (const name of ["react", "react/jsx-runtime", "react-dom", "react-dom/server"]) load(name)
if (NODE_ENV === undefined) delete env.NODE_ENV
else env.NODE_ENV = NODE_ENV
