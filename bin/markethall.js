#!/usr/bin/env node
// Given much free memory, V8 lets its heap grow to four times what is in use before it collects.
require("node:v8").setFlagsFromString("--heap-growing-percent=100")
require("../dist/runtime/cli/main")
