const crypto = require('node:crypto')
const { syncBuiltinESMExports } = require('node:module')

// A password's 600,000 rounds take a third of a second, and most tests make a login. Every
// process of the test host must load this. The dev app and the package test's apps hash in full.
const { pbkdf2 } = crypto
crypto.pbkdf2 = (password, salt, rounds, ...rest) => {
  pbkdf2(password, salt, Math.ceil(rounds / 100), ...rest)
}
syncBuiltinESMExports()
