import fs from 'node:fs'
import path from 'node:path'

import { chromium } from 'playwright-core'

const findChromium = () => {
  const folders = (process.env.PATH ?? '').split(path.delimiter)
  // The headless shell comes first: it builds no browser window for each context.
  const names = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome']
  const candidates = names.flatMap((name) => folders.map((folder) => path.join(folder, name)))
  const found = process.env.CHROMIUM ?? candidates.find((file) => fs.existsSync(file))
  if (!found) throw new Error('Install Chromium, or name its binary in CHROMIUM.')
  return found
}

export const launchChromium = () =>
  chromium.launch({
    executablePath: findChromium(),
    // No page lives long enough to gain from optimised code.
    args: ['--disable-quic', '--js-flags=--no-turbofan --no-maglev'],
  })
