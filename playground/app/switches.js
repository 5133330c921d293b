const query = new URLSearchParams(location.search);

/** The kind of forum that the address asks for. */
export const switches = {
  chat: query.get("chat") !== "off",
  nested: query.get("view") === "nested",
  signedIn: query.get("user") !== "anonymous",
};
