import { tracked } from "@glimmer/tracking";
import { schedule } from "@ember/runloop";
import Service from "@ember/service";

class Float {
  @tracked trigger;

  close = async () => {
    await this.service.close(this);
    this.options.onClose?.();
  };

  constructor(service, trigger, options) {
    Object.assign(this, { service, trigger, options });
  }
}

/** What core's menu and tooltip services have in common. */
export default class Floats extends Service {
  @tracked shown = [];

  newInstance(trigger, options) {
    return new Float(this, trigger, {
      autoUpdate: true,
      closeOnClickOutside: true,
      closeOnEscape: true,
      offset: 10,
      ...this.defaults,
      ...options,
    });
  }

  async show(trigger, options) {
    const float =
      trigger instanceof Float ? trigger : this.newInstance(trigger, options);

    if (!this.shown.includes(float)) {
      this.close(float.options.identifier ?? float);
      this.shown = [...this.shown, float];

      await new Promise((resolve) => schedule("afterRender", resolve));
      return float;
    }
  }

  close(which) {
    this.shown = this.shown.filter(
      (float) => float !== which && float.options.identifier !== (which ?? null)
    );
  }
}
