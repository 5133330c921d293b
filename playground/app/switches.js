const query = new URLSearchParams(location.search);
const oldCore = query.get("core") === "3.5";

/** The kind of forum that the address asks for. */
export const switches = {
  chat: query.get("chat") !== "off",
  classicComposer: oldCore || query.get("composer") === "classic",
  nested: query.get("view") === "nested",
  oldCore,
  signedIn: query.get("user") !== "anonymous",
};
