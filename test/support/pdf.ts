import { execFileSync, spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

/** Poppler and ZXing, which `.ci/run` installs. Without them, the tests that read a PDF report themselves as skipped. */
const hasPrograms = ['pdftoppm', 'ZXingReader'].every((name) => !spawnSync(name, ['-h']).error)

export const testReadingPdf = hasPrograms ? test : test.skip

export const textOfPdf = (input: Buffer, ...options: string[]) =>
  execFileSync('pdftotext', ['-layout', ...options, '-', '-'], { input }).toString()

/** The lines of the QR code in a PNG. None where there is no code. */
export const codeInPicture = (png: Buffer) => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'club-code-'))
  try {
    fs.writeFileSync(path.join(folder, 'code.png'), png)
    const { stdout } = spawnSync('ZXingReader', ['-format', 'QRCode', '-bytes', 'code.png'], {
      cwd: folder,
    })
    return stdout.length > 0 ? stdout.toString().split(/\r?\n/) : []
  } finally {
    fs.rmSync(folder, { recursive: true })
  }
}

/** Renders a page, and keeps the picture to be looked at. */
export const pictureOfPdf = (input: Buffer, name: string, page = 1) => {
  const png = execFileSync('pdftoppm', ['-png', '-r', '200', '-f', `${page}`, '-singlefile', '-'], {
    input,
    maxBuffer: 2 ** 26,
  })
  fs.mkdirSync('test/browser/screenshots', { recursive: true })
  fs.writeFileSync(`test/browser/screenshots/${name}.png`, png)
  return png
}
