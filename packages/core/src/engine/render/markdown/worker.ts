// A thread that renders documents ahead of the build. It has the same pipeline, for sites without plugins.

import { parentPort, workerData } from 'node:worker_threads'
import { parseDocument, runPipeline, serialize } from './pipeline.ts'
import { createProcessor } from './processor.ts'
import type { DocumentSource } from './types.ts'

const processor = await createProcessor({ ...workerData, remarkPlugins: [], rehypePlugins: [] })

parentPort?.on('message', async (batch: [key: string, source: DocumentSource][]) => {
  const results: [key: string, stored: string][] = []
  for (const [key, source] of batch) {
    try {
      results.push([key, serialize(await runPipeline(processor, source, parseDocument(processor, source)))])
    } catch {
      // The build meets the same fault when it gets there, and reports it with its file.
    }
  }
  parentPort?.postMessage(results)
})
