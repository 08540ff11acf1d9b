// MathJax reads its settings from here.
window.MathJax = {
  tex: { inlineMath: [["$", "$"], ["\\(", "\\)"]] },
  svg: { fontCache: "global", scale: 0.92 },
  // The menu offers parts of MathJax that the book does not carry.
  options: { enableMenu: false },
  startup: {
    async pageReady() {
      await MathJax.startup.defaultPageReady();
      markLongFormulas();
      keepPunctuationWithFormulas();
      // Typesetting has moved everything, the place that a link led to included.
      if (!readerHasScrolled) document.querySelector(":target")?.scrollIntoView();
      document.documentElement.classList.add("typeset");
    },
  },
};

let readerHasScrolled = performance.getEntriesByType("navigation")[0]?.type !== "navigate";
for (const event of ["wheel", "touchmove", "keydown"]) {
  addEventListener(event, () => (readerHasScrolled = true), { once: true, passive: true });
}

// A formula cannot break across lines, so on a phone a long one has to scroll by itself.
function markLongFormulas() {
  const fitsAnyPhone = 250;
  [...document.querySelectorAll(".prose :is(p, li) mjx-container:not([display])")]
    .filter((formula) => formula.offsetWidth > fitsAnyPhone)
    .forEach((formula) => formula.classList.add("long"));
}

// A browser would break the line between a formula and the comma after it.
function keepPunctuationWithFormulas() {
  for (const formula of document.querySelectorAll(".prose mjx-container:not([display])")) {
    const text = formula.nextSibling;
    if (text instanceof Text && /^[.,:;?)]/.test(text.data)) {
      text.splitText(1);
      const pair = Object.assign(document.createElement("span"), { className: "unbroken" });
      formula.before(pair);
      pair.append(formula, text);
    }
  }
}

// Where there is room, the outline stands open beside the text. The width is also in book.css.
const outline = document.querySelector(".outline");
const wide = matchMedia("(min-width: 1200px)");
wide.onchange = () => outline?.toggleAttribute("open", wide.matches);
wide.onchange();
