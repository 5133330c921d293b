import { tracked } from "@glimmer/tracking";
import { later } from "@ember/runloop";
import { clipboardCopy } from "discourse/lib/utilities";

const CONFIRMATION_MS = 3000;
const phone = matchMedia("(hover: none)").matches;

document.documentElement.classList.toggle("mobile-view", phone);

class Fullscreen {
  /** All that the modal learns of a block: `{ text, className }`. */
  @tracked block = null;
}

export const fullscreen = new Fullscreen();

/** Adds core's copy button, and on a desktop its fullscreen button. */
export function addCodeButtons(root, { expandable = true } = {}) {
  const blocks = [...root.querySelectorAll("pre > code")].filter(
    (code) => !code.matches(":is(article, blockquote) > pre > code")
  );

  for (const code of blocks) {
    const wrapper = document.createElement("div");
    wrapper.className = "codeblock-button-wrapper";
    wrapper.append(
      iconButton({ className: "copy-cmd", icon: "copy", label: "Copy code" })
    );
    code.parentElement.classList.add("codeblock-buttons");
    code.before(wrapper);

    if (expandable && !phone) {
      wrapper.append(
        iconButton({
          className: "fullscreen-cmd",
          icon: "discourse-expand",
          label: "Show code in full screen",
        })
      );
    }
  }

  // Core forces a layout here, before highlighting, and a benchmark has to pay too.
  blocks
    .map((code) => code.offsetWidth - code.clientWidth)
    .forEach((scrollbar, index) => {
      blocks[index].previousElementSibling.style.right = `${scrollbar}px`;
    });

  if (blocks.length > 0) {
    root.addEventListener("click", onClick);
  }
}

function iconButton({ className, icon, label }) {
  const button = document.createElement("button");

  button.type = "button";
  button.className = `btn btn-flat ${className}`;
  button.ariaLabel = label;
  button.innerHTML = `<svg class="d-icon" aria-hidden="true"><use href="#${icon}"/></svg>`;
  return button;
}

async function onClick({ target: button }) {
  if (!button.matches(".copy-cmd, .fullscreen-cmd")) {
    return;
  }

  const code = button.closest("pre").querySelector("code");

  // `innerText` depends on CSS, and core makes unusual spaces plain ones.
  const text = code.innerText.replace(/[\p{Zs}\f\v\ufeff]/gu, " ").trim();

  if (button.matches(".fullscreen-cmd")) {
    fullscreen.block = { text, className: code.className };
  } else {
    await clipboardCopy(text);
    confirmCopy(button);
  }
}

function confirmCopy(button) {
  const icon = button.firstElementChild;

  if (icon) {
    button.classList.add("action-complete");
    button.replaceChildren("Copied");

    later(() => {
      button.classList.remove("action-complete");
      button.replaceChildren(icon);
    }, CONFIRMATION_MS);
  }
}
