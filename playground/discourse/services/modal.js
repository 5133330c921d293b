import { tracked } from "@glimmer/tracking";
import { action } from "@ember/object";
import Service from "@ember/service";

export default class ModalService extends Service {
  @tracked activeModal = null;

  /** Each modal is rendered as a child of this. */
  containerElement = document.createElement("div");

  show(component, opts) {
    this.activeModal = { component, opts };
  }

  @action
  close() {
    this.activeModal = null;
  }
}
