import { writePng } from '../../domain/tables/writePng.ts'

const side = 121
const middle = (side - 1) / 2

/** A ring around a tree, on a square from -1 to 1. */
const isDark = (x: number, y: number): boolean => {
  const isRing = Math.abs(Math.hypot(x, y) - 0.93) < 0.06
  const isCrown = Math.hypot(x, y + 0.18) < 0.45
  return isRing || isCrown || (Math.abs(x) < 0.07 && y > 0 && y < 0.62)
}

const line = Array.from({ length: side }, (_, at) => (at - middle) / middle)

export const logo = `data:image/png;base64,${writePng(line.map((y) => line.map((x) => isDark(x, y)))).toString('base64')}`
