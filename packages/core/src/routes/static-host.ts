/** The files that a static host tries for a path from the site's root, in order. */
export function filesTriedFor(path: string): string[] {
  return path === '' || path.endsWith('/') ? [`${path}index.html`] : [path, `${path}.html`, `${path}/index.html`]
}
