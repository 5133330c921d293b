import { later } from "@ember/runloop";
import { clipboardCopy } from "discourse/lib/utilities";
import { isMobileView } from "./device.js";

const CONFIRMATION_MS = 3000;

/** Adds core's copy button. With `expand`, a desktop gets a fullscreen one too. */
export function addCodeButtons(root, { expand } = {}) {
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

    if (expand && !isMobileView()) {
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
    root.addEventListener("click", ({ target }) => onClick(target, expand));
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

async function onClick(button, expand) {
  if (!button.matches(".copy-cmd, .fullscreen-cmd")) {
    return;
  }

  const code = button.closest("pre").querySelector("code");

  // `innerText` depends on CSS, and core makes unusual spaces plain ones.
  const text = code.innerText.replace(/[\p{Zs}\f\v\ufeff]/gu, " ").trim();

  if (button.matches(".fullscreen-cmd")) {
    await expand({ code: text, codeClasses: code.className });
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
