import { type Phrase, texts } from './say.ts'

/** By HTTP status and error code. A message never repeats what was typed, because errors are logged. */
export const refusalsByStatus = {
  400: texts('refusals', {
    bad_signature: {
      en: 'The signature is wrong, or too old.',
      de: 'Die Signatur ist falsch oder zu alt.',
    },
    damaged_vcard: {
      en: 'Contact {card} in this file has no end, so the file is damaged or cut short. Export the contacts again.',
      de: 'Kontakt {card} in dieser Datei hat kein Ende, sie ist also beschädigt oder abgeschnitten. Exportieren Sie die Kontakte erneut.',
    },
    damaged_archive: {
      en: 'This ZIP file is damaged, incomplete or has a password. Download it again, or unpack it first.',
      de: 'Diese ZIP-Datei ist beschädigt, unvollständig oder hat ein Passwort. Laden Sie sie erneut herunter oder entpacken Sie sie zuerst.',
    },
    nested_archive: {
      en: 'A ZIP file within a ZIP file is not read. Unpack the outer one first.',
      de: 'Eine ZIP-Datei in einer ZIP-Datei wird nicht gelesen. Entpacken Sie zuerst die äußere.',
    },
    no_statement: {
      en: 'This file ({kind}) holds no bank statement that can be read. In your online banking, export the account’s entries as camt, MT940, CSV or XLSX.',
      de: 'Diese Datei ({kind}) enthält keinen lesbaren Kontoauszug. Exportieren Sie die Umsätze im Online-Banking als camt, MT940, CSV oder XLSX.',
    },
    unknown_columns: {
      en: 'No column is known as the day of booking, or none as the amount. If this is a bank statement, say what its columns hold (mapping).',
      de: 'Keine Spalte wurde als Buchungstag erkannt, oder keine als Betrag. Wenn dies ein Kontoauszug ist, ordnen Sie die Spalten zu (mapping).',
    },
    unreadable_statement: {
      en: 'The file cannot be read at line {line}. {cause} Nothing was stored.',
      de: 'Die Datei lässt sich in Zeile {line} nicht lesen. {cause} Es wurde nichts gespeichert.',
    },
    ambiguous_date_order: {
      en: 'The dates in “{column}” do not show whether the day or the month comes first. Choose the order (dateOrder: dmy or mdy).',
      de: 'Die Daten in „{column}“ zeigen nicht, ob der Tag oder der Monat zuerst steht. Wählen Sie die Reihenfolge (dateOrder: dmy oder mdy).',
    },
    damaged_file: {
      en: 'This workbook is damaged or incomplete. Open it in your spreadsheet program, and save it again as .xlsx or CSV.',
      de: 'Diese Arbeitsmappe ist beschädigt oder unvollständig. Öffnen Sie sie in Ihrer Tabellenkalkulation und speichern Sie sie erneut als .xlsx oder CSV.',
    },
    empty_file: {
      en: 'The file has no rows of members. It needs a row of headers, and one row for each member below it.',
      de: 'Die Datei enthält keine Mitglieder. Sie braucht eine Zeile mit Überschriften und darunter eine Zeile je Mitglied.',
    },
    file_too_large: {
      en: 'The file is over {size} MB, or over {unpacked} MB unpacked. Split it into several files.',
      de: 'Die Datei ist größer als {size} MB oder entpackt größer als {unpacked} MB. Teilen Sie sie in mehrere Dateien auf.',
    },
    invalid_input: { en: '{problems}', de: '{problems}' },
    member_not_created: {
      en: 'The member could not be created, so the application is still waiting. {reason}',
      de: 'Das Mitglied konnte nicht angelegt werden, der Antrag bleibt daher offen. {reason}',
    },
    mixed_encoding: {
      en: 'The file is partly UTF-8 and partly in another encoding, so some names would be garbled. Save it again as UTF-8, or choose an encoding.',
      de: 'Die Datei ist teils UTF-8 und teils anders kodiert, einige Namen würden also entstellt. Speichern Sie sie erneut als UTF-8 oder wählen Sie eine Kodierung.',
    },
    no_name_column: {
      en: 'No column is known as a name, an e-mail address or a member number. Check that the file has a row of headers, or map the columns yourself.',
      de: 'Keine Spalte wurde als Name, E-Mail-Adresse oder Mitgliedsnummer erkannt. Prüfen Sie, ob die Datei eine Zeile mit Überschriften hat, oder ordnen Sie die Spalten selbst zu.',
    },
    sign_in_failed: {
      en: 'This sign-in is no longer valid. Please start again.',
      de: 'Diese Anmeldung gilt nicht mehr. Bitte beginnen Sie von vorn.',
      du: 'Diese Anmeldung gilt nicht mehr. Bitte beginne von vorn.',
    },
    too_many_columns: {
      en: 'The file has more than {max} columns. Remove those that are not needed.',
      de: 'Die Datei hat mehr als {max} Spalten. Entfernen Sie die nicht benötigten.',
    },
    too_many_rows: {
      en: 'The file has more than {max} rows. Split it into several files.',
      de: 'Die Datei hat mehr als {max} Zeilen. Teilen Sie sie in mehrere Dateien auf.',
    },
    unclosed_quote: {
      en: 'Row {row} has a quotation mark that is never closed, or is far too long. Mend that row, or save the file as .xlsx.',
      de: 'Zeile {row} enthält ein Anführungszeichen, das nie geschlossen wird, oder ist viel zu lang. Korrigieren Sie die Zeile oder speichern Sie die Datei als .xlsx.',
    },
    unsupported_file: {
      en: 'This kind of file ({kind}) cannot be read. Open the list in your spreadsheet program, and save it as .xlsx or CSV with no password.',
      de: 'Diese Art von Datei ({kind}) lässt sich nicht lesen. Öffnen Sie die Liste in Ihrer Tabellenkalkulation und speichern Sie sie ohne Passwort als .xlsx oder CSV.',
    },
  }),
  401: texts('refusals', {
    login_required: {
      en: 'Please log in.',
      de: 'Bitte melden Sie sich an.',
      du: 'Bitte melde dich an.',
    },
  }),
  403: texts('refusals', {
    second_factor_required: {
      en: 'This needs a second factor. Enter your code, or set one up in the member area.',
      de: 'Dafür ist ein zweiter Faktor nötig. Geben Sie Ihren Code ein oder richten Sie ihn im Mitgliederbereich ein.',
      du: 'Dafür ist ein zweiter Faktor nötig. Gib deinen Code ein oder richte ihn im Mitgliederbereich ein.',
    },
    other_origin: {
      en: 'This form was sent from another website, so nothing was done.',
      de: 'Dieses Formular wurde von einer anderen Website gesendet. Daher wurde nichts ausgeführt.',
    },
    placeholder_forbidden: {
      en: 'You may not see “{field}” of these members, and so cannot use its placeholder.',
      de: 'Sie dürfen „{field}“ dieser Mitglieder nicht sehen und können den Platzhalter deshalb nicht verwenden.',
    },
    outside_group: {
      en: 'This reaches beyond the groups that you look after.',
      de: 'Dies reicht über die Gruppen hinaus, die Sie betreuen.',
    },
    access_needs_admin: {
      en: 'This would give the member a login or another e-mail address, which only an admin can do.',
      de: 'Damit bekäme das Mitglied ein Benutzerkonto oder eine andere E-Mail-Adresse. Das kann nur ein Admin.',
    },
    exit_needs_admin: {
      en: 'This member’s login has a role, which ends with the membership. So only an admin can change the exit.',
      de: 'Das Benutzerkonto dieses Mitglieds hat eine Rolle, die mit der Mitgliedschaft endet. Daher kann nur ein Admin den Austritt ändern.',
    },
    account_pending: {
      en: 'Your login has no role in any club yet.',
      de: 'Ihr Benutzerkonto hat noch in keinem Verein eine Rolle.',
    },
    account_unverified: {
      en: 'Please confirm your e-mail address first.',
      de: 'Bitte bestätigen Sie zuerst Ihre E-Mail-Adresse.',
    },
    append_only: {
      en: 'The audit log is written by the plugin, and never changed.',
      de: 'Das Änderungsprotokoll wird vom Plugin geschrieben und nie geändert.',
    },
    beyond_own_rights: {
      en: 'This touches a right that you do not hold yourself.',
      de: 'Dies berührt ein Recht, das Sie selbst nicht haben.',
    },
    budget_exceeded: {
      en: 'Your share of “{feature}” is {limit}, and you have used {used}.',
      de: 'Ihr Anteil an „{feature}“ beträgt {limit}, und Sie haben {used} verbraucht.',
      du: 'Dein Anteil an „{feature}“ beträgt {limit}, und du hast {used} verbraucht.',
    },
    capability_missing: {
      en: 'Your role lacks the right “{capability}”.',
      de: 'Ihrer Rolle fehlt das Recht „{capability}“.',
      du: 'Deiner Rolle fehlt das Recht „{capability}“.',
    },
    credentials_forbidden: {
      en: 'Only its owner can change the e-mail address or password of this login.',
      de: 'E-Mail-Adresse und Passwort dieses Benutzerkontos kann nur ändern, wem es gehört.',
    },
    email_unverified: {
      en: 'The provider has given no valid e-mail address for you. Enter one there, and try again.',
      de: 'Der Anbieter hat für Sie keine gültige E-Mail-Adresse genannt. Tragen Sie dort eine ein und versuchen Sie es erneut.',
      du: 'Der Anbieter hat für dich keine gültige E-Mail-Adresse genannt. Trag dort eine ein und versuch es erneut.',
    },
    field_forbidden: {
      en: 'You may not change “{field}”.',
      de: 'Sie dürfen „{field}“ nicht ändern.',
      du: 'Du darfst „{field}“ nicht ändern.',
    },
    field_immutable: {
      en: '“{field}” cannot be changed.',
      de: '„{field}“ lässt sich nicht ändern.',
    },
    forbidden: {
      en: 'You are not allowed to do this.',
      de: 'Dazu fehlt Ihnen die Berechtigung.',
      du: 'Dazu fehlt dir die Berechtigung.',
    },
    group_not_open: {
      en: 'Only the board decides who is in this group.',
      de: 'Wer in dieser Gruppe ist, entscheidet der Vorstand.',
    },
    higher_rank: {
      en: 'This login belongs to platform staff of a higher rank than yours.',
      de: 'Dieses Benutzerkonto gehört zum Plattform-Team und hat einen höheren Rang als Ihres.',
    },
    invitation_required: {
      en: 'Logins are shared between clubs. Someone joins this one by application or invitation.',
      de: 'Benutzerkonten gelten für mehrere Vereine. In diesen kommt man per Antrag oder Einladung.',
    },
    invitations_disabled: {
      en: 'Invitations are switched off in the club settings.',
      de: 'Einladungen sind in den Vereinseinstellungen ausgeschaltet.',
    },
    login_blocked: {
      en: 'This login is locked or not verified, and cannot be used at the moment.',
      de: 'Dieses Benutzerkonto ist gesperrt oder nicht bestätigt und zurzeit nicht nutzbar.',
    },
    not_in_club: {
      en: 'You have no role in this club.',
      de: 'Sie haben in diesem Verein keine Rolle.',
    },
    provider_refused: {
      en: 'The provider did not sign you in.',
      de: 'Der Anbieter hat Sie nicht angemeldet.',
      du: 'Der Anbieter hat dich nicht angemeldet.',
    },
    quota_exceeded: {
      en: 'The club’s plan allows {limit} for “{feature}”, and {used} are used.',
      de: 'Der Tarif des Vereins erlaubt {limit} für „{feature}“, und {used} sind verbraucht.',
    },
    self_profile_disabled: {
      en: 'In this club the board creates the profiles.',
      de: 'In diesem Verein legt der Vorstand die Profile an.',
    },
    sort_forbidden: {
      en: 'You may not sort by data that you cannot read in full.',
      de: 'Nach Daten, die Sie nicht vollständig lesen dürfen, können Sie nicht sortieren.',
      du: 'Nach Daten, die du nicht vollständig lesen darfst, kannst du nicht sortieren.',
    },
    user_shared: {
      en: 'Logins are shared between clubs. Remove this login’s role instead.',
      de: 'Benutzerkonten gelten für mehrere Vereine. Entfernen Sie stattdessen die Rolle dieses Kontos.',
    },
    visibility_forbidden: {
      en: 'Only platform admins decide on official content, and only its owner makes a record private.',
      de: 'Über offizielle Inhalte entscheiden nur Plattform-Admins, und privat macht einen Eintrag nur, wem er gehört.',
    },
    wrong_identity: {
      en: 'This link was asked for by another account at the provider. Nothing was changed.',
      de: 'Dieser Link wurde von einem anderen Konto beim Anbieter angefordert. Es wurde nichts geändert.',
    },
    wrong_login: {
      en: 'You are logged in with another address than the one that this link was sent to.',
      de: 'Sie sind mit einer anderen Adresse angemeldet als der, an die dieser Link ging.',
      du: 'Du bist mit einer anderen Adresse angemeldet als der, an die dieser Link ging.',
    },
  }),
  404: texts('refusals', {
    payments_disabled: {
      en: 'Paying online is not offered here.',
      de: 'Online bezahlen wird hier nicht angeboten.',
    },
    login_links_disabled: {
      en: 'This site sends no login links.',
      de: 'Diese Website versendet keine Anmeldelinks.',
    },
    join_form_disabled: {
      en: 'This club is not taking applications online at the moment.',
      de: 'Dieser Verein nimmt zurzeit keine Anträge online an.',
    },
    not_found: { en: 'This record does not exist.', de: 'Diesen Eintrag gibt es nicht.' },
    oidc_disabled: {
      en: 'This way of signing in is not available.',
      de: 'Diese Art der Anmeldung steht nicht zur Verfügung.',
    },
    registration_disabled: {
      en: 'You cannot register here.',
      de: 'Hier können Sie sich nicht registrieren.',
    },
  }),
  409: texts('refusals', {
    nothing_to_pay: {
      en: 'There is nothing to pay at the moment.',
      de: 'Zurzeit ist nichts zu bezahlen.',
    },
    amount_too_small: {
      en: 'This amount is too small to be paid online.',
      de: 'Dieser Betrag ist zu klein, um ihn online zu bezahlen.',
    },
    payment_under_way: {
      en: 'An online payment is under way, and has not been confirmed yet. With some methods that takes a few days.',
      de: 'Eine Online-Zahlung ist unterwegs und noch nicht bestätigt. Bei manchen Zahlungsarten dauert das einige Tage.',
    },
    already_subscribed: {
      en: 'The club has this plan already.',
      de: 'Der Verein hat diesen Tarif bereits.',
    },
    not_subscribed: {
      en: 'The club has never paid for a plan online.',
      de: 'Der Verein hat noch nie einen Tarif online bezahlt.',
    },
    kept_by_provider: {
      en: 'The club pays for this subscription online. Change or cancel it at the payment provider, or add another by hand.',
      de: 'Der Verein bezahlt dieses Abonnement online. Ändern oder kündigen Sie es beim Zahlungsanbieter, oder legen Sie ein weiteres von Hand an.',
    },
    no_second_factor: {
      en: 'This login has no second factor, or its set-up has not begun.',
      de: 'Dieses Benutzerkonto hat keinen zweiten Faktor, oder die Einrichtung wurde nicht begonnen.',
    },
    no_session: {
      en: 'This needs a session, and this site or this way of logging in keeps none.',
      de: 'Dafür ist eine Sitzung nötig, und diese Website oder diese Anmeldeart führt keine.',
    },
    paid_by_other: {
      en: 'Someone else pays this member’s fees, and it is their account that is debited.',
      de: 'Die Beiträge dieses Mitglieds zahlt jemand anderes, und von dessen Konto wird abgebucht.',
    },
    no_direct_debit: {
      en: 'This club does not collect by direct debit.',
      de: 'Dieser Verein zieht keine Lastschriften ein.',
    },
    already_sent: {
      en: 'This mailing is no draft any more. It is scheduled, or has been sent or cancelled.',
      de: 'Dieses Rundschreiben ist kein Entwurf mehr. Es ist geplant oder wurde gesendet oder abgebrochen.',
    },
    not_sending: {
      en: 'This mailing is a draft, so there is nothing to cancel.',
      de: 'Dieses Rundschreiben ist ein Entwurf, es gibt also nichts abzubrechen.',
    },
    mailing_kept: {
      en: 'A mailing is the proof of what was sent. Only an admin deletes one, once it has ended.',
      de: 'Ein Rundschreiben belegt, was gesendet wurde. Nur ein Admin löscht es, und erst nach dem Versand.',
    },
    already_matched: {
      en: 'This entry is matched already, by itself or by its details. Undo that first.',
      de: 'Dieser Umsatz ist bereits zugeordnet, selbst oder über seine Einzelposten. Nehmen Sie das zuerst zurück.',
    },
    not_matched: {
      en: 'This entry is neither matched nor ignored.',
      de: 'Dieser Umsatz ist weder zugeordnet noch ignoriert.',
    },
    other_currency: {
      en: 'This entry is in {currency}, and the club’s fees are not. Enter the payment by hand, and ignore the entry.',
      de: 'Dieser Umsatz lautet auf {currency}, die Beiträge des Vereins nicht. Erfassen Sie die Zahlung von Hand und ignorieren Sie den Umsatz.',
    },
    not_imported: {
      en: 'Only a statement that has been imported can be undone, and only once.',
      de: 'Nur ein eingelesener Auszug lässt sich rückgängig machen, und nur einmal.',
    },
    has_bookings: {
      en: 'What has booked something cannot be deleted. Undo it first.',
      de: 'Was etwas gebucht hat, lässt sich nicht löschen. Machen Sie es zuerst rückgängig.',
    },
    mandate_not_ended: {
      en: 'This mandate is still valid, or the member has a newer one.',
      de: 'Dieses Mandat gilt noch, oder das Mitglied hat ein neueres.',
    },
    return_in_batch: {
      en: 'The fees of a returned debit are in a new batch, so the return cannot be undone. Cancel or settle that batch first.',
      de: 'Die Beiträge einer Rücklastschrift sind in einem neuen Einzug, daher lässt sie sich nicht zurücknehmen. Stornieren Sie diesen Einzug oder schließen Sie ihn zuerst ab.',
    },
    already_reversed: {
      en: 'This payment has been reversed, or is a reversal itself.',
      de: 'Diese Zahlung wurde bereits storniert oder ist selbst ein Storno.',
    },
    already_cancelled: {
      en: 'This invoice has been cancelled.',
      de: 'Diese Rechnung wurde bereits storniert.',
    },
    already_returned: {
      en: 'This debit has been returned, or its batch was cancelled.',
      de: 'Diese Lastschrift wurde bereits zurückgegeben, oder ihr Einzug wurde storniert.',
    },
    cycle_invoiced: {
      en: 'This fee is on an invoice. Cancel the invoice first.',
      de: 'Dieser Beitrag steht auf einer Rechnung. Stornieren Sie zuerst die Rechnung.',
    },
    cycle_part_paid: {
      en: 'A part of this fee has been paid. Refund or reverse that first, or waive the rest.',
      de: 'Ein Teil dieses Beitrags ist bezahlt. Erstatten oder stornieren Sie ihn zuerst, oder erlassen Sie den Rest.',
    },
    kept_for_books: {
      en: 'Payments and invoices are never deleted. Reverse or cancel it instead.',
      de: 'Zahlungen und Rechnungen werden nie gelöscht. Stornieren Sie stattdessen.',
    },
    no_guardian_awaited: {
      en: 'This application is not waiting for a guardian.',
      de: 'Dieser Antrag wartet nicht auf eine erziehungsberechtigte Person.',
    },
    address_taken: {
      en: 'Another login has this address already.',
      de: 'Ein anderes Benutzerkonto hat diese Adresse bereits.',
    },
    guardian_unconfirmed: {
      en: 'The applicant is a minor, and their guardian has not confirmed yet.',
      de: 'Die Person ist minderjährig, und die Bestätigung eines Erziehungsberechtigten steht noch aus.',
    },
    similar_member: {
      en: 'A similar member exists, so this application is to be decided on its own page.',
      de: 'Es gibt ein ähnliches Mitglied. Dieser Antrag ist daher auf seiner eigenen Seite zu entscheiden.',
    },
    already_left: {
      en: 'This membership has already ended.',
      de: 'Diese Mitgliedschaft ist bereits beendet.',
    },
    member_deceased: { en: 'This member has died.', de: 'Dieses Mitglied ist verstorben.' },
    merge_conflict: {
      en: 'These two cannot be merged, and nothing was changed. {cause}',
      de: 'Die beiden lassen sich nicht zusammenführen. Es wurde nichts geändert. {cause}',
    },
    not_former: {
      en: 'Only someone who has left can rejoin.',
      de: 'Wieder eintreten kann nur, wer ausgetreten ist.',
    },
    already_announced: {
      en: 'The advance notice for this batch has been sent already.',
      de: 'Die Vorabankündigung für diesen Einzug wurde bereits gesendet.',
    },
    already_in_club: {
      en: 'You already have a role in this club.',
      de: 'Sie haben in diesem Verein bereits eine Rolle.',
      du: 'Du hast in diesem Verein bereits eine Rolle.',
    },
    already_linked: {
      en: 'This member is linked to another login. Remove that link first.',
      de: 'Dieses Mitglied ist mit einem anderen Benutzerkonto verknüpft. Lösen Sie zuerst diese Verknüpfung.',
    },
    already_requested: {
      en: 'Your earlier request is still waiting for a decision.',
      de: 'Ihr früherer Antrag wartet noch auf die Entscheidung.',
    },
    batch_at_bank: {
      en: 'A debit of this batch has been paid or returned, so the bank has the file. Settle the batch instead.',
      de: 'Eine Lastschrift dieses Einzugs wurde bezahlt oder kam zurück, die Bank hat die Datei also. Schließen Sie den Einzug stattdessen ab.',
    },
    batch_closed: {
      en: 'This batch has been settled or cancelled.',
      de: 'Dieser Einzug ist bereits abgeschlossen oder storniert.',
    },
    batch_not_cancelled: {
      en: 'Only a cancelled batch can be deleted.',
      de: 'Nur ein stornierter Einzug lässt sich löschen.',
    },
    circular_parent: {
      en: 'A group cannot be part of itself or of one of its own subgroups.',
      de: 'Eine Gruppe kann nicht zu sich selbst oder zu einer ihrer Untergruppen gehören.',
    },
    conflict: {
      en: 'Someone else changed this at the same moment. Nothing was saved; please try again.',
      de: 'Jemand anderes hat dies im selben Moment geändert. Es wurde nichts gespeichert; bitte versuchen Sie es erneut.',
      du: 'Jemand anderes hat dies im selben Moment geändert. Es wurde nichts gespeichert; bitte versuch es erneut.',
    },
    creditor_incomplete: {
      en: 'An admin first has to enter this in the club settings, under Fees: {fields}.',
      de: 'Ein Admin muss zuerst in den Vereinseinstellungen unter Beiträge eintragen: {fields}.',
    },
    currency_fixed: {
      en: 'The currency cannot change once fees have been charged.',
      de: 'Die Währung lässt sich nicht mehr ändern, sobald Beiträge berechnet wurden.',
    },
    cycle_debited: {
      en: 'This fee is in a debit batch. Settle or cancel the batch, or record that the debit was returned.',
      de: 'Dieser Beitrag gehört zu einem Einzug. Schließen Sie ihn ab, stornieren Sie ihn oder erfassen Sie die Rücklastschrift.',
    },
    cycle_not_unpaid: {
      en: 'Only an unpaid fee can be deleted or get another amount.',
      de: 'Nur ein offener Beitrag lässt sich löschen oder im Betrag ändern.',
    },
    default_role_fixed: {
      en: 'Every new login gets the default role. So it can have no more than “Read only”, besides editing its own data.',
      de: 'Jedes neue Benutzerkonto erhält die Standardrolle. Sie kann daher höchstens „Nur lesen“ haben und die eigenen Daten ändern.',
    },
    email_in_use: {
      en: 'There is already a login with this e-mail address. Log in with its password, and link this provider on your account page.',
      de: 'Es gibt bereits ein Benutzerkonto mit dieser E-Mail-Adresse. Melden Sie sich mit dessen Passwort an und verknüpfen Sie den Anbieter auf Ihrer Kontoseite.',
      du: 'Es gibt bereits ein Benutzerkonto mit dieser E-Mail-Adresse. Melde dich mit dessen Passwort an und verknüpfe den Anbieter auf deiner Kontoseite.',
    },
    fee_type_in_use: {
      en: 'This fee type is the club’s default, or members or fees have it.',
      de: 'Diese Beitragsart ist der Standard des Vereins, oder Mitglieder oder Beiträge haben sie.',
    },
    field_has_values: {
      en: 'While members have a value in this field, it cannot be deleted and its type cannot change. Members with a value: {count}.',
      de: 'Solange Mitglieder einen Wert in diesem Feld haben, lässt es sich nicht löschen und sein Typ nicht ändern. Mitglieder mit einem Wert: {count}.',
    },
    free_plan: {
      en: 'The plan “free” cannot be deleted or get another short name: every club falls back on it.',
      de: 'Der Tarif „free“ lässt sich nicht löschen und behält seinen Kurznamen: Jeder Verein fällt auf ihn zurück.',
    },
    has_paid_fees: {
      en: 'This member has payments, invoices or fees that are being collected, which the books need. Erase the member instead.',
      de: 'Dieses Mitglied hat Zahlungen, Rechnungen oder Beiträge im Einzug, die die Buchhaltung braucht. Anonymisieren Sie es stattdessen.',
    },
    identity_in_use: {
      en: 'This account of the provider is linked to another login.',
      de: 'Dieses Konto beim Anbieter ist mit einem anderen Benutzerkonto verknüpft.',
    },
    in_use: {
      en: 'This record is still in use, or refers to one that no longer exists.',
      de: 'Dieser Eintrag wird noch verwendet oder verweist auf einen, den es nicht mehr gibt.',
    },
    interval_fixed: {
      en: 'Fees of this type have been charged, so its interval stays. Make a new type instead.',
      de: 'Für diese Beitragsart wurden schon Beiträge berechnet, daher bleibt ihr Zeitraum. Legen Sie eine neue an.',
    },
    last_admin: {
      en: 'The club would be left without an admin. Make someone else an admin first.',
      de: 'Der Verein hätte dann keinen Admin mehr. Machen Sie zuerst jemand anderen zum Admin.',
    },
    last_superadmin: {
      en: 'This is the last superadmin. Make someone else a superadmin first.',
      de: 'Dies ist der letzte Superadmin. Machen Sie zuerst jemand anderen zum Superadmin.',
    },
    mandate_in_batch: {
      en: 'This mandate is in an open debit batch. Revoke it, or cancel the batch first.',
      de: 'Dieses Mandat gehört zu einem offenen Einzug. Widerrufen Sie es oder stornieren Sie zuerst den Einzug.',
    },
    mandate_in_use: {
      en: 'This mandate has been used, so its IBAN and its date stay. For another account, revoke it and make a new one.',
      de: 'Dieses Mandat wurde bereits genutzt, daher bleiben IBAN und Datum. Für ein anderes Konto widerrufen Sie es und legen ein neues an.',
    },
    member_erased: {
      en: 'This member has been erased, and is kept only for the books.',
      de: 'Dieses Mitglied wurde anonymisiert und bleibt nur für die Buchhaltung erhalten.',
    },
    no_debit_file: {
      en: 'This batch has no file. It is cancelled, or nobody in it can be debited.',
      de: 'Zu diesem Einzug gibt es keine Datei. Er ist storniert, oder bei niemandem kann abgebucht werden.',
    },
    not_in_euros: {
      en: 'SEPA direct debits are in euros, and the club’s currency is another.',
      de: 'SEPA-Lastschriften lauten auf Euro, der Verein hat aber eine andere Währung.',
    },
    not_pending: {
      en: 'This invitation has been accepted or revoked.',
      de: 'Diese Einladung wurde bereits angenommen oder widerrufen.',
    },
    not_submitted: {
      en: 'Only a waiting application can be decided, and only once. This one has the status “{status}”.',
      de: 'Nur ein offener Antrag lässt sich entscheiden, und nur einmal. Dieser hat den Status „{status}“.',
    },
    not_undoable: {
      en: 'Only a finished import can be undone, once and within {days} days.',
      de: 'Nur ein abgeschlossener Import lässt sich rückgängig machen, einmal und innerhalb von {days} Tagen.',
    },
    nothing_due: {
      en: 'No unpaid fee is due by that day. Charge the fees first, or see whether another batch has them.',
      de: 'Bis zu diesem Tag ist kein offener Beitrag fällig. Berechnen Sie zuerst die Beiträge oder prüfen Sie, ob ein anderer Einzug sie enthält.',
    },
    option_in_use: {
      en: 'Members who have a choice that would be removed: {count}. Change them first.',
      de: 'Mitglieder mit einer Auswahl, die entfernt würde: {count}. Ändern Sie diese zuerst.',
    },
    profile_exists: {
      en: 'You already have a member profile.',
      de: 'Sie haben bereits ein Mitgliedsprofil.',
      du: 'Du hast bereits ein Mitgliedsprofil.',
    },
    role_in_use: {
      en: 'This role is still assigned ({count}). Give those logins another role first.',
      de: 'Diese Rolle ist noch zugewiesen ({count}). Geben Sie diesen Benutzerkonten zuerst eine andere Rolle.',
    },
    system_role: {
      en: 'A system role cannot be deleted.',
      de: 'Eine Systemrolle lässt sich nicht löschen.',
    },
  }),
  410: texts('refusals', {
    invoice_expired: {
      en: 'This invoice was made out to someone whose data has been erased, and the time for keeping it is over.',
      de: 'Diese Rechnung ging an jemanden, dessen Daten anonymisiert wurden, und ihre Aufbewahrungsfrist ist abgelaufen.',
    },
    link_expired: {
      en: 'This link has expired or was replaced by a newer one.',
      de: 'Dieser Link ist abgelaufen oder wurde durch einen neueren ersetzt.',
    },
  }),
  413: texts('refusals', {
    body_too_large: {
      en: 'The request is larger than {limit} KiB.',
      de: 'Die Anfrage ist größer als {limit} KiB.',
    },
  }),
  429: texts('refusals', {
    rate_limited: {
      en: 'Too many attempts. Please try again in {minutes} min.',
      de: 'Zu viele Versuche. Bitte versuchen Sie es in {minutes} Min. erneut.',
      du: 'Zu viele Versuche. Bitte versuch es in {minutes} Min. erneut.',
    },
  }),
  502: texts('refusals', {
    payments_unavailable: {
      en: '{provider} cannot be reached, or has refused the request. Nothing was charged. Please try again later.',
      de: '{provider} ist nicht erreichbar oder hat die Anfrage abgelehnt. Es wurde nichts abgebucht. Bitte versuchen Sie es später erneut.',
      du: '{provider} ist nicht erreichbar oder hat die Anfrage abgelehnt. Es wurde nichts abgebucht. Bitte versuch es später erneut.',
    },
    mail_refused: {
      en: 'The mail did not go out. {cause}.',
      de: 'Die E-Mail wurde nicht gesendet. {cause}.',
    },
    provider_misconfigured: {
      en: 'This provider is not set up correctly. Please tell the club. {cause}',
      de: 'Dieser Anbieter ist nicht richtig eingerichtet. Bitte teilen Sie das dem Verein mit. {cause}',
      du: 'Dieser Anbieter ist nicht richtig eingerichtet. Bitte teil das dem Verein mit. {cause}',
    },
    provider_unavailable: {
      en: 'The provider cannot be reached at the moment. Please try again later.',
      de: 'Der Anbieter ist zurzeit nicht erreichbar. Bitte versuchen Sie es später erneut.',
      du: 'Der Anbieter ist zurzeit nicht erreichbar. Bitte versuch es später erneut.',
    },
  }),
} as const

type Groups = (typeof refusalsByStatus)[keyof typeof refusalsByStatus]

type KeysOf<Group> = Group extends unknown ? keyof Group : never

export const refusalMessages = Object.assign({}, ...Object.values(refusalsByStatus)) as Readonly<
  Record<KeysOf<Groups>, Phrase>
>
