// Templates put every value in as text, so nothing that a user named can become markup.
export { guard } from "/_static/lit-html/3.3.1/directives/guard.js";
export { keyed } from "/_static/lit-html/3.3.1/directives/keyed.js";
export { live } from "/_static/lit-html/3.3.1/directives/live.js";
export { html, nothing, render } from "/_static/lit-html/3.3.1/lit-html.js";
