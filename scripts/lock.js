import { linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'

// No dependencies here: this also guards the install.

/**
 * Names a running process, or returns null. After a reboot or in a container an id is soon used
 * again, so where the system tells it, the start time is part of the name.
 * @param {number} pid
 * @returns {string | null}
 */
const identify = (pid) => {
  try {
    if (process.platform !== 'linux') {
      process.kill(pid, 0)
      return String(pid)
    }
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1)?.split(' ') ?? []
    return stat[0] === 'Z' ? null : `${pid} ${stat[19] ?? ''}`
  } catch {
    return null
  }
}

/**
 * The id of the living process that holds the lock, or null.
 * @param {string} file
 * @returns {number | null}
 */
export const holderOf = (file) => {
  try {
    const holder = readFileSync(file, 'utf8')
    const pid = Number.parseInt(holder)
    return identify(pid) === holder ? pid : null
  } catch {
    return null
  }
}

/**
 * Takes a lock that ends with this process, however it ends.
 * @param {string} file
 * @returns {(() => void) | null} what releases it, or null when another process holds it
 */
export const tryLock = (file) => {
  mkdirSync(path.dirname(file), { recursive: true })
  const draft = `${file}.${process.pid}`
  writeFileSync(draft, identify(process.pid) ?? '')
  try {
    for (let attempt = 0; attempt < 3; attempt++) {
      try {
        // Linking is atomic, so nobody finds the file empty.
        linkSync(draft, file)
        return () => {
          rmSync(file, { force: true })
        }
      } catch {
        if (holderOf(file) !== null) return null
        rmSync(file, { force: true })
      }
    }
    throw new Error(`Cannot create the lock ${file}.`)
  } finally {
    rmSync(draft)
  }
}

/**
 * Runs `work` while no other copy started from this checkout does.
 * @param {string} name
 * @param {() => Promise<void> | void} work
 * @returns {Promise<void>}
 */
export const oneAtATime = async (name, work) => {
  const file = fileURLToPath(new URL(`../.locks/${name}`, import.meta.url))
  let release = tryLock(file)
  if (!release) console.log(`Waiting for another copy to finish its ${name} …`)
  while (!release) {
    await sleep(300)
    release = tryLock(file)
  }
  try {
    await work()
  } finally {
    release()
  }
}
