/* Colours as `#rgb` or `#rrggbb`. Pure. */

export const standardColor = '#14603f'

const channelsOf = (color: string): number[] =>
  (color.length === 4 ? color.replace(/\w/g, '$&$&') : color)
    .match(/\w\w/g)
    ?.map((pair) => parseInt(pair, 16)) ?? []

/** As WCAG 2 defines it. */
const luminanceOf = (channels: readonly number[]): number =>
  channels.reduce((sum, channel, at) => {
    const share = channel / 255
    const linear = share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4
    return sum + linear * ([0.2126, 0.7152, 0.0722][at] ?? 0)
  }, 0)

/** A club's colour, made as much darker or lighter as it takes to be read on `ground`. */
export const readableOn = (ground: string, color?: string | null): string => {
  const behind = luminanceOf(channelsOf(ground)) + 0.05
  const towards = behind > 0.5 ? 0 : 255
  for (let share = 0; ; share += 0.02) {
    const mixed = channelsOf(color ?? standardColor).map((channel) =>
      Math.round(channel + (towards - channel) * share),
    )
    const ratio = (luminanceOf(mixed) + 0.05) / behind
    if (Math.max(ratio, 1 / ratio) >= 5 || share > 0.98)
      return `#${mixed.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`
  }
}
