import { texts } from './say.ts'

export const runTexts = texts('runs', {
  rightLost: {
    en: 'Whoever started it had lost the right to do so.',
    de: 'Wer ihn gestartet hat, hatte die Berechtigung dazu verloren.',
  },
  feesBusy: {
    en: 'A long run is working on the club’s fees. Nothing was saved. Try again when it has ended.',
    de: 'Ein längerer Lauf arbeitet gerade an den Beiträgen. Es wurde nichts gespeichert. Versuchen Sie es danach erneut.',
    du: 'Ein längerer Lauf arbeitet gerade an den Beiträgen. Es wurde nichts gespeichert. Versuch es danach erneut.',
  },
  interrupted: {
    en: 'The server stopped again and again during this run, so nothing of it was stored. Start it again.',
    de: 'Der Server wurde während dieses Laufs mehrmals beendet, daher wurde nichts davon gespeichert. Starten Sie ihn erneut.',
  },
  goesOn: {
    en: 'This takes a while. It goes on if you leave the page.',
    de: 'Das dauert eine Weile. Es läuft weiter, auch wenn Sie die Seite verlassen.',
  },
  waiting: { en: 'Waiting for its turn …', de: 'Wartet, bis es an der Reihe ist …' },
  running: { en: '{name}: {percent} %', de: '{name}: {percent} %' },
  done: { en: '{name}: finished.', de: '{name}: fertig.' },
  failed: {
    en: '{name}: failed, and nothing was changed. {message}',
    de: '{name}: fehlgeschlagen, nichts wurde geändert. {message}',
  },
  close: { en: 'Close', de: 'Schließen' },
})

/** By the kinds of run. */
export const runNames = texts('runNames', {
  fees: { en: 'Fee run', de: 'Beitragslauf' },
  invoices: { en: 'Issuing invoices', de: 'Rechnungen ausstellen' },
  batch: { en: 'Making the debit batch', de: 'Einzug erstellen' },
  settlement: { en: 'Settling the debit batch', de: 'Einzug abschließen' },
  statement: { en: 'Bank statement', de: 'Kontoauszug' },
})
