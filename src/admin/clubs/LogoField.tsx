'use client'

import { Button, FieldError, FieldLabel, toast, useField } from '@payloadcms/ui'
import type { TextFieldClientProps } from 'payload'
import type { CSSProperties, ReactNode } from 'react'

import { clubTexts } from '../../../translations/clubs.ts'
import { fieldLabels } from '../../../translations/labels.ts'
import { useApi } from '../useApi.ts'

const side = 480

/** Whatever the browser can show becomes a small PNG, or a JPEG where that would be too large. */
const shrunk = async (file: File): Promise<string> => {
  const picture = Object.assign(new Image(), { src: URL.createObjectURL(file) })
  await picture.decode().finally(() => URL.revokeObjectURL(picture.src))
  const scale = side / Math.max(picture.width, picture.height, file.type.includes('svg') ? 1 : side)
  const canvas = Object.assign(document.createElement('canvas'), {
    width: Math.ceil(picture.width * scale),
    height: Math.ceil(picture.height * scale),
  })
  canvas.getContext('2d')?.drawImage(picture, 0, 0, canvas.width, canvas.height)
  const png = canvas.toDataURL('image/png')
  return png.length < 300_000 || file.type !== 'image/jpeg' ? png : canvas.toDataURL('image/jpeg')
}

export const LogoField = ({ field, path, readOnly }: TextFieldClientProps): ReactNode => {
  const { say, url } = useApi()
  const { setValue, showError, value } = useField<string | null>({ path })
  const take = (file?: File): void => {
    if (file) shrunk(file).then(setValue, () => toast.error(say(clubTexts.noPicture)))
  }
  return (
    <div
      className="field-type"
      style={{ '--field-width': field.admin?.width, position: 'relative' } as CSSProperties}
    >
      <FieldLabel label={field.label} path={path} />
      <FieldError path={path} showError={showError} />
      <div className="club-actions" style={{ margin: 0 }}>
        {value && (
          <img
            alt={say(fieldLabels.logo)}
            src={value.startsWith('data:') ? value : url('GET /club/logo/:token', { token: value })}
            style={{ background: '#fff', height: 40, maxWidth: 120, objectFit: 'contain' }}
          />
        )}
        {value && !readOnly && (
          <Button buttonStyle="pill" margin={false} onClick={() => setValue(null)} size="small">
            {say(clubTexts.removeLogo)}
          </Button>
        )}
        {!value && (
          <input
            accept="image/*"
            disabled={readOnly}
            id={`field-${path}`}
            onChange={({ target }) => take(target.files?.[0])}
            type="file"
          />
        )}
      </div>
    </div>
  )
}
