import { locate } from "../topics.js";

const EXCERPT_LENGTH = 500;
const previewed = new Set();

/**
 * Gives `html` with its bare links to posts as core's oneboxes. The preview
 * has to ask for each the first time: `loadOneboxes` then puts it in.
 */
export function withOneboxes(html, place) {
  if (!html.includes(`>${location.origin}/t/`)) {
    return html;
  }

  const { body } = new DOMParser().parseFromString(html, "text/html");

  for (const link of body.querySelectorAll(
    `a[href^="${location.origin}/t/"]`
  )) {
    const { topic, postNumber } = locate(link.pathname);

    // A link to a post that is not there stays a link.
    if (link.textContent !== link.href || !topic.posts[postNumber - 1]) {
      continue;
    }

    if (link.parentElement.textContent !== link.href) {
      link.className = "inline-onebox";
      link.textContent = topic.title;
    } else if (place === "preview" && !previewed.has(link.href)) {
      link.className = "onebox";
    } else {
      link.parentElement.replaceWith(oneboxOf(link));
    }
  }
  return body.innerHTML;
}

/** No decorator runs on what this puts in. */
export function loadOneboxes(preview) {
  for (const link of preview.querySelectorAll("a.onebox")) {
    setTimeout(() => {
      previewed.add(link.href);
      link.replaceWith(oneboxOf(link));
    });
  }
}

function oneboxOf({ href, pathname }) {
  const { topic, postNumber } = locate(pathname);
  const { cooked } = topic.posts[postNumber - 1];
  const { body } = new DOMParser().parseFromString(cooked, "text/html");
  const aside = document.createElement("aside");

  aside.className = "quote";
  Object.assign(aside.dataset, { topic: topic.id, post: postNumber });
  aside.innerHTML = `<div class="title"><div class="quote-controls"></div><a></a></div><blockquote></blockquote>`;
  Object.assign(aside.querySelector("a"), { href, textContent: topic.title });
  aside.lastChild.append(body.textContent.slice(0, EXCERPT_LENGTH));
  return aside;
}
