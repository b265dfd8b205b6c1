export interface Row {
  what: string
  measured: string
  /** A row with no target is there for comparison. */
  target?: string
  isMet?: boolean
}

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1]!

/** Prints a Markdown table, and says whether every target is met. */
export const printReport = (rows: Row[]) => {
  console.log('| What | Measured | Target | |\n| --- | --- | --- | --- |')
  for (const { isMet, measured, target, what } of rows) {
    console.log(
      `| ${what} | ${measured} | ${target ?? ''} | ${target ? (isMet ? 'met' : 'MISSED') : ''} |`,
    )
  }
  return rows.every(({ isMet }) => isMet !== false)
}

/** The two take turns, so that whatever else the machine does hits both alike. */
export const takeTurns = async (
  first: () => Promise<unknown>,
  second: () => Promise<unknown>,
  rounds: number,
) => {
  const times: [number[], number[]] = [[], []]
  const warmUp = rounds / 4
  for (let round = 0; round < warmUp + rounds; round++) {
    for (const [side, work] of [first, second].entries()) {
      const start = performance.now()
      await work()
      if (round >= warmUp) times[side]!.push(performance.now() - start)
    }
  }
  const [ours, base] = times.map(median) as [number, number]
  return { ours, base, both: `${ours.toFixed(1)} ms against ${base.toFixed(1)} ms` }
}

/**
 * How long `work` takes, and how far memory rises meanwhile. `live` is the heap after collecting
 * the garbage, which slows the work. `all` is the larger rise of two: what the process holds, and
 * what its heap and buffers take, garbage included. Memory that earlier work has left hides the first.
 */
export const withPeakMemory = async <Result>(
  work: () => Promise<Result>,
  kind: 'all' | 'live' = 'all',
) => {
  const sample = () => {
    if (kind === 'live') gc!()
    const { external, heapUsed, rss } = process.memoryUsage()
    return kind === 'live' ? [heapUsed] : [rss, heapUsed + external]
  }
  gc!()
  const before = sample()
  const rise = () => Math.max(...sample().map((now, at) => now - before[at]!))
  let peak = 0
  const watch = setInterval(() => (peak = Math.max(peak, rise())), kind === 'all' ? 50 : 1000)
  const start = performance.now()
  const result = await work().finally(() => {
    clearInterval(watch)
  })
  const seconds = (performance.now() - start) / 1000
  return { result, seconds, megabytes: Math.max(peak, rise()) / 2 ** 20 }
}

interface Times {
  ours: number
  base: number
  both: string
}

export const inSeconds = (ours: number, base: number): Times => ({
  ours,
  base,
  both: `${ours.toFixed(ours < 5 ? 2 : 1)} s against ${base.toFixed(ours < 5 ? 2 : 1)} s`,
})

/** With no limit, it is there for comparison. */
export const ratio = (what: string, { base, both, ours }: Times, limit?: number): Row => ({
  what,
  measured: `${(ours / base).toFixed(2)}× (${both})`,
  ...(limit && { target: `at most ${limit}×`, isMet: ours / base <= limit }),
})

export const secondsOf = async (work: () => Promise<unknown>) => {
  const start = performance.now()
  await work()
  return (performance.now() - start) / 1000
}
