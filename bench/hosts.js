// Runs in the page, as `window.host`: where the benchmark draws its posts.

function inPlayground({ playground }) {
  return {
    hljs: playground.hljs,
    show: (cooked, enabled) => playground.render(cooked, { enabled }),
  };
}

/** Draws in the topic's first post, in this tab only: nothing is saved. */
function inDiscourse({ Discourse, require }) {
  const [post] = Discourse.lookup("controller:topic").model.postStream.posts;
  const hljs = () =>
    require("discourse/lib/highlight-syntax").ensureHighlightJs(
      Discourse.lookup("service:session").highlightJsPath
    );

  return {
    hljs,

    async show(cooked) {
      require("@ember/runloop").run(() => post.set("cooked", cooked));

      // Core asked first, so it has coloured the post by then.
      await hljs();
      return document.querySelector(".cooked");
    },
  };
}

window.host = (window.playground ? inPlayground : inDiscourse)(window);
