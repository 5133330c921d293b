import Component from "@glimmer/component";
import { service } from "@ember/service";

export default class ModalContainer extends Component {
  @service modal;

  <template>
    {{this.modal.containerElement}}

    {{#in-element this.modal.containerElement}}
      {{#let this.modal.activeModal as |active|}}
        {{#if active}}
          <active.component
            @closeModal={{this.modal.close}}
            @model={{active.opts.model}}
          />
        {{/if}}
      {{/let}}
    {{/in-element}}
  </template>
}
