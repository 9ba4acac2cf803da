#!/usr/bin/env node
import module from 'node:module'

// From Node 22 on, this spares each run the compiling of the bundle.
module.enableCompileCache?.()
const { main } = await import('../dist/cli.js')

process.exitCode = await main(process.argv.slice(2))
