import { labelOfField } from '../../../translations/labels.ts'
import type { Phrase } from '../../../translations/say.ts'
import { targetLabels, transferTexts } from '../../../translations/transfer.ts'
import { ownValue, pick } from '../../values/json.ts'
import {
  isLaterPersonalField,
  type LaterPersonalField,
  type PersonalFieldName,
  personalFieldNames,
} from '../../values/personalFields.ts'
import { searchFold } from '../../values/searchText.ts'

/** Letters and digits alone, so that `E-Mail:`, `[e_mail]` and `EMAIL` are one name. */
export const headerKey = (header: string): string =>
  searchFold(header).replace(/[^\p{L}\p{N}]/gu, '')

/**
 * What people and other products call a column, in English, German and French. A field's own name
 * and its labels count too. Where several columns name one field, the earlier name here goes first.
 */
export const headerNames = {
  memberNumber:
    'Member number, Member no, Membership number, Membership no, Mitgliedsnummer, Mitgliedernummer, Mitgliedsnr, Mitgliedernr, Mitgl Nr, Externe Mitgliedsnummer, Numéro de membre, Numéro d’adhérent, N° adhérent, N° membre, Member id',
  firstName: 'First name, Given name, Forename, Vorname, Prénom, prenom_adh',
  lastName:
    'Last name, Surname, Family name, Nachname, Familienname, Zuname, Nom de famille, nom_adh',
  name: 'Name, Full name, Member name, Vollständiger Name, Vor- und Nachname, Vorname Nachname, Vorname Name, Nom, Nom complet, Prénom & nom, Prénom et nom',
  nameLastFirst:
    'Nom & prénom, Nom et prénom, Name Vorname, Nachname Vorname, Last name first name',
  email:
    'E-mail, E-mail address, Mail, Haupt-E-Mail, E-Mail-Adresse, Mailadresse, Adresse e-mail, Adresse mail, Courriel, Adresse électronique, email_adh, Weitere E-Mail Privat, E-Mail Alternativ',
  phone:
    'Phone, Phone number, Telephone, Tel, Telefon, Telefonnummer, Telefon privat, Telefonnummer privat, Numéro de téléphone, tel_adh, Telefon dienstlich, Telefon Geschäft, Telefonnummer Arbeit',
  mobile:
    'Mobile, Mobile phone, Mobile number, Cell phone, Handy, Handynummer, Mobil, Mobilnummer, Mobiltelefon, Telefon mobil, Telefonnummer mobil, Portable, gsm_adh',
  title: 'Title, Academic title, Titel, Akademischer Titel, Akademischer Grad, Titre',
  gender: 'Gender, Sex, Geschlecht, Sexe, Genre, sexe_adh, m/w, m/w/d, m/f',
  organization:
    'Organization, Organisation, Company name, Company, Firmenname, Firma, Unternehmen, Société, societe_adh',
  birthDate:
    'Date of birth, Birth date, Birthday, DOB, Born, Geburtsdatum, Geburtstag, Geboren, Geboren am, Geb Datum, Date de naissance, Naissance, Né(e) le, ddn_adh',
  street:
    'Street, Address, Street address, Address line 1, Straße, Str, Anschrift, Adresse, Straße und Hausnummer, Straße Nr, Straße Hausnummer, Rue, Adresse postale, adresse_adh',
  houseNumber: 'House number, House no, Hausnummer, Hausnr, Numéro de rue',
  postalCode:
    'Postal code, Postcode, Zip, Zip code, PLZ, Postleitzahl, Code postal, CP, NPA, cp_adh',
  city: 'City, Town, Ort, Wohnort, Stadt, Ville, Localité, Commune, ville_adh',
  country: 'Country, Land, Staat, Pays, pays_adh',
  joinDate:
    'Join date, Joined, Date joined, Member since, Start of membership, Eintritt, Eintrittsdatum, Beitritt, Beitrittsdatum, Mitglied seit, Mitgliedschaftsbeginn, Date d’adhésion, Date d’inscription, Date d’entrée, date_crea_adh, Creation date',
  exitDate:
    'Exit date, Left, Date left, End of membership, Austritt, Austrittsdatum, Mitgliedschaftsende, Date de sortie, Date de départ',
  notes:
    'Notes, Note, Comment, Comments, Remarks, Notizen, Notiz, Bemerkung, Bemerkungen, Anmerkungen, Kommentar, Vermerk, Vermerk 1, Vermerk 2, Zusätzliche Angaben, Remarques, Commentaire, Commentaires, Other information (admin), Other information, info_adh, info_public_adh',
  groups:
    'Groups, Group, Team, Teams, Gruppen, Gruppe, Abteilung, Abteilungen, Sparte, Sparten, Groupes, Groupe',
  feeType:
    'Fee type, Beitragsart, Beitragsart 1, Beitragsgruppe, Beitragsgruppe Bezeichnung, Type de cotisation',
  'mandate.iban': 'IBAN',
  'mandate.bic': 'BIC, SWIFT',
  'mandate.accountHolder':
    'Account holder, Kontoinhaber, Kontoinhaberin, Titulaire du compte, Titulaire, KtoiVorname, KtoiName',
  'mandate.reference':
    'Mandate reference, Mandate id, Mandatsreferenz, Mandatsnummer, Mandat ID, RUM, Référence du mandat',
  'mandate.signedOn':
    'Mandate date, Mandate signed on, Signed on, Mandatsdatum, Mandat Datum, Datum des Mandats, Date du mandat, Date de signature',
  'mandate.earlierDebitOn': 'Last debit, Letzte Lastschrift, Letzter Einzug, Dernier prélèvement',
  'mandate.revokedOn': 'Mandate revoked on, Mandat widerrufen am',
  salutation: 'Salutation, Anrede, Civilité',
  postalCodeCity: 'PLZ Ort, Postcode and town, CP ville',
  birthYear: 'Birth year, Geburtsjahr',
  birthMonth: 'Birth month, Geburtsmonat',
  birthDayOfMonth: 'Day of birth',
  locale: 'Sprache, Langue, Korrespondenzsprache',
  status:
    'Status, Statut, Mitgliedsstatus, Mitgliederstatus, Membership status, Member status, Aktiv, Active, Actif',
  exitReason: 'Exit reason, Austritt Grund, Kündigungsgrund, Motif de départ',
  deathDate:
    'Date of death, Died, Deceased, Sterbetag, Sterbedatum, Todesdatum, Todestag, Verstorben, Verstorben am, Date de décès',
  earlierMemberships: 'Earlier memberships',
  position: 'Position, Funktion, Amt, Fonction',
  feeAmount:
    'Own fee, Individual fee, Individueller Beitrag, Eigener Beitrag, Abweichender Beitrag, Sonderbeitrag',
  billFrom: 'Bill from',
  paymentMethod:
    'Payment method, Zahlungsart, Zahlart, Zahlungsweg, Mode de paiement, Mode de règlement',
  payer:
    'Payer, Paid by, Zahler, Beitragszahler, Zahler Nr, Zahler ID, Familienzahler, Payeur, Rattaché à',
  rowId: 'Id',
  balance:
    'Opening balance, Balance, Outstanding, Amount due, Arrears, Offener Betrag, Offene Beiträge, Offene Posten, Rückstand, Anfangssaldo, Saldo, Solde',
  wantsNews: 'Newsletter, Rundmail, Infolettre',
  credit: 'Credit, Guthaben, Avoir, Kontostand',
} as const

