// Draws the pictures of the example blog. Each comes from a seed, so another run gives the same files.
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'

const sharp = createRequire(new URL('../packages/images/', import.meta.url))('sharp')

const [WIDTH, HEIGHT] = [1800, 1200]
const RIDGES = 5
const PICTURES = {
  '_media/ridges.jpg': { seed: 11, sky: ['#6d5bd0', '#ffc9a3'], land: ['#c98bab', '#241b4d'], sun: 0.66, rough: 0.5 },
  '_media/dunes.jpg': { seed: 5, sky: ['#8fcbd9', '#fdf0d5'], land: ['#f2c489', '#a8502b'], sun: 0.3, rough: 0.12 },
  '_media/night.jpg': { seed: 29, sky: ['#0d1535', '#5478ad'], land: ['#3f5c8f', '#090e22'], sun: 0.4, rough: 0.42 },
  '_posts/2025-06-17-small-screens/lake.jpg': {
    seed: 8,
    sky: ['#a5d8e6', '#f6f7e4'],
    land: ['#a3ccc0', '#17504b'],
    sun: 0.72,
    rough: 0.36,
    water: true,
  },
}

/** The outline of a ridge is a sum of waves, each half as long as the last. */
function ridge(base, rough, random) {
  const phases = Array.from({ length: 7 }, () => random() * 2 * Math.PI)
  const heightAt = (x) =>
    phases.reduce((sum, phase, wave) => sum + 70 * rough ** wave * Math.sin((x / 260) * 2.1 ** wave + phase), base)
  const points = Array.from({ length: WIDTH / 6 + 1 }, (_, step) => `${step * 6},${heightAt(step * 6).toFixed(1)}`)
  return `0,${HEIGHT} ${points.join(' ')} ${WIDTH},${HEIGHT}`
}

function landscape({ seed, sky, land, sun, rough, water }) {
  let state = seed * 7919
  const random = () => {
    state = (state * 48271) % 2147483647
    return state / 2147483647
  }
  const ridges = Array.from({ length: RIDGES }, (_, index) => {
    const points = ridge(water ? 450 + index * 62 : 560 + index * 125, rough, random)
    return `<polygon points="${points}" fill="${land[0]}"/><polygon points="${points}" fill="${land[1]}" opacity="${index / (RIDGES - 1)}"/>`
  })
  const lake = `<g clip-path="url(#lake)"><use href="#view" transform="translate(0 1312) scale(1 -.6)"/>
    <rect width="100%" height="100%" fill="${sky[0]}" opacity=".4"/></g>`
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}">
    <linearGradient id="sky" x2="0" y2=".55"><stop stop-color="${sky[0]}"/><stop offset="1" stop-color="${sky[1]}"/></linearGradient>
    <clipPath id="lake"><rect y="820" width="100%" height="100%"/></clipPath>
    <g id="view">
      <rect width="100%" height="100%" fill="url(#sky)"/>
      <g fill="#fff9e8" transform="translate(${sun * WIDTH} 340)"><circle r="150" opacity=".15"/><circle r="95"/></g>
      ${ridges.join('')}
    </g>${water ? lake : ''}</svg>`
}

for (const [path, picture] of Object.entries(PICTURES)) {
  const file = fileURLToPath(new URL(`../examples/blog/${path}`, import.meta.url))
  await sharp(Buffer.from(landscape(picture)))
    .jpeg({ quality: 85, mozjpeg: true })
    .toFile(file)
}
