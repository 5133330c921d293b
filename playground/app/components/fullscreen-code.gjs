import { on } from "@ember/modifier";
import { modifier } from "ember-modifier";
import { addCodeButtons, fullscreen } from "../core/code-buttons.js";
import { highlight } from "../core/decorate.js";
import Icon from "./icon.gjs";

// As in core, highlighting runs here and the theme's decorators do not.
const open = modifier((dialog) => {
  dialog.showModal();
  highlight(dialog);
  addCodeButtons(dialog, { expandable: false });
});

const forget = () => (fullscreen.block = null);

const FullscreenCode = <template>
  {{#if fullscreen.block}}
    <dialog
      aria-labelledby="modal-title"
      class="d-modal d-modal__container fullscreen-code-modal"
      {{on "close" forget}}
      {{open}}
    >
      <form class="d-modal__header" method="dialog">
        <h2 id="modal-title">View code</h2>
        <button
          aria-label="Close"
          class="btn btn-flat modal-close"
          type="submit"
        >
          <Icon @name="xmark" />
        </button>
      </form>

      <div class="d-modal__body">
        <pre>
          <code
            class={{fullscreen.block.className}}
          >{{fullscreen.block.text}}</code>
        </pre>
      </div>
    </dialog>
  {{/if}}
</template>;

export default FullscreenCode;
