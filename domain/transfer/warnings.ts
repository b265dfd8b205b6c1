/** A note that tells of something which may be lost or wrong. The panel shows these apart. */
export const isWarning = ({ code }: { code: string }): boolean =>
  /^(looks_like_|encoding_unsure|mandate_(date|reference)_missing|mandate_lapsed|unknown_|may_have_died)/.test(
    code,
  )
