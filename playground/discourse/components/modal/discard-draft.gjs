import { modifier } from "ember-modifier";

const open = modifier((dialog, [model, closeModal]) => {
  dialog.showModal();
  dialog.addEventListener("close", () => {
    closeModal();
    model.choose(dialog.returnValue);
  });
});

const DiscardDraft = <template>
  <dialog
    aria-label="Discard the draft?"
    class="d-modal d-modal__container discard-draft-modal"
    {{open @model @closeModal}}
  >
    <form class="d-modal__body" method="dialog">
      <p>What is to become of your draft?</p>
      <button class="btn" type="submit" value="discard">Discard</button>
      {{#if @model.canSave}}
        <button class="btn" type="submit" value="save">Save draft</button>
      {{/if}}
      <button class="btn" type="submit" value="keep">Keep editing</button>
    </form>
  </dialog>
</template>;

export default DiscardDraft;
