import { texts } from './say.ts'

export const checkLabels = texts('checks', {
  database: { en: 'Database', de: 'Datenbank' },
  migrations: { en: 'Migrations', de: 'Migrationen' },
  mail: { en: 'Mail', de: 'E-Mail' },
  jobs: { en: 'Jobs', de: 'Hintergrundaufgaben' },
  proxy: { en: 'Address and proxy', de: 'Adresse und Proxy' },
  access: { en: 'What members can reach', de: 'Was Mitglieder erreichen' },
  backup: { en: 'Backup', de: 'Sicherung' },
})

export const verdictLabels = texts('verdicts', {
  ok: { en: 'Fine', de: 'In Ordnung' },
  warning: { en: 'Look at this', de: 'Bitte prüfen' },
  fault: { en: 'Mend this', de: 'Bitte beheben' },
})

export const doctorTexts = texts('doctor', {
  title: { en: 'System check', de: 'Systemprüfung' },
  needsAttention: {
    en: 'The system check has found something to mend.',
    de: 'Die Systemprüfung hat etwas gefunden, das behoben werden muss.',
  },
  sendTest: { en: 'Send me a test mail', de: 'Test-E-Mail an mich senden' },
  testSubject: { en: 'Test mail from {club}', de: 'Test-E-Mail von {club}' },
  testText: {
    en: 'Mail from this site arrives. If this one was in the spam folder, check SPF, DKIM and DMARC for the sender’s domain.',
    de: 'E-Mails dieser Website kommen an. Lag diese im Spam-Ordner, prüfen Sie SPF, DKIM und DMARC für die Domain des Absenders.',
  },
  testSent: {
    en: 'The mail server has taken it. Look in the inbox of {email}.',
    de: 'Der Mailserver hat sie angenommen. Sehen Sie im Posteingang von {email} nach.',
  },
})

