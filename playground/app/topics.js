import { tracked } from "@glimmer/tracking";
import { trackedObject } from "@ember/reactive/collections";
import { cook } from "../markdown/cook.js";
import answer from "../samples/answer.md";
import fixed from "../samples/fixed.md";
import followUp from "../samples/follow-up.md";
import notes from "../samples/notes.md";
import pointing from "../samples/pointing.md";
import question from "../samples/question.md";
import { loadedReplies } from "./core/nested.js";
import { switches } from "./switches.js";

const AUTHORS = ["sample_ada", "sample_bo"];

class Topic {
  @tracked posts;
  @tracked accepted_answers = [];

  /** In a nested-replies topic, the post whose branch is shown. 1 shows the roots. */
  @tracked branch = 1;

  /** There, the numbers of the posts whose replies have all been loaded. */
  @tracked expanded = [];

  details = { can_create_post: switches.signedIn };
  draft_sequence = 0;
  is_nested_view = switches.nested;

  constructor(id, slug, title, markdownPosts) {
    this.id = id;
    this.slug = slug;
    this.title = title;
    this.url = `/t/${slug}/${id}`;
    this.draft_key = `topic_${id}`;
    this.replacePosts(markdownPosts.map(cook));
  }

  get highest_post_number() {
    return this.posts.at(-1)?.post_number ?? 0;
  }

  get shownPosts() {
    return this.is_nested_view
      ? [...this.posts.slice(0, 1), ...loadedReplies(this)]
      : this.posts;
  }

  /** A nested-replies topic stores its first post last. */
  get postStream() {
    const posts = this.is_nested_view
      ? [...loadedReplies(this), ...this.posts.slice(0, 1)]
      : this.posts;

    return { posts };
  }

  /** Each is a post's HTML, or its fields with `cooked` among them. */
  replacePosts(posts) {
    this.accepted_answers = [];
    this.posts = posts.map((post, index) =>
      Object.assign(
        this.#buildPost(index + 1, post, AUTHORS[index % AUTHORS.length]),
        typeof post === "object" && post
      )
    );
  }

  addPost(cooked, username) {
    const post = this.#buildPost(this.posts.length + 1, cooked, username);
    this.posts = [...this.posts, post];
    return post;
  }

  /** Solved has the answer as plain data, with no `topic`. */
  acceptAnswer(postNumber) {
    const { id, post_number, topic_id, url, username, cooked } =
      this.posts[postNumber - 1];

    this.accepted_answers = [
      { id, post_number, topic_id, url, username, cooked },
    ];
  }

  #buildPost(number, cooked, username) {
    return trackedObject({
      id: this.id * 100 + number,
      post_number: number,
      topic_id: this.id,
      topic: this,
      url: number === 1 ? this.url : `${this.url}/${number}`,
      username,
      cooked,
    });
  }
}

export const topics = [
  new Topic(1, "retries", "Why does my retry helper give up early?", [
    question,
    answer,
    followUp,
    fixed,
  ]),
  new Topic(2, "notes", "Notes on fences and line links", [
    notes,
    pointing.replaceAll("ORIGIN", location.origin),
  ]),
];

export function findPost(topicId, postNumber) {
  return topics.find(({ id }) => id === topicId)?.posts[postNumber - 1];
}

/** Where `/t/slug/topic/post` leads. Any other path leads to the first topic. */
export function locate(pathname) {
  const [, , , id, number] = pathname.split("/").map(Number);
  const topic = topics.find((candidate) => candidate.id === id) ?? topics[0];

  return { topic, postNumber: Math.min(number || 1, topic.posts.length) };
}
