import type { PackageManager } from './package-manager.ts'

const expression = (code: string): string => `\${{ ${code} }}`

function installSteps({ name, version }: PackageManager): string[] {
  if (name === 'pnpm') return [`run: npm install --global pnpm@${version}`, 'run: pnpm install --frozen-lockfile']
  if (name === 'npm') return ['run: npm ci']
  if (version?.startsWith('1.')) return ['run: yarn install --frozen-lockfile']
  return [`run: corepack enable && corepack install --global yarn@${version}`, 'run: yarn install --immutable']
}

export function pagesWorkflow(manager: PackageManager): string {
  return `# In the repository's settings, under Pages, set the source to GitHub Actions.
name: Publish to GitHub Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

concurrency: pages

jobs:
  build:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 22
          package-manager-cache: false
      - ${installSteps(manager).join('\n      - ')}
      - id: pages
        uses: actions/configure-pages@v6
      - run: ${manager.name} run check
        env:
          SITE_URL: ${expression('steps.pages.outputs.base_url')}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: _site
          include-hidden-files: true

  deploy:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${expression('steps.deploy.outputs.page_url')}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
`
}
