import { type Actor, type Id, sameId } from './actor.ts'
import { mayReadField, mayWriteField, restrict, type Restriction } from './fieldRules.ts'

type Definition = Restriction & { club: Id }

export const mayReadCustomField = (actor: Actor, field: Definition): boolean =>
  mayReadField(actor, 'members', restrict({}, field), { club: field.club })

export const mayWriteCustomField = (actor: Actor, field: Definition): boolean =>
  mayWriteField(actor, 'members', restrict({}, field), { club: field.club })

/** The slugs that the actor may not read in a club or, when the club is not known, in any. */
export const unreadableSlugs = (actor: Actor, club?: Id): string[] =>
  actor.restrictedFields
    .filter((field) => club === undefined || sameId(field.club, club))
    .filter((field) => !mayReadCustomField(actor, field))
    .map(({ slug }) => slug)
