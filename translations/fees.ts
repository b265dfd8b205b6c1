import { texts } from './say.ts'

export const feeTexts = texts('fees', {
  replacedMandate: { en: 'Replaced', de: 'Ersetzt' },
  newerMandate: { en: 'Newer mandate', de: 'Neueres Mandat' },
  replacedSince: {
    en: 'These have given a newer mandate since, and the file still debits the old account. If it is not at the bank yet, cancel this batch and make a new one.',
    de: 'Diese haben inzwischen ein neueres Mandat erteilt, die Datei bucht aber noch vom alten Konto ab. Ist sie noch nicht bei der Bank, stornieren Sie diesen Einzug und legen Sie einen neuen an.',
  },
  batchOf: { en: 'Debits of {day}', de: 'Einzug vom {day}' },
  bankReference: { en: 'The bank knows it as', de: 'Kennung bei der Bank' },
  findDebit: { en: 'Find a name', de: 'Namen suchen' },
  recipients: { en: 'Who gets it', de: 'Wer sie erhält' },
  noRecipients: { en: 'Nobody would get a mail.', de: 'Niemand würde eine E-Mail erhalten.' },
  withoutEmail: {
    en: 'No e-mail address, so tell them in another way',
    de: 'Ohne E-Mail-Adresse, bitte anders benachrichtigen',
  },
  sampleFor: { en: 'The mail, here to {name}', de: 'Die E-Mail, hier an {name}' },
  exportList: { en: 'Export', de: 'Exportieren' },
  exportHint: {
    en: 'The ticked fees, or else all that the list’s filter finds.',
    de: 'Die ausgewählten Beiträge, sonst alle, die der Filter der Liste findet.',
  },
  overdue: {
    en: 'Members with fees that are due: {count}, for {total}.',
    de: 'Mitglieder mit fälligen Beiträgen: {count}, über {total}.',
  },
  showUnpaid: { en: 'Show what is open', de: 'Offenes anzeigen' },
  nothingOwed: { en: 'Nothing is due', de: 'Nichts fällig' },
  dueBadge: { en: '{total} due', de: '{total} fällig' },
  accountHolderHint: {
    en: 'Left empty, it is the member.',
    de: 'Bleibt das Feld leer, ist es das Mitglied.',
  },
  addressHint: {
    en: 'Stands on invoices, and goes into the debit file. Needed there when a member’s or the club’s account is outside the EEA.',
    de: 'Steht auf Rechnungen und in der Lastschriftdatei. Dort nötig, wenn das Konto eines Mitglieds oder des Vereins außerhalb des EWR liegt.',
  },
  agreedNoticeDaysHint: {
    en: 'As the mandate states, and 14 if it states none. Left empty, a new mandate gets the club’s setting.',
    de: 'Wie im Mandat vereinbart, sonst 14. Bleibt das Feld leer, erhält ein neues Mandat die Einstellung des Vereins.',
  },
  bicHint: {
    en: 'Needed when an account is outside the EEA.',
    de: 'Nötig, wenn ein Konto außerhalb des EWR liegt.',
  },
  billFromHint: {
    en: 'Nothing is charged for earlier periods. Left empty: from the date of joining, or for a type given later from the current period.',
    de: 'Frühere Zeiträume werden nicht berechnet. Leer: ab dem Eintritt, bei später vergebener Beitragsart ab dem laufenden Zeitraum.',
  },
  countryCodeHint: { en: 'Such as DE or CH.', de: 'Etwa DE oder CH.' },
  debitNoticeDaysHint: {
    en: '14, unless your mandates agree on less. The join form’s mandate states it. Mandates already given keep their days.',
    de: '14, sofern Ihre Mandate keine kürzere Frist vereinbaren. Das Mandat im Beitrittsformular nennt sie. Bereits erteilte Mandate behalten ihre Frist.',
  },
  collectionDateHint: {
    en: 'Saving takes every unpaid fee that is due by then, and shows you the batch. You can still cancel it.',
    de: 'Beim Speichern werden alle bis dahin fälligen offenen Beiträge aufgenommen und angezeigt. Sie können den Einzug danach noch stornieren.',
  },
  defaultFeeTypeHint: {
    en: 'Every new member gets it, unless another is picked.',
    de: 'Jedes neue Mitglied erhält sie, sofern keine andere gewählt wird.',
  },
  earlierDebitOnHint: {
    en: 'A mandate ends after 36 months without a debit.',
    de: 'Ein Mandat erlischt nach 36 Monaten ohne Einzug.',
  },
  feeAmountHint: {
    en: 'For one period. A new price applies to fees that are charged from now on.',
    de: 'Für einen Zeitraum. Ein neuer Preis gilt für Beiträge, die ab jetzt berechnet werden.',
  },
  holdersAddressHint: {
    en: 'Needed when this account or the club’s is outside the EEA, such as in Switzerland or the UK.',
    de: 'Nötig, wenn dieses Konto oder das des Vereins außerhalb des EWR liegt, etwa in der Schweiz oder im Vereinigten Königreich.',
  },
  intervalHint: {
    en: 'Periods follow the club’s fee year. Fixed once a fee has been charged.',
    de: 'Die Zeiträume folgen dem Beitragsjahr des Vereins. Steht fest, sobald ein Beitrag berechnet wurde.',
  },
  mandateHint: {
    en: 'Approving the application then creates the mandate.',
    de: 'Beim Annehmen des Antrags wird dann das Mandat angelegt.',
  },
  referenceHint: {
    en: 'Left empty, one is made. Enter it for a mandate that the bank knows already.',
    de: 'Bleibt das Feld leer, wird eine erzeugt. Tragen Sie sie ein, wenn die Bank das Mandat schon kennt.',
  },
  returnReasonHint: {
    en: 'To record a returned debit, give the reason and set the status to Unpaid.',
    de: 'Für eine Rücklastschrift nennen Sie den Grund und setzen den Status auf Offen.',
  },
  signedOnHint: { en: 'Left empty, it is today.', de: 'Bleibt das Feld leer, gilt heute.' },
  amount: {
    en: 'Enter an amount, 0 or more. In the API it is a whole number of cents.',
    de: 'Geben Sie einen Betrag ab 0 ein. In der API ist er eine ganze Zahl von Cent.',
  },
  countryCode: {
    en: 'Enter the country’s two letters, as in CH.',
    de: 'Geben Sie die zwei Buchstaben des Landes ein, etwa CH.',
  },
  creditorId: {
    en: 'This is not a valid creditor identifier.',
    de: 'Dies ist keine gültige Gläubiger-Identifikationsnummer.',
  },
  needsCreditor: {
    en: 'Enter the account holder and the creditor identifier under Fees first: a mandate has to name them.',
    de: 'Tragen Sie zuerst unter Beiträge Kontoinhaber und Gläubiger-Identifikationsnummer ein: Ein Mandat muss sie nennen.',
  },
  notInFuture: {
    en: 'This cannot be in the future.',
    de: 'Dies kann nicht in der Zukunft liegen.',
  },
  noticeDays: {
    en: 'Enter a whole number from 1 to {max}.',
    de: 'Geben Sie eine ganze Zahl von 1 bis {max} ein.',
  },
  outsideMembership: {
    en: 'This period lies outside the member’s time in the club.',
    de: 'Dieser Zeitraum liegt außerhalb der Mitgliedschaft.',
  },
  overlap: {
    en: 'The member already has a fee for {period}.',
    de: 'Das Mitglied hat bereits einen Beitrag für {period}.',
  },
  reference: {
    en: 'Use at most 35 plain letters, digits and + ? / - : ( ) . ,',
    de: 'Verwenden Sie höchstens 35 Buchstaben ohne Umlaute, Ziffern und + ? / - : ( ) . ,',
  },
  returnReason: {
    en: 'This fee was debited. To open it again, say why the debit was returned.',
    de: 'Dieser Beitrag wurde abgebucht. Um ihn wieder zu öffnen, nennen Sie den Grund der Rücklastschrift.',
  },
  revokedBeforeSigning: {
    en: 'A mandate cannot be revoked before it was signed.',
    de: 'Ein Mandat kann nicht vor seiner Erteilung widerrufen werden.',
  },
  targetDay: {
    en: 'This must be a future day on which banks settle payments. The next is {next}.',
    de: 'Dies muss ein künftiger Bankarbeitstag sein. Der nächste ist der {next}.',
  },
  tooFarAhead: {
    en: 'This is more than ten years ahead.',
    de: 'Dies liegt mehr als zehn Jahre in der Zukunft.',
  },
  wholeMonths: {
    en: 'A period runs from the first of a month to the last of a month, within one year.',
    de: 'Ein Zeitraum reicht vom Ersten eines Monats bis zum Letzten eines Monats, innerhalb eines Jahres.',
  },
  ibanHint: {
    en: 'For collecting the membership fee by direct debit.',
    de: 'Für den Einzug des Mitgliedsbeitrags per Lastschrift.',
  },
  bicOptional: {
    en: 'Only for an account outside the EEA, such as in Switzerland or the UK.',
    de: 'Nur für ein Konto außerhalb des EWR, etwa in der Schweiz oder im Vereinigten Königreich.',
  },
  bicNeeded: {
    en: 'The club’s bank needs it to collect the fee.',
    de: 'Die Bank des Vereins braucht ihn, um den Beitrag einzuziehen.',
  },
  holderHint: {
    en: 'Only if the account is someone else’s.',
    de: 'Nur, wenn das Konto jemand anderem gehört.',
  },
  mandateText: {
    en: 'As the account holder, I allow {creditor} (creditor identifier {id}) to collect recurring payments from this account by direct debit, and I instruct my bank to honour them. I can ask my bank for a refund within eight weeks of a debit, on the terms agreed with it. The mandate reference will be sent separately.',
    de: 'Als Kontoinhaber erlaube ich {creditor} (Gläubiger-Identifikationsnummer {id}), wiederkehrende Zahlungen per Lastschrift von diesem Konto einzuziehen, und weise meine Bank an, sie einzulösen. Innerhalb von acht Wochen ab einer Belastung kann ich die Erstattung verlangen; es gelten die Bedingungen meiner Bank. Die Mandatsreferenz wird gesondert mitgeteilt.',
  },
  agreedOnline: {
    en: 'The member has agreed to this online. End this mandate and add another.',
    de: 'Dem hat das Mitglied online zugestimmt. Beenden Sie dieses Mandat und legen Sie ein neues an.',
  },
  givenOnline: {
    en: 'Mandates that members gave online in the last 14 days: {count}.',
    de: 'Mandate, die Mitglieder in den letzten 14 Tagen online erteilt haben: {count}.',
  },
  showMandates: { en: 'Show them', de: 'Anzeigen' },
  noticeOfDays: {
    en: 'I agree to being told of each debit at least {days} days ahead.',
    de: 'Ich bin einverstanden, dass mir jede Lastschrift mindestens {days} Tage vorher angekündigt wird.',
  },
  noticeOfOneDay: {
    en: 'I agree to being told of each debit at least one day ahead.',
    de: 'Ich bin einverstanden, dass mir jede Lastschrift mindestens einen Tag vorher angekündigt wird.',
  },
  payTo: {
    en: 'Please transfer it to {holder}, IBAN {iban}, quoting the reference {reference} (member number {number}).',
    de: 'Bitte überweisen Sie an {holder}, IBAN {iban}, und nennen Sie die Referenz {reference} (Mitgliedsnummer {number}).',
    du: 'Bitte überweise an {holder}, IBAN {iban}, und nenne die Referenz {reference} (Mitgliedsnummer {number}).',
  },
  holdersAddress: { en: 'Address of the account holder', de: 'Anschrift des Kontoinhabers' },
  debits: { en: 'Debits', de: 'Lastschriften' },
  feesOfYear: { en: 'Fees for {year}', de: 'Beiträge {year}' },
  arrears: { en: 'Arrears', de: 'Rückstände' },
  owedBy: { en: '{total}, owed by {count}', de: '{total}, offen bei {count}' },
  noArrears: { en: 'Nothing is due.', de: 'Es ist nichts fällig.' },
  owes: { en: 'Due and unpaid: {total}', de: 'Fällig und offen: {total}' },
  noFees: { en: 'No fee has been charged.', de: 'Es wurde noch kein Beitrag berechnet.' },
  noMandate: { en: 'No direct debit mandate.', de: 'Kein Lastschriftmandat.' },
  addMandate: { en: 'Add a mandate', de: 'Mandat anlegen' },
  revokedMandate: { en: 'Revoked', de: 'Widerrufen' },
  byStatus: { en: 'Fees by status', de: 'Beiträge nach Status' },
  byYear: { en: 'Fees by year', de: 'Beiträge nach Jahr' },
  allYears: { en: 'All years', de: 'Alle Jahre' },
  run: { en: 'Charge fees', de: 'Beiträge berechnen' },
  runEffect: {
    en: 'Creates every fee that is missing. Nobody is charged twice, and no money moves. Fees up to today are also charged every night.',
    de: 'Legt alle fehlenden Beiträge an. Niemandem wird etwas doppelt berechnet, und es fließt kein Geld. Beiträge bis heute werden auch jede Nacht berechnet.',
  },
  created: { en: 'Fees created: {count}.', de: 'Angelegte Beiträge: {count}.' },
  selected: { en: 'Selected fees: {count}', de: 'Ausgewählte Beiträge: {count}' },
  onlyUnpaid: {
    en: 'Only the unpaid ones among them are changed.',
    de: 'Geändert werden davon nur die offenen.',
  },
  markPaid: { en: 'Mark as paid', de: 'Als bezahlt markieren' },
  waive: { en: 'Waive', de: 'Erlassen' },
  changed: { en: 'Fees changed: {count}.', de: 'Geänderte Beiträge: {count}.' },
  remind: { en: 'Send reminders', de: 'Erinnerungen senden' },
  remindEffect: {
    en: 'Each payer gets one mail with all that is due and how to pay it: a reminder, then a second, then a final one. Left out is whoever the next batch will debit, and whoever was reminded in the last 20 hours.',
    de: 'Jedes zahlende Mitglied erhält eine E-Mail mit allem Fälligen und dem Zahlungsweg: eine Erinnerung, dann eine zweite, dann eine letzte. Ausgelassen wird, bei wem der nächste Einzug abbucht und wer in den letzten 20 Stunden erinnert wurde.',
  },
  mailed: {
    en: 'Members who get a mail: {mailed}. With no address: {without}.',
    de: 'Mitglieder, die eine E-Mail erhalten: {mailed}. Ohne Adresse: {without}.',
  },
  download: { en: 'Download the file', de: 'Datei herunterladen' },
  announceBy: {
    en: 'Check the debits, and send the advance notice by {noticeBy} (days of notice under the mandates: {days}).',
    de: 'Prüfen Sie die Lastschriften und senden Sie die Vorabankündigung bis zum {noticeBy} (Frist laut Mandaten in Tagen: {days}).',
  },
  announced: { en: 'The advance notice has been sent.', de: 'Die Vorabankündigung ist gesendet.' },
  uploadBetween: {
    en: 'Upload the file at your bank between {uploadFrom} and {uploadBy}. Your bank’s cut-off may be early that day, or the day before.',
    de: 'Laden Sie die Datei zwischen dem {uploadFrom} und dem {uploadBy} bei Ihrer Bank hoch. Deren Annahmeschluss kann früh an diesem Tag oder am Vortag liegen.',
  },
  settleLast: {
    en: 'Settle the batch once the money has arrived.',
    de: 'Schließen Sie den Einzug ab, sobald das Geld da ist.',
  },
  outsideEea: {
    en: 'When the member’s or the club’s account is outside the EEA, banks want the BIC and the holder’s address from the mandate, and the club’s address from its settings. Once all are there, the next batch takes these fees.',
    de: 'Liegt das Konto des Mitglieds oder des Vereins außerhalb des EWR, verlangen Banken BIC und Anschrift aus dem Mandat sowie die Anschrift des Vereins aus dessen Einstellungen. Ist alles eingetragen, kommen diese Beiträge in den nächsten Einzug.',
  },
  defaultOnNew: {
    en: 'A new member always gets a fee type. For one who pays nothing, save and then remove it.',
    de: 'Ein neues Mitglied erhält immer eine Beitragsart. Zahlt es nichts, speichern Sie und entfernen sie danach.',
  },
  chargedBack: {
    en: 'This also charges {total} for the past, from {since} (periods: {count}). If you do not want that, set “Bill from” to a later day.',
    de: 'Damit werden rückwirkend ab dem {since} auch {total} berechnet (Zeiträume: {count}). Wenn Sie das nicht möchten, setzen Sie „Beitrag ab“ auf einen späteren Tag.',
  },
  announce: { en: 'Send advance notice', de: 'Vorabankündigung senden' },
  announceEffect: {
    en: 'Each payer gets a mail with the amount, the day and the mandate reference. For a member with no address it goes to the guardians.',
    de: 'Jedes zahlende Mitglied erhält eine E-Mail mit Betrag, Tag und Mandatsreferenz. Bei Mitgliedern ohne Adresse geht sie an die Erziehungsberechtigten.',
  },
  notAnnounced: {
    en: 'No advance notice by mail, for lack of an address',
    de: 'Keine Vorabankündigung per E-Mail, da die Adresse fehlt',
  },
  settle: { en: 'Settle', de: 'Abschließen' },
  settleEffect: {
    en: 'Marks the fees of this batch as paid. A debit that comes back later can still be recorded.',
    de: 'Markiert die Beiträge dieses Einzugs als bezahlt. Eine spätere Rücklastschrift lässt sich weiterhin erfassen.',
  },
  cancelBatch: { en: 'Cancel the batch', de: 'Einzug stornieren' },
  cancelEffect: {
    en: 'Its fees become unpaid again, and the next batch takes them. Do this only if the bank has not got the file: otherwise members are debited twice.',
    de: 'Seine Beiträge werden wieder offen und kommen in den nächsten Einzug. Tun Sie das nur, wenn die Bank die Datei nicht hat: Sonst wird doppelt abgebucht.',
  },
  recordReturn: { en: 'Record a return', de: 'Rücklastschrift erfassen' },
  recordReturnOf: {
    en: 'Record a return: {name}, {period}',
    de: 'Rücklastschrift erfassen: {name}, {period}',
  },
  returnEffect: {
    en: 'All the fees of this debit become unpaid again, and the club’s fee for a return is charged if it has one.',
    de: 'Alle Beiträge dieser Lastschrift werden wieder offen. Hat der Verein eine Gebühr für Rücklastschriften, wird sie berechnet.',
  },
  amountLike: {
    en: 'Enter an amount, as in {example}.',
    de: 'Geben Sie einen Betrag ein, etwa {example}.',
  },
  revokedSince: {
    en: 'These members have revoked their mandate since, and the file still debits them. If the bank does not have it yet, cancel this batch and make a new one.',
    de: 'Diese Mitglieder haben ihr Mandat inzwischen widerrufen, die Datei bucht aber weiter bei ihnen ab. Hat die Bank sie noch nicht, stornieren Sie diesen Einzug und legen einen neuen an.',
  },
  notCollectedYet: {
    en: 'The collection date is still ahead, so the money cannot have arrived. A settled batch cannot be cancelled.',
    de: 'Das Einzugsdatum liegt noch in der Zukunft, das Geld kann also nicht da sein. Ein abgeschlossener Einzug lässt sich nicht stornieren.',
  },
  mergeInBatch: {
    en: 'The fee for {period} is in an open debit batch. Settle or cancel that first.',
    de: 'Der Beitrag für {period} ist in einem offenen Einzug. Schließen Sie diesen zuerst ab oder stornieren Sie ihn.',
  },
  mergePaidTwice: {
    en: 'Both have paid a fee for {period}. Refund or reverse one of the payments first.',
    de: 'Beide haben einen Beitrag für {period} bezahlt. Erstatten oder stornieren Sie zuerst eine der Zahlungen.',
  },
  mergeLosesFee: {
    en: 'The unpaid fee for {period} would be lost: it lies before the join date, or the other’s fee for that time covers only a part of it. Waive or delete one of them first.',
    de: 'Der offene Beitrag für {period} ginge verloren: Er liegt vor dem Eintritt, oder der andere Beitrag für diese Zeit deckt nur einen Teil davon. Erlassen oder löschen Sie zuerst einen der beiden.',
  },
  stillOwed: {
    en: 'Unpaid fees lie in that time. Settle, waive or delete them first.',
    de: 'In dieser Zeit liegen offene Beiträge. Verbuchen, erlassen oder löschen Sie sie zuerst.',
  },
  saveDates: { en: 'Save these dates?', de: 'Diese Daten speichern?' },
  feesRemoved: {
    en: 'This deletes unpaid fees of {total}, which then lie outside the membership: {periods}.',
    de: 'Damit werden offene Beiträge über {total} gelöscht, die dann außerhalb der Mitgliedschaft liegen: {periods}.',
  },
  gone: { en: 'Leaving, left or deceased', de: 'Austretend, ausgetreten oder verstorben' },
  goneSince: {
    en: 'These members have died, or leave before the end of the period that the file debits. Check that this is meant.',
    de: 'Diese Mitglieder sind verstorben oder treten vor dem Ende des Zeitraums aus, den die Datei abbucht. Prüfen Sie, ob das so gewollt ist.',
  },
})

