import Component from "@glimmer/component";
import { service } from "@ember/service";

/** Draws nothing. Only what a template reads is told of a change to a post. */
export default class CodeLinesTracker extends Component {
  @service("code-lines-sources") sources;

  <template>{{(this.sources.trackLoadedPosts)}}</template>
}
