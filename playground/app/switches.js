const query = new URLSearchParams(location.search);

/** The kind of forum that the address asks for. */
export const switches = {
  chat: query.get("chat") !== "off",
  nested: query.get("view") === "nested",
  oldCore: query.get("core") === "3.5",
  signedIn: query.get("user") !== "anonymous",
};
