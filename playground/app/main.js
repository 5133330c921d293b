import { renderComponent } from "@ember/renderer";
import { run } from "@ember/runloop";
import "./globals.js";
import * as forumServices from "forum:services";
import * as initializers from "theme:initializers";
import * as themeServices from "theme:services";
import { wantsNewWindow } from "discourse/lib/intercept-click";
import DiscourseURL from "discourse/lib/url";
import Composer from "discourse/models/composer";
import sampleDraft from "../samples/draft.md";
import Forum from "./components/forum.gjs";
import { capabilities, classifyDevice } from "./core/device.js";
import { lookup, owner, registerServices } from "./core/owner.js";
import { api } from "./core/plugin-api.js";
import { playground } from "./playground.js";
import { switches } from "./switches.js";
import { topics } from "./topics.js";

classifyDevice();

registerServices({
  capabilities,
  "current-user": switches.signedIn ? { id: 1, username: "you" } : null,
  session: { highlightJsPath: "/assets/highlight.js" },
  "site-settings": { autohighlight_all_code: false },
  ...forumServices,
  ...themeServices,
});

run(() => {
  Object.values(initializers).forEach(({ initialize }) => initialize(api));

  if (switches.signedIn) {
    lookup("composer").model = new Composer({
      topic: topics[0],
      quote: sampleDraft,
    });
  }

  lookup("router").enterTopic();
  renderComponent(Forum, { owner, into: document.getElementById("main") });
});

document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href]:not([target])");

  if (link?.origin === location.origin && !wantsNewWindow(event)) {
    event.preventDefault();
    DiscourseURL.routeTo(link.getAttribute("href"));
  }
});

window.addEventListener("popstate", () => {
  if (!lookup("router").isShowing(location.pathname)) {
    lookup("router").enterTopic();
  }
});

window.playground = playground;
