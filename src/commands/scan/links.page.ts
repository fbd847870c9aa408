import type { Link } from "./links.js";

function collect(root: Document | ShadowRoot): Link[] {
  return [...root.querySelectorAll("*")].flatMap((element) => [
    ...(element instanceof HTMLAnchorElement && element.hasAttribute("href") ? [describe(element)] : []),
    ...(element.shadowRoot ? collect(element.shadowRoot) : []),
  ]);
}

function describe(link: HTMLAnchorElement): Link {
  const hints = [link, ...link.querySelectorAll("img, svg, i, span")].flatMap((one) =>
    ["aria-label", "title", "alt"].flatMap((name) => one.getAttribute(name) ?? []),
  );
  const method = link.dataset.method ?? link.dataset.turboMethod ?? "get";
  const hasEffect = "[data-confirm], [data-turbo-confirm], [hx-delete], [hx-post], [onclick*=confirm]";
  return {
    url: link.href,
    written: link.getAttribute("href") ?? "",
    labels: [link.textContent ?? "", ...hints].map((text) => text.replace(/\s+/g, " ").trim().slice(0, 200)),
    context: (link.closest("tr, li, article") ?? link.parentElement ?? link).textContent?.slice(0, 1000) ?? "",
    acts: method.toLowerCase() !== "get" || link.matches(hasEffect),
    downloads: link.hasAttribute("download"),
    fillsDialog: link.matches("[data-toggle=modal], [data-bs-toggle=modal], [data-remote=true], [rel^='modal:']"),
    inNavigation: link.closest("nav, header, aside, footer, [role=navigation], [role=menu], [role=tablist]") !== null,
    inShadowRoot: link.getRootNode() !== document,
    clickable: link.checkVisibility({ checkOpacity: true, checkVisibilityCSS: true }) && !/^_blank$/i.test(link.target),
  };
}

Object.assign(window, { __haikuLinks: collect(document) });
