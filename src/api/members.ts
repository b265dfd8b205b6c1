import { z } from 'zod'

import { createOwnProfile } from '../../domain/members/createOwnProfile.ts'
import { dismissPair, findDuplicates } from '../../domain/members/duplicates/findDuplicates.ts'
import { pairReasons } from '../../domain/members/duplicates/likelyPairs.ts'
import { mergeMembers } from '../../domain/members/duplicates/mergeMembers.ts'
import { rejoin, resign } from '../../domain/members/membership.ts'
import { searchMembers, walkMembers } from '../../domain/members/searchMembers.ts'
import { inGraphQL, named, sure } from './shared/graphQLTypes.ts'
import { operation, type Operations } from './shared/route.ts'
import {
  aDoc,
  aFlag,
  aKey,
  aListOf,
  aPageOf,
  aRow,
  aStatus,
  count,
  filterKeys,
  pageKeys,
  paging,
} from './shared/schemas.ts'

export const memberOperations = {
  'GET /members/search': operation({
    summary: 'Search the members, best first',
    query: inGraphQL(z.object({ ...filterKeys, depth: count(10, 0), former: aFlag, ...pageKeys }), {
      without: ['depth'],
    }),
    answer: aListOf('ClubMemberPage', aRow('members')),
    refuses: ['sort_forbidden'],
    graphQL: 'searchMembers',
    cost: 50,
    run: (req, { query }) => searchMembers(req, query),
  }),
  'GET /members/walk': operation({
    summary: 'Read all members by cursor, at the same speed from the first to the last',
    query: inGraphQL(
      z.object({
        after: aKey.optional().describe('The `next` of the answer before.'),
        where: filterKeys.where,
        limit: pageKeys.limit,
        fields: z
          .string()
          .transform((names) => names.split(/\s*,\s*/))
          .optional()
          .describe('Only these, such as `email,lastName`.'),
        depth: count(10, 0),
      }),
      { without: ['depth', 'fields'] },
    ),
    answer: named('ClubMemberStretch', { docs: z.array(aRow('members')), next: aKey.nullable() }),
    graphQL: 'walkMembers',
    cost: 50,
    run: (req, { query }) => walkMembers(req, query),
  }),
  'POST /members/self': operation({
    summary: 'Create the caller’s own profile',
    form: z.looseObject({}).describe('A member’s personal fields, and `customFields`.'),
    status: 201,
    answer: aDoc('members'),
    refuses: ['field_forbidden', 'profile_exists', 'quota_exceeded', 'self_profile_disabled'],
    graphQL: 'createOwnMember',
    run: async (req, { body }) => ({ doc: await createOwnProfile(req, body) }),
  }),
  'POST /members/:id/resign': operation({
    summary: 'Resign, as the member or a guardian',
    answer: named('ClubResignation', { exitDate: sure(z.iso.date()) }),
    refuses: ['already_left', 'last_admin', 'member_deceased', 'member_erased'],
    graphQL: 'resignMember',
    run: (req, { id }) => resign(req, id),
  }),
  'POST /members/:id/rejoin': operation({
    summary: 'Take a former member back, by default from today',
    form: z.object({ joinDate: z.iso.date().optional() }),
    answer: aDoc('members'),
    refuses: ['exit_needs_admin', 'member_deceased', 'member_erased', 'not_former'],
    graphQL: 'rejoinMember',
    run: async (req, { body, id }) => ({ doc: await rejoin(req, id, body) }),
  }),
  'GET /members/duplicates': operation({
    summary: 'List the pairs of members who are probably one person',
    query: paging,
    answer: aPageOf(
      'ClubDuplicates',
      named('ClubDuplicate', { members: z.array(sure(aKey)), reason: sure(z.enum(pairReasons)) }),
    ),
    graphQL: 'duplicateMembers',
    cost: 500,
    run: (req, { query }) => findDuplicates(req, query),
  }),
  'POST /members/duplicates/dismiss': operation({
    summary: 'Say for good that two members are two people',
    body: z.object({ members: z.array(aKey).length(2) }),
    answer: aStatus('dismissed'),
    graphQL: 'dismissDuplicate',
    run: (req, { body }) => dismissPair(req, body.members),
  }),
  'POST /members/:id/merge': operation({
    summary: 'Merge another member into this one',
    body: z.object({
      from: aKey,
      take: z
        .array(z.string())
        .optional()
        .describe('The fields in which the value of `from` wins.'),
    }),
    answer: aDoc('members'),
    refuses: ['last_admin', 'member_erased', 'merge_conflict'],
    graphQL: 'mergeMembers',
    cost: 100,
    run: async (req, { body, id }) => ({ doc: await mergeMembers(req, id, body) }),
  }),
} satisfies Operations
