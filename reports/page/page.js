/* global document, location, window */

/** @type {HTMLFormElement | null} Absent when there are no findings. */
const form = document.querySelector("#filters");
/** @type {HTMLDetailsElement[]} */
const findings = [...document.querySelectorAll(".finding")];
const facets = ["status", "lane", "check"];

function applyFilters() {
  const text = form.elements.text.value.trim().toLowerCase();
  for (const finding of findings) {
    const fits = facets.every((facet) => ["", finding.dataset[facet]].includes(form.elements[facet].value));
    const heading = finding.parentElement.querySelector("h3").textContent;
    finding.hidden = !fits || !`${heading} ${finding.textContent}`.toLowerCase().includes(text);
  }
  for (const cause of document.querySelectorAll(".cause"))
    cause.hidden = !cause.querySelector(".finding:not([hidden])");
  form.elements.count.value = `${findings.filter((finding) => !finding.hidden).length} of ${findings.length} shown`;
}

/** @param {Record<string, string | undefined>} chosen */
function setFilters(chosen) {
  for (const name of [...facets, "text"]) form.elements[name].value = chosen[name] ?? "";
  applyFilters();
}

/** @param {string} hash */
function reveal(hash) {
  const target = document.getElementById(hash.slice(1));
  if (target?.tagName !== "DETAILS") return;
  if (target.hidden) setFilters({});
  target.open = true;
  target.scrollIntoView();
  // The browser moves the focus itself when it follows a link, so ours has to come after.
  window.setTimeout(() => target.querySelector("summary").focus({ preventScroll: true }));
}

if (form) {
  form.hidden = false;
  form.addEventListener("input", applyFilters);
  form.addEventListener("submit", (event) => event.preventDefault());
  form.elements.clear.addEventListener("click", () => setFilters({}));
  applyFilters();
}

document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='#']");
  if (link?.dataset.lane) setFilters(link.dataset);
  if (link) reveal(link.hash);
});
window.addEventListener("hashchange", () => reveal(location.hash));
reveal(location.hash);
