import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

// These would be fetched from other sites while a post is timed.
const MEDIA =
  /<(audio|iframe|object|picture|video)\b.*?<\/\1>|<(?:embed|img)\b[^>]*>/gis;

/** The posts in a folder that has one `.html` file of cooked HTML for each. */
export function readPosts(folder) {
  const files = readdirSync(folder).filter((name) => name.endsWith(".html"));

  if (files.length === 0) {
    throw new Error(`${folder} has no .html file.`);
  }

  return files
    .sort()
    .map((name) => readFileSync(path.join(folder, name), "utf8"))
    .map((cooked) => cooked.replace(MEDIA, ""));
}
