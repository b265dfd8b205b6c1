import { SelectField } from '@payloadcms/ui'
import type { PayloadRequest, TextFieldServerProps, UIFieldServerProps } from 'payload'
import { cache, type ReactNode } from 'react'

import type { Id } from '../../../access/actor.ts'
import { entryQuestionNames } from '../../../domain/joining/entryQuestions.ts'
import { joinLink } from '../../../domain/links.ts'
import { asCaller } from '../../../domain/store/records.ts'
import { customPath } from '../../../domain/values/customValues.ts'
import { personalFieldNames } from '../../../domain/values/personalFields.ts'
import { joiningTexts } from '../../../translations/joining.ts'
import { fieldLabels } from '../../../translations/labels.ts'
import { memberTexts } from '../../../translations/members.ts'
import { say } from '../../../translations/say.ts'
import { snippetFor } from '../../pages/joining.ts'
import { CopyableLink } from '../CopyableLink.tsx'
import type { Choice } from '../fields/ValueInput.tsx'
import { PickedFieldLabel } from './PickedFieldLabel.tsx'

/** Cached, because every row of the list asks. */
const pickableFields = cache(
  async (req: PayloadRequest, club: Id | undefined): Promise<Choice[]> => {
    const custom = club === undefined ? [] : await asCaller(req, 'custom-fields').all({ club })
    return [
      ...personalFieldNames.map((value) => ({
        value,
        label: say(req.i18n.language, fieldLabels[value]),
      })),
      ...entryQuestionNames.map((value) => ({
        value,
        label: say(req.i18n.language, fieldLabels[value]),
      })),
      ...custom.map(({ name, slug }) => ({ value: customPath(slug), label: name })),
    ]
  },
)

export const JoinFieldPicker = async ({
  id,
  path,
  readOnly,
  req,
}: TextFieldServerProps): Promise<ReactNode> => (
  <SelectField
    field={{
      name: 'name',
      label: memberTexts.formField,
      required: true,
      options: await pickableFields(req, id),
    }}
    path={path}
    readOnly={readOnly}
  />
)

export const JoinFieldRowLabel = async ({
  id,
  req,
}: Pick<TextFieldServerProps, 'id' | 'req'>): Promise<ReactNode> => (
  <PickedFieldLabel choices={await pickableFields(req, id)} />
)

export const JoinLinkField = async ({ id, req }: UIFieldServerProps): Promise<ReactNode> => {
  const club = await asCaller(req, 'clubs').byId(id)
  return club && <CopyableLink url={joinLink(req.payload, club)} />
}

export const JoinSnippetField = async ({ id, req }: UIFieldServerProps): Promise<ReactNode> => {
  const club = await asCaller(req, 'clubs').byId(id)
  const label = say(req.i18n.language, joiningTexts.snippet)
  return club && <CopyableLink label={label} url={snippetFor(req.payload, club)} />
}
