import Component from "@glimmer/component";
import { on } from "@ember/modifier";
import { action } from "@ember/object";
import { service } from "@ember/service";
import { modifier } from "ember-modifier";
import DiscourseURL from "discourse/lib/url";
import { i18n } from "discourse-i18n";
import { cook } from "../../markdown/cook.js";
import { registered } from "../core/plugin-api.js";
import { insertBlock } from "../core/reply.js";
import { switches } from "../switches.js";
import CookedHtml from "./cooked-html.gjs";
import Icon from "./icon.gjs";

const Toolbar = <template>
  <div class="d-editor-button-bar">
    {{#each registered.toolbarOptions as |option|}}
      <button
        class="btn btn-default"
        type="button"
        {{on "click" option.action}}
      >{{i18n option.label}}</button>
    {{/each}}
  </div>
</template>;

export default class Composer extends Component {
  @service appEvents;
  @service composer;
  @service currentUser;
  @service router;

  acceptBlocks = modifier((textarea) => {
    const insert = (text) => insertBlock(textarea, text);

    this.appEvents.on("composer:insert-block", insert);
    return () => this.appEvents.off("composer:insert-block", insert);
  });

  get preview() {
    return cook(this.composer.model.reply);
  }

  @action
  write({ target }) {
    this.composer.model.reply = target.value;
  }

  @action
  submit() {
    if (this.preview) {
      const { topic } = this.router;
      const post = topic.addPost(this.preview, this.currentUser.username);

      this.composer.discard();
      DiscourseURL.routeTo(post.url);
    }
  }

  <template>
    <section
      aria-label="Composer"
      class={{if this.composer.model this.composer.model.composeState "closed"}}
      id="reply-control"
    >
      {{#if this.composer.model.viewOpen}}
        <div class="composer-header">
          <h2>Write a reply</h2>
          <button
            aria-label="Minimise the composer"
            class="btn btn-flat toggle-minimize"
            type="button"
            {{on "click" this.composer.shrink}}
          ><Icon @name="chevron-down" /></button>
        </div>

        <div class="d-editor">
          {{#if switches.classicComposer}}
            <Toolbar />
          {{/if}}

          <textarea
            aria-label="Markdown"
            class="d-editor-input"
            spellcheck="false"
            value={{this.composer.model.reply}}
            {{on "input" this.write}}
            {{this.acceptBlocks}}
          ></textarea>

          <div class="d-editor-preview-wrapper">
            <CookedHtml
              @className="d-editor-preview"
              @html={{this.preview}}
              @place="preview"
            />
          </div>
        </div>

        {{#unless switches.classicComposer}}
          <div class="composer-footer__toolbar"><Toolbar /></div>
        {{/unless}}

        <div class="save-or-cancel">
          <button
            class="btn btn-primary create"
            type="button"
            {{on "click" this.submit}}
          >Post reply</button>
          <button
            class="btn btn-flat cancel"
            type="button"
            {{on "click" this.composer.discard}}
          >Discard</button>
        </div>
      {{else if this.composer.model.viewDraft}}
        <button
          class="btn btn-default draft-text"
          type="button"
          {{on "click" this.composer.openIfDraft}}
        >Resume the draft</button>
      {{/if}}
    </section>
  </template>
}
