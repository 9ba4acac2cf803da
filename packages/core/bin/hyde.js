#!/usr/bin/env node
import module from 'node:module'

// From Node 22 on, this spares each run the compiling of Hyde and its dependencies.
const directory = module.enableCompileCache?.().directory
// The preview's process and the worker threads find the cache through the environment.
if (directory) process.env.NODE_COMPILE_CACHE ??= directory
const { main } = await import('../dist/cli.js')

process.exitCode = await main(process.argv.slice(2))
