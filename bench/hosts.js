// Runs in the page, as `window.host`: where the benchmark draws its posts.

function inPlayground({ playground }) {
  return {
    hljs: playground.hljs,
    show: (cooked, enabled) => playground.render(cooked, { enabled }),
    showThread: (posts, enabled) => playground.renderPosts(posts, { enabled }),
    requestCount: () => playground.server.requests.length,
  };
}

/** Draws in the topic's own posts, in this tab only: nothing is saved. */
function inDiscourse({ Discourse, require }) {
  const topic = Discourse.lookup("controller:topic").model;
  const { posts } = topic.postStream;
  const { run } = require("@ember/runloop");
  const hljs = () =>
    require("discourse/lib/highlight-syntax").ensureHighlightJs(
      Discourse.lookup("service:session").highlightJsPath
    );

  /** A thread is written for topic 1, whose first post has the id 101. */
  const readdress = (cooked) =>
    cooked
      .replaceAll('data-topic="1"', `data-topic="${topic.id}"`)
      .replaceAll("/1/1#p-101-", `/${topic.id}/1#p-${posts[0].id}-`);

  let requests = 0;

  new PerformanceObserver((list) => {
    requests += list
      .getEntries()
      .filter(({ name }) => name.includes("/posts/")).length;
  }).observe({ type: "resource" });

  return {
    hljs,
    requestCount: () => requests,

    async show(cooked) {
      run(() => posts[0].set("cooked", cooked));

      // Core asked first, so it has coloured the post by then.
      await hljs();
      return document.querySelector(".cooked");
    },

    async showThread(thread) {
      if (thread.length > posts.length) {
        throw new Error(`The topic needs ${thread.length} posts.`);
      }

      run(() =>
        posts.forEach((post, index) =>
          post.set("cooked", readdress(thread[index] ?? "<p></p>"))
        )
      );
      await hljs();
    },
  };
}

window.host = (window.playground ? inPlayground : inDiscourse)(window);
