export const isLoopback = (host: string): boolean =>
  /^(127(\.\d+){3}|\[?::1\]?|(.+\.)?localhost)$/.test(host)

const isLocal = (url: string): boolean => isLoopback(new URL(url).hostname)

/** What would put a club's data at risk on a production server. The variables are of the right shape already. */
export const unsafeSettings = ({
  ADMIN_PASSWORD,
  DEMO = '0',
  HOST = '127.0.0.1',
  MAIL_FROM,
  NODE_TLS_REJECT_UNAUTHORIZED,
  PAYLOAD_SECRET,
  SERVER_URL = '',
  SMTP_URL,
  STRIPE_API_URL,
  TRUSTED_PROXIES,
}: NodeJS.Dict<string>): string[] =>
  [
    new URL(SERVER_URL).protocol === 'http:' &&
      !isLocal(SERVER_URL) &&
      'SERVER_URL must begin with https://, or passwords and addresses travel in the clear.',
    !SMTP_URL && 'SMTP_URL is missing. Nobody would get a confirmation or a login link.',
    SMTP_URL !== undefined &&
      !isLocal(SMTP_URL) &&
      /[?&](ignoreTLS=true|opportunisticTLS=true|requireTLS=false|tls\.rejectUnauthorized=false)/.test(
        SMTP_URL,
      ) &&
      'SMTP_URL turns encryption or its check off. Remove that option.',
    !MAIL_FROM && 'MAIL_FROM is missing: the address that the club’s mail comes from.',
    DEMO !== '0' && 'DEMO makes logins whose password everyone knows. Remove it.',
    ADMIN_PASSWORD !== undefined &&
      (ADMIN_PASSWORD.length < 10 || ADMIN_PASSWORD === 'demo-password') &&
      'ADMIN_PASSWORD must have at least 10 characters, and be your own.',
    PAYLOAD_SECRET !== undefined &&
      PAYLOAD_SECRET.length < 32 &&
      'PAYLOAD_SECRET must have at least 32 characters. Without the variable, one is made for you.',
    STRIPE_API_URL !== undefined &&
      !isLocal(SERVER_URL) &&
      'STRIPE_API_URL names a stand-in, whose payments are not real. Remove it.',
    NODE_TLS_REJECT_UNAUTHORIZED === '0' &&
      'NODE_TLS_REJECT_UNAUTHORIZED=0 accepts any certificate. Remove it.',
    !isLoopback(HOST) &&
      TRUSTED_PROXIES === undefined &&
      'HOST is not loopback, so set TRUSTED_PROXIES to the number of proxies in front, and let only those reach the port.',
  ].filter((line) => typeof line === 'string')
