import { concat } from "@ember/helper";
import { on } from "@ember/modifier";
import { replyTo } from "../core/reply.js";
import AcceptedAnswer from "./accepted-answer.gjs";
import Byline from "./byline.gjs";
import CookedHtml from "./cooked-html.gjs";
import Icon from "./icon.gjs";
import QuoteToggle from "./quote-toggle.gjs";

const replier = (post) => () => replyTo(post);

const partialQuotes = (cooked) => [
  ...cooked.querySelectorAll("aside.quote:not([data-full])"),
];

const answersUnder = ({ post_number, topic }) =>
  post_number === 1 ? topic.accepted_answers : [];

const Post = <template>
  <article
    aria-label="Post {{@post.post_number}} by {{@post.username}}"
    class="topic-post"
    data-post-id={{@post.id}}
    data-post-number={{if @post.topic.is_nested_view @post.post_number}}
    id={{unless @post.topic.is_nested_view (concat "post_" @post.post_number)}}
  >
    <Byline @username={{@post.username}}>
      <a class="post-number" href={{@post.url}}>#{{@post.post_number}}</a>
    </Byline>

    <div class="topic-body">
      <CookedHtml
        @className="cooked"
        @html={{@post.cooked}}
        @model={{@post}}
        @place="stream"
        as |cooked|
      >
        {{#each (partialQuotes cooked) as |aside|}}
          <QuoteToggle @aside={{aside}} />
        {{/each}}
      </CookedHtml>

      {{#each (answersUnder @post) as |answer|}}
        <AcceptedAnswer @answer={{answer}} />
      {{/each}}
    </div>

    {{#if @post.topic.details.can_create_post}}
      <div class="post-controls">
        <button
          class="btn btn-flat btn-icon-text reply"
          type="button"
          {{on "click" (replier @post)}}
        ><Icon @name="reply" />Reply</button>
      </div>
    {{/if}}
  </article>
</template>;

export default Post;
