import type { Field, JSONField } from 'payload'

import { type ConsentKind, consentKinds, type Way, waysIn } from '../../domain/joining/rows.ts'
import type { ClubSettings } from '../../domain/settings.ts'
import { addedLater } from '../../domain/store/laterFields.ts'
import { areOrigins, asOrigins } from '../../domain/values/origins.ts'
import { problemUnless } from '../../domain/values/problem.ts'
import {
  checkJoinFormFields,
  deleteRestrictedAnswers,
  takeOffJoinForm,
} from '../../hooks/joining/formRules.ts'
import { joiningTexts } from '../../translations/joining.ts'
import { fieldLabels, optionLabels } from '../../translations/labels.ts'
import { memberTexts } from '../../translations/members.ts'
import type { Phrase } from '../../translations/say.ts'
import type { Extensions } from '../shared/extensions.ts'
import { clientComponent, field, notInLists, serverComponent } from '../shared/fields.ts'

const joinForm = (ways: readonly Way[]): Field => ({
  name: 'joinForm',
  type: 'group',
  label: false,
  admin: { hideGutter: true },
  fields: [
    field.checkbox('enabled', { admin: { description: joiningTexts.enabledHint } }),
    field.checkbox('createAccount', { admin: { description: joiningTexts.createAccountHint } }),
    field.panel('link', serverComponent('JoinLinkField')),
    {
      name: 'intro',
      type: 'richText',
      label: fieldLabels.intro,
      admin: { description: joiningTexts.introHint, ...notInLists },
    },
    {
      name: 'fields',
      type: 'array',
      label: joiningTexts.fieldsOfForm,
      labels: { singular: memberTexts.formField, plural: joiningTexts.formFields },
      defaultValue: ['firstName', 'lastName', 'email'].map((name) => ({ name, required: true })),
      admin: {
        description: joiningTexts.fieldsHint,
        components: { RowLabel: serverComponent('JoinFieldRowLabel') },
      },
      fields: [
        field.row(
          field.line('name', {
            required: true,
            label: memberTexts.formField,
            admin: { components: { Field: serverComponent('JoinFieldPicker') } },
          }),
          field.checkbox('required', { admin: { width: '30%', style: { alignSelf: 'center' } } }),
        ),
        {
          name: 'ways',
          type: 'json',
          label: fieldLabels.ways,
          admin: { custom: { ways }, components: { Field: clientComponent('WaysField') } },
        },
      ],
    },
  ],
})

const consent = (name: ConsentKind): Field => ({
  name,
  type: 'group',
  label: fieldLabels[name],
  admin: { hideGutter: true },
  fields: [
    field.line('wording', { maxLength: 1000, admin: { description: joiningTexts.wordingHint } }),
    field.line('url', {
      maxLength: 500,
      check: (url) =>
        problemUnless(/^https?:\/\/\S+$/i.test(url) && URL.canParse(url), joiningTexts.badUrl),
    }),
  ],
})

const review = (way: Way, isOffered: boolean): Field => {
  const hasOwnSay = way === 'invitation' || way === 'oidc'
  const { as_set: asSet, ...plain } = optionLabels.review
  return field.select('review', {
    name: way,
    label: optionLabels.source[way],
    required: false,
    defaultValue: hasOwnSay ? 'as_set' : 'always',
    options: Object.entries({ ...(hasOwnSay && { as_set: asSet }), ...plain }).map(
      ([value, label]) => ({ value, label }),
    ),
    admin: { hidden: !isOffered, isClearable: false, width: '50%' },
  })
}

const folded = (label: Phrase, description: Phrase, fields: Field[]): Field => ({
  type: 'collapsible',
  label,
  admin: { description, initCollapsed: true },
  fields,
})

const entry = ({ slugs }: ClubSettings, ways: readonly Way[]): Field =>
  addedLater({
    name: 'entry',
    type: 'group',
    label: false,
    admin: { hideGutter: true },
    fields: [
      folded(joiningTexts.consentAndGroups, joiningTexts.consentAndGroupsHint, [
        ...consentKinds.map(consent),
        field.relation('groups', slugs.groups, {
          hasMany: true,
          maxDepth: 0,
          filterOptions: ({ id }) => (id ? { club: { equals: id } } : false),
          admin: { allowCreate: false, description: joiningTexts.offeredGroupsHint },
        }),
      ]),
      folded(joiningTexts.onWebsite, joiningTexts.onWebsiteHint, [
        field.line('origins', {
          maxLength: 1000,
          normalize: asOrigins,
          check: (origins) => problemUnless(areOrigins(origins), joiningTexts.badOrigins),
          admin: { placeholder: 'https://www.example.org' },
        }),
        field.panel('snippet', serverComponent('JoinSnippetField')),
      ]),
      folded(fieldLabels.review, joiningTexts.reviewHint, [
        {
          name: 'review',
          type: 'group',
          label: false,
          admin: { hideGutter: true },
          fields: [field.row(...waysIn.map((way) => review(way, ways.includes(way))))],
        },
      ]),
    ],
  })

export const consentsField = (admin: JSONField['admin']): Field =>
  addedLater({
    name: 'consents',
    type: 'json',
    label: fieldLabels.consents,
    admin,
  })

export const joiningExtensions: Extensions = (settings) => {
  const isThere = {
    form: true,
    invitation: true,
    oidc: settings.oidc.length > 0,
    account: settings.multiClub,
  }
  const ways = waysIn.filter((way) => isThere[way])
  return {
    clubs: {
      tabs: [{ label: fieldLabels.joinForm, fields: [joinForm(ways), entry(settings, ways)] }],
      hooks: { beforeChange: [checkJoinFormFields] },
    },
    members: {
      after: {
        notes: [
          consentsField({
            components: { Field: serverComponent('MemberConsents') },
            disableBulkEdit: true,
            ...notInLists,
          }),
        ],
      },
    },
    'custom-fields': { hooks: { beforeDelete: [takeOffJoinForm, deleteRestrictedAnswers] } },
  }
}
