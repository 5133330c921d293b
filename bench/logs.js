// Logs are private, so these are made up. They have the unevenness of real ones:
// lines of many lengths, stack traces, blank lines and a few overlong entries.
import { picker } from "../test/helpers/random.js";

const words = (text) => text.split(" ");

const WORDS = words(
  "request cache user session timeout connection pool worker job queue retry upstream socket closed started completed failed missing token index shard lease migration checksum a of to in for"
);
const CHINESE = words(
  "请求 缓存 用户 会话 超时 连接池 已关闭 任务 队列 重试 上游服务 启动完成 失败 缺少 令牌 索引 数据库 迁移 校验和 正在处理"
);
const LEVELS = words("INFO INFO INFO DEBUG DEBUG WARN ERROR");
const SOURCES = words("http db.pool scheduler auth.oauth2 cache mailer.smtp");

const upTo = (most) => Array.from({ length: most }, (_, at) => at + 1);

/** `count` lines from `line`, which gets a seeded choice and the line's index. */
function generate(count, line) {
  const pick = picker(count);
  const some = (list, counts, glue = " ") =>
    upTo(pick(counts))
      .map(() => pick(list))
      .join(glue);

  return upTo(count)
    .map((index) => `${line({ pick, some }, index)}\n`)
    .join("");
}

function stamp({ pick }, index) {
  const time = new Date(1.7e12 + index * 1370 + pick(upTo(999)));
  return `${time.toISOString().slice(11, 23)} ${pick(LEVELS)} [${pick(SOURCES)}]`;
}

/** A server's log. One line in twelve is several times as wide as a post. */
export const serverLog = (count) =>
  generate(count, (random, index) => {
    const { pick, some } = random;

    if (index % 12 === 5) {
      const query = some(WORDS, [12, 18, 25, 40], `=${pick(upTo(999))}&`);
      return `${stamp(random, index)} GET /api/${some(WORDS, [2, 3], "/")}?${query} ${some(WORDS, upTo(6))}`;
    }
    if (index % 41 > 35) {
      return `\tat ${some(WORDS, [2, 3, 4], ".")}(${pick(WORDS)}.java:${pick(upTo(900))})`;
    }
    return index % 41 ? `${stamp(random, index)} ${some(WORDS, upTo(6))}` : "";
  });

/** What a test runner prints, with symbols that few code fonts have. */
export const testOutput = (count) =>
  generate(count, ({ pick, some }, index) => {
    const name = some(WORDS, upTo(9));

    return index % 17
      ? pick([
          `    ✓ ${name} (${pick(upTo(400))} ms)`,
          `    ✓ ${name}`,
          `      ✓ ${name}`,
          `    → ${name}`,
          `  ${pick(upTo(300))} │ expect(${some(WORDS, upTo(3), ".")}).toBe(true);`,
        ])
      : pick(["", `PASS src/${some(WORDS, [1, 2, 3], "/")}.test.js`]);
  });

export const chineseLog = (count) =>
  generate(
    count,
    (random, index) =>
      `${stamp(random, index)} ${random.some(CHINESE, upTo(8), random.pick(["", "", "，"]))}`
  );
