import { clubsCollection, showOutsidersOnlyTheName } from '../../collections/clubs/clubs.ts'
import { logoTables } from '../../domain/clubs/logos.ts'
import { clubOperations } from '../api/clubs.ts'
import { subject } from '../subject.ts'

export const clubs = subject({
  collections: { clubs: clubsCollection },
  tables: logoTables,
  operations: clubOperations,
  reshape: ({ slugs }, each) => (each.slug === slugs.clubs ? showOutsidersOnlyTheName(each) : each),
})
