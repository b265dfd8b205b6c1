import { gateAt } from '../support/gate.ts'
import { runSql } from '../support/sql.ts'
import { look, open, useDemo } from './demo.ts'

const demo = useDemo()

test('a long fee run shows its progress, and again to whoever comes back to it', async () => {
  const url = await demo.databaseUrl()
  const page = await demo.logIn('kassenwart', {}, '/admin/collections/fee-cycles')
  const gate = await gateAt({ url }, 'insert on audit_log', `new.resource = 'fee-cycles'`)
  try {
    await page.getByRole('button', { name: 'Charge fees' }).click()
    const dialog = page.getByRole('dialog')
    await dialog.getByRole('button', { name: 'Charge fees' }).click()
    await dialog.locator('progress[value="99"]').waitFor()
    await look(page, 'runs/dialog')
    await dialog.getByRole('button', { name: 'Close' }).click()
    await page.getByText('Fee run: 99 %').waitFor()
    await look(page, 'runs/list')
    // It asks twice a second, so the network never falls silent.
    await page.goto('/admin')
    await page.getByText('Fee run: 99 %').waitFor()
    await page.waitForResponse(/club\/runs\//)
    await look(page, 'runs/dashboard')
  } finally {
    await gate.open()
  }
  await page.getByText('Fee run: finished.').waitFor()
  await page.getByText('Fee run: 99 %').waitFor({ state: 'detached' })
  await page.getByText('Members with fees that are due').first().waitFor()
})

test('a long batch leads to its page, and one that failed unseen says why', async () => {
  const url = await demo.databaseUrl()
  const page = await demo.logIn(
    'kassenwart',
    { locale: 'de-DE' },
    '/admin/collections/debit-batches/create',
  )
  const gate = await gateAt({ url }, 'insert on debit_batches')
  try {
    await page.locator('#action-save').click()
    await page.getByRole('dialog', { name: 'Einzug erstellen' }).locator('progress').waitFor()
    await look(page, 'runs/batch')
  } finally {
    await gate.open()
  }
  await page.getByRole('link', { name: 'Datei herunterladen' }).waitFor()

  await runSql(
    url,
    `update club_runs set status = 'failed', created_at = created_at - interval '1 minute',
      problem = '{"code": "interrupted", "message": "Der Server wurde beendet."}' where kind = 'batch'`,
  )
  await open(page, '/admin/collections/debit-batches')
  await page.getByText(/Einzug erstellen: fehlgeschlagen.*Der Server wurde beendet/).waitFor()
  await look(page, 'runs/failed')
})
