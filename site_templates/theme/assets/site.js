(() => {
  const header = document.querySelector(".md-header");

  // The section that is being read: the one that was jumped to while it is in view, else the last one begun.
  const sectionInView = () => {
    const edge = header.getBoundingClientRect().bottom;
    const top = (heading) => heading.getBoundingClientRect().top;
    const headings = [...document.querySelectorAll("article :is(h2, h3, h4, h5, h6)[id]")].filter((h) => h.offsetParent);
    const target = headings.find((heading) => heading.matches(":target"));
    if (target && top(target) >= edge - 2 && top(target) < innerHeight) return target;
    if (scrollY < edge) return null;
    return headings.findLast((heading) => top(heading) < edge + (innerHeight - edge) / 4);
  };
  // Anchors are the same in every language and version, so a switch keeps the reader's place.
  const keepPlace = () => {
    const section = sectionInView();
    for (const link of document.querySelectorAll("a.language, a[data-same-page]")) {
      // To reach a banner one scrolls to the top, and still wants the section that one came for.
      const otherwise = link.closest(".banner") ? location.hash : "";
      link.href = link.getAttribute("href").split("#")[0] + (section ? `#${section.id}` : otherwise);
    }
  };
  keepPlace();
  for (const event of ["hashchange", "scrollend", "pointerdown", "click"]) addEventListener(event, keepPlace, true);

  // An anchor must come to rest below the header, whatever its height.
  // Set on the root, the height would restyle every cell of a long page.
  const height = document.head.appendChild(document.createElement("style"));
  height.textContent = ":target {}";
  new ResizeObserver(() => height.sheet.cssRules[0].style.setProperty("--header", `${header.offsetHeight}px`)).observe(header);

  // On a phone, Material pins the page while search is open and then scrolls back, undoing a jump within it.
  document.querySelector(".md-search")?.addEventListener("click", (event) => {
    if (!event.target.closest(".md-search-result__link")) return;
    document.body.removeAttribute("data-md-scrolllock");
    document.body.style.top = "";
    if (document.querySelector("#__search").checked) document.querySelector("#__search").click();
  });

  // A site may stand unbuilt for years, so it is the reader's calendar that tells what has expired.
  const showExpiry = () => {
    const over = (day) => new Date() > new Date(`${day}T23:59:59.999`);
    for (const mark of document.querySelectorAll("[data-after]")) mark.hidden = !over(mark.dataset.after);
    for (const mark of document.querySelectorAll("[data-until]")) mark.hidden = over(mark.dataset.until);
    document.documentElement.classList.toggle("expired", !!document.querySelector(".standing__expired:not([hidden])"));
  };
  showExpiry();
  addEventListener("beforeprint", showExpiry);
  document.addEventListener("visibilitychange", showExpiry);

  const versions = document.querySelector("details.versions");
  if (versions) {
    addEventListener("click", (event) => versions.contains(event.target) || (versions.open = false));
    addEventListener("keydown", (event) => event.key === "Escape" && (versions.open = false));
  }

  // What scrolls must be within a keyboard's reach, but need not be a stop while it fits.
  const reach = new ResizeObserver((changes) => {
    for (const { target } of changes) {
      if (target.scrollWidth > target.clientWidth) target.tabIndex = 0;
      else target.removeAttribute("tabindex");
    }
  });
  for (const part of document.querySelectorAll(".scrolls, .formula__math")) reach.observe(part);

  document.querySelector("button.print")?.addEventListener("click", () => print());

  // Material searches when a key is released, which misses a word picked from an input method or pasted.
  const query = document.querySelector(".md-search__input");
  query?.addEventListener("input", () => query.dispatchEvent(new Event("keyup")));
})();
