import Component from "@glimmer/component";
import { service } from "@ember/service";
import { topics } from "../topics.js";
import Composer from "./composer.gjs";
import Floats from "./floats.gjs";
import ModalContainer from "./modal-container.gjs";
import PluginOutlet from "./plugin-outlet.gjs";
import Post from "./post.gjs";
import QuoteButton from "./quote-button.gjs";
import Sidebar from "./sidebar.gjs";

const otherDirection = document.dir === "rtl" ? "ltr" : "rtl";

export default class Forum extends Component {
  @service currentUser;
  @service router;

  get otherTopics() {
    return topics.filter((topic) => topic !== this.router.topic);
  }

  <template>
    <header class="d-header">
      <a class="logo" href="/">Code Lines <span>playground</span></a>
      <a class="direction" href="?dir={{otherDirection}}" target="_self">
        {{otherDirection}}
      </a>
    </header>

    <main id="main-outlet">
      <div class="topic">
        <h1>{{this.router.topic.title}}</h1>

        {{#each this.router.shownPosts as |post|}}
          <Post @post={{post}} />
        {{/each}}

        <nav aria-label="More topics" class="more-topics">
          More topics:
          {{#each this.otherTopics as |topic|}}
            <a href={{topic.url}}>{{topic.title}}</a>
          {{/each}}
        </nav>
      </div>

      <Composer />
      <Sidebar @user={{this.currentUser}} />

      {{#if this.currentUser}}
        <QuoteButton @topic={{this.router.topic}} />
      {{/if}}
    </main>

    <PluginOutlet @name="after-main-outlet" />

    <ModalContainer />
    <Floats />
  </template>
}
