// The register's filters, its order and its search. All three work on the rows of the page.
(() => {
  const HAN = /\p{sc=Han}/u;
  const fold = (text) => text.normalize("NFKC").toLowerCase();
  const cell = (row, column) => row.querySelector(`.register__${column}`).textContent.trim().replace(/\s+/g, " ");

  let read;
  const studies = () =>
    (read ??= [...document.querySelectorAll(".register tbody tr[data-words]")].map((row) => {
      const link = row.querySelector("h2 a");
      return { ...row.dataset, row, link, title: link.textContent, words: fold(row.dataset.words) };
    }));

  // Chinese has no spaces, so a run is also found if it falls into pieces that are.
  const holds = (words, run) =>
    words.includes(run) ||
    [...Array(Math.max(run.length - 3, 0)).keys()].some((n) => words.includes(run.slice(0, n + 2)) && holds(words, run.slice(n + 2)));
  // Any other term starts a word. ISO14044 is ISO 14044.
  const starting = (term) => `(?<![a-z0-9])${term.replaceAll(".", "\\.").replace(/(?<=[a-z])(?=\d)/g, "[ -]?")}`;
  const termsOf = (query) => fold(query).slice(0, 60).match(/\p{sc=Han}+|(?:(?!\p{sc=Han})[\p{L}\p{N}]|(?<=\d)\.(?=\d))+/gu) ?? [];

  const testsOf = (terms) =>
    terms.map((term) => {
      const start = new RegExp(starting(term));
      return HAN.test(term) ? (words) => holds(words, term) : (words) => start.test(words);
    });
  // The reports of a range that a query picks out. None if it fits them all, or only the range itself.
  const picked = (row, query) => {
    const [reports, tests] = [[...row.querySelectorAll("li[data-words]")], testsOf(termsOf(query))];
    const found = reports.filter((report) => tests.every((test) => test(fold(report.dataset.words))));
    return found.length < reports.length ? found : [];
  };

  const matching = (query) => {
    const terms = termsOf(query);
    const tests = testsOf(terms);
    const found = studies().filter((study) => tests.every((test) => test(study.words)));
    // Whoever types a company's name wants that company, not others that use its words.
    const phrase = terms.join(" ");
    const isName = terms.length > 1 || (HAN.test(phrase) && phrase.length > 3);
    const owned = found.filter((study) => fold(study.owner).replace(/[^\p{L}\p{N}]+/gu, " ").includes(phrase));
    return isName && owned.length ? owned : found;
  };

  const marked = (text, terms) => {
    const escaped = (part) => part.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
    const parts = text.split(new RegExp(`(${terms.map((term) => (HAN.test(term) ? term : starting(term))).join("|")})`, "i"));
    return parts.map((part, n) => (n % 2 ? `<mark>${escaped(part)}</mark>` : escaped(part))).join("");
  };
  const results = (query) => {
    const terms = termsOf(query);
    const inTitle = (study) => terms.filter((term) => fold(study.title).includes(term)).length;
    return (terms.length ? matching(query) : [])
      .sort((a, b) => inTitle(b) - inTitle(a))
      .flatMap(({ row, link, title }) => {
        const about = [cell(row, "owner"), cell(row, "standard"), row.querySelector(".register__documents")?.textContent];
        const text = marked(about.filter(Boolean).join(" · "), terms);
        const links = picked(row, query).map((report) => report.querySelector("a"));
        const found = [...links.map((own) => [own.href, own.textContent]), [link.href, title]];
        return found.map(([location, name]) => [{ location, title: marked(name, terms), text, score: 1, terms: {} }]);
      });
  };
  // In place of Material's search worker, whose results could only lead to this page.
  const [SETUP, READY, RESULT] = [0, 1, 3];
  window.Worker = class extends EventTarget {
    postMessage({ type, data }) {
      const reply = type === SETUP ? { type: READY } : { type: RESULT, data: { items: results(data) } };
      setTimeout(() => this.dispatchEvent(new MessageEvent("message", { data: reply })));
    }
  };

  const standingOf = ({ standing, expiry }) => {
    if (standing !== "latest") return standing;
    return expiry && new Date() > new Date(`${expiry}T23:59:59.999`) ? "expired" : "current";
  };
  const { compare } = new Intl.Collator(document.documentElement.lang, { numeric: true });
  const order = (column, way) => {
    if (column === "headline") {
      // Bare numbers of different units say nothing, so only those of one group are ranked.
      return (a, b) => !a.group - !b.group || compare(a.basis, b.basis) || compare(a.group, b.group) || way * (a.value - b.value);
    }
    const keys = {
      product: (study) => study.title,
      validity: (study) => `${["current", "expired", "withdrawn", "draft"].indexOf(standingOf(study))} ${study.expiry || 9999}`,
    };
    const key = keys[column] ?? ((study) => (study[`${column}Text`] ??= cell(study.row, column)));
    return (a, b) => way * compare(key(a), key(b));
  };

  const groupHeading = (study) => {
    const row = Object.assign(document.createElement("tr"), { className: "subheading" });
    const words = { colSpan: study.row.cells.length, textContent: study.basis };
    row.append(Object.assign(document.createElement("th"), words));
    return row;
  };

  const show = (form) => {
    const { text, standard, standing, sort } = Object.fromEntries(new FormData(form));
    const column = sort.replace("-", "");
    const shown = matching(text).filter(
      (study) => (!standard || study.standard === standard) && (!standing || standingOf(study) === standing),
    );
    if (column) shown.sort(order(column, sort === column ? 1 : -1));
    for (const { row } of shown) {
      const [list, found] = [row.querySelector(".register__reports"), picked(row, text)];
      for (const report of list?.querySelectorAll("li") ?? []) report.hidden = found.length > 0 && !found.includes(report);
      if (found.length) list.open = true;
    }
    const opensGroup = (n) => column === "headline" && shown[n].group !== shown[n - 1]?.group;
    const rows = shown.flatMap((study, n) => (opensGroup(n) ? [groupHeading(study), study.row] : [study.row]));
    document.querySelector(".register tbody").replaceChildren(...rows);
    for (const button of document.querySelectorAll(".register thead button")) {
      if (button.value === column) button.parentNode.setAttribute("aria-sort", sort === column ? "ascending" : "descending");
      else button.parentNode.removeAttribute("aria-sort");
    }
    const count = form.querySelector("output");
    count.value = shown.length ? count.dataset.shown.replace("%1", shown.length).replace("%2", studies().length) : count.dataset.none;
  };

  // The address holds the choices, so that they outlast going back, and the other language has them too.
  const remember = (form) => {
    const query = new URLSearchParams([...new FormData(form)].filter(([, value]) => value));
    history.replaceState(null, "", `${location.pathname}${`${query}` && `?${query}`}`);
    for (const link of document.querySelectorAll("a.language")) link.search = query;
  };

  addEventListener("DOMContentLoaded", () => {
    const form = document.querySelector("form.filters");
    if (!form) return;
    const changed = () => (show(form), remember(form));
    for (const [name, value] of new URLSearchParams(location.search)) {
      const field = form.elements.namedItem(name);
      if (field && (!field.options || [...field.options].some((option) => option.value === value))) field.value = value;
    }
    form.addEventListener("input", changed);
    form.addEventListener("submit", (event) => event.preventDefault());
    for (const button of document.querySelectorAll(".register thead button")) {
      button.addEventListener("click", () => {
        form.elements.sort.value = form.elements.sort.value === button.value ? `-${button.value}` : button.value;
        changed();
      });
    }
    show(form);
    for (const link of document.querySelectorAll("a.language")) link.search = location.search;
  });
})();
