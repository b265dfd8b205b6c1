'use client'

import { useAllFormFields, useDocumentInfo, useField } from '@payloadcms/ui'
import { type ReactNode, useEffect, useMemo, useState } from 'react'

import type { Answers } from '../../../domain/forms/questions.ts'
import type { CustomField } from '../../../domain/members/rows.ts'
import { fieldLabels } from '../../../translations/labels.ts'
import { choicesOf, ValueInput } from '../fields/ValueInput.tsx'
import { useSpeaker } from '../useApi.ts'

export type ShownField = CustomField & { isLocked?: boolean }

interface Props {
  legend?: string
  fields: readonly ShownField[]
  values: Answers
  onChange: (values: Answers, slug: string) => void
  problems?: ReadonlyMap<string, string>
}

export const CustomInputs = ({ fields, legend, onChange, problems, values }: Props): ReactNode => {
  const bySlug = new Map(Object.entries(values))
  return (
    fields.length > 0 && (
      <fieldset className="club-inputs">
        {legend && <legend>{legend}</legend>}
        {fields.map(({ description, isLocked, name, options, required, slug, type }) => (
          <ValueInput
            choices={choicesOf(options)}
            description={description}
            disabled={isLocked}
            key={slug}
            label={name}
            onChange={(value) => onChange({ ...values, [slug]: value }, slug)}
            problem={problems?.get(slug)}
            required={required}
            // A box cannot show that nobody has answered, which a required field must.
            type={type === 'boolean' && !required ? 'tick' : type}
            value={bySlug.get(slug)}
          />
        ))}
      </fieldset>
    )
  )
}

/**
 * Payload files a server's error under its path, as if `customFields.<slug>` were a field. Left
 * there, that entry would block every later save, so it is moved out of the form's state. Until then,
 * reading the form's data writes the entry's null into the values, which are therefore put back.
 */
const useProblems = (
  path: string,
  values: Answers,
): [ReadonlyMap<string, string>, (slug: string) => void] => {
  const [state, dispatch] = useAllFormFields()
  const [problems, setProblems] = useState<ReadonlyMap<string, string>>(new Map())
  const filed = Object.entries(state).filter(([key]) => key.startsWith(`${path}.`))

  const news = filed.map(
    ([key, { errorMessage = '' }]) => [key.slice(path.length + 1), errorMessage] as const,
  )
  if (news.some(([slug, message]) => problems.get(slug) !== message)) setProblems(new Map(news))
  useEffect(() => {
    for (const [key] of filed) dispatch({ type: 'REMOVE', path: key })
    if (filed.length > 0) dispatch({ type: 'UPDATE', path, value: { ...values } })
  })

  const clear = (slug: string): void => {
    setProblems(new Map([...problems].filter(([each]) => each !== slug)))
  }
  return [problems, clear]
}

export const CustomValuesForm = ({
  fields,
  path,
}: {
  fields: ShownField[]
  path: string
}): ReactNode => {
  const say = useSpeaker()
  const { setValue, value } = useField<Answers | null>({ path })
  const saved = (useDocumentInfo().data?.[path] ?? {}) as Answers
  const typed = useMemo(() => ({ ...value }), [value])
  const [problems, clearProblem] = useProblems(path, typed)
  const isFixed = ({ immutable, slug }: ShownField): boolean =>
    immutable && Object.hasOwn(saved, slug)
  return (
    <CustomInputs
      fields={fields.map((field) => (isFixed(field) ? { ...field, isLocked: true } : field))}
      legend={say(fieldLabels.customFields)}
      onChange={(values, slug) => {
        clearProblem(slug)
        setValue(values)
      }}
      problems={problems}
      values={typed}
    />
  )
}
