// A site, and what release 0.1 left on disk after building it, byte for byte. Short files stand in for the theme's.
export const SOURCES = {
  '_pages/index.html': '<p>Home</p>',
  '_pages/404.html': '<p>Not found</p>',
  '_pages/changed.html': '<p>Before</p>',
  '_pages/old/stale.html': '<p>Stale</p>',
  '_pages/edited.html': '<p>Edited</p>',
  '_media/hyde/theme.css': 'p{}',
  '_media/hyde/theme.js': 'void 0',
}

export const OUTPUT = {
  '_site/404.html': '<p>Not found</p>',
  '_site/changed.html': '<p>Before</p>',
  '_site/edited.html': '<p>Edited</p>',
  '_site/index.html': '<p>Home</p>',
  '_site/old/stale.html': '<p>Stale</p>',
  '_site/media/hyde/theme.css': 'p{}',
  '_site/media/hyde/theme.js': 'void 0',
  '_site/robots.txt': 'User-agent: *\nAllow: /\n',
}

export const RECORD =
  '{"version":1,"outputs":{"_site":[["404.html","1a8a46d42341e23293b466933f6e90a6"],["changed.html","03fbcb1fe461c8b8e73113597fc8f858"],["edited.html","6da2688132585706aad4d93c4cd17368"],["index.html","bb4450da4abb724627b177d582fbefa1"],["old/stale.html","3764d64247f964797c418796b371f538"],["media/hyde/theme.css","806db221261eade44c886da5317adb89"],["media/hyde/theme.js","cb28eafc61a54ef9b4621764371ef6b8"],["robots.txt","16ceb5ee3e0dc13aa9adf31a3ebbe45a"]]}}'
