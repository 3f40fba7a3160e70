import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { getCookie, setCookie } from 'hono/cookie';
import { isHttps } from './visitor.mjs';

const COOKIE = 'administrator';

const newKey = () => process.env.ADMIN_KEY || randomBytes(24).toString('base64url');

const sessionKey = newKey();

/** A link stays in the browser's history and in logs, so a random key works once. Emits `renewed` for the next. */
export const signInLink = Object.assign(new EventEmitter(), { key: newKey() });

const digest = (text) => createHash('sha256').update(text).digest();

/** Compares digests, so that the time taken says nothing about the key. */
const isSame = (key, given = '') => timingSafeEqual(digest(given), digest(key));

/**
 * YOUR CHECK GOES HERE. Return whether the signed-in user may change the base layouts.
 *
 * With no accounts, the administrator is whoever has signed in with the key.
 */
export function isAdministrator(context) {
  return isSame(sessionKey, getCookie(context, COOKIE));
}

/** Returns whether the key is right. If so, the browser stays signed in until it closes. */
export function signInAdministrator(context, key) {
  if (!isSame(signInLink.key, key)) return false;
  signInLink.key = newKey();
  signInLink.emit('renewed');
  setCookie(context, COOKIE, sessionKey, { httpOnly: true, sameSite: 'Lax', secure: isHttps(context) });
  return true;
}
