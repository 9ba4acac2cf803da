import { defineConfig } from 'tsdown'
import base from '../../tsdown.base.ts'

// The panel is one file, so that one request loads it and one hash tells a browser that it has changed.
export default defineConfig([base, { ...base, entry: ['src/browser/panel.js'], platform: 'browser', dts: false }])