export type BuiltInTarget = keyof typeof headerNames

export const labelOfTarget = (target: BuiltInTarget): Phrase =>
  ownValue<Phrase>(
    { ...targetLabels, ...pick(transferTexts, ['name', 'nameLastFirst']) },
    target,
  ) ?? labelOfField(target.replace('mandate.', ''))

const targets = Object.keys(headerNames) as BuiltInTarget[]

/** For a built-in field whose name a custom field has kept. */
export const fullHeaderOf = (target: string): string => `members.${target}`

/** What an export calls the columns, and the fields' names in the API. */
export const ownHeaders: ReadonlyMap<string, BuiltInTarget> = new Map(
  targets.flatMap((target) =>
    [target, fullHeaderOf(target), ...Object.values(labelOfTarget(target))].map(
      (name) => [headerKey(name), target] as const,
    ),
  ),
)

/** The first release had none of these, so a club may have a custom field of such a name. */
export const isLaterTarget = (target: string): boolean =>
  isLaterPersonalField(target) ||
  targets.indexOf(target as BuiltInTarget) >= targets.indexOf('mandate.revokedOn')

/** No custom field overrules a built-in one, unless it may be the older of the two. */
export const isReservedHeader = (key: string): boolean => {
  const target = ownHeaders.get(key)
  return target !== undefined && (!isLaterTarget(target) || key === headerKey(fullHeaderOf(target)))
}

/** With the place of the name in its list. */
export const otherHeaders: ReadonlyMap<string, { target: BuiltInTarget; rank: number }> = new Map(
  targets.flatMap((target) =>
    headerNames[target]
      .split(', ')
      .map((name, rank) => [headerKey(name), { target, rank }] as const),
  ),
)

export interface Column {
  /** From 1. */
  number: number
  header: string
  target: string | null
  /** Of several columns with one target, the lowest goes first. */
  rank: number
  /** What it is known as, where that cannot be imported here. */
  wouldBe?: string
}

/** The first columns of an export. */
export const exportedFields: readonly (
  'exitDate' | 'joinDate' | 'memberNumber' | 'notes' | Exclude<PersonalFieldName, 'gender'>
)[] = [
  'memberNumber',
  ...personalFieldNames.filter(
    (name): name is Exclude<PersonalFieldName, LaterPersonalField> => !isLaterPersonalField(name),
  ),
  'joinDate',
  'exitDate',
  'notes',
]

export const identifying: readonly string[] = [
  'memberNumber',
  'firstName',
  'lastName',
  'name',
  'nameLastFirst',
  'organization',
  'email',
]
