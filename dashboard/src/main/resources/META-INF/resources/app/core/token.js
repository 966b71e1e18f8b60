import { ask } from "./dialog.js";
import { html, nothing } from "./html.js";

const KEY = "foragewatch.token";

export function storedToken() {
  return sessionStorage.getItem(KEY);
}

/** @param {string} token */
export function keepToken(token) {
  sessionStorage.setItem(KEY, token);
}

export function forgetToken() {
  sessionStorage.removeItem(KEY);
}

/** @type {Promise<string | null> | undefined} */
let asking;

/**
 * Many requests may be refused at once, and share one dialog.
 * @param {boolean} refused whether the server just turned one down
 */
export function askForToken(refused) {
  asking ??= showDialog(refused).finally(() => {
    asking = undefined;
  });
  return asking;
}

/**
 * Where reading needs a token too, downloads and live events can carry it only as a cookie.
 * @param {string} token
 */
export function readWith(token) {
  const secure = location.protocol === "https:" ? "; Secure" : "";
  // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API is missing on plain HTTP.
  document.cookie = `foragewatch_token=${token}; Path=/api; SameSite=Strict${secure}`;
}

/** @param {boolean} refused */
async function showDialog(refused) {
  const answer = await ask({
    title: "Paste the token",
    action: "Use this token",
    body: html`
      ${refused ? html`<p class="notice bad" role="alert">That token was not accepted.</p>` : nothing}
      <p>
        This needs a token. On your own machine, run <code>./foragewatch up</code> again and open the link that it prints
        in this tab. Otherwise ask your operator for one. It is forgotten when you close the tab.
      </p>
      <label class="field">Token <input name="token" type="password" autocomplete="off" pattern="[ -~]+" required></label>`,
  });
  if (!answer) return null;
  keepToken(String(answer.get("token")).trim());
  return storedToken();
}
