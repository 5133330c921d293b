import { setOwner } from "@ember/owner";

const definitions = new Map();
const instances = new Map();

/** As much of an Ember application as `@service` and `getOwner` need. */
export const owner = {
  lookup(fullName) {
    const [type, name] = fullName.split(":");

    if (fullName === "route:topic") {
      return lookup("router");
    }
    return type === "service" ? lookup(name) : undefined;
  },
};

/** Each service is a class to create on first use, or a plain value. */
export function registerServices(services) {
  Object.entries(services).forEach((entry) => definitions.set(...entry));
}

export function lookup(serviceName) {
  const name = serviceName.replace(/[A-Z]/g, "-$&").toLowerCase();

  if (!instances.has(name)) {
    const definition = definitions.get(name);
    const injections = {};

    setOwner(injections, owner);
    instances.set(name, definition?.create?.(injections) ?? definition);
  }
  return instances.get(name);
}
