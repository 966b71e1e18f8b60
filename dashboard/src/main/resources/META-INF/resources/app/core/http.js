import { askForToken, forgetToken, keepToken, readWith, storedToken } from "./token.js";

export const BASE = "/api/v1";

/** A request that failed, in words for the user. */
export class Problem extends Error {
  /**
   * @param {string} message
   * @param {Api.Fault[]} faults
   * @param {Api.Preview[]} previews how the tables of a refused upload begin
   */
  constructor(message, faults = [], previews = []) {
    super(message);
    this.previews = previews;
    this.faults = faults;
  }

  /** @param {unknown} error */
  static of(error) {
    return error instanceof Problem ? error : new Problem(error instanceof Error ? error.message : String(error));
  }
}

/**
 * @param {string} path
 * @param {RequestInit} [init]
 */
function send(path, init) {
  return fetch(BASE + path, init).catch(() => {
    throw new Problem("ForageWatch cannot be reached. Check that it is running with ./foragewatch status.");
  });
}

/** @param {Response} response */
async function accepted(response) {
  if (response.ok) return response;
  const problem = await response.json().catch(() => ({}));
  throw new Problem(
    problem.detail ?? problem.title ?? `The server answered ${response.status}.`,
    problem.errors ?? [],
    problem.previews ?? [],
  );
}

/** @param {string} path */
async function sendRead(path) {
  let response = await send(path);
  for (let refused = false; response.status === 401; refused = true) {
    const token = await askForToken(refused);
    if (token === null) break;
    readWith(token);
    response = await send(path);
  }
  return response;
}

const MOST_REPLIES_KEPT = 200;

/** @type {Map<string, {version: string | number, reply: Promise<unknown>}>} */
const replies = new Map();

/**
 * Reads JSON, and asks the server again only when `version` differs from last time.
 * @template T
 * @param {string} path
 * @param {string | number} version
 * @returns {Promise<T>}
 */
export function read(path, version) {
  let entry = replies.get(path);
  if (entry?.version !== version) {
    const reply = sendRead(path)
      .then(accepted)
      .then((response) => response.json());
    reply.catch(() => replies.delete(path));
    entry = { version, reply };
  }
  // A map keeps insertion order, so its first key is then the one least recently used.
  replies.delete(path);
  replies.set(path, entry);
  if (replies.size > MOST_REPLIES_KEPT) replies.delete(replies.keys().next().value ?? path);
  return /** @type {Promise<T>} */ (entry.reply);
}

/**
 * Sends a change, first asking the user for the token if there is none or it is refused.
 * @template T
 * @param {"POST" | "PATCH" | "DELETE"} method
 * @param {string} path
 * @param {FormData | object} [content]
 * @returns {Promise<T>}
 */
export async function write(method, path, content) {
  const isJson = content !== undefined && !(content instanceof FormData);
  for (let refused = false; ; refused = true) {
    const token = storedToken() ?? (await askForToken(refused));
    if (token === null) throw new Problem("Nothing was sent, because this needs the token.");
    const response = await send(path, {
      method,
      headers: { Authorization: `Bearer ${token}`, ...(isJson && { "Content-Type": "application/json" }) },
      body: isJson ? JSON.stringify(content) : /** @type {FormData | undefined} */ (content),
    });
    // A token that lacks the role is forgotten too, so that the next attempt can use another.
    if (response.status === 401 || response.status === 403) forgetToken();
    if (response.status === 204) return /** @type {T} */ (undefined);
    if (response.status !== 401) return (await accepted(response)).json();
  }
}

/** A dataset that is erased starts again at revision 1, so nothing read of it may be taken for its successor's. */
export function forgetReplies() {
  replies.clear();
}

/** @param {string} code from the link that `./foragewatch up` prints */
export async function signIn(code) {
  const response = await send("/sign-in", { method: "POST", body: JSON.stringify({ code }) }).then(accepted);
  const { token } = await response.json();
  keepToken(token);
  readWith(token);
}

/** @returns {Promise<Api.Stall[]>} none if the server does not say */
export const stalls = () =>
  send("/status")
    .then((response) => response.json())
    .then((status) => status.stalled ?? [])
    .catch(() => []);
