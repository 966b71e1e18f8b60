import { html } from "../../core/html.js";

/**
 * What was understood of one file.
 * @param {Api.FileReport} report
 */
export const fileReport = (report) =>
  html`<li><span class="title">${report.file}</span> <span class="about">${report.format}</span></li>`;
