// Material drops the last word of a Chinese query, so that 气候变化 finds any 气候.
// Here the query is cut into the words of the index, and each is required, if only inside a longer one.
(() => {
  const HAN = /\p{sc=Han}+/gu;
  let words = [];
  // CO₂ and m³ are typed as CO2 and m3. A power of ten stays as it is.
  const typed = (text) => text.replace(/(?<=[\p{L})])[₀-₉²³]+|[０-９Ａ-Ｚａ-ｚ]+/gu, (run) => run.normalize("NFKC"));

  const cut = (run) => {
    if (words.some((word) => word.includes(run))) return [run];
    const first = words.find((word) => run.startsWith(word));
    return first ? [first, ...cut(run.slice(first.length))] : [run];
  };
  // The backslashes, which the query parser drops, keep Material from cutting a word again.
  const required = (word) => ` +*${[...word].join("\\")}* `;

  // Indexing waits until someone searches, since from file:// it holds up the page.
  const wanted = new Promise((start) => {
    addEventListener("focusin", (event) => event.target.matches?.(".md-search__input") && start());
  });

  // The index is stored once, as a script, which is all that file:// may load. Its JSON lacks the sections.
  const sections = () =>
    new Promise((done) => {
      const { base } = JSON.parse(document.querySelector("#__config").textContent);
      const script = Object.assign(document.createElement("script"), { src: `${base}/search/search_index.js` });
      script.onload = script.onerror = () => done(window.__index?.docs ?? []);
      document.head.append(script);
    });

  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = async function ({ type, data }) {
    await wanted;
    if (typeof data === "string") data = typed(data);
    if (data?.docs) {
      if (!data.docs.length) data = { ...data, docs: await sections() };
      data = { ...data, docs: data.docs.map((doc) => ({ ...doc, title: typed(doc.title), text: typed(doc.text) })) };
      const found = data.docs.flatMap((doc) => `${doc.title} ${doc.text}`.match(HAN) ?? []);
      words = [...new Set(found)].sort((a, b) => b.length - a.length);
    } else if (typeof data === "string" && data.match(HAN)) {
      data = data.replace(/[+*"、。，？！；：（）《》“”]/g, " ").replace(HAN, (run) => cut(run).map(required).join(""));
    }
    post.call(this, { type, data });
  };
})();
