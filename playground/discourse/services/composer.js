import { tracked } from "@glimmer/tracking";
import { action } from "@ember/object";
import { schedule } from "@ember/runloop";
import Service, { service } from "@ember/service";
import { switches } from "../../app/switches.js";
import DiscardDraft from "../components/modal/discard-draft.gjs";
import Composer from "../models/composer.js";
import Draft from "../models/draft.js";

export default class ComposerService extends Service {
  @service modal;

  @tracked model = null;

  async open(options) {
    if (!options.draftKey) {
      throw new Error("The composer cannot open without a draftKey");
    }

    this.model = new Composer(options);
    focusEditor();
  }

  @action
  openIfDraft() {
    const wasDraft = Boolean(this.model?.viewDraft);

    if (wasDraft) {
      this.model.composeState = "open";
      focusEditor();
    }
    return wasDraft;
  }

  @action
  shrink() {
    this.model.composeState = "draft";
  }

  /** Only 3.5 offers to save, and not if an edit is about to take the draft's key. */
  async cancelComposer(next = {}) {
    if (!this.model.replyDirty) {
      return this.discard();
    }

    const isReplaced =
      this.model.viewOpen &&
      next.action === "edit" &&
      next.draftKey === this.model.draftKey;
    const choice = await new Promise((choose) =>
      this.modal.show(DiscardDraft, {
        model: { canSave: switches.oldCore && !isReplaced, choose },
      })
    );

    if (choice === "discard") {
      this.discard();
    } else if (choice === "save") {
      this.saveAndCloseComposer();
    }
  }

  @action
  saveAndCloseComposer() {
    const { draftKey, draftSequence, reply, title } = this.model;

    Draft.save(draftKey, draftSequence, {
      action: this.model.action,
      reply,
      title,
    });
    this.close();
  }

  @action
  discard() {
    Draft.clear(this.model?.draftKey);
    this.close();
  }

  /** Leaves a saved draft as it is. */
  @action
  close() {
    this.model = null;
  }
}

function focusEditor() {
  schedule("afterRender", () =>
    document.querySelector("textarea.d-editor-input")?.focus()
  );
}
