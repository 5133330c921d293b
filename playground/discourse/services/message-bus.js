import Evented from "@ember/object/evented";
import Service from "@ember/service";

/** A script plays the server with `trigger(channel, message)`. */
export default class MessageBus extends Service.extend(Evented) {
  subscribe(channel, callback) {
    this.on(channel, callback);
  }

  unsubscribe(channel, callback) {
    if (this.has(channel)) {
      this.off(channel, callback);
    }
  }
}