export const deadlineWarnings = texts('fees.deadlines', {
  noticeLate: {
    en: 'The collection date is too near: the advance notice was due by {noticeBy}. Unless members have been told in another way, collect on a later day. A batch that is saved has to be cancelled for that.',
    de: 'Das Einzugsdatum ist zu nah: Die Vorabankündigung war bis zum {noticeBy} fällig. Ziehen Sie später ein, sofern die Mitglieder nicht anders informiert wurden. Ein gespeicherter Einzug muss dafür storniert werden.',
  },
  noticeWasLate: {
    en: 'The advance notice went out late: it was due by {noticeBy}.',
    de: 'Die Vorabankündigung ging zu spät hinaus: Sie war bis zum {noticeBy} fällig.',
  },
  uploadLate: {
    en: 'The last day to upload the file was {uploadBy}. If the bank does not have it yet, it will refuse it or collect later.',
    de: 'Die Datei war bis zum {uploadBy} hochzuladen. Hat die Bank sie noch nicht, lehnt sie sie ab oder zieht später ein.',
  },
  tooFar: {
    en: 'The collection date is far ahead. A bank may refuse the file before {uploadFrom}, and the file will not know who leaves or changes their account until then.',
    de: 'Das Einzugsdatum liegt weit in der Zukunft. Vor dem {uploadFrom} kann die Bank die Datei ablehnen, und Austritte oder neue Konten bis dahin kennt die Datei nicht.',
  },
})

export const skipReasons = texts('fees.skipped', {
  no_mandate: { en: 'No mandate', de: 'Kein Mandat' },
  mandate_revoked: { en: 'Mandate revoked', de: 'Mandat widerrufen' },
  mandate_expired: { en: 'Mandate unused for 36 months', de: 'Mandat seit 36 Monaten ungenutzt' },
  address_required: {
    en: 'The mandate needs street, city and country',
    de: 'Das Mandat braucht Straße, Ort und Land',
  },
  bic_required: { en: 'The mandate needs a BIC', de: 'Das Mandat braucht einen BIC' },
  club_address_required: {
    en: 'The club’s settings need its street, city and country',
    de: 'In den Vereinseinstellungen fehlen Straße, Ort oder Land',
  },
  club_bic_required: {
    en: 'The club’s settings need its BIC',
    de: 'In den Vereinseinstellungen fehlt der BIC',
  },
})
