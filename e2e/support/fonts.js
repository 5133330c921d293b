import { fileURLToPath } from "node:url";

/** For a browser's process, so that it has our fonts and not the machine's. */
export const ENVIRONMENT_WITH_FONTS = {
  ...process.env,
  FONTCONFIG_FILE: fileURLToPath(new URL("fonts.conf", import.meta.url)),
};
