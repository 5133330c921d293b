import CookedHtml from "./cooked-html.gjs";

/** Solved's box: the whole answer once more, clipped to its first few lines. */
const AcceptedAnswer = <template>
  <aside class="d-post-accordion accepted-answers">
    <div
      class="quote d-post-accordion-item"
      data-post={{@answer.post_number}}
      data-topic={{@answer.topic_id}}
    >
      <div class="d-post-accordion-item__header">
        Solved by
        {{@answer.username}}
      </div>
      <blockquote class="d-post-accordion-item__content">
        <CookedHtml
          @className="cooked"
          @html={{@answer.cooked}}
          @model={{@answer}}
          @place="stream"
        />
      </blockquote>
      <a class="read-more-link" href={{@answer.url}}>Go to the answer</a>
    </div>
  </aside>
</template>;

export default AcceptedAnswer;
