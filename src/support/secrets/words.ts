/** The words that mark a secret. A term of two words also matches when they are written as one, as in `APIKEY`. */
export const WORDS = {
  /** These count even inside a longer word, as in `PGPASSWORD` or `csrftoken`. */
  certain: terms("password, passwd, passphrase, passcode, secret, token"),
  /** The keys that are secret, unlike a sort key or a cache key. */
  keys: terms(`api key, access key, private key, secret key, auth key, account key, license key, signing key,
    encryption key, master key, subscription key, client key`),
  /** These count only as whole words: "pin" is also in "shipping". */
  whole: terms(`pw, pwd, pin, otp, totp, jwt, cvv, cvc, credential, credentials, creds, mnemonic, pass word,
    pass phrase, pass code, pin code, pin number, otp code, mfa code, recovery code, seed phrase, basic auth,
    auth header, auth cookie, session cookie`),
  /** A password in a name, but an everyday word in a sentence. */
  inNames: terms("pass"),
  /** These end the name of a session's cookie, such as `PHPSESSID`. */
  sessionIds: terms("sess id, sess key, session id, session key"),
  /** Credentials in a header, a cookie or a query, but ordinary data in a spec's variable. */
  inTraffic: terms("auth, authorization, cookie, session, sid, sig, signature, csrf, xsrf"),
  /** These may follow the word that marks a secret: `PIN_CONFIRM`, `DB_PASS_PROD`. */
  qualifiers: terms(`confirm, confirmation, again, repeat, hash, base, value, data, prod, production, dev, staging,
    test, live, old, new`),
  /** Whose secret it is, or its format. These may follow the word, or be glued before it: `PASS_ADMIN`, `DBPASS`. */
  owners: terms("admin, user, root, login, db, pg, mysql, redis, smtp, mail, ftp, ssh, proxy, json"),
  /** A variable that starts with one of these is a setting, such as `SKIP_OTP`. */
  switches: terms("skip, use, enable, disable, require, allow, show, has, is, no, should, must, expect"),
  /** Ordinary things that contain one of the words above. */
  ordinary: terms("boarding pass, day pass, season pass, first pass, second pass, map pin, secretary"),
};

function terms(list: string): readonly string[] {
  return list.split(/,\s*/);
}
