import { ask } from "./dialog.js";
import { html, nothing } from "./html.js";

const KEY = "foragewatch.token";

export function storedToken() {
  return sessionStorage.getItem(KEY);
}

export function forgetToken() {
  sessionStorage.removeItem(KEY);
}

/** @param {boolean} refused whether the server just turned one down */
export async function askForToken(refused) {
  const answer = await ask({
    title: "Paste the token",
    action: "Use this token",
    body: html`
      ${refused ? html`<p class="notice bad" role="alert">That token was not accepted.</p>` : nothing}
      <p>
        Changes need the token. It is in the file <code>token</code> in the ForageWatch home, usually
        <code>~/.foragewatch/token</code>. It is kept until you close this tab.
      </p>
      <label class="field">Token <input name="token" type="password" autocomplete="off" pattern="[ -~]+" required></label>`,
  });
  if (!answer) return null;
  sessionStorage.setItem(KEY, String(answer.get("token")).trim());
  return storedToken();
}
