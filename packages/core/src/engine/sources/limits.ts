/** Bounds that no real file comes near. Past them, a parser would hang or overflow its stack. */
export const LIMITS = {
  textFileBytes: 32 * 1024 * 1024,
  /** Of quotes, lists and brackets in Markdown, of values in YAML and JSON, and of views inside views. */
  nestingDepth: 200,
  yamlAliases: 10_000,
} as const
