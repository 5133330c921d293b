import { on } from "@ember/modifier";
import { modifier } from "ember-modifier";
import Icon from "../../../app/components/icon.gjs";
import { addCodeButtons } from "../../../app/core/code-buttons.js";
import { highlight } from "../../../app/core/highlighting.js";

// As in core, highlighting runs here and the theme's decorators do not.
const open = modifier((dialog) => {
  dialog.showModal();
  highlight(dialog);
  addCodeButtons(dialog);
});

// While the focus is in neither a modal nor a float, only Escape does anything.
const holdKeys = modifier((dialog) => {
  const page = document.documentElement;

  const onKey = (event) => {
    if (!document.activeElement.closest(".d-modal, .fk-d-menu")) {
      event.preventDefault();
      event.stopPropagation();
    }
    if (event.key === "Escape") {
      event.stopPropagation();
      dialog.close();
    }
  };

  page.addEventListener("keydown", onKey, true);
  return () => page.removeEventListener("keydown", onKey, true);
});

const FullscreenCode = <template>
  <dialog
    aria-labelledby="modal-title"
    class="d-modal d-modal__container fullscreen-code-modal"
    {{on "close" @closeModal}}
    {{open}}
    {{holdKeys}}
  >
    <form class="d-modal__header" method="dialog">
      <h2 id="modal-title">View code</h2>
      <button aria-label="Close" class="btn btn-flat modal-close" type="submit">
        <Icon @name="xmark" />
      </button>
    </form>

    <div class="d-modal__body" tabindex="-1">
      <pre>
        <code class={{@model.codeClasses}}>{{@model.code}}</code>
      </pre>
    </div>
  </dialog>
</template>;

export default FullscreenCode;
