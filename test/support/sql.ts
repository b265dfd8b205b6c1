import pg from 'pg'

export const databaseUrl = (server: string, name: string) => new URL(`/${name}`, server).href

export const runSql = async (url: string, text: string, values?: unknown[]): Promise<any[]> => {
  const client = new pg.Client(url)
  await client.connect()
  try {
    return (await client.query(text, values)).rows
  } finally {
    await client.end()
  }
}