/** What was found, and what to do about it. */
export const findingTexts = texts('findings', {
  database: {
    text: {
      en: 'PostgreSQL {version} answers, and holds {megabytes} MB.',
      de: 'PostgreSQL {version} antwortet und enthält {megabytes} MB.',
    },
  },
  notDurable: {
    text: {
      en: 'Postgres runs with fsync or full_page_writes off, so a power cut can destroy the data.',
      de: 'Postgres läuft ohne fsync oder full_page_writes. Ein Stromausfall kann die Daten zerstören.',
    },
    advice: {
      en: 'Turn both on in postgresql.conf.',
      de: 'Schalten Sie beides in postgresql.conf ein.',
    },
  },
  sortOrder: {
    text: {
      en: 'The system sorts text differently than when the indexes were made, so lists can miss rows.',
      de: 'Das System sortiert Text anders als beim Anlegen der Indizes. In Listen können Zeilen fehlen.',
    },
    advice: {
      en: 'Run REINDEX DATABASE, and then ALTER {name} VERSION.',
      de: 'Führen Sie REINDEX DATABASE aus, danach ALTER {name} VERSION.',
    },
  },
  migrated: {
    text: {
      en: 'The database has every table, column and index.',
      de: 'Die Datenbank hat alle Tabellen, Spalten und Indizes.',
    },
  },
  behind: {
    text: { en: 'The database lacks {names}.', de: 'In der Datenbank fehlt: {names}.' },
    advice: {
      en: 'Make a backup. Then run “payload migrate:create” if you have no migration for this yet, and “payload migrate”, both with NODE_OPTIONS=--conditions=production.',
      de: 'Legen Sie eine Sicherung an. Führen Sie dann „payload migrate:create“ aus, falls es dafür noch keine Migration gibt, und „payload migrate“, beides mit NODE_OPTIONS=--conditions=production.',
    },
  },
  noAdapter: {
    text: {
      en: 'There is no e-mail adapter, so nobody gets a confirmation or a link.',
      de: 'Es gibt keinen E-Mail-Adapter. Niemand erhält eine Bestätigung oder einen Link.',
    },
    advice: {
      en: 'Set “email” in the Payload config.',
      de: 'Setzen Sie „email“ in der Payload-Konfiguration.',
    },
  },
  mailFails: {
    text: { en: 'Mail does not go out. {cause}.', de: 'E-Mails gehen nicht hinaus. {cause}.' },
    advice: {
      en: 'Check the mail server’s address, login and sender (SMTP_URL and MAIL_FROM, or “email” in the Payload config). Then send a test mail.',
      de: 'Prüfen Sie Adresse, Zugang und Absender des Mailservers (SMTP_URL und MAIL_FROM oder „email“ in der Payload-Konfiguration). Senden Sie dann eine Test-E-Mail.',
    },
  },
  mailUntried: {
    text: { en: 'No test mail has been sent.', de: 'Es wurde noch keine Test-E-Mail gesendet.' },
    advice: {
      en: 'Send one from the panel’s system check, or with “club:doctor --mail ADDRESS”.',
      de: 'Senden Sie eine aus der Systemprüfung oder mit „club:doctor --mail ADRESSE“.',
    },
  },
  mailTried: {
    text: {
      en: 'The mail server took a test mail on {at}.',
      de: 'Der Mailserver hat am {at} eine Test-E-Mail angenommen.',
    },
  },
  jobs: {
    text: { en: 'Mails waiting: {count}.', de: 'Wartende E-Mails: {count}.' },
  },
  stalled: {
    text: {
      en: 'Work is overdue, and nothing is doing it. Mails waiting: {count}.',
      de: 'Aufgaben sind überfällig, und nichts bearbeitet sie. Wartende E-Mails: {count}.',
    },
    advice: {
      en: 'Restart the app, and read its log. With “runJobs: false”, check that “club:run-jobs” runs every minute.',
      de: 'Starten Sie die App neu und lesen Sie ihr Protokoll. Prüfen Sie bei „runJobs: false“, ob „club:run-jobs“ jede Minute läuft.',
    },
  },
  neverRan: {
    text: {
      en: 'No job has been planned, so nothing has run the jobs yet.',
      de: 'Keine Aufgabe ist geplant. Bisher hat also nichts die Aufgaben ausgeführt.',
    },
    advice: {
      en: 'Start the app. With “runJobs: false”, run “club:run-jobs” every minute.',
      de: 'Starten Sie die App. Führen Sie bei „runJobs: false“ jede Minute „club:run-jobs“ aus.',
    },
  },
  failing: {
    text: {
      en: 'Failed, and to be tried again: {count} × {task}. {cause}',
      de: 'Fehlgeschlagen, wird erneut versucht: {count} × {task}. {cause}',
    },
    advice: {
      en: 'The app’s log has each try. For mail, send a test mail.',
      de: 'Das Protokoll der App enthält jeden Versuch. Senden Sie bei E-Mails eine Test-E-Mail.',
    },
  },
  givenUp: {
    text: {
      en: 'The job {task} was given up on {at}.',
      de: 'Die Aufgabe {task} wurde am {at} aufgegeben.',
    },
    advice: {
      en: 'The app’s log of that time has the cause. A nightly job runs again the next night, and a mail does not.',
      de: 'Die Ursache steht im Protokoll der App. Eine nächtliche Aufgabe läuft in der nächsten Nacht wieder, eine E-Mail nicht.',
    },
  },
  proxy: {
    text: {
      en: 'The site is at {url}, and is set to tell its visitors apart.',
      de: 'Die Website liegt unter {url} und ist darauf eingestellt, ihre Besucher zu unterscheiden.',
    },
  },
  seenAs: {
    text: {
      en: 'The site is at {url}, and sees you come from {address}.',
      de: 'Die Website liegt unter {url} und sieht Sie von {address} kommen.',
    },
  },
  notEncrypted: {
    text: {
      en: '{url} is not encrypted, so passwords and addresses travel in the clear.',
      de: '{url} ist unverschlüsselt. Passwörter und Adressen sind unterwegs lesbar.',
    },
    advice: {
      en: 'Put a proxy with HTTPS in front, and begin the server’s URL with https://.',
      de: 'Schalten Sie einen Proxy mit HTTPS davor, und beginnen Sie die URL des Servers mit https://.',
    },
  },
  openCookie: {
    text: {
      en: 'A browser would send the login’s cookie without encryption too.',
      de: 'Ein Browser würde das Anmelde-Cookie auch unverschlüsselt senden.',
    },
    advice: {
      en: 'Set “auth.cookies.secure” on your users collection.',
      de: 'Setzen Sie „auth.cookies.secure“ in Ihrer Benutzer-Collection.',
    },
  },
  oneClient: {
    text: {
      en: 'Visitors’ addresses are unknown, so all share one limit, and a few can close the join form for everyone.',
      de: 'Die Adressen der Besucher sind unbekannt. Alle teilen ein Limit, und wenige können das Beitrittsformular für alle sperren.',
    },
    advice: {
      en: 'Set TRUSTED_PROXIES, or the option “trustedProxies”, to the number of proxies in front of the app.',
      de: 'Setzen Sie TRUSTED_PROXIES oder die Option „trustedProxies“ auf die Zahl der Proxys vor der App.',
    },
  },
  innerClient: {
    text: {
      en: 'The site sees you come from {address}. If you are not in its own network, that is a proxy, and all visitors share one limit.',
      de: 'Die Website sieht Sie von {address} kommen. Sind Sie nicht in ihrem eigenen Netz, ist das ein Proxy, und alle Besucher teilen ein Limit.',
    },
    advice: {
      en: 'Set TRUSTED_PROXIES, or the option “trustedProxies”, to the number of proxies in front of the app.',
      de: 'Setzen Sie TRUSTED_PROXIES oder die Option „trustedProxies“ auf die Zahl der Proxys vor der App.',
    },
  },
  closed: {
    text: {
      en: 'Outside the club, a member can do no more than a visitor.',
      de: 'Außerhalb des Vereins kann ein Mitglied nicht mehr als ein Besucher.',
    },
  },
  listed: {
    text: {
      en: 'Outside the club, members are logged in only for: {names}.',
      de: 'Außerhalb des Vereins gelten Mitglieder nur hier als angemeldet: {names}.',
    },
  },
  open: {
    text: {
      en: 'A member can do more than a visitor in: {names}.',
      de: 'Ein Mitglied kann hier mehr als ein Besucher: {names}.',
    },
    advice: {
      en: 'Set the option “memberAccess: []”, and list there what is meant for members.',
      de: 'Setzen Sie die Option „memberAccess: []“ und nennen Sie dort, was für Mitglieder gedacht ist.',
    },
  },
  backup: {
    text: {
      en: 'The last backup was made on {at}. Keep a copy on another machine.',
      de: 'Die letzte Sicherung ist vom {at}. Bewahren Sie eine Kopie auf einem anderen Rechner auf.',
    },
  },
  noBackup: {
    text: { en: 'No backup is known.', de: 'Es ist keine Sicherung bekannt.' },
    advice: {
      en: 'Run “npm run backup”. In your own Payload app, have your backup script end with “payload club:record-backup”.',
      de: 'Führen Sie „npm run backup“ aus. In einer eigenen Payload-App lassen Sie Ihr Sicherungsskript mit „payload club:record-backup“ enden.',
    },
  },
  oldBackup: {
    text: { en: 'The last backup was made on {at}.', de: 'Die letzte Sicherung ist vom {at}.' },
    advice: {
      en: 'Make one now, and find out why the nightly one does not run.',
      de: 'Legen Sie jetzt eine an, und klären Sie, warum die nächtliche nicht läuft.',
    },
  },
  backupFails: {
    text: {
      en: 'The backup of {at} failed: {cause}',
      de: 'Die Sicherung vom {at} ist fehlgeschlagen: {cause}',
    },
    advice: {
      en: 'Mend that, and run “npm run backup”.',
      de: 'Beheben Sie das, und führen Sie „npm run backup“ aus.',
    },
  },
})
