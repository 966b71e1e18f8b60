import { html, render } from "./html.js";

/**
 * Asks a question in a modal dialog.
 * @param {{title: string, body: View.Html, action: string}} question
 * @returns {Promise<FormData | null>} the dialog's fields, or null if the user backs out
 */
export function ask({ title, body, action }) {
  const dialog = document.createElement("dialog");
  dialog.ariaLabel = title;
  render(
    html`<form method="dialog" class="stack">
      <h2>${title}</h2>
      ${body}
      <div class="row">
        <button class="primary" value="yes">${action}</button>
        <button type="button" @click=${() => dialog.close()}>Cancel</button>
      </div>
    </form>`,
    dialog,
  );
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => {
      const form = dialog.querySelector("form");
      resolve(form && dialog.returnValue === "yes" ? new FormData(form) : null);
      dialog.remove();
    });
  });
}
