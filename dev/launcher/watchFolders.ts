import fs from 'node:fs'
import path from 'node:path'

/**
 * Watches each folder by itself. Node 20's recursive watch follows files on Linux, and so loses one
 * that an editor replaces on saving.
 */
export const watchFolders = (folders: readonly string[], onChange: () => void): void => {
  const watchers = new Map<string, fs.FSWatcher>()

  const watch = (folder: string): void => {
    watchers.get(folder)?.close()
    watchers.delete(folder)
    try {
      if (!fs.statSync(folder).isDirectory()) return
      const watcher = fs.watch(folder, (event, name) => {
        if (event === 'rename' && name) watch(path.join(folder, name))
        onChange()
      })
      watchers.set(folder, watcher)
      for (const name of fs.readdirSync(folder)) watch(path.join(folder, name))
    } catch (error) {
      // An editor's temporary file is often gone again by now.
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error
    }
  }

  for (const folder of folders) watch(folder)
}
