import Component from "@glimmer/component";
import { service } from "@ember/service";
import type CodeLinesSources from "../services/code-lines-sources.ts";

/** Draws nothing. Only what a template reads is told of a change to a post. */
export default class CodeLinesTracker extends Component {
  @service("code-lines-sources") declare sources: CodeLinesSources;

  <template>{{(this.sources.trackLoadedPosts)}}</template>
}
